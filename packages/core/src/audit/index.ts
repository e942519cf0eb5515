export { listActivity } from './activity.ts'
export { auditEventJson, exportAuditEvents } from './export.ts'
export { type AuditFilter, listAuditEvents } from './list.ts'
export { deletedNames } from './names.ts'
