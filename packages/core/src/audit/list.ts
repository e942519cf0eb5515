import { auditActions } from '@hallpass/contract'
import { inScope, type Viewer } from '../access/actor.ts'
import type { Queryable, QueryOptions } from '../database/database.ts'
import { newestFirst, type PageRequest } from '../database/paging.ts'
import { allOf, join, type Sql, sql } from '../database/sql.ts'
import type { NamedAuditEvent } from '../events/event.ts'
import { auditColumns } from '../events/record.ts'
import { inRange } from '../sessions/filter.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { idsNamed, withoutHiddenEmail } from './names.ts'

export interface AuditFilter {
  /** One action, or a family such as `session.*`. */
  action?: string
  actorId?: string
  targetUserId?: string
  /** The actor, the target, or either person in an impersonation. */
  userId?: string
  /** The same by whole username, email or id. A deleted user's name counts until they are erased. */
  user?: string
  sessionId?: string
  /** An id or a name. */
  tenantId?: string
  /** An address or a CIDR range: the actor's, or the first or latest of a session that was ended. */
  ip?: string
  since?: Date
  until?: Date
}

function isAction(action: string): Sql {
  if (!action.endsWith('*')) return sql`e.action = ${action}`
  // Spelt out, since the index cannot find a prefix in every collation.
  const family = Object.keys(auditActions).filter((known) => known.startsWith(action.slice(0, -1)))
  return sql`e.action = any(${family}::text[])`
}

const addresses = [
  sql`e.ip_address`,
  sql`(e.details ->> 'session_ip')::inet`,
  sql`(e.details ->> 'session_last_ip')::inet`,
]

/** Impersonations are looked up first: the planner cannot tell how few they are, and would walk the whole log. */
async function involving(db: Queryable, people: string[]): Promise<Sql> {
  const [admin, user] = [sql`e.details ->> 'impersonator_id'`, sql`e.details ->> 'impersonated_id'`]
  const isOne = (id: Sql) => sql`${id} = any(${people}::text[])`
  const plainly = sql`${isOne(sql`e.actor_id`)} or ${isOne(sql`e.target_user_id`)}`
  const others = await db.query<{ id: string }>(sql`
    select e.id from hallpass.audit_events e
    where ${admin} is not null and (${isOne(admin)} or ${isOne(user)}) and (${plainly}) is not true`)
  return others.length === 0 ? plainly : sql`${plainly} or e.id = any(${others.map(({ id }) => id)}::text[])`
}

async function matching(db: Queryable, actor: Viewer, filter: AuditFilter): Promise<Sql> {
  const { action, actorId, targetUserId, userId, user, sessionId, tenantId, ip, since, until } = filter
  const named = user !== undefined && (await idsNamed(db, actor, user))
  return allOf(
    inScope(actor, sql`e.tenant_id`),
    action !== undefined && isAction(action),
    actorId !== undefined && sql`e.actor_id = ${actorId}`,
    targetUserId !== undefined && sql`e.target_user_id = ${targetUserId}`,
    userId !== undefined && (await involving(db, [userId])),
    named && (await involving(db, named)),
    sessionId !== undefined && sql`e.details ->> 'session_id' = ${sessionId}`,
    // A deleted tenant's events are still found by its id.
    tenantId !== undefined && sql`e.tenant_id = coalesce(${tenantIdOf(tenantId)}, ${tenantId})`,
    ip !== undefined &&
      join(
        addresses.map((address) => inRange(address, ip)),
        ' or ',
      ),
    since !== undefined && sql`e.at >= ${since}::timestamptz`,
    until !== undefined && sql`e.at < ${until}::timestamptz`,
  )
}

function nameOf(actor: Viewer, userId: Sql): Sql {
  return sql`(
    select coalesce(u.username, u.email) from hallpass.users u
    where u.id = ${userId} and ${inScope(actor, sql`u.tenant_id`)})`
}

export async function listAuditEvents(
  db: Queryable,
  actor: Viewer,
  query: AuditFilter & PageRequest,
  options?: QueryOptions,
) {
  const paging = newestFirst(query, sql`e.at`, sql`e.id`)
  const fetched = await db.query<NamedAuditEvent>(
    sql`
      select ${auditColumns},
        ${nameOf(actor, sql`e.actor_id`)} as "actorName",
        ${nameOf(actor, sql`e.target_user_id`)} as "targetName"
      from hallpass.audit_events e
      where ${await matching(db, actor, query)} and ${paging.where}
      ${paging.orderAndLimit}`,
    options,
  )
  const { rows, nextCursor } = paging.page(fetched, (event) => event.at)
  return { events: rows.map((event) => withoutHiddenEmail(actor, event)), nextCursor }
}
