import { type Feature, lazily } from '../../shell/feature.ts'

export default {
  userSections: [
    {
      order: 15,
      permission: 'users:impersonate',
      when: (viewer) => viewer.config.impersonation,
      component: lazily(() => import('./view-as-section.tsx'), 'ViewAsSection'),
    },
  ],
  banners: [
    {
      order: 10,
      when: (viewer) => Boolean(viewer.impersonator),
      component: lazily(() => import('./banner.tsx'), 'Banner'),
    },
  ],
  signedOutPages: { impersonation_ended: lazily(() => import('./banner.tsx'), 'EndedPage') },
} satisfies Feature
