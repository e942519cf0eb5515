import { Checkbox, Field } from '../../ui/field.tsx'
import { t } from '../../ui/language.ts'

export function AppCodeField({ hint, autoFocus }: { hint?: string; autoFocus?: boolean }) {
  return (
    <Field
      label={t('totp.code')}
      name="code"
      hint={hint}
      inputMode="numeric"
      autoComplete="one-time-code"
      maxLength={20}
      required
      autoFocus={autoFocus}
    />
  )
}

export function SignOutOthersField() {
  return (
    <Checkbox
      label={t('factors.signOutOthers')}
      name="revoke_other_sessions"
      hint={t('factors.signOutOthersHint')}
    />
  )
}
