import * as z from 'zod'
import { email, linkPurpose, next, password, userExport, username } from './accounts.ts'
import { flag, id, idParams, line, nextCursor, pageQuery, text } from './fields.ts'
import { defineRoutes } from './route.ts'
import { tenantScope, user } from './user.ts'

/** A user as an admin sees them. */
export const managedUser = user.extend({
  tenant_name: z.string(),
  has_password: z.boolean(),
  must_change_password: z.boolean(),
  /** They have no way of signing in yet: no password, passkey or provider. */
  invited: z.boolean(),
  last_sign_in_at: z.iso.datetime().nullable(),
})

export type ManagedUserJson = z.output<typeof managedUser>

const roleNames = z.array(line(100)).max(100)

export const newUser = z.strictObject({
  username,
  email: email.nullish(),
  email_verified: z.boolean().optional(),
  /** Left out, one is generated. Null makes an account without one, to be sent an invitation. */
  password: password.nullish(),
  /** Always on for a generated password. */
  must_change_password: z.boolean().optional(),
  /** By default `['user']`. */
  roles: roleNames.optional(),
  /** An id or a name. By default the caller's own tenant. */
  tenant_id: id.optional(),
  tenant_scope: tenantScope.optional(),
})

export const userChanges = z.strictObject({
  username: username.optional(),
  /** A new address is unverified, unless `email_verified` comes with it. */
  email: email.nullish(),
  email_verified: z.boolean().optional(),
  /** False blocks the user. It is all that can be changed under `users: 'host'`. */
  active: z.boolean().optional(),
  roles: roleNames.optional(),
  tenant_scope: tenantScope.optional(),
  /** For the audit log. */
  reason: line(200).optional(),
})

export const newLink = z.strictObject({
  purpose: linkPurpose,
  /** By default 7 days for `invite`, an hour for `reset` and a day for `verify`. */
  expires_in: z.int().min(1).max(2_592_000).optional(),
  next: next.optional(),
  /** The mail's language, for a user who has no preference yet: a tag such as `de`, or an `Accept-Language` header. */
  locale: line(200).optional(),
})

export const userQuery = z.object({
  ...pageQuery,
  /** Part of a username or an email, or a whole id. */
  q: text(200).optional(),
  /** Where `q` is a whole username, email or id, lists only that user. `whole` in the answer says if it was. */
  prefer_whole: flag.optional(),
  /** An id or a name. */
  tenant_id: id.optional(),
  role: line(100).optional(),
  active: flag.optional(),
})

export const userRoutes = defineRoutes({
  'GET /v2/admin/users': {
    summary: 'List users, newest first',
    access: 'users:read',
    query: userQuery,
    response: z.object({
      users: z.array(managedUser),
      next_cursor: nextCursor,
      whole: z.boolean().optional(),
    }),
  },
  'POST /v2/admin/users': {
    summary: 'Create a user',
    access: 'users:write',
    builtinOnly: true,
    sessionOnly: true,
    recentAuth: 'if_full',
    body: newUser,
    status: 201,
    /** `password` comes only where it was generated, and only this once. */
    response: z.object({ user: managedUser, password: z.string().optional() }),
  },
  'GET /v2/admin/users/{id}': {
    summary: 'Get a user',
    access: 'users:read',
    params: idParams,
    response: z.object({ user: managedUser }),
  },
  'PATCH /v2/admin/users/{id}': {
    summary: 'Edit, block or unblock a user',
    access: 'users:write',
    sessionOnly: true,
    recentAuth: 'if_full',
    params: idParams,
    body: userChanges,
    response: z.object({ user: managedUser }),
  },
  'DELETE /v2/admin/users/{id}': {
    summary: 'Delete a user, keeping their audit events',
    access: 'users:write',
    builtinOnly: true,
    sessionOnly: true,
    params: idParams,
  },
  'POST /v2/admin/users/{id}/erase': {
    summary: 'Delete a user, and remove personal data from their audit events',
    access: 'users:write',
    sessionOnly: true,
    params: idParams,
  },
  'GET /v2/admin/users/{id}/export': {
    summary: "Export a user's data. Also needs `sessions:read`, `keys:read` and `audit:read`",
    access: 'users:read',
    params: idParams,
    response: userExport,
  },
  'POST /v2/admin/users/{id}/password-reset': {
    summary: "Generate a new password, and revoke the user's sessions and personal API keys",
    access: 'users:write',
    builtinOnly: true,
    sessionOnly: true,
    recentAuth: 'if_full',
    params: idParams,
    response: z.object({ password: z.string() }),
  },
  'POST /v2/admin/users/{id}/links': {
    summary: 'Create a single-use link for a user, replacing any with the same purpose',
    access: 'users:write',
    builtinOnly: true,
    sessionOnly: true,
    recentAuth: 'if_full',
    params: idParams,
    body: newLink,
    status: 201,
    response: z.object({
      link: z.object({
        purpose: linkPurpose,
        /** `…/link#token=…`: a fragment reaches no server or log. */
        url: z.string(),
        token: z.string(),
        /** Whether it has been queued as a mail to the user. */
        mailed: z.boolean(),
        expires_at: z.iso.datetime(),
      }),
    }),
  },
})
