import { HallpassError } from '@hallpass/contract'
import { sidOfCookie } from '../credentials/cookie.ts'
import { anyRow } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { SessionCore } from './feature.ts'
import { heldSessions } from './revoke.ts'
import { isOpen } from './state.ts'
import { clipUserAgent } from './user-agent.ts'

/** Asks the database, since the cache may be a lease behind a change that is about to be answered. */
export async function isCookieDead(
  { secrets, sessionLookup }: Pick<SessionCore, 'secrets' | 'sessionLookup'>,
  value: string,
): Promise<boolean> {
  try {
    await sessionLookup.bySid((await sidOfCookie(secrets, value)) ?? '', 'cookie')
    return false
  } catch (error) {
    if (error instanceof HallpassError && error.status === 401) return true
    throw error
  }
}

interface SignOut {
  /** The cookies that it showed. */
  cookies: readonly string[]
  ip: string | null
  userAgent: string | undefined
  agoMs: number
}

/**
 * Whether a browser seems to have signed in again since it signed out, or since its session was replaced a moment
 * before. Another with the same IP address and user agent can pass for it, which only leaves it a dead cookie.
 */
export async function hasSignedInAgain(
  core: Pick<SessionCore, 'db' | 'secrets'>,
  { cookies, ip, userAgent, agoMs }: SignOut,
): Promise<boolean> {
  const held = (await heldSessions(core, { cookies, sessionIds: [] })) ?? sql`false`
  const since = sql`least(
    statement_timestamp() - ${agoMs}::float8 * interval '1 millisecond',
    (select max(s.revoked_at) from hallpass.sessions s
      where ${held} and s.revoked_at > statement_timestamp() - interval '1 minute'))`
  return anyRow(
    core.db,
    sql`hallpass.sessions s
      where s.created_at >= ${since} and s.kind = 'cookie' and ${isOpen}
        and s.ip_address is not distinct from ${ip}::inet
        and s.user_agent is not distinct from ${clipUserAgent(userAgent)}::text`,
  )
}
