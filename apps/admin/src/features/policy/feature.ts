import { SlidersHorizontal } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/settings',
      permission: 'tenants:read',
      nav: { label: 'nav.general', icon: SlidersHorizontal, group: 'settings', order: 10 },
      component: lazily(() => import('./settings-page.tsx'), 'SettingsPage'),
    },
  ],
} satisfies Feature
