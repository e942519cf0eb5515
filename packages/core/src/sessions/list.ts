import { HallpassError } from '@hallpass/contract'
import { inScope, soleTenant, system, type Viewer } from '../access/actor.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { newestFirst, type PageRequest } from '../database/paging.ts'
import { allOf, empty, type Sql, sql } from '../database/sql.ts'
import { findTenantId } from '../tenants/find.ts'
import type { SessionCore } from './feature.ts'
import { inRange, matching, type SessionFilter } from './filter.ts'
import { bindsDevices, protectionWhere, rotatesProofs } from './protection.ts'
import { lastAddressByIndex, lastAddressMentions, mentionsByIndex } from './search.ts'
import type { Session, SessionDetails } from './session.ts'
import {
  absoluteEnd,
  deadline,
  idleEnd,
  inTime,
  isImpersonation,
  isLive,
  lifetimeEnd,
  timeoutReason,
  underKnownSecret,
} from './state.ts'

type Needs = Pick<SessionCore, 'config' | 'secrets'>

function person(reader: Viewer, id: Sql): Sql {
  return sql`
    case when ${id} is not null then json_build_object(
      'id', ${id}, 'username', (select username from hallpass.users where id = ${id} and ${inScope(reader, sql`tenant_id`)})
    ) end`
}

/** Selects `Session`s. What follows may use `s`, `t` and `u`. */
function selectSessions(core: Needs, reader: Viewer, more: Sql = empty): Sql {
  const { config } = core
  const timedOut = sql`(s.revoked_at is null and not ${inTime(config)})`
  return sql`
    select s.id, s.user_id as "userId", s.tenant_id as "tenantId", s.kind, s.method,
      json_build_object('id', u.id, 'username', u.username, 'email', u.email) as "user",
      s.created_at as "createdAt", s.last_active_at as "lastActiveAt", ${lifetimeEnd(config)} as "expiresAt",
      s.user_agent as "userAgent", s.client_id as "clientId", s.device_name as "deviceName",
      host(s.ip_address) as "ipAddress", host(coalesce(s.last_ip, s.ip_address)) as "lastIpAddress",
      null as location, null as "lastLocation", ${deadline(config)} as "endsAt",
      json_build_object(
        'browser', s.browser, 'browserVersion', s.browser_version, 'os', s.os, 'device', s.device
      ) as client,
      ${protectionWhere(bindsDevices(config.policy), rotatesProofs(config.policy))} as protection,
      case
        when s.expired_at is not null or ${timedOut} then 'expired'
        when s.revoked_at is not null or not ${underKnownSecret(core)} then 'revoked'
        else 'active'
      end as status,
      coalesce(s.expired_at, s.revoked_at, case when ${timedOut} then ${deadline(config)} end) as "endedAt",
      coalesce(s.end_reason, case
        when ${timedOut} then ${timeoutReason(config)}
        when s.revoked_at is not null then 'revoked'
        when not ${underKnownSecret(core)} then 'secret_rotated'
      end) as "endReason",
      ${person(reader, sql`s.ended_by`)} as "endedBy",
      ${person(reader, sql`s.impersonator_id`)} as impersonator ${more}
    from hallpass.sessions s
    join hallpass.tenants t on t.id = s.tenant_id
    join hallpass.users u on u.id = s.user_id`
}

/** For a session that the caller is known to be allowed to see. */
export async function getSession(core: Needs, db: Queryable, id: string): Promise<Session> {
  const [session] = await db.query<Session>(sql`${selectSessions(core, system)} where s.id = ${id}`)
  if (session === undefined) throw new HallpassError('not_found', 'No such session')
  return session
}

type ListNeeds = Needs & Pick<SessionCore, 'db' | 'places'>

export async function getSessionDetails(core: ListNeeds, actor: Viewer, id: string): Promise<SessionDetails> {
  const more = sql`, s.authenticated_at as "authenticatedAt", ${idleEnd(core.config)} as "idleExpiresAt",
    ${absoluteEnd(core.config)} as "absoluteExpiresAt"`
  const [session] = await core.db.query<SessionDetails>(sql`
    ${selectSessions(core, actor, more)} where ${matching(actor, { ids: [id] })}`)
  if (session === undefined) throw new HallpassError('not_found', 'No such session')
  await core.places.add([session])
  return session
}

export interface SessionQuery extends SessionFilter, PageRequest {
  includeEnded?: boolean
  /** For a list that the user reads: it leaves out impersonations, which would show an admin's name and IP address. */
  ownDevices?: boolean
  /** Also counts the matches on all pages. */
  count?: boolean
}

/** Counting stops here, so that it costs little however many sessions there are. */
const mostCounted = 10_000

async function countUpToLimit(db: Queryable, where: Sql) {
  // In the list's order, so that it too skips the archived sessions by index.
  const { count } = await queryOne<{ count: number }>(
    db,
    sql`
      select count(*) from (
        select from hallpass.sessions s left join hallpass.tenants t on t.id = s.tenant_id
        where ${where} order by s.created_at desc limit ${mostCounted + 1}
      ) counted`,
  )
  return { count: Math.min(count, mostCounted), exact: count <= mostCounted }
}

/** Looked up first, since the best plan depends on how large this tenant is. */
async function ofTenant(db: Queryable, actor: Viewer, idOrName: string): Promise<Sql> {
  const id = await findTenantId(db, idOrName)
  if (id === undefined) return sql`false`
  // Where the scope says `=` of another tenant, the planner would start workers for a scan that never runs.
  return (soleTenant(actor) ?? id) === id ? sql`s.tenant_id = ${id}` : sql`s.tenant_id = any(${[id]}::text[])`
}

export async function listSessions(core: ListNeeds, actor: Viewer, query: SessionQuery) {
  const paging = newestFirst(query, sql`s.created_at`, sql`s.id`)
  const { q, ip, tenantId, ...filter } = query
  const inTenant = tenantId !== undefined && (await ofTenant(core.db, actor, tenantId))
  const orLast = async (first: Sql, last?: Sql) =>
    query.includeLastIp && last ? sql`${first} or ${await lastAddressByIndex(core.db, last)}` : first
  const from = ip !== undefined && (await orLast(inRange(sql`s.ip_address`, ip), inRange(sql`s.last_ip`, ip)))
  const searched =
    q !== undefined && (await orLast(await mentionsByIndex(core.db, q), lastAddressMentions(q)))
  const where = allOf(
    matching(actor, filter),
    inTenant,
    from,
    searched,
    query.ownDevices && sql`not ${isImpersonation}`,
    !query.includeEnded && isLive(core),
  )
  // The page is chosen first, so that users are looked up for its rows and not for all that match.
  const fetched = await core.db.query<Session>(sql`
    ${selectSessions(core, actor)}
    where s.id = any(array(
      select s.id from hallpass.sessions s left join hallpass.tenants t on t.id = s.tenant_id
      where ${where} and ${paging.where} ${paging.orderAndLimit}
    ))
    ${paging.orderAndLimit}`)
  const { rows, nextCursor } = paging.page(fetched, (session) => session.createdAt)
  const [total] = await Promise.all([query.count && countUpToLimit(core.db, where), core.places.add(rows)])
  return { sessions: rows, nextCursor, ...(total && { total }) }
}
