import { hasCode } from '@hallpass/client'
import { type ReactNode, useState } from 'react'
import { useSearchParams } from 'react-router'
import { useConfig } from '../../shell/config.ts'
import type { Pending, SignInProps } from '../../shell/feature.ts'
import { features } from '../../shell/features.tsx'
import { rememberTenant } from '../../shell/last-tenant.ts'
import { mounted } from '../../shell/mount.ts'
import { safeNext } from '../../shell/next-url.ts'
import { PendingStep } from '../../shell/pending-step.tsx'
import { checkSession, useSession } from '../../shell/session.ts'
import { Button } from '../../ui/button.tsx'
import { t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'
import { EntryPage } from '../../ui/page.tsx'
import { Loading } from '../../ui/states.tsx'

type Step =
  | { name: 'first'; message?: string }
  | { name: 'factor'; challenge: string; methods: string[] }
  | { name: 'pending'; pending: Pending }
  | { name: 'leaving' }
  | { name: 'no_cookie' }

const SecondFactor = features.find((feature) => feature.secondFactorStep)?.secondFactorStep

/** Takes a sign-in from its first answer to `next`. While there is a `laterStep`, show it in place of the page. */
export function useSignIn({ toConsole = false } = {}) {
  const config = useConfig()
  const [params] = useSearchParams()
  const session = useSession({ poll: false })
  const [step, setStep] = useState<Step>({ name: 'first' })
  const asked = params.get('next')
  // A guard never sees a fragment, but the browser carries it through the redirect. The link page's is a secret.
  const fragment = location.pathname.endsWith('/login') && !asked?.includes('#') ? location.hash : ''
  const home = (!toConsole && config.home_url) || mounted('/admin')
  const next =
    safeNext(asked && asked + fragment, location.origin, config.trusted_origins) ??
    new URL(home, location.origin).href

  async function goOn() {
    setStep({ name: 'leaving' })
    const state = await checkSession()
    if (state?.status === 'signed_in') rememberTenant(state.me.tenant_name)
    if (state?.status === 'pending') setStep({ name: 'pending', pending: state.step })
    else if (state?.status === 'signed_out') setStep({ name: 'no_cookie' })
    else location.replace(next)
  }

  const signIn: SignInProps['signIn'] = async (attempt) => {
    try {
      await attempt
    } catch (error) {
      if (!hasCode(error, 'mfa_required') || !error.details.challenge || !SecondFactor) throw error
      return setStep({
        name: 'factor',
        challenge: error.details.challenge,
        methods: error.details.methods ?? [],
      })
    }
    await goOn()
  }

  const restart = (message?: string) => setStep({ name: 'first', message })

  function laterStep(): ReactNode {
    if (step.name === 'leaving') return <Loading />
    if (step.name === 'no_cookie') return <NoCookie onRetry={() => restart()} />
    if (step.name === 'pending') return <PendingStep step={step.pending} onDone={goOn} />
    if (step.name !== 'factor' || !SecondFactor) return null
    return (
      <SecondFactor challenge={step.challenge} methods={step.methods} signIn={signIn} restart={restart} />
    )
  }

  const message = step.name === 'first' ? step.message : undefined
  return { next, signIn, goOn, message, session: session.data, laterStep: laterStep() }
}

function NoCookie({ onRetry }: { onRetry(): void }) {
  return (
    <EntryPage title={t('signIn.failed')}>
      <Notice tone="danger">{t('signIn.noCookie')}</Notice>
      <Button onClick={onRetry}>{t('common.tryAgain')}</Button>
    </EntryPage>
  )
}
