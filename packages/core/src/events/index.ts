export type { AuditEvent, AuditListener, EventOf, NamedAuditEvent, QueuedEvent } from './event.ts'
