import { defaultPolicy } from '@hallpass/contract'
import { raw, type Sql, seconds, sql } from '../database/sql.ts'
import type { SessionCore } from './feature.ts'
import type { SessionConfig } from './options.ts'

// Each of these is SQL over `hallpass.sessions s` and its `hallpass.tenants t`, on the database's clock.

export type Timeouts = Pick<SessionConfig, 'policy'>

/** As `effectivePolicy` has it, with null for no limit. */
function timeout({ policy }: Timeouts, key: 'idle_timeout' | 'absolute_timeout'): Sql {
  const stored = sql`(t.policy ->> ${raw(`'${key}'`)})::int`
  const chosen = sql`nullif(coalesce(${stored}, ${policy[key] ?? defaultPolicy[key]}::int), 0)`
  return seconds(sql`least(${chosen}, ${policy[key] || null}::int)`)
}

export const idleTimeout = (config: Timeouts) => timeout(config, 'idle_timeout')
export const absoluteTimeout = (config: Timeouts) => timeout(config, 'absolute_timeout')
export const idleEnd = (config: Timeouts) => sql`s.last_active_at + ${idleTimeout(config)}`
export const absoluteEnd = (config: Timeouts) =>
  sql`least(s.created_at + ${absoluteTimeout(config)}, s.not_after)`

/** When it ends however much it is used. */
export const lifetimeEnd = (config: Timeouts) => sql`least(s.expires_at, ${absoluteEnd(config)})`

/** When it ends if nothing more happens. */
export const deadline = (config: Timeouts) => sql`least(${lifetimeEnd(config)}, ${idleEnd(config)})`

export const timeoutReason = (config: Timeouts) => sql`
  case
    when ${idleEnd(config)} < ${lifetimeEnd(config)} then 'idle_timeout'
    when ${absoluteEnd(config)} <= s.expires_at then 'absolute_timeout'
    else 'lifetime'
  end`

/** No end has been written. It may have timed out all the same. `archived` is only there for the index. */
export const isOpen = sql`(s.revoked_at is null and s.expired_at is null and not s.archived)`

/** The `method` of a session in which an admin views as its user. */
export const impersonationMethod = 'impersonation'
export const isImpersonation = sql`(s.method = ${raw(`'${impersonationMethod}'`)})`

export const inTime = (config: Timeouts) => sql`${deadline(config)} > clock_timestamp()`

export function underKnownSecret({ secrets }: Pick<SessionCore, 'secrets'>): Sql {
  return sql`s.secret_id = any(${secrets.cookie.map(({ id }) => id)}::text[])`
}

export function isLive(core: Pick<SessionCore, 'config' | 'secrets'>): Sql {
  return sql`(${isOpen} and ${inTime(core.config)} and ${underKnownSecret(core)})`
}
