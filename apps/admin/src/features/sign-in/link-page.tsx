import { type Answer, hasCode } from '@hallpass/client'
import { useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { useNavigate } from 'react-router'
import { api, client } from '../../shell/api.ts'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { Loading } from '../../ui/states.tsx'
import { useWaysIn } from '../sso/ways-in.ts'
import { useFragmentToken } from './fragment-token.ts'
import { AccountHint, NewPasswordFields, readNewPassword } from './new-password.tsx'
import { Outcome, UnreadLink } from './outcome.tsx'
import { useSignIn } from './use-sign-in.tsx'

type LinkFacts = Answer<'POST /v2/auth/links/inspect'>

/** Accepts an invitation, reset or verification link. Only a button uses it up, since mail scanners open links. */
export function LinkPage() {
  const token = useFragmentToken()
  const link = useQuery({
    queryKey: ['link', token],
    queryFn: () => api('POST /v2/auth/links/inspect', { body: { token } }),
    enabled: token !== '',
    staleTime: 'static',
  })
  if (link.data) return <Redeem key={token} token={token} link={link.data} />
  return <UnreadLink token={token} error={link.error} advice={t('link.deadDescription')} />
}

function Redeem({ token, link }: { token: string; link: LinkFacts }) {
  const { signIn, goOn, session, laterStep } = useSignIn()
  const navigate = useNavigate()
  const [used, setUsed] = useState(false)
  const [refused, setRefused] = useState(false)
  const { purpose, username, email, tenant } = link
  const waysIn = useWaysIn(tenant)
  if (laterStep) return laterStep

  async function verify() {
    try {
      await api('POST /v2/auth/links/redeem', { body: { token } })
    } catch (error) {
      if (!hasCode(error, 'forbidden') || error.details.reason !== 'sign_in_to_verify') throw error
      const next = location.pathname + location.search
      const query = { next, tenant: tenant === 'default' ? '' : tenant, reason: error.details.reason }
      // The sign-in page brings the fragment back here.
      return navigate(`/login?${new URLSearchParams(query)}#token=${token}`)
    }
    if (session?.status === 'signed_in' && new URLSearchParams(location.search).has('next')) await goOn()
    else setUsed(true)
  }

  if (purpose === 'verify') {
    if (used)
      return (
        <Outcome
          title={t('link.verifiedTitle')}
          description={t('link.verifiedDescription', { email: email ?? '' })}
          tenant={tenant}
        />
      )
    return (
      <EntryPage
        title={t('link.verifyTitle')}
        description={t('link.verifyDescription', { email: email ?? '' })}
      >
        <Form submitLabel={t('link.verifySubmit')} onSubmit={verify} />
      </EntryPage>
    )
  }

  if (waysIn.isPending) return <Loading />
  if (refused || waysIn.data?.required) {
    const description = t('link.ssoDescription')
    return (
      <Outcome
        title={t('link.ssoTitle')}
        description={description}
        tenant={tenant}
        onward={t('link.ssoContinue')}
      />
    )
  }

  async function choosePassword(form: FormValues) {
    const password = readNewPassword(form, 'password')
    try {
      await api('POST /v2/auth/links/redeem', { body: { token, password } })
    } catch (error) {
      if (hasCode(error, 'forbidden') && error.details.reason === 'sso_required') return setRefused(true)
      throw error
    }
    // The link is spent, so if the sign-in fails the form must not be offered again.
    await signIn(client.login({ identifier: username ?? email ?? '', password, tenant })).catch(() => {})
    setUsed(true)
  }

  if (used)
    return <Outcome title={t('link.savedTitle')} description={t('link.savedDescription')} tenant={tenant} />
  return (
    <EntryPage
      title={purpose === 'invite' ? t('link.inviteTitle') : t('link.resetTitle')}
      description={t('link.passwordDescription', { name: username ?? email ?? '' })}
    >
      <Form submitLabel={t('link.passwordSubmit')} onSubmit={choosePassword}>
        <AccountHint username={username} />
        <NewPasswordFields label={t('password.label')} name="password" />
      </Form>
    </EntryPage>
  )
}
