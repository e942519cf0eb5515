import { covers, inScope, type Viewer } from '../access/actor.ts'
import { foldName } from '../base/fold-name.ts'
import type { Queryable } from '../database/database.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { NamedAuditEvent } from '../events/event.ts'
import { userIsNamed } from '../users/named.ts'

/** A deleted user's name is only in this event, which erasure strips. */
const deletions = (actor: Viewer) => sql`
  hallpass.audit_events d where d.action = 'user.delete' and ${inScope(actor, sql`d.tenant_id`)}`

const seesEmails = (actor: Viewer) => covers(actor.rights, { permissions: ['users:read'], tenantScope: [] })

/** A deleted user's email is no more open than it was while they existed. */
export function withoutHiddenEmail(actor: Viewer, event: NamedAuditEvent): NamedAuditEvent {
  if (event.action !== 'user.delete' || seesEmails(actor)) return event
  const { email: _email, name_keys: _keys, ...details } = event.details
  return { ...event, details }
}

/** The ids that a name may stand for: its users of today, those who were deleted with it, and the text itself. */
export async function idsNamed(db: Queryable, actor: Viewer, text: string): Promise<string[]> {
  const key = foldName(text)
  const rows = await db.query<{ id: string }>(sql`
    select u.id from hallpass.users u
    where ${userIsNamed(text)} and ${inScope(actor, sql`u.tenant_id`)}
      and (${seesEmails(actor)} or coalesce(u.username_key, u.email_key) = ${key})
    union
    select d.target_user_id from ${deletions(actor)} and d.details -> 'name_keys' @> ${jsonb([key])}
      and (${seesEmails(actor)} or d.details -> 'name_keys' ->> 0 = ${key})
    union
    -- The first release recorded only the username, as it was written.
    select d.target_user_id from ${deletions(actor)} and d.details -> 'name_keys' is null
      and lower(d.details ->> 'username') = lower(${text})`)
  return [text, ...rows.map(({ id }) => id)]
}

/** The last names of these events' deleted users, by id: the username, or else the email. */
export async function deletedNames(db: Queryable, actor: Viewer, events: NamedAuditEvent[]) {
  const unnamed = events.flatMap((event) => [
    event.actorName === null ? event.actorId : null,
    event.targetName === null ? event.targetUserId : null,
  ])
  const ids = [...new Set(unnamed)].filter((id) => id !== null)
  if (ids.length === 0) return {}
  const rows = await db.query<{ id: string; name: string | null }>(sql`
    select d.target_user_id as id, coalesce(d.details ->> 'username', d.details ->> 'email') as name
    from ${deletions(actor)} and d.target_user_id = any(${ids}::text[])`)
  return Object.fromEntries(rows.flatMap(({ id, name }) => (name === null ? [] : [[id, name] as const])))
}
