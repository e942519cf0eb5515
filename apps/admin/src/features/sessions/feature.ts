import { MonitorSmartphone } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/sessions',
      permission: 'sessions:read',
      nav: { label: 'nav.sessions', icon: MonitorSmartphone, group: 'monitor', order: 20 },
      component: lazily(() => import('./sessions-page.tsx'), 'SessionsPage'),
    },
    {
      path: '/admin/sessions/:id',
      permission: 'sessions:read',
      component: lazily(() => import('./session-page.tsx'), 'SessionPage'),
    },
  ],
  accountSections: [{ order: 10, component: lazily(() => import('./my-devices.tsx'), 'MyDevices') }],
  userSections: [
    {
      order: 10,
      permission: 'sessions:read',
      component: lazily(() => import('./user-sessions.tsx'), 'UserSessions'),
    },
  ],
} satisfies Feature
