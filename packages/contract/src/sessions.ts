import * as z from 'zod'
import { flag, hostId, id, idParams, line, nextCursor, pageQuery, text, timestamp } from './fields.ts'
import { defineRoutes } from './route.ts'
import { user } from './user.ts'

/** Why a session ended. What an admin or the host wrote as a reason goes only to the audit log. */
export type EndReason =
  | 'logout'
  | 'revoked'
  | 'replaced'
  | 'password_change'
  | 'password_reset'
  | 'factor_change'
  | 'blocked'
  | 'evicted'
  | 'binding_mismatch'
  | 'refresh_token_reused'
  | 'cookie_reused'
  | 'provider_logout'
  | 'provider_removed'
  | 'sso_required'
  | 'secret_rotated'
  | 'impersonation_ended'
  | 'lifetime'
  | 'idle_timeout'
  | 'absolute_timeout'

export const session = z.object({
  id: z.string().describe('Grants no access, so it is safe to show and log.'),
  tenant_id: z.string(),
  /** How it is presented: our cookie, access tokens, or express-session's cookie. */
  kind: z.enum(['cookie', 'token', 'store']),
  /** How the user signed in: `password`, `host`, `passkey`, `oidc`, `saml` or `s3`. It is `impersonation` for an admin who views as them. */
  method: z.string(),
  created_at: z.iso.datetime(),
  last_active_at: z.iso.datetime().describe('Recorded about once a minute.'),
  expires_at: z.iso.datetime(),
  /** When it ends if nothing more happens: the earliest of all its deadlines, the idle timeout among them. */
  ends_at: z.iso.datetime(),
  user_agent: z.string().nullable(),
  client: z.object({
    browser: z.string().nullable(),
    browser_version: z.string().nullable(),
    os: z.string().nullable(),
    device: z.enum(['desktop', 'mobile', 'tablet', 'other']),
  }),
  client_id: z.string().nullable(),
  device_name: z.string().nullable(),
  /** Where it signed in from. */
  ip_address: z.string().nullable(),
  /** Where it was used from at `last_active_at`. */
  last_ip_address: z.string().nullable(),
  /** The places of those two, such as "Lyon, France". Null in the answer to a sign-in or an extension. */
  location: z.string().nullable(),
  last_location: z.string().nullable(),
  /** Against a copied cookie: it is bound to a device, or its proof cookie rotates. */
  protection: z.enum(['device', 'rotating', 'none']),
  status: z.enum(['active', 'revoked', 'expired']),
  current: z.boolean(),
  ended_at: z.iso.datetime().nullable(),
  end_reason: z.string().nullable(),
  ended_by: z.object({ id: z.string(), username: z.string().nullable() }).nullable(),
  /** The admin who views as the user in this session. The name is null outside the reader's tenants. */
  impersonator: z.object({ id: z.string(), username: z.string().nullable() }).nullable(),
})

export const sessionWithUser = session.extend({
  user: user.pick({ id: true, username: true, email: true }),
})

const sessionDetails = sessionWithUser.extend({
  /** When the user last proved who they are. */
  authenticated_at: z.iso.datetime(),
  /** Null where there is no such limit. */
  idle_expires_at: z.iso.datetime().nullable(),
  absolute_expires_at: z.iso.datetime().nullable(),
})

export type SessionJson = z.output<typeof session>
export type SessionWithUserJson = z.output<typeof sessionWithUser>

const sessionFilter = z.strictObject({
  id: id.optional(),
  user_id: hostId.optional(),
  /** A whole username, email or id. */
  user: line(320).optional(),
  /** An id or a name. */
  tenant_id: hostId.optional(),
  /** An address or a CIDR range. */
  ip: line(64).optional(),
  /** Part of a username, an email, an address or a client. */
  q: line(200).optional(),
  /** Has `ip` and `q` match a session's latest address as well as its first. */
  include_last_ip: z.boolean().optional(),
  method: line(50).optional(),
  created_before: timestamp.optional(),
})

