import { type Sql, sql } from '../database/sql.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { bindsDevices, protectionWhere, rotatesProofs } from '../sessions/protection.ts'
import { absoluteTimeout, idleTimeout, isOpen, underKnownSecret } from '../sessions/state.ts'

// An hour is a whole number here: the hours since 1970.
// Each query over a span gives rows of hour, tenant, active sessions, sign-ins and failures.

type Needs = Pick<SessionCore, 'config' | 'secrets'>

/** A condition on a column that holds a tenant's id. */
export type Wanted = (tenantId: Sql) => Sql

export interface Span {
  first: number
  last: number
  wanted: Wanted
}

export const hourOf = (time: Sql) => sql`floor(date_part('epoch', ${time}) / 3600)::int`
export const startOf = (hour: number) => new Date(hour * 3_600_000)
const startSql = (hour: number) => sql`${startOf(hour)}::timestamptz`

/** Sessions with their tenants' timeouts, which `offset 0` has worked out once and not for each session. */
function sessionsWithTimeouts({ config }: Needs, wanted: Wanted): Sql {
  return sql`
    hallpass.sessions s join (
      select t.id, ${idleTimeout(config)} as idle, ${absoluteTimeout(config)} as absolute,
        coalesce(now() - ${idleTimeout(config)}, '-infinity') as active_after,
        coalesce(now() - ${absoluteTimeout(config)}, '-infinity') as created_after,
        ${bindsDevices(config.policy)} as binds, ${rotatesProofs(config.policy)} as rotates
      from hallpass.tenants t where ${wanted(sql`t.id`)} offset 0
    ) t on t.id = s.tenant_id and ${wanted(sql`s.tenant_id`)}`
}

/** What `isLive` would count, by comparisons alone. */
export function sessionsNow(core: Needs, wanted: Wanted): Sql {
  const protection = protectionWhere(sql`t.binds`, sql`t.rotates`)
  return sql`
    select count(*)::int as active, count(*) filter (where s.kind <> 'token')::int as "cookieSessions",
      count(*) filter (where ${protection} = 'device')::int as device,
      count(*) filter (where ${protection} = 'rotating')::int as rotating
    from ${sessionsWithTimeouts(core, wanted)}
    where ${isOpen} and ${underKnownSecret(core)} and s.expires_at > now()
      and s.last_active_at > t.active_after and s.created_at > t.created_after`
}

/** For hours that are over: the sessions that were live at the end of each. */
export function sessionsThen(core: Needs, { first, last, wanted }: Span): Sql {
  const end = sql`coalesce(
    s.expired_at, least(s.revoked_at, s.expires_at, s.created_at + t.absolute, s.last_active_at + t.idle))`
  return sql`
    select hour, tenant_id, sessions, 0, 0
    from (
      select s.tenant_id, count(*) as sessions,
        greatest(${hourOf(sql`s.created_at`)}, ${first}::int) as born,
        least(${hourOf(end)}, ${last + 1}::int) as died
      from ${sessionsWithTimeouts(core, wanted)}
      where ${end} >= ${startSql(first + 1)} and (${underKnownSecret(core)} or not ${isOpen})
      group by 1, 3, 4
    ) lives, generate_series(born, died - 1) hour`
}

export function theftsSince(hour: number, wanted: Wanted): Sql {
  return sql`
    select count(*)::int from hallpass.audit_events
    where action = 'session.theft_detected' and ${wanted(sql`tenant_id`)} and at >= ${startSql(hour)}`
}

export function signIns({ first, last, wanted }: Span): Sql {
  return sql`
    select ${hourOf(sql`at`)}, coalesce(tenant_id, ''), 0,
      count(*) filter (where action = 'session.create'), count(*) filter (where action = 'login.failure')
    from hallpass.audit_events
    where action in ('session.create', 'login.failure') and ${wanted(sql`tenant_id`)}
      and at >= ${startSql(first)} and at < ${startSql(last + 1)}
    group by 1, 2`
}
