import { ChartColumn } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/overview',
      permission: 'sessions:read',
      nav: { label: 'nav.overview', icon: ChartColumn, group: 'monitor', order: 10 },
      component: lazily(() => import('./overview-page.tsx'), 'OverviewPage'),
    },
  ],
} satisfies Feature
