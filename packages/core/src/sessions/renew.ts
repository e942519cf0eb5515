import { seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { SessionCore } from './feature.ts'
import { absoluteEnd, isLive } from './state.ts'

type Needs = Pick<SessionCore, 'config' | 'secrets'>

/**
 * Gives a live session `lifetime` seconds from now, up to its absolute timeout, under the newest secret.
 * It never shortens one. Undefined if the session has ended.
 */
export async function renewSession(core: Needs, tx: Transaction, id: string, lifetime: number) {
  const wanted = sql`least(clock_timestamp() + ${seconds(lifetime)}, ${absoluteEnd(core.config)})`
  const [renewed] = await tx.query<{ expiresAt: Date; now: Date }>(sql`
    update hallpass.sessions s
    set expires_at = greatest(s.expires_at, ${wanted}),
      last_active_at = greatest(s.last_active_at, clock_timestamp()),
      secret_id = ${core.secrets.cookie[0].id}
    from hallpass.tenants t
    where t.id = s.tenant_id and s.id = ${id} and ${isLive(core)}
    returning least(s.expires_at, ${absoluteEnd(core.config)}) as "expiresAt", clock_timestamp() as now`)
  return renewed
}
