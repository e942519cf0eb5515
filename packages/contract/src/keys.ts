import * as z from 'zod'
import { flag, id, idParams, line, nextCursor, pageQuery, text, timestamp } from './fields.ts'
import { defineRoutes } from './route.ts'
import { user } from './user.ts'

const keyKind = z.enum(['personal', 'agent', 'collector'])
const keyScope = z.enum(['read', 'write'])

/** The rules for a key's fields, which the routes, the library and the CLI share. */
export const keyFields = {
  kind: keyKind,
  scope: keyScope,
  name: line(100),
  subject: line(255),
  prefix: z
    .string()
    .max(32)
    .regex(/^[a-z\d]+([_-][a-z\d]+)*$/, 'must be lower-case letters and digits, with _ or - between words')
    .regex(
      /^(?!(pat|agent|refresh)(_|$))/,
      'must not be pat, agent or refresh, which mark other credentials',
    ),
  permissions: z.array(line(100)).max(100),
}

const raised = { id: z.string(), at: z.iso.datetime() }

export const keyFlag = z.discriminatedUnion('kind', [
  z.object({
    ...raised,
    kind: z.literal('two_addresses'),
    evidence: z.object({
      addresses: z.array(z.object({ ip_address: z.string(), last_used_at: z.iso.datetime() })),
    }),
  }),
  z.object({
    ...raised,
    kind: z.literal('new_route'),
    evidence: z.object({ method: z.string(), path: z.string(), ip_address: z.string().nullable() }),
  }),
])

export const key = z.object({
  id: z.string(),
  tenant_id: z.string(),
  kind: keyKind,
  name: z.string().nullable(),
  scope: keyScope,
  /** The host or collector that a machine key is for. */
  subject: z.string().nullable(),
  /** A personal key's owner. */
  user: user.pick({ id: true, username: true, email: true }).nullable(),
  /** A machine key's own. Null for a personal key, which has its owner's. */
  permissions: z.array(z.string()).nullable(),
  /** What follows `hallpass_` in the token. */
  prefix: z.string(),
  /** The token's last characters, to tell which one a program holds. */
  last_four: z.string(),
  created_at: z.iso.datetime(),
  expires_at: z.iso.datetime().nullable(),
  last_used_at: z.iso.datetime().nullable(),
  last_ip: z.string().nullable(),
  /** Its place, where that is known. */
  last_location: z.string().optional(),
  status: z.enum(['active', 'revoked', 'expired']),
  ended_at: z.iso.datetime().nullable(),
  /** `revoked`, `rotated`, `blocked` or `expired`. */
  end_reason: z.string().nullable(),
  /** Signs of theft that nobody has dismissed. */
  flags: z.array(keyFlag),
})

export type KeyJson = z.output<typeof key>
export type KeyFlagJson = z.output<typeof keyFlag>

const keyList = z.object({ keys: z.array(key), next_cursor: nextCursor })
const flagParams = z.object({ id, flag_id: id })
const rotation = z.strictObject({ expires_at: timestamp.optional() }).default({})

const issuesKey = {
  sessionOnly: true,
  recentAuth: 'always',
  status: 201,
  response: z.object({ key, token: z.string() }),
} as const

const ifActive = z.object({
  if_active: flag
    .optional()
    .describe('Returns 409 if the API key had already ended, with a `reason` such as `rotated`.'),
})

export const keyRoutes = defineRoutes({
  'GET /v2/auth/keys': {
    summary: 'List your API keys, newest first',
    access: 'signed_in',
    whileImpersonating: true,
    query: z.object({ ...pageQuery, include_ended: flag.optional() }),
    response: keyList,
  },
  'POST /v2/auth/keys': {
    summary: 'Create a personal API key that expires within a year. It is shown once',
    access: 'signed_in',
    ...issuesKey,
    body: z.strictObject({ name: keyFields.name, scope: keyScope.default('read'), expires_at: timestamp }),
  },
  'DELETE /v2/auth/keys/{id}': {
    summary: 'Revoke one of your API keys',
    query: ifActive,
    access: 'signed_in',
    recentAuth: 'to_revoke',
    params: idParams,
  },
  'POST /v2/auth/keys/{id}/rotate': {
    summary: 'Replace one of your API keys, by default with the same expiry',
    access: 'signed_in',
    ...issuesKey,
    params: idParams,
    body: rotation,
  },
  'DELETE /v2/auth/keys/{id}/flags/{flag_id}': {
    summary: 'Dismiss a theft warning on your API key',
    access: 'signed_in',
    sessionOnly: true,
    params: flagParams,
  },
  'GET /v2/admin/keys': {
    summary: 'List API keys of every kind, newest first',
    access: 'keys:read',
    query: z.object({
      ...pageQuery,
      kind: keyKind.optional(),
      subject: text(255).optional(),
      user_id: text(255).optional(),
      /** An id or a name. */
      tenant_id: id.optional(),
      /** Part of a name, a subject, an owner's name or the last address. */
      q: text(200).optional(),
      /** Where `q` is a whole one of those, lists only its keys. `whole` in the answer says if it was. */
      prefer_whole: flag.optional(),
      flagged: flag.optional(),
      include_ended: flag.optional(),
    }),
    response: keyList.extend({ whole: z.boolean().optional() }),
  },
  'POST /v2/admin/keys': {
    summary: 'Create an agent or collector API key. It is shown once',
    access: 'keys:write',
    ...issuesKey,
    body: z.strictObject({
      kind: z.enum(['agent', 'collector']),
      subject: keyFields.subject,
      prefix: keyFields.prefix.optional(),
      /** An id or a name. */
      tenant_id: id.optional(),
      name: keyFields.name.optional(),
      scope: keyScope.optional(),
      /** None by default, and only those that the caller holds. */
      permissions: keyFields.permissions.optional(),
    }),
  },
  'GET /v2/admin/keys/{id}': {
    summary: 'Get an API key',
    access: 'keys:read',
    params: idParams,
    response: z.object({ key }),
  },
  'DELETE /v2/admin/keys/{id}': {
    summary: 'Revoke an API key',
    query: ifActive,
    access: 'keys:write',
    recentAuth: 'to_revoke',
    params: idParams,
  },
  'POST /v2/admin/keys/{id}/rotate': {
    summary: 'Replace an agent or collector API key',
    access: 'keys:write',
    ...issuesKey,
    params: idParams,
  },
  'DELETE /v2/admin/keys/{id}/flags/{flag_id}': {
    summary: 'Dismiss a theft warning on an API key',
    access: 'keys:write',
    sessionOnly: true,
    params: flagParams,
  },
})
