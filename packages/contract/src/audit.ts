import * as z from 'zod'
import { id, line, nextCursor, pageQuery, timestamp } from './fields.ts'
import { defineRoutes } from './route.ts'

const currentName = z
  .string()
  .nullable()
  .describe('The current username. Null for a user who is deleted, or outside your tenants.')

export const auditEvent = z.object({
  id: z.string(),
  at: z.iso.datetime(),
  action: z.string(),
  tenant_id: z
    .string()
    .nullable()
    .describe('Null for what all tenants share. Only an admin of all tenants sees those events.'),
  actor_id: z
    .string()
    .nullable()
    .describe(
      "A user, an API key, or the `actor` that your app named. Null for a signed-out visitor, for Hallpass itself, and when another user's sign-in replaced a browser's session.",
    ),
  actor_name: currentName,
  target_user_id: z.string().nullable(),
  target_name: currentName,
  ip_address: z
    .string()
    .nullable()
    .describe("The actor's IP address. Null for the CLI, and for a library call without a request."),
  location: z.string().optional().describe("The IP address's location, if known. Exports omit it."),
  details: z.record(z.string(), z.unknown()),
})

export type AuditEventJson = z.output<typeof auditEvent>

/** An event as the user whom it concerns sees it: without an admin's name, address or words. */
const activity = auditEvent
  .pick({ id: true, at: true, action: true, ip_address: true, location: true, details: true })
  .extend({ by: z.enum(['me', 'other']).nullable() })

export type ActivityJson = z.output<typeof activity>

export const auditFilter = z.object({
  /** One action, or a family such as `session.*`. */
  action: line(100).optional(),
  actor_id: id.optional(),
  target_user_id: id.optional(),
  /** The actor, the target, or either person in an impersonation. */
  user_id: id.optional(),
  /** The same by whole username, email or id. A deleted user's name counts until they are erased. */
  user: line(320).optional(),
  session_id: id.optional(),
  /** An id or a name. */
  tenant_id: id.optional(),
  /** An address or a CIDR range: the actor's, or that of a session that was ended. */
  ip: line(64).optional(),
  /** From this time on. */
  since: timestamp.optional(),
  /** Before this time. */
  until: timestamp.optional(),
})

export type AuditFilterJson = z.output<typeof auditFilter>

export const exportFormat = z.enum(['csv', 'json', 'xlsx'])

export const auditRoutes = defineRoutes({
  'GET /v2/admin/audit': {
    summary: 'List audit events, newest first',
    access: 'audit:read',
    query: auditFilter.extend(pageQuery),
    response: z.object({
      events: z.array(auditEvent),
      /** The last usernames of these events' deleted users, by id. */
      deleted_users: z.record(z.string(), z.string()),
      next_cursor: nextCursor,
    }),
  },
  'GET /v2/admin/audit/export': {
    summary: 'Download all matching audit events',
    access: 'audit:read',
    query: auditFilter.extend({ format: exportFormat.default('csv') }),
    produces: [
      'text/csv',
      'application/json',
      'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    ],
  },
  'GET /v2/auth/activity': {
    summary: "List your account's events, newest first",
    access: 'signed_in',
    whileImpersonating: true,
    query: z.object(pageQuery),
    response: z.object({ events: z.array(activity), next_cursor: nextCursor }),
  },
})
