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
