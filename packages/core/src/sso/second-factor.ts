import { system } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { factorListOf } from '../factors/list.ts'
import { endSessions } from '../sessions/end.ts'
import { refused } from './failures.ts'
import type { SsoCore } from './feature.ts'
import type { Provider } from './provider.ts'
import { bulk } from './providers/changes.ts'

/** The operator's `require_mfa` is a floor, so there the word of one tenant's admin is not enough. */
export function isTrustedWithMfa(
  { config }: Pick<SsoCore, 'config'>,
  provider: Pick<Provider, 'trust_mfa' | 'ceiling'>,
): boolean {
  return provider.trust_mfa && (!config.policy.require_mfa || provider.ceiling.tenant_scope === 'all')
}

/** For a start: that floor may be new, and must hold for sessions that began before it. */
export async function applyMfaFloor(core: Pick<SsoCore, 'config' | 'write'>): Promise<void> {
  if (!core.config.policy.require_mfa) return
  const where = sql`
    s.provider_mfa and s.id in (
      select session_id from hallpass.provider_sessions join hallpass.providers p on p.id = provider_id
      where p.ceiling -> 'tenant_scope' <> '"all"')`
  await core.write((tx) => endSessions(core, tx, { where, reason: 'revoked', actor: system }), bulk)
}

/**
 * For a way in that is not trusted to have asked for a second factor: whether the user has one of their own to
 * show. Where the tenant requires one and they cannot even enrol, they are refused.
 */
export async function owesSecondFactor(core: Pick<SsoCore, 'config'>, tx: Queryable, userId: string) {
  const { factors, required, canEnroll } = await factorListOf(core, tx, userId)
  if (factors.length > 0) return true
  if (required && !canEnroll) {
    throw refused(
      'no_second_factor',
      'A second factor is required here, and this sign-in does not count as having one. Ask an admin.',
    )
  }
  return false
}
