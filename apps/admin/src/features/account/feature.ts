import { CircleUserRound } from 'lucide-react'
import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  pages: [
    {
      path: '/account',
      nav: { label: 'nav.account', icon: CircleUserRound, group: 'you', order: 10 },
      component: lazily(() => import('./account-page.tsx'), 'AccountPage'),
    },
  ],
  accountSections: [
    {
      order: 20,
      when: (viewer) => viewer.has_password && !viewer.impersonator,
      component: lazily(() => import('./password-section.tsx'), 'PasswordSection'),
    },
    { order: 70, component: lazily(() => import('./preferences-section.tsx'), 'PreferencesSection') },
    {
      order: 90,
      when: (viewer) => !viewer.impersonator,
      component: lazily(() => import('./export-section.tsx'), 'ExportSection'),
    },
  ],
} satisfies Feature
