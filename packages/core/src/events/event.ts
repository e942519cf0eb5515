import type { AuditAction, AuditDetails } from '@hallpass/contract'

export interface AuditEvent {
  id: string
  at: Date
  action: string
  tenantId: string | null
  actorId: string | null
  targetUserId: string | null
  ipAddress: string | null
  details: Record<string, unknown>
}

/** With its users' names as they are today: null for one who is gone, or outside the reader's tenants. */
export interface NamedAuditEvent extends AuditEvent {
  actorName: string | null
  targetName: string | null
}

export type AuditListener = (event: AuditEvent) => unknown

/** An event of one action, or of one of several. */
export type EventOf<Action extends AuditAction> = AuditEvent &
  (Action extends unknown ? { action: Action; details: AuditDetails[Action] } : never)

/** An event from the queue. If its user was erased while it waited, it has lost details. */
export type QueuedEvent<Action extends AuditAction = AuditAction> = Action extends unknown
  ? NamedAuditEvent & { action: Action; details: Partial<AuditDetails[Action]> }
  : never
