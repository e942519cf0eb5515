import { type Policy, policy } from '@hallpass/contract'
import * as z from 'zod'
import type { ConfigOf, KernelConfig } from '../kernel/options.ts'
import type { HostUser } from './host-user.ts'

const rules = policy.shape

/** Only what the operator set, under the policy's own keys. */
const operatorPolicy = z
  .strictObject({
    /** The lifetime of a cookie session. Extending the session renews it. */
    sessionTtl: rules.session_ttl,
    /** The lifetime of an access token. */
    accessTokenTtl: rules.access_token_ttl,
    /** The lifetime of a token session, from its last refresh. */
    refreshTokenTtl: rules.refresh_token_ttl,
    /** How long a used refresh token still returns the same successor. At most 5 minutes. */
    refreshGrace: rules.refresh_grace,
    /** Sends a new access token in `X-Refreshed-Token` once the old one is half expired. */
    slidingTokens: rules.sliding_tokens,
    /** A session expires when unused for this long. 0 is no limit. */
    idleTimeout: rules.idle_timeout,
    /** A session expires at this age, even if extended. 0 is no limit. */
    absoluteTimeout: rules.absolute_timeout,
    /** Sessions per user. Another sign-in ends the least recently active. 0 is no limit. */
    maxSessions: rules.max_sessions,
    /** Ends a session that is used from another IP address. */
    sessionBindIp: rules.session_bind_ip,
    /**
     * Ends a session that is used from another browser or operating system.
     *
     * A new version of the same browser does not end it.
     */
    sessionBindUserAgent: rules.session_bind_user_agent,
    /** `when_available` or `required` binds a cookie session to its device. @see docs/stolen-cookies.md */
    sessionBindDevice: rules.session_bind_device,
    /** How long cookies copied from a bound session can work. At most a day. */
    deviceProofTtl: rules.device_proof_ttl,
    /**
     * How often an unbound session's proof cookie changes, to detect copies. 0 is off.
     * @see docs/stolen-cookies.md
     */
    cookieRotation: rules.cookie_rotation,
    /**
     * How long the previous proof cookie is still accepted. At most an hour.
     *
     * It counts from the first use of the new one.
     */
    cookieRotationGrace: rules.cookie_rotation_grace,
    /** Users must set up a second factor before doing anything else. */
    requireMfa: rules.require_mfa,
    /** Revoking sessions or API keys, or changing the policy, needs a recent sign-in. */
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
  /** `builtin` uses Hallpass's accounts. With `host`, your app keeps its own users. @see docs/library.md */
  users: z.enum(['builtin', 'host']).default('builtin'),
  /** Returns one of your users, given their id as a string. */
  loadUser: z.custom<LoadUser>((value) => typeof value === 'function', 'must be a function').optional(),
  /** Maps role names to lists of permissions. @see docs/tenants.md */
  roles: z.record(z.string().min(1), z.array(z.string().min(1)).readonly()).default({}),
  /** The session policy of every tenant. Durations are in seconds. @see docs/policy.md */
  policy: operatorPolicy.prefault({}),
}

export type ModelConfig = KernelConfig & ConfigOf<typeof modelOptions>
