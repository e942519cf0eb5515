import { signUpPath } from '@hallpass/contract/page-paths'
import { Link, Navigate, useSearchParams } from 'react-router'
import { useConfig } from '../../shell/config.ts'
import { FeatureTabs, features, inOrder } from '../../shell/features.tsx'
import { PendingStep } from '../../shell/pending-step.tsx'
import { explainSignOut } from '../../shell/signed-out-reasons.ts'
import { t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'
import { EntryPage } from '../../ui/page.tsx'
import { Boundary } from '../../ui/states.tsx'
import { nameOf } from '../../ui/wording.ts'
import { ConnectionProblem } from './connection-problem.tsx'
import { TenantChoice, useTenant } from './tenant-choice.tsx'
import { useSignIn } from './use-sign-in.tsx'
import { VerifyEmail } from './verify-email.tsx'

const buttons = inOrder(features.flatMap((feature) => feature.signInButtons ?? []))

export function SignInPage() {
  const config = useConfig()
  const [params] = useSearchParams()
  const tenant = useTenant()
  const { next, signIn, goOn, message, session, laterStep } = useSignIn()
  if (laterStep) return laterStep
  if (config.setup_required) return <Navigate to={{ pathname: '/setup', search: location.search }} replace />
  if (session?.status === 'pending') return <PendingStep step={session.step} onDone={goOn} />
  if (session?.status === 'signed_in' && params.get('reauth') === 'true') {
    return (
      <EntryPage
        title={t('confirm.title')}
        description={t('confirm.forPage', { name: nameOf(session.me.user) })}
      >
        <FeatureTabs
          label={t('confirm.ways')}
          ask={(feature) => feature.reauthenticationTabs?.(config)}
          props={{ onDone: goOn }}
        />
      </EntryPage>
    )
  }
  if (session?.status === 'signed_in' && params.get('verify') === 'true' && !session.me.user.email_verified) {
    return <VerifyEmail email={session.me.user.email} />
  }

  const props = { next, tenant, signIn }
  const lastReason = session?.status === 'signed_out' ? session.reason : undefined
  const explanation = message ?? explainSignOut(params.get('reason') ?? lastReason)
  return (
    <EntryPage title={t('signIn.title')}>
      <ConnectionProblem />
      {session?.status === 'signed_in' ? (
        // Going on unasked would loop with any guard that sends a signed-in user here.
        <Notice tone="neutral">
          {t('signIn.already', { name: nameOf(session.me.user) })}{' '}
          <button type="button" className="link" onClick={goOn}>
            {t('common.continue')}
          </button>
        </Notice>
      ) : (
        explanation && <Notice>{explanation}</Notice>
      )}
      {buttons.map((slot) => (
        <Boundary key={slot.order} fallback={null}>
          <slot.component {...props} />
        </Boundary>
      ))}
      <FeatureTabs label={t('signIn.ways')} ask={(feature) => feature.signInTabs?.(config)} props={props} />
      {config.sign_up && (
        <Link className="button" to={{ pathname: signUpPath, search: params.toString() }}>
          {t('signUp.title')}
        </Link>
      )}
      <TenantChoice />
    </EntryPage>
  )
}
