export type { AuditEvent, AuditListener, NamedAuditEvent } from './event.ts'
