import { sql } from '../database/sql.ts'
import { clipUserAgent, describeClient } from '../sessions/user-agent.ts'
import { mirrorLoaded } from '../users/mirror.ts'
import type { Client } from './entry.ts'
import type { StoreCore } from './feature.ts'
import type { Owner } from './owner.ts'

/** Gives a session that began with no request, as an imported one did, its client and its owner's name and roles. */
export function claimSession(
  core: Pick<StoreCore, 'config' | 'logger' | 'write'>,
  sessionId: string,
  user: Owner,
  { ip, userAgent }: Client,
): Promise<void> {
  const { id } = user
  const agent = clipUserAgent(userAgent)
  const { browser, browserVersion, os, device } = describeClient(agent)
  return core.write(async (tx) => {
    const [mirror] = await tx.query<{ untold: boolean }>(sql`
      select mirrored and access_changed_at is null and username is null and email is null and roles = '{}' as untold
      from hallpass.users where id = ${id} for no key update`)
    if (mirror === undefined) return
    await tx.query(sql`select from hallpass.sessions where id = ${sessionId} for no key update`)
    const claimed = await tx.query(sql`
      update hallpass.store_entries set unclaimed = false
      where session_id = ${sessionId} and unclaimed and data is not null
      returning true`)
    if (claimed.length === 0) return

    await tx.query(sql`
      update hallpass.sessions
      set ip_address = ${ip}::inet, user_agent = ${agent}, browser = ${browser},
        browser_version = ${browserVersion}, os = ${os}, device = ${device}
      where id = ${sessionId}`)
    await mirrorLoaded(core, tx, user, ip)
    // Describing a user for the first time is no change of their access.
    if (mirror.untold)
      await tx.query(sql`update hallpass.users set access_changed_at = null where id = ${id}`)
  })
}
