import { inScope, type Viewer } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { AuditEvent } from '../events/event.ts'
import { auditColumns } from '../events/record.ts'
import type { Transaction } from '../revocation/commit.ts'

/** What an erased user's events keep. Any other detail goes, so one that is added later is safe by default. */
export const impersonalDetails = [
  'session_id',
  'key_id',
  'actor_key_id',
  'impersonator_id',
  'impersonated_id',
  'method',
  'kind',
  'self',
  'end_reason',
  'purpose',
  'roles',
  'tenant_scope',
]

/** An address is the actor's and the details are the target's, so each is left out where it is someone else's. */
export async function eventsOf(db: Queryable, reader: Viewer, id: string): Promise<AuditEvent[]> {
  const events = await db.query<AuditEvent>(
    sql`
      select ${auditColumns} from hallpass.audit_events e
      where (e.target_user_id = ${id} or e.actor_id = ${id}) and ${inScope(reader, sql`e.tenant_id`)}
      order by e.at desc, e.id desc`,
    { timeoutMs: 60_000 },
  )
  return events.map((event) => ({
    ...event,
    ipAddress: (event.actorId ?? event.details.impersonator_id ?? id) === id ? event.ipAddress : null,
    details: event.targetUserId === id ? event.details : {},
  }))
}

/** An address is the actor's, and the details are the target's: what others did from where stays on record. */
export async function stripEvents(tx: Transaction, id: string): Promise<void> {
  await tx.query(sql`
    update hallpass.audit_events
    set ip_address = case when coalesce(actor_id, target_user_id) <> ${id} then ip_address end,
      details = case when target_user_id is distinct from ${id} then details else (
        select coalesce(jsonb_object_agg(key, value), '{}')
        from jsonb_each(details)
        where key = any(${impersonalDetails}::text[])
      ) end
    where target_user_id = ${id} or actor_id = ${id}`)
}
