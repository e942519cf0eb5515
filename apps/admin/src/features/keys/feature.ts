import { KeyRound } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/keys',
      permission: 'keys:read',
      nav: { label: 'nav.keys', icon: KeyRound, group: 'manage', order: 20 },
      component: lazily(() => import('./keys-page.tsx'), 'KeysPage'),
    },
    {
      path: '/admin/keys/:id',
      permission: 'keys:read',
      component: lazily(() => import('./key-page.tsx'), 'KeyPage'),
    },
  ],
  accountSections: [
    {
      order: 40,
      when: (viewer) => viewer.config.personal_keys,
      component: lazily(() => import('./my-keys.tsx'), 'MyKeys'),
    },
  ],
  userSections: [
    {
      order: 40,
      permission: 'keys:read',
      when: (viewer) => viewer.config.personal_keys,
      component: lazily(() => import('./user-keys.tsx'), 'UserKeys'),
    },
  ],
} satisfies Feature
