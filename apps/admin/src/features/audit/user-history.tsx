import type { ManagedUserJson } from '@hallpass/contract'
import { History } from './history.tsx'

export function UserHistory({ user }: { user: ManagedUserJson }) {
  return <History filter={{ user: user.id }} />
}
