import { ScrollText } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/audit',
      permission: 'audit:read',
      nav: { label: 'nav.audit', icon: ScrollText, group: 'monitor', order: 30 },
      component: lazily(() => import('./audit-page.tsx'), 'AuditPage'),
    },
  ],
  accountSections: [{ order: 80, component: lazily(() => import('./my-activity.tsx'), 'MyActivity') }],
  userSections: [
    {
      order: 80,
      permission: 'audit:read',
      component: lazily(() => import('./user-history.tsx'), 'UserHistory'),
    },
  ],
} satisfies Feature
