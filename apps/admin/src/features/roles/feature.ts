import { ShieldCheck } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/roles',
      permission: 'users:read',
      nav: { label: 'nav.roles', icon: ShieldCheck, group: 'manage', order: 15 },
      component: lazily(() => import('./roles-page.tsx'), 'RolesPage'),
    },
  ],
} satisfies Feature
