import { type Policy, policy } from '@hallpass/contract'
import * as z from 'zod'
import type { ConfigOf, KernelConfig } from '../kernel/options.ts'
import type { HostUser } from './host-user.ts'

const rules = policy.shape

/** Only what the operator set, under the policy's own keys. */
const operatorPolicy = z
  .strictObject({
    sessionTtl: rules.session_ttl,
    accessTokenTtl: rules.access_token_ttl,
    refreshTokenTtl: rules.refresh_token_ttl,
    refreshGrace: rules.refresh_grace,
    slidingTokens: rules.sliding_tokens,
    idleTimeout: rules.idle_timeout,
    absoluteTimeout: rules.absolute_timeout,
    maxSessions: rules.max_sessions,
    sessionBindIp: rules.session_bind_ip,
    sessionBindUserAgent: rules.session_bind_user_agent,
    sessionBindDevice: rules.session_bind_device,
    deviceProofTtl: rules.device_proof_ttl,
    cookieRotation: rules.cookie_rotation,
    cookieRotationGrace: rules.cookie_rotation_grace,
    requireMfa: rules.require_mfa,
    reauthToRevoke: rules.reauth_to_revoke,
  })
  .partial()
  .transform(
    (given): Partial<Policy> =>
      Object.fromEntries(
        Object.entries(given)
          .filter(([, value]) => value !== undefined)
          .map(([key, value]) => [key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`), value]),
      ),
  )

type LoadUser = (id: string) => HostUser | null | undefined | Promise<HostUser | null | undefined>

export const modelOptions = {
  users: z.enum(['builtin', 'host']).default('builtin'),
  loadUser: z.custom<LoadUser>((value) => typeof value === 'function', 'must be a function').optional(),
  /** Permissions by role name. */
  roles: z.record(z.string().min(1), z.array(z.string().min(1)).readonly()).default({}),
  policy: operatorPolicy.prefault({}),
}

export type ModelConfig = KernelConfig & ConfigOf<typeof modelOptions>
