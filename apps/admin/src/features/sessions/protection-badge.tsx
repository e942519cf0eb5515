import type { SessionJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'

export const protectionNames = { device: 'Device-bound', rotating: 'Rotating cookie', none: 'None' }

export function ProtectionBadge({ session: { protection, status } }: { session: SessionJson }) {
  // An older node sends none.
  if (status !== 'active' || !protection || protection === 'none') return null
  return <Badge tone={protection === 'device' ? 'success' : 'neutral'}>{protectionNames[protection]}</Badge>
}
