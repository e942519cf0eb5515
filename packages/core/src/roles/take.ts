import type { Checked } from '../access/actor.ts'
import { type Sql, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'

/** Past this, the caller's own event tells of the rest. */
const mostEvents = 10_000

interface Holder {
  id: string
  tenant_id: string
  roles: string[]
  before: string[]
}

/** Runs an update that takes roles from many users and returns each as a `Holder`. Records it, and gives how many. */
export async function takeRoles(
  tx: Transaction,
  actor: Checked,
  update: Sql,
  cause: { provider?: string } = {},
) {
  const holders = await tx.query<Holder & { count: number }>(sql`
    with taken as (${update}) select *, count(*) over () from taken limit ${mostEvents}`)
  for (const { id, tenant_id: tenantId, roles, before } of holders) {
    const details = { ...cause, changes: { roles: { from: before, to: roles } } }
    tx.audit({ action: 'user.update', actor, tenantId, targetUserId: id, details })
  }
  return holders[0]?.count ?? 0
}