const bulkRevoke = z
  .strictObject({
    ids: z.array(id).min(1).max(1000).optional(),
    filter: sessionFilter
      .refine((filter) => Object.keys(filter).length > 0, 'must not be empty')
      .refine(
        ({ include_last_ip, ip, q }) => include_last_ip === undefined || ip || q,
        'needs ip or q for include_last_ip',
      )
      .optional(),
    all: z.literal(true).optional(),
    keep_current: z
      .boolean()
      .optional()
      .describe('Keeps your own session. The default is true with `all`, and false with `ids` or `filter`.'),
    dry_run: z.boolean().optional(),
    reason: line(200).optional(),
  })
  .refine(
    (body) => [body.ids, body.filter, body.all].filter(Boolean).length === 1,
    'give exactly one of ids, filter and all',
  )

export const sessionRoutes = defineRoutes({
  'GET /v2/auth/me': {
    summary: 'Get your user, session and permissions',
    access: 'signed_in',
    whileImpersonating: true,
    response: z.object({
      user,
      session: session.nullable(),
      /** The admin who is viewing as this user. */
      impersonator: user.pick({ id: true, username: true, email: true }).nullable(),
      permissions: z.array(z.string()),
      tenant_name: z.string(),
      /** False for a host's user, and for one who has only single sign-on. */
      has_password: z.boolean(),
      /** The database's time, which a client needs to tell how long the session has left. */
      now: z.iso.datetime(),
    }),
  },
  'POST /v2/auth/logout': {
    summary: 'Sign out',
    access: 'public',
    /** A token client whose access token has run out names its session by the refresh token. */
    body: z.object({ refresh_token: text(2000).optional() }).catch({}),
  },
  'POST /v2/auth/extend': {
    summary: "Renew this session's lifetime",
    access: 'signed_in',
    whileImpersonating: true,
    sessionOnly: true,
    response: z.object({ session }),
  },
  'GET /v2/auth/sessions': {
    summary: 'List your active sessions',
    access: 'signed_in',
    whileImpersonating: true,
    query: z.object(pageQuery),
    response: z.object({ sessions: z.array(session), next_cursor: nextCursor }),
  },
  'DELETE /v2/auth/sessions/{id}': {
    summary: 'Revoke one of your sessions',
    access: 'signed_in',
    recentAuth: 'to_revoke',
    params: idParams,
  },
  'DELETE /v2/auth/sessions': {
    summary: 'Revoke all your sessions. `keep_current` keeps this one',
    access: 'signed_in',
    recentAuth: 'to_revoke',
    query: z.object({ keep_current: flag.optional() }),
  },
  'GET /v2/admin/sessions': {
    summary: 'List sessions, newest first',
    access: 'sessions:read',
    query: z.object({
      ...pageQuery,
      ...sessionFilter.shape,
      user_id: text(255).optional(),
      tenant_id: id.optional(),
      q: text(200).optional(),
      include_last_ip: flag.optional(),
      /** A whole address, range, session id, username or email means that one. Anything else is read as `q`. It implies `include_last_ip`. */
      search: text(200).optional(),
      include_ended: flag.optional(),
      /** Asks for `total`. */
      count: flag.optional(),
    }),
    response: z.object({
      sessions: z.array(sessionWithUser),
      next_cursor: nextCursor,
      /** The filter that `search` was read as, which a bulk revoke takes. */
      searched: z
        .object(sessionFilter.pick({ id: true, user: true, ip: true, q: true, include_last_ip: true }).shape)
        .optional(),
      /** The matches on all pages. Counting stops at 10,000, and `exact` is then false. */
      total: z.object({ count: z.int(), exact: z.boolean() }).optional(),
    }),
  },
  'GET /v2/admin/sessions/{id}': {
    summary: 'Get a session, active or ended',
    access: 'sessions:read',
    params: idParams,
    response: z.object({ session: sessionDetails }),
  },
  'DELETE /v2/admin/sessions/{id}': {
    summary: 'Revoke a session',
    access: 'sessions:revoke',
    recentAuth: 'to_revoke',
    params: idParams,
  },
  'DELETE /v2/admin/users/{id}/sessions': {
    summary: "Revoke a user's sessions, and with `keys` their personal API keys",
    access: 'sessions:revoke',
    recentAuth: 'to_revoke',
    params: idParams,
    query: z.object({ keys: flag.optional() }),
  },
  'POST /v2/admin/sessions/revoke': {
    summary: 'Revoke the sessions in `ids` (up to 1,000), those that match `filter`, or `all`',
    access: 'sessions:revoke',
    recentAuth: 'to_revoke',
    body: bulkRevoke,
    response: z.object({ count: z.int() }),
  },
})
