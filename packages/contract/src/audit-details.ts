import * as z from 'zod'
import type { AuditAction } from './audit-actions.ts'
import { tenantScope } from './user.ts'

const text = z.string()
const maybe = text.optional()
const names = z.array(text)
const count = z.int()
const time = z.iso.datetime()

/**
 * Any event may have the actor's own words, the API key that they used, and the language of a user's own request.
 * One that is made in an impersonation, or tells of its end, has the ids of the admin and of the user.
 */
const having = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z
    .object({
      reason: maybe,
      actor_key_id: maybe,
      request_locale: maybe,
      impersonator_id: maybe,
      impersonated_id: maybe,
    })
    .extend(shape)

const nothing = having({})
const changes = z.record(text, z.object({ from: z.unknown(), to: z.unknown() }))
const client = { browser: text.nullish(), os: text.nullish() }
const holder = z.object({ ip: text.nullish(), user_agent: text.nullish(), ...client }).nullish()
/** `warning` says what the identity provider left out of its answer. */
const viaProvider = { provider: maybe, warning: maybe }
const signIn = { session_id: text, method: text, kind: text, ...client, ...viaProvider, factor: maybe }
const ending = { end_reason: text, provider: maybe, binding: maybe }
const factor = having({ factor_id: text, kind: text, name: maybe })
const key = { key_id: text, kind: text, name: maybe, subject: maybe }
const newKey = having({
  ...key,
  scope: text.nullish(),
  permissions: names.optional(),
  expires_at: time.optional(),
  replaces: maybe,
})
const flag = having({ ...key, flag_id: text, flag: text, evidence: z.record(text, z.unknown()) })
const provider = { provider: text, type: text }
const webhook = { webhook_id: text, origin: text }

/** What each action has in `details`. A later release may add to it. */
export const auditDetails = {
  'session.create': having(signIn),
  'session.new_device': having({ ...signIn, first: z.boolean() }),
  'session.extend': having({ session_id: text, expires_at: time }),
  'session.reauthenticate': having({ session_id: text, method: text }),
  'session.impersonate': having({ session_id: text, expires_at: time }),
  'session.revoke': having({
    session_id: text,
    self: z.boolean(),
    ...ending,
    ...client,
    session_ip: text.nullish(),
    /** Its latest address, where that is another. */
    session_last_ip: text.nullish(),
  }),
  'session.revoke_many': having({ count, ...ending, filter: z.record(text, z.unknown()).optional() }),
  'session.expire': having({ session_id: text, end_reason: text, expired_at: time }),
  'session.expire_many': having({ count }),
  'session.import': having({ source: text, copied: count, updated: count, ended: count }),
  'session.theft_detected': having({ session_id: text, older: holder, newer: holder }),
  'login.failure': having({ method: text, reason: text, session_id: maybe, ...viaProvider, message: maybe }),
  'login.challenge': nothing,
  'refresh_token.reuse': having({ session_id: text }),
  'user.create': having({ username: text, roles: names, tenant_scope: tenantScope, method: maybe }),
  'user.update': having({ changes, ...viaProvider }),
  'user.sync': having({ roles: names }),
  'user.preferences': having({
    timezone: text.nullish(),
    theme: text.nullish(),
    palette: text.nullish(),
    locale: text.nullish(),
  }),
  'user.block': nothing,
  'user.unblock': nothing,
  /** `name_keys` has the username and the email as they are compared. */
  'user.delete': having({ username: text.nullable(), email: text.nullish(), name_keys: names.optional() }),
  'user.erase': nothing,
  'user.export': nothing,
  'user.import': having({ count }),
  'password.change': nothing,
  'password.reset': having({ purpose: maybe }),
  'password.forgot': having({ request_id: text }),
  'sign_up.request': having({ request_id: text }),
  'link.create': having({ purpose: text, expires_at: time }),
  'link.redeem': having({ purpose: text }),
  'admin.setup': nothing,
  'admin.reset': nothing,
  'factor.add': factor,
  'factor.remove': factor,
  'factor.reset': having({ count }),
  'recovery_code.create': nothing,
  'recovery_code.use': having({ remaining: count }),
  'api_key.create': newKey,
  'api_key.revoke': having(key),
  'agent_token.create': newKey,
  'agent_token.revoke': having(key),
  'key.flag': flag,
  'key.dismiss_flag': flag,
  'signing_key.rotate': having({ kid: text, algorithm: text, publish_for: count.optional() }),
  'signing_key.withdraw': having({ kid: text }),
  'provider.create': having(provider),
  'provider.update': having({ ...provider, changed: names }),
  'provider.approve': having({
    ...provider,
    ceiling: z.object({ permissions: names, tenant_scope: tenantScope }),
  }),
  'provider.delete': having({ ...provider, holders: count.optional() }),
  'provider.signal': having({ provider: text, signal: text, jti: text }),
  'identity.link': having({ provider: text, issuer: text, subject: text }),
  'role.create': having({ name: text, permissions: names }),
  'role.update': having({ name: text, changes }),
  'role.delete': having({ name: text, permissions: names, holders: count }),
  'tenant.create': having({ name: text }),
  'tenant.update': having({ changes }),
  'tenant.require_sso': having({ required: z.boolean() }),
  'tenant.delete': having({ name: text }),
  'policy.update': having({ changes }),
  'audit.export': having({ format: text }),
  'webhook.create': having({ ...webhook, events: names }),
  'webhook.update': having({ ...webhook, changed: names }),
  'webhook.rotate': having(webhook),
  'webhook.test': having(webhook),
  'webhook.replay': having({ ...webhook, event_id: text }),
  'webhook.delete': having(webhook),
} satisfies Record<AuditAction, z.ZodObject>

export type AuditDetails = { [Action in AuditAction]: z.output<(typeof auditDetails)[Action]> }
