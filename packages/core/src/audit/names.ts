import { covers, inScope, type Viewer } from '../access/actor.ts'
import { foldName } from '../base/fold-name.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { NamedAuditEvent } from '../events/event.ts'
import { userIsNamed } from '../users/named.ts'

/** A deleted user's name is only in this event, which erasure strips. */
const deletions = (actor: Viewer) => sql`
  hallpass.audit_events d where d.action = 'user.delete' and ${inScope(actor, sql`d.tenant_id`)}`

/** The ids that a name may stand for: its users of today, those who were deleted with it, and the text itself. */
export async function idsNamed(db: Queryable, actor: Viewer, text: string): Promise<string[]> {
  const seesEmails = covers(actor.rights, { permissions: ['users:read'], tenantScope: [] })
  const rows = await db.query<{ id: string }>(sql`
    select u.id from hallpass.users u
    where ${userIsNamed(text)} and ${inScope(actor, sql`u.tenant_id`)}
      and (${seesEmails} or coalesce(u.username_key, u.email_key) = ${foldName(text)})
    union
    select d.target_user_id from ${deletions(actor)} and lower(d.details ->> 'username') = lower(${text})`)
  return [text, ...rows.map(({ id }) => id)]
}

/** The last usernames of these events' deleted users, by id. */
export async function deletedNames(db: Queryable, actor: Viewer, events: NamedAuditEvent[]) {
  const unnamed = events.flatMap((event) => [
    event.actorName === null ? event.actorId : null,
    event.targetName === null ? event.targetUserId : null,
  ])
  const ids = [...new Set(unnamed)].filter((id) => id !== null)
  if (ids.length === 0) return {}
  const rows = await db.query<{ id: string; name: string }>(sql`
    select d.target_user_id as id, d.details ->> 'username' as name
    from ${deletions(actor)} and d.target_user_id = any(${ids}::text[]) and d.details ->> 'username' is not null`)
  return Object.fromEntries(rows.map(({ id, name }) => [id, name]))
}
