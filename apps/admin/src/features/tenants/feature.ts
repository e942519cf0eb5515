import { Building } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/tenants',
      permission: 'tenants:read',
      nav: { label: 'nav.tenants', icon: Building, group: 'manage', order: 40, multiTenant: true },
      component: lazily(() => import('./tenants-page.tsx'), 'TenantsPage'),
    },
  ],
} satisfies Feature
