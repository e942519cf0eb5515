import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { hourOf, type Span, sessionsThen, signIns, startOf } from './counting.ts'

const hoursKept = 30 * 24
export const slow = { timeoutMs: 60_000 }

/** The hour that it is now, the last to which nothing more will be added, and the first that is not stored. */
export async function readHours({ db }: Pick<SessionCore, 'db'>) {
  const { current, settled, last } = await queryOne<{
    current: number
    settled: number
    last: number | null
  }>(
    db,
    sql`
      select ${hourOf(sql`now()`)} as current, ${hourOf(sql`now() - interval '10 seconds'`)} - 1 as settled,
        (select ${hourOf(sql`max(hour)`)} from hallpass.hourly_counts) as last`,
  )
  return { current, settled, unstored: Math.min(current, Math.max((last ?? 0) + 1, current - hoursKept + 1)) }
}

export function storedCounts({ first, last, wanted }: Span) {
  return sql`
    select ${hourOf(sql`hour`)}, tenant_id, active_sessions, sign_ins, failures
    from hallpass.hourly_counts
    where hour between ${startOf(first)}::timestamptz and ${startOf(last)}::timestamptz and ${wanted(sql`tenant_id`)}`
}

/** Stores the hours that are over, so that the overview counts only the one under way. */
export async function storeHourlyCounts(
  core: Pick<SessionCore, 'db' | 'config' | 'secrets'>,
): Promise<boolean> {
  const { current, settled, unstored } = await readHours(core)
  if (unstored > settled) return false
  const span = { first: unstored, last: settled, wanted: () => sql`true` }
  // The row of zeros marks the hour as stored, even if nothing happened in it.
  await core.db.query(
    sql`
      insert into hallpass.hourly_counts (hour, tenant_id, active_sessions, sign_ins, failures)
      select to_timestamp(hour * 3600.0), tenant_id, sum(sessions), sum(sign_ins), sum(failures)
      from (
        (${sessionsThen(core, span)}) union all (${signIns(span)}) union all (select ${settled}::int, '', 0, 0, 0)
      ) parts (hour, tenant_id, sessions, sign_ins, failures)
      group by hour, tenant_id
      on conflict do nothing`,
    slow,
  )
  await core.db.query(
    sql`delete from hallpass.hourly_counts where hour < ${startOf(current - hoursKept)}`,
    slow,
  )
  return false
}
