import { type ErrorDetails, hasCode } from '@hallpass/contract/errors'
import { forgotPath } from '@hallpass/contract/page-paths'
import { useState } from 'react'
import { Link, useSearchParams } from 'react-router'
import { api, client } from '../../shell/api.ts'
import { useConfig } from '../../shell/config.ts'
import type { SignInProps, StepProps } from '../../shell/feature.ts'
import { Checkbox, Field, FieldGroup, PasswordField } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'

export function PasswordSignIn({ tenant, signIn }: SignInProps) {
  const config = useConfig()
  const [params] = useSearchParams()
  const [choices, setChoices] = useState<ErrorDetails['tenants']>()

  async function submit(form: FormValues) {
    const identifier = form.text('identifier')
    // A tenant that this browser only remembers may be someone else's.
    const isFound = config.find_tenant && identifier.includes('@') && !params.get('tenant')
    const chosen = form.text('tenant') || (isFound ? undefined : tenant)
    try {
      await signIn(client.login({ identifier, password: form.text('password'), tenant: chosen }))
    } catch (error) {
      if (!hasCode(error, 'conflict') || !error.details.tenants) throw error
      setChoices(error.details.tenants)
    }
  }

  return (
    <div className="stack">
      <Form submitLabel={t('signIn.submit')} onSubmit={submit}>
        <Field
          label={t('signIn.identifier')}
          name="identifier"
          autoComplete="username"
          onChange={() => setChoices(undefined)}
          required
          autoFocus
        />
        <PasswordField label={t('password.label')} name="password" autoComplete="current-password" required />
        {choices && (
          <FieldGroup label={t('tenant.several')}>
            {choices.map(({ id, name }, index) => (
              <Checkbox
                key={id}
                type="radio"
                name="tenant"
                value={id}
                label={name}
                autoFocus={index === 0}
                required
              />
            ))}
          </FieldGroup>
        )}
      </Form>
      {config.forgot_password && (
        <Link className="link centered" to={{ pathname: forgotPath, search: params.toString() }}>
          {t('forgot.link')}
        </Link>
      )}
    </div>
  )
}

export function ConfirmPassword({ onDone }: StepProps) {
  return (
    <Form
      submitLabel={t('common.confirm')}
      onSubmit={async (form) => {
        await api('POST /v2/auth/reauthenticate', { body: { password: form.text('password') } })
        onDone()
      }}
    >
      <PasswordField
        label={t('password.label')}
        name="password"
        autoComplete="current-password"
        required
        autoFocus
      />
    </Form>
  )
}
