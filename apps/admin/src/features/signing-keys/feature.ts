import { Signature } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/signing-keys',
      component: lazily(() => import('./signing-keys-page.tsx'), 'SigningKeysPage'),
      permission: 'keys:read',
      when: (viewer) => viewer.user.tenant_scope === 'all',
      nav: { label: 'nav.signingKeys', icon: Signature, group: 'settings', order: 80 },
    },
  ],
} satisfies Feature
