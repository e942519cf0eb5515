import { UsersRound } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/admin/users',
      permission: 'users:read',
      nav: { label: 'nav.users', icon: UsersRound, group: 'manage', order: 10 },
      component: lazily(() => import('./users-page.tsx'), 'UsersPage'),
    },
    {
      path: '/admin/users/:id',
      permission: 'users:read',
      component: lazily(() => import('./user-page.tsx'), 'UserPage'),
    },
  ],
  userSections: [
    {
      order: 20,
      permission: 'users:write',
      when: (viewer) => viewer.config.users === 'builtin',
      component: lazily(() => import('./sign-in-section.tsx'), 'SignInSection'),
    },
    { order: 90, component: lazily(() => import('./manage-section.tsx'), 'ManageSection') },
  ],
} satisfies Feature
