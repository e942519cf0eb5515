import type { AuditAction, AuditDetails } from '@hallpass/contract'
import { newId } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { AuditEvent } from './event.ts'

/** The two people in an impersonation, as an event's details name them. Only the trigger for expiries has a copy. */
export const bothPeople = (adminId: string, userId: string) => ({
  impersonator_id: adminId,
  impersonated_id: userId,
})

/** Who made a change. */
export interface Author {
  /** A user's id, a machine key's, or what the app named. */
  readonly id: string | null
  readonly ip: string | null
  /** Their own words. */
  readonly reason?: string
  /** The API key that they used. */
  readonly keyId?: string
  /** The language that their request asked for, where several are on offer. Mail about the change can use it. */
  readonly locale?: string
  /** They were viewing as a user. */
  readonly impersonation?: ReturnType<typeof bothPeople>
  /** Their right to it holds in this transaction. So a change that skips that check cannot be recorded. */
  readonly checked: true
}

type Given<Value> = Value extends string ? string : Value extends (infer Item)[] ? readonly Item[] : Value

/** An action's details as a caller gives them: a time may be a `Date`. They never hold a secret. */
export type GivenDetails<Action extends AuditAction, Details = AuditDetails[Action]> = {
  [Key in keyof Details]: Key extends `${string}_at` ? Details[Key] | Date : Given<Details[Key]>
}

type EntryOf<Action extends AuditAction> = {
  action: Action
  actor: Author
  /** Whose admins may see it. Null is for what concerns the whole installation. */
  tenantId: string | null
  targetUserId?: string | null
} & (object extends AuditDetails[Action]
  ? { details?: GivenDetails<Action> }
  : { details: GivenDetails<Action> })

/** The contract's schema for its action says what its details must be. */
export type AuditEntry = { [Action in AuditAction]: EntryOf<Action> }[AuditAction]

export const auditColumns = sql`
  e.id, e.at, e.action, e.tenant_id as "tenantId", e.actor_id as "actorId",
  e.target_user_id as "targetUserId", host(e.ip_address) as "ipAddress", e.details`

export async function writeAuditEvents(db: Queryable, entries: readonly AuditEntry[]): Promise<AuditEvent[]> {
  if (entries.length === 0) return []
  const rows = entries.map(({ action, actor, tenantId, targetUserId, details }) => ({
    id: newId('evt'),
    action,
    tenant_id: tenantId,
    actor_id: actor.id,
    target_user_id: targetUserId,
    ip_address: actor.ip,
    details: {
      ...actor.impersonation,
      // An admin's language says nothing of the user's.
      ...(targetUserId && (actor.id ?? targetUserId) === targetUserId && { request_locale: actor.locale }),
      ...details,
      reason: actor.reason ?? details?.reason,
      actor_key_id: actor.keyId,
    },
  }))
  return db.query<AuditEvent>(sql`
    insert into hallpass.audit_events as e (id, action, tenant_id, actor_id, target_user_id, ip_address, details)
    select id, action, tenant_id, actor_id, target_user_id, ip_address, details
    from jsonb_populate_recordset(null::hallpass.audit_events, ${jsonb(rows)})
    returning ${auditColumns}`)
}

export function readAuditEvents(db: Queryable, ids: string[]): Promise<AuditEvent[]> {
  return db.query<AuditEvent>(
    sql`select ${auditColumns} from hallpass.audit_events e where id = any(${ids}::text[])`,
  )
}
