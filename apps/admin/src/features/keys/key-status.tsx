import type { KeyJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'
import { t } from '../../ui/language.ts'
import { Time } from '../../ui/time.tsx'

const endings = new Map([
  ['rotated', 'Rotated'],
  ['blocked', 'Owner blocked'],
  ['expired', 'Expired'],
])

export function KeyStatus({ of: key }: { of: KeyJson }) {
  const flagged = key.flags.length > 0 && <Badge tone="danger">Flagged</Badge>
  if (key.status === 'active') return flagged || <Badge tone="success">Active</Badge>
  return (
    <>
      <Badge>{endings.get(key.end_reason ?? '') ?? 'Revoked'}</Badge> {flagged}
    </>
  )
}

export function TimeOrNever({ value }: { value: string | null }) {
  return value ? <Time value={value} /> : <span className="muted">{t('time.never')}</span>
}
