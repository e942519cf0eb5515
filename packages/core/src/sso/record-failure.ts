import { type HallpassError, hasCode } from '@hallpass/contract'
import { visitor } from '../access/actor.ts'
import { limitAttempts, signInLimits } from '../accounts/attempt-limits.ts'
import type { Assertion } from './claims.ts'
import type { SsoCore } from './feature.ts'
import { findIdentity } from './identities.ts'
import type { Provider } from './provider.ts'

interface Failure {
  provider: Provider
  error: HallpassError
  ip: string | null
  /** Where the provider had proved who it was. */
  assertion?: Assertion
}

/** Tells admins why a sign-in failed. Anyone can cause that, so an address gets only so many events. */
export async function recordFailure(core: Pick<SsoCore, 'config' | 'db' | 'write'>, failure: Failure) {
  const { provider, error, ip, assertion } = failure
  // Under keys of their own: a provider's trouble must not use up an office's password attempts.
  const limits = signInLimits(core.config, ip, provider.id).map((limit) => ({
    ...limit,
    key: `sso ${limit.key}`,
  }))
  const record = async () => {
    await core.write(async (tx) => {
      const identity = assertion && (await findIdentity(tx, provider, assertion))
      const reason = error.details.reason ?? error.code
      tx.audit({
        action: 'login.failure',
        actor: visitor(ip),
        tenantId: provider.tenant_id,
        targetUserId: identity?.userId,
        details: {
          method: provider.type,
          provider: provider.id,
          reason,
          message: error.message,
          warning: assertion?.warning,
        },
      })
    })
    return false
  }
  await limitAttempts(core.db, limits, record).catch((refusal: unknown) => {
    if (!hasCode(refusal, 'rate_limited', 'store_unavailable')) throw refusal
  })
}
