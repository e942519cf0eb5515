import { api } from '../../shell/api.ts'
import { useConfig } from '../../shell/config.ts'
import type { StepProps } from '../../shell/feature.ts'
import { Field, PasswordField } from '../../ui/field.tsx'
import { Form } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { signWithPasskey } from './passkey-prompt.ts'

export function ConfirmWithPasskey({ onDone }: StepProps) {
  return (
    <Form
      submitLabel={t('passkey.use')}
      onSubmit={async () => {
        const passkey = await signWithPasskey(await api('POST /v2/auth/reauthenticate/passkey/options'))
        await api('POST /v2/auth/reauthenticate/passkey', { body: { passkey } })
        onDone()
      }}
    >
      <p className="muted">{t('passkey.willAsk')}</p>
    </Form>
  )
}

export function ConfirmWithCode({ onDone }: StepProps) {
  const both = useConfig().reauth_full
  return (
    <Form
      submitLabel={t('common.confirm')}
      onSubmit={async (form) => {
        const password = both ? form.text('password') : undefined
        await api('POST /v2/auth/reauthenticate', { body: { password, code: form.text('code') } })
        onDone()
      }}
    >
      {both && (
        <PasswordField
          label={t('password.label')}
          name="password"
          autoComplete="current-password"
          required
          autoFocus
        />
      )}
      <Field
        label={t('factors.code')}
        name="code"
        hint={t('factors.codeHint')}
        autoComplete="one-time-code"
        maxLength={100}
        required
      />
    </Form>
  )
}
