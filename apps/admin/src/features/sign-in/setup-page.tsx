import { hasCode } from '@hallpass/contract/errors'
import { useState } from 'react'
import { Link } from 'react-router'
import { api } from '../../shell/api.ts'
import { useConfig } from '../../shell/config.ts'
import { appName } from '../../ui/brand.tsx'
import { fieldError } from '../../ui/errors.ts'
import { Field } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { ConnectionProblem } from './connection-problem.tsx'
import { useFragmentToken } from './fragment-token.ts'
import { NewPasswordFields, readNewPassword } from './new-password.tsx'
import { useSignIn } from './use-sign-in.tsx'

export function SetupPage() {
  const config = useConfig()
  const token = useFragmentToken()
  const { signIn, laterStep } = useSignIn({ toConsole: true })
  const [beaten, setBeaten] = useState(false)
  if (laterStep) return laterStep

  if (!config.setup_required || beaten) {
    return (
      <EntryPage title={t('setup.doneTitle')} description={t('setup.doneDescription')}>
        <Link className="button" data-variant="primary" to="/login" reloadDocument>
          {t('signIn.submit')}
        </Link>
      </EntryPage>
    )
  }

  async function createAdmin(form: FormValues) {
    const body = {
      token: form.text('token').trim(),
      username: form.text('username'),
      password: readNewPassword(form, 'password'),
    }
    try {
      await signIn(api('POST /v2/auth/setup', { body }))
    } catch (error) {
      if (hasCode(error, 'conflict') && !error.details.fields) return setBeaten(true)
      throw hasCode(error, 'invalid_token') ? fieldError('token', t('setup.wrongToken')) : error
    }
  }

  return (
    <EntryPage title={t('setup.title', { app: appName })} description={t('setup.description')}>
      <ConnectionProblem />
      <Form key={token} submitLabel={t('setup.submit')} onSubmit={createAdmin}>
        <Field
          label={t('setup.token')}
          name="token"
          hint={t('setup.tokenHint')}
          defaultValue={token}
          autoComplete="off"
          autoFocus={!token}
          required
        />
        <Field
          label={t('setup.username')}
          name="username"
          autoComplete="username"
          autoFocus={Boolean(token)}
          required
        />
        <NewPasswordFields label={t('password.label')} name="password" />
      </Form>
    </EntryPage>
  )
}
