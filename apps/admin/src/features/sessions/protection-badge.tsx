import type { SessionJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'
import { t } from '../../ui/language.ts'

export const protectionName = (protection: 'device' | 'rotating') =>
  t(protection === 'device' ? 'devices.bound' : 'devices.rotating')

export function ProtectionBadge({ session: { protection, status } }: { session: SessionJson }) {
  // An older node sends none.
  if (status !== 'active' || !protection || protection === 'none') return null
  return <Badge tone={protection === 'device' ? 'success' : 'neutral'}>{protectionName(protection)}</Badge>
}
