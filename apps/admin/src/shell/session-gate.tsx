import { grants } from '@hallpass/contract/permissions'
import { useEffect, useLayoutEffect, useMemo } from 'react'
import { t } from '../ui/language.ts'
import { Notice } from '../ui/notice.tsx'
import { EntryPage } from '../ui/page.tsx'
import { Boundary, ErrorState, Loading } from '../ui/states.tsx'
import { Toasts } from '../ui/toast.tsx'
import { applyAppearance } from './appearance.ts'
import { usePreferredLanguage } from './choose-language.ts'
import { useConfig } from './config.ts'
import { Console } from './console.tsx'
import { ExpiryToast } from './expiry-toast.tsx'
import { features } from './features.tsx'
import { rememberTenant } from './last-tenant.ts'
import { leave, signInUrl } from './leaving.ts'
import { MissingProof } from './missing-proof.tsx'
import { PendingStep } from './pending-step.tsx'
import { ReauthenticationHost } from './reauthentication-host.tsx'
import { checkSession, missingProof, useSession } from './session.ts'
import { explainSignOut } from './signed-out-reasons.ts'
import { useUserChange } from './user-change.ts'
import { type Me, ViewerContext } from './viewer.ts'

const companions = features.flatMap((feature) => feature.whileSignedIn ?? [])

/** Stands before every page that needs a session. */
export function SessionGate() {
  const { data: state, error, refetch } = useSession({ poll: true })
  if (state?.status === 'signed_in') return <SignedIn me={state.me} stale={error !== null} />
  if (state?.status === 'pending') return <PendingStep step={state.step} onDone={() => checkSession()} />
  if (state?.reason === missingProof) return <MissingProof />
  const Special = features.map((feature) => feature.signedOutPages?.[state?.reason ?? '']).find(Boolean)
  if (Special) return <Special />
  if (state) return <SignedOut reason={state.reason} />
  if (!error) return <Loading />
  return (
    <EntryPage title={t('common.notAvailable')}>
      <ErrorState error={error} onRetry={() => refetch()} />
    </EntryPage>
  )
}

function SignedOut({ reason }: { reason: string | undefined }) {
  const config = useConfig()
  useEffect(() => leave(config, reason), [config, reason])
  if (signInUrl(config, {})) return <Loading />
  const explanation = explainSignOut(reason)
  return (
    <EntryPage title={t('signedOut.title')} description={t('signedOut.description')}>
      {explanation && <Notice>{explanation}</Notice>}
    </EntryPage>
  )
}

function SignedIn({ me, stale }: { me: Me; stale: boolean }) {
  const config = useConfig()
  const viewer = useMemo(() => {
    // The console's routes refuse an admin who is viewing as a user.
    const usable = me.impersonator ? [] : me.permissions
    return { ...me, config, can: (permission: string) => grants(usable, permission) }
  }, [me, config])
  useLayoutEffect(() => applyAppearance(me.user.preferences), [me.user.preferences])
  useEffect(() => {
    if (!me.impersonator) rememberTenant(me.tenant_name)
  }, [me.impersonator, me.tenant_name])
  const preferred = usePreferredLanguage(me)
  if (useUserChange(me.user.id) || !preferred) return <Loading />
  return (
    <ViewerContext value={viewer}>
      <Console stale={stale} preferred={preferred} />
      <ReauthenticationHost />
      <Toasts>{me.session && <ExpiryToast session={me.session} />}</Toasts>
      <Boundary key={me.session?.id} fallback={null}>
        {companions.map((Companion, index) => (
          <Companion key={index} />
        ))}
      </Boundary>
    </ViewerContext>
  )
}
