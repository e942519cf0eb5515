import { api, client } from '../../shell/api.ts'
import type { SignInProps, StepProps } from '../../shell/feature.ts'
import { Field, PasswordField } from '../../ui/field.tsx'
import { Form } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'

export function PasswordSignIn({ tenant, signIn }: SignInProps) {
  return (
    <Form
      submitLabel={t('signIn.submit')}
      onSubmit={(form) =>
        signIn(client.login({ identifier: form.text('identifier'), password: form.text('password'), tenant }))
      }
    >
      <Field label={t('signIn.identifier')} name="identifier" autoComplete="username" required autoFocus />
      <PasswordField label={t('password.label')} name="password" autoComplete="current-password" required />
    </Form>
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
