import type { Queryable } from '../database/database.ts'
import { type Sql, sql } from '../database/sql.ts'
import { deadline, inTime, isOpen, type Timeouts, timeoutReason } from './state.ts'

/**
 * Writes down that the sessions matching `where` (over `s`) have timed out. This comes before refusing one
 * and before loosening a timeout: otherwise a late touch or the looser timeout would bring it back.
 */
export async function expireTimedOut(config: Timeouts, tx: Queryable, where: Sql): Promise<void> {
  await tx.query(sql`
    update hallpass.sessions s
    set expired_at = ${deadline(config)}, end_reason = ${timeoutReason(config)}
    from hallpass.tenants t
    where t.id = s.tenant_id and (${where}) and ${isOpen} and not ${inTime(config)}`)
}
