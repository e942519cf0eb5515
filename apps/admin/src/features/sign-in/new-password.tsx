import { fieldError } from '../../ui/errors.ts'
import { PasswordField } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'

export function NewPasswordFields({ name, label }: { name: string; label: string }) {
  return (
    <>
      <PasswordField
        label={label}
        name={name}
        autoComplete="new-password"
        hint={t('password.hint')}
        required
      />
      <PasswordField label={t('password.repeat')} name="repeated" autoComplete="new-password" required />
    </>
  )
}

export function readNewPassword(form: FormValues, name: string): string {
  if (form.text(name) !== form.text('repeated')) throw fieldError('repeated', t('password.mismatch'))
  return form.text(name)
}

/** Tells a password manager which account a new password is for. */
export function AccountHint({ username }: { username: string | null }) {
  return <input hidden readOnly autoComplete="username" value={username ?? ''} />
}
