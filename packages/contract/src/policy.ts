import * as z from 'zod'

const tenYears = 315_360_000
const lifetime = z.int().min(1).max(tenYears)
const limit = z.int().min(0).max(tenYears)

export const policy = z.object({
  session_ttl: lifetime,
  access_token_ttl: lifetime,
  refresh_token_ttl: lifetime,
  refresh_grace: z.int().min(0).max(300),
  sliding_tokens: z.boolean(),
  idle_timeout: limit,
  absolute_timeout: limit,
  max_sessions: z.int().min(0).max(1_000_000),
  session_bind_ip: z.boolean(),
  session_bind_user_agent: z.boolean(),
  session_bind_device: z.enum(['off', 'when_available', 'required']),
  device_proof_ttl: z.int().min(1).max(86_400),
  cookie_rotation: limit,
  cookie_rotation_grace: z.int().min(0).max(3600),
  require_mfa: z.boolean(),
  reauth_to_revoke: z.boolean(),
})

export type Policy = z.output<typeof policy>

type Resettable = { [Key in keyof Policy]: z.ZodOptional<z.ZodNullable<(typeof policy.shape)[Key]>> }

/** An omitted key keeps its value, and null resets it. */
export const policyChanges = z.strictObject(
  Object.fromEntries(Object.entries(policy.shape).map(([key, rule]) => [key, rule.nullish()])) as Resettable,
)

export type PolicyChanges = z.output<typeof policyChanges>

/** `option` is the library's `policy` option. `env` and `file` are the server's settings. */
export const policySource = z.enum(['tenant', 'option', 'env', 'file', 'default'])

export type PolicySource = z.output<typeof policySource>

export const defaultPolicy: Readonly<Policy> = {
  session_ttl: 86_400,
  access_token_ttl: 900,
  refresh_token_ttl: 2_592_000,
  refresh_grace: 10,
  sliding_tokens: false,
  idle_timeout: 0,
  absolute_timeout: 7_776_000,
  max_sessions: 0,
  session_bind_ip: false,
  session_bind_user_agent: false,
  session_bind_device: 'off',
  device_proof_ttl: 600,
  cookie_rotation: 0,
  cookie_rotation_grace: 30,
  require_mfa: false,
  reauth_to_revoke: false,
}
