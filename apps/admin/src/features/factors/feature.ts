import { client } from '../../shell/api.ts'
import { type Feature, lazily } from '../../shell/feature.ts'
import type { Viewer } from '../../shell/viewer.ts'
import { t } from '../../ui/language.ts'
import { passkeyProblem } from './passkey-support.ts'

const hasAccounts = (viewer: Viewer) => viewer.config.users === 'builtin'

const ConfirmWithPasskey = lazily(() => import('./reauthenticate.tsx'), 'ConfirmWithPasskey')
const ConfirmWithCode = lazily(() => import('./reauthenticate.tsx'), 'ConfirmWithCode')
const PasskeySignIn = lazily(() => import('./passkey-sign-in.tsx'), 'PasskeySignIn')

export default {
  accountSections: [
    { order: 30, when: hasAccounts, component: lazily(() => import('./my-factors.tsx'), 'MyFactors') },
  ],
  userSections: [
    { order: 30, when: hasAccounts, component: lazily(() => import('./user-factors.tsx'), 'UserFactors') },
  ],
  signInButtons: passkeyProblem() ? [] : [{ order: 5, component: PasskeySignIn }],
  secondFactorStep: lazily(() => import('./second-factor-step.tsx'), 'SecondFactorStep'),
  pendingSteps: { mfa_enrollment: lazily(() => import('./enrollment-step.tsx'), 'EnrollmentStep') },

  async reauthenticationTabs(config) {
    const { factors } = await client.call('GET /v2/auth/factors')
    const hasPasskey = !passkeyProblem() && factors.some(({ domain }) => domain === location.hostname)
    const label = config.reauth_full ? t('factors.passwordAndCode') : t('factors.code')
    return [
      ...(hasPasskey ? [{ label: t('passkey.title'), order: 40, component: ConfirmWithPasskey }] : []),
      ...(factors.length > 0 ? [{ label, order: 60, component: ConfirmWithCode }] : []),
    ]
  },
} satisfies Feature
