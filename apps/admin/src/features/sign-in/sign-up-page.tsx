import { type Answer, hasCode } from '@hallpass/client'
import { useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { api, client } from '../../shell/api.ts'
import { fieldError } from '../../ui/errors.ts'
import { Field, PasswordField } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { useFragmentToken } from './fragment-token.ts'
import { MailRequestPage } from './mail-request.tsx'
import { AccountHint, NewPasswordFields, readNewPassword } from './new-password.tsx'
import { Outcome, UnreadLink } from './outcome.tsx'
import { useSignIn } from './use-sign-in.tsx'

function UsernameField({ defaultValue }: { defaultValue?: string }) {
  return (
    <Field
      label={t('signUp.username')}
      name="username"
      hint={t('signUp.usernameHint')}
      autoComplete="nickname"
      defaultValue={defaultValue}
    />
  )
}

/** The form, and the page that its mailed link leads to. */
export function SignUpPage() {
  const token = useFragmentToken()
  const pending = useQuery({
    queryKey: ['sign-up', token],
    queryFn: () => api('POST /v2/auth/sign-up/inspect', { body: { token } }),
    enabled: token !== '',
    staleTime: 'static',
  })
  if (pending.data) return <Finish key={token} token={token} pending={pending.data} />
  if (token) return <UnreadLink token={token} error={pending.error} advice={t('signUp.deadLink')} />
  return (
    <MailRequestPage
      title={t('signUp.title')}
      submitLabel={t('common.continue')}
      send={(request, form) =>
        client.signUp({
          ...request,
          username: form.text('username').trim() || undefined,
          password: form.text('password'),
        })
      }
      describeSent={(email) => t('signUp.sent', { email })}
    >
      <UsernameField />
      {/* Once is enough here, since the link's page asks for it again. */}
      <PasswordField
        label={t('password.label')}
        name="password"
        autoComplete="new-password"
        hint={t('password.hint')}
        required
      />
    </MailRequestPage>
  )
}

function Finish({ token, pending }: { token: string; pending: Answer<'POST /v2/auth/sign-up/inspect'> }) {
  const { signIn, laterStep } = useSignIn()
  const [choosesAnother, setChoosesAnother] = useState(false)
  const [used, setUsed] = useState(false)
  const { email, tenant } = pending
  if (laterStep) return laterStep
  if (used) return <Outcome title={t('signUp.doneTitle')} description={t('signUp.done')} tenant={tenant} />

  async function finish(form: FormValues) {
    const password = choosesAnother ? readNewPassword(form, 'new_password') : form.text('password')
    const username = form.text('username').trim() || email
    const body = { token, username, ...(choosesAnother ? { new_password: password } : { password }) }
    try {
      await api('POST /v2/auth/sign-up/finish', { body })
    } catch (error) {
      throw hasCode(error, 'wrong_password') ? fieldError('password', t('error.wrong_password')) : error
    }
    // The link is spent, so if the sign-in fails the form must not be offered again.
    await signIn(client.login({ identifier: email, password, tenant })).catch(() => {})
    setUsed(true)
  }

  return (
    <EntryPage
      title={t('signUp.finishTitle')}
      description={
        choosesAnother
          ? t('link.passwordDescription', { name: email })
          : t('signUp.finishDescription', { email })
      }
    >
      <Form key={String(choosesAnother)} submitLabel={t('signUp.submit')} onSubmit={finish}>
        <AccountHint username={email} />
        {/* Whoever does not know the password may not have chosen the username either. */}
        {(choosesAnother || pending.username) && (
          <UsernameField defaultValue={choosesAnother ? '' : (pending.username ?? '')} />
        )}
        {choosesAnother ? (
          <NewPasswordFields label={t('password.label')} name="new_password" />
        ) : (
          <PasswordField
            label={t('password.label')}
            name="password"
            autoComplete="current-password"
            required
            autoFocus
          />
        )}
      </Form>
      {!choosesAnother && (
        <button type="button" className="link centered" onClick={() => setChoosesAnother(true)}>
          {t('signUp.anotherPassword')}
        </button>
      )}
    </EntryPage>
  )
}
