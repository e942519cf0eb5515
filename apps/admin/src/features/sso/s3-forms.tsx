import { api, client } from '../../shell/api.ts'
import type { SignInProps, StepProps } from '../../shell/feature.ts'
import { Field, PasswordField } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'

const readKeys = (form: FormValues) => ({
  access_key: form.text('access_key'),
  // Keys are pasted, often with a space or a line's end.
  secret_key: form.text('secret_key').trim(),
})

function KeyFields() {
  return (
    <>
      <Field label={t('s3.accessKey')} name="access_key" autoComplete="username" required />
      <PasswordField label={t('s3.secretKey')} name="secret_key" autoComplete="current-password" required />
    </>
  )
}

export function S3SignIn({ signIn }: SignInProps) {
  return (
    <Form
      submitLabel={t('signIn.submit')}
      onSubmit={(form) => signIn(client.call('POST /v2/auth/login/s3', { body: readKeys(form) }))}
    >
      <KeyFields />
    </Form>
  )
}

export function ConfirmWithS3({ onDone }: StepProps) {
  return (
    <Form
      submitLabel={t('common.confirm')}
      onSubmit={async (form) => {
        await api('POST /v2/auth/reauthenticate/s3', { body: readKeys(form) })
        onDone()
      }}
    >
      <KeyFields />
    </Form>
  )
}
