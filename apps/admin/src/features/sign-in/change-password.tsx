import { hasCode } from '@hallpass/contract/errors'
import { api } from '../../shell/api.ts'
import type { StepProps } from '../../shell/feature.ts'
import { SignOutButton } from '../../shell/sign-out-button.tsx'
import { describeError, fieldError } from '../../ui/errors.ts'
import { PasswordField } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { NewPasswordFields, readNewPassword } from './new-password.tsx'

export async function changePassword(form: FormValues) {
  const body = {
    current_password: form.text('current_password'),
    new_password: readNewPassword(form, 'new_password'),
  }
  try {
    await api('PUT /v2/auth/password', { body })
  } catch (error) {
    throw hasCode(error, 'wrong_password') ? fieldError('current_password', describeError(error)) : error
  }
}

export function ChangePasswordFields() {
  return (
    <>
      <PasswordField
        label={t('password.current')}
        name="current_password"
        autoComplete="current-password"
        required
        autoFocus
      />
      <NewPasswordFields label={t('password.new')} name="new_password" />
    </>
  )
}

export function ForcedPasswordChange({ onDone }: StepProps) {
  return (
    <EntryPage title={t('password.forcedTitle')} description={t('password.forcedDescription')}>
      <Form
        submitLabel={t('password.change')}
        onSubmit={async (form) => {
          await changePassword(form)
          onDone()
        }}
      >
        <ChangePasswordFields />
      </Form>
      <SignOutButton>{t('common.signOut')}</SignOutButton>
    </EntryPage>
  )
}
