import type { OverviewRange } from '@hallpass/contract'
import { inScope, type Viewer } from '../access/actor.ts'
import { queryOne } from '../database/database.ts'
import { allOf, join, type Sql, sql } from '../database/sql.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { sessionsNow, sessionsThen, signIns, startOf, theftsSince } from './counting.ts'
import { readHours, slow, storedCounts } from './hourly-counts.ts'

const ranges: Record<OverviewRange, { steps: number; stepHours: number }> = {
  '24h': { steps: 24, stepHours: 1 },
  '7d': { steps: 28, stepHours: 6 },
  '30d': { steps: 30, stepHours: 24 },
}

interface Counts {
  activeSessions: number
  signIns: number
  failures: number
}

type Now = Record<'active' | 'cookieSessions' | 'device' | 'rotating' | 'thefts', number>

/** The last step ends with the hour under way. */
export async function getOverview(
  core: Pick<SessionCore, 'db' | 'config' | 'secrets'>,
  actor: Viewer,
  { range, tenantId }: { range: OverviewRange; tenantId?: string },
) {
  const { steps, stepHours } = ranges[range]
  const { current, unstored } = await readHours(core)
  const first = current + 1 - steps * stepHours
  const wanted = (column: Sql) =>
    allOf(inScope(actor, column), tenantId !== undefined && sql`${column} = ${tenantIdOf(tenantId)}`)

  const counted = { first: Math.max(first, unstored), last: current, wanted }
  const parts = [
    storedCounts({ first, last: unstored - 1, wanted }),
    signIns(counted),
    // Only until housekeeping has stored the hour that has just ended.
    ...(unstored < current ? [sessionsThen(core, { ...counted, last: current - 1 })] : []),
  ]
  const rows = await core.db.query<Counts & { hour: number }>(
    sql`
      select hour, sum(sessions)::int as "activeSessions", sum(sign_ins)::int as "signIns",
        sum(failures)::int as failures
      from (${join(parts, ') union all (', '(', ')')}) parts (hour, tenant_id, sessions, sign_ins, failures)
      group by hour`,
    slow,
  )
  const { active, ...protection } = await queryOne<Now>(
    core.db,
    sql`select *, (${theftsSince(first, wanted)}) as thefts from (${sessionsNow(core, wanted)}) live`,
    slow,
  )
  const byHour = new Map(rows.map((row) => [row.hour, row]))

  const points = Array.from({ length: steps }, (_, step) => {
    const start = first + step * stepHours
    const hours = Array.from({ length: stepHours }, (_, hour) => byHour.get(start + hour))
    const total = (key: keyof Counts) => hours.reduce((sum, hour) => sum + (hour?.[key] ?? 0), 0)
    return {
      at: startOf(start),
      activeSessions: step === steps - 1 ? active : (hours.at(-1)?.activeSessions ?? 0),
      signIns: total('signIns'),
      failures: total('failures'),
    }
  })
  return { step: stepHours * 3600, points, protection }
}
