import type { KeyJson } from '@hallpass/contract'
import { serverNow } from '../../ui/clock.ts'
import { Select } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { scopeName } from './key-wording.ts'

export function ScopeField({ initial }: { initial: KeyJson['scope'] }) {
  return (
    <Select label={t('keys.scope')} name="scope" defaultValue={initial}>
      <option value="read">{scopeName('read')}</option>
      <option value="write">{scopeName('write')}</option>
    </Select>
  )
}

export const readScope = (form: FormValues): KeyJson['scope'] =>
  form.text('scope') === 'write' ? 'write' : 'read'

export function ExpiryField({ canKeep }: { canKeep?: boolean }) {
  return (
    <Select label={t('keys.expiry')} name="expires_at" defaultValue={canKeep ? '' : '30'}>
      {canKeep && <option value="">{t('keys.expiry.same')}</option>}
      {[1, 7, 30, 90].map((count) => (
        <option key={count} value={count}>
          {t('keys.expiry.days', { count })}
        </option>
      ))}
      <option value="365">{t('keys.expiry.year')}</option>
    </Select>
  )
}

export function readExpiry(form: FormValues): string | undefined {
  const days = Number(form.text('expires_at'))
  return days ? new Date(serverNow() + days * 86_400_000).toISOString() : undefined
}
