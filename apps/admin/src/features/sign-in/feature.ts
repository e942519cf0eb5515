import { forgotPath, linkPath, reauthenticatedPath, signUpPath } from '@hallpass/contract/page-paths'
import { client } from '../../shell/api.ts'
import { type Feature, lazily } from '../../shell/feature.ts'
import { t } from '../../ui/language.ts'
import { ConfirmPassword, PasswordSignIn } from './password-forms.tsx'

export default {
  publicPages: [
    { path: '/login', component: lazily(() => import('./sign-in-page.tsx'), 'SignInPage') },
    { path: '/setup', component: lazily(() => import('./setup-page.tsx'), 'SetupPage') },
    { path: linkPath, component: lazily(() => import('./link-page.tsx'), 'LinkPage') },
    { path: forgotPath, component: lazily(() => import('./forgot-page.tsx'), 'ForgotPage') },
    { path: signUpPath, component: lazily(() => import('./sign-up-page.tsx'), 'SignUpPage') },
    {
      path: reauthenticatedPath,
      component: lazily(() => import('../../shell/confirm-elsewhere.tsx'), 'ReauthenticatedPage'),
    },
  ],
  accountSections: [
    {
      order: 15,
      when: ({ user, impersonator }) => user.email !== null && !user.email_verified && !impersonator,
      component: lazily(() => import('./verify-email.tsx'), 'VerifyEmailSection'),
    },
  ],
  signInTabs: () => [{ label: t('password.label'), order: 50, component: PasswordSignIn }],
  async reauthenticationTabs(config) {
    if (config.reauth_full && (await client.call('GET /v2/auth/factors')).factors.length > 0) return []
    const ways = await client.call('GET /v2/auth/sso/identities').catch(() => undefined)
    return ways?.password === false
      ? []
      : [{ label: t('password.label'), order: 50, component: ConfirmPassword }]
  },
  pendingSteps: { password_change: lazily(() => import('./change-password.tsx'), 'ForcedPasswordChange') },
} satisfies Feature
