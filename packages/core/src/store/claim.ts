import { system } from '../access/actor.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endSessions } from '../sessions/end.ts'
import { isImpersonation, isLive } from '../sessions/state.ts'
import { clipUserAgent, describeClient } from '../sessions/user-agent.ts'
import { effectivePolicy } from '../tenants/effective-policy.ts'
import { mirrorLoaded } from '../users/mirror.ts'
import { holdCutoffs, lastCutoff } from './cutoffs.ts'
import type { Client } from './entry.ts'
import type { StoreCore } from './feature.ts'
import { oldStoreSource } from './import/read-through.ts'
import type { Owner } from './owner.ts'

// A session that began with no request, as one from another store did, is unclaimed. Its first request tells who its
// owner is (`confirmOwner`), and then which client holds it (`claimSession`).

async function reasonToEnd(core: StoreCore, tx: Transaction, sessionId: string) {
  const whose = {
    id: sql`u.id`,
    tenant: sql`u.tenant_id`,
    username: sql`u.username_key`,
    email: sql`u.email_key`,
  }
  const found = await queryOne<{ revoked: boolean | null; moved: boolean; policy: string; live: number }>(
    tx,
    sql`
      select ${lastCutoff(whose)} > coalesce(i.began_after, own.created_at) as revoked,
        i.source is not distinct from ${oldStoreSource} as moved, t.policy::text,
        (select count(*) from hallpass.sessions s
          where s.user_id = u.id and ${isLive(core)} and not ${isImpersonation}) as live
      from hallpass.sessions own
      join hallpass.users u on u.id = own.user_id
      join hallpass.tenants t on t.id = u.tenant_id
      left join hallpass.store_entries e on e.session_id = own.id
      left join hallpass.store_imports i on i.sid_hash = e.sid_hash
      where own.id = ${sessionId}`,
  )
  if (found.revoked) return 'revoked'
  // The sign-ins that filled the limit could not evict it while it was in the old store.
  const most = effectivePolicy(core.config.policy, JSON.parse(found.policy)).max_sessions
  return found.moved && most > 0 && found.live > most ? 'evicted' : undefined
}

/** Records the owner's names, roles and tenant. Only then can it tell whether a revocation meant the session, and end it. */
export function confirmOwner(core: StoreCore, sessionId: string, user: Owner): Promise<void> {
  const { id } = user
  return core.write(async (tx) => {
    const [mirror] = await tx.query<{ untold: boolean }>(sql`
      select mirrored and access_changed_at is null and username is null and email is null and roles = '{}' as untold
      from hallpass.users where id = ${id} for no key update`)
    if (mirror === undefined) return
    await holdCutoffs(tx)
    const unclaimed = await tx.query(sql`
      select from hallpass.sessions s join hallpass.store_entries e on e.session_id = s.id
      where s.id = ${sessionId} and e.unclaimed and e.data is not null
      for no key update of s`)
    if (unclaimed.length === 0) return

    await mirrorLoaded(core, tx, user, null)
    // Describing a user for the first time is no change of their access.
    if (mirror.untold)
      await tx.query(sql`update hallpass.users set access_changed_at = null where id = ${id}`)
    const reason = await reasonToEnd(core, tx, sessionId)
    if (reason) await endSessions(core, tx, { where: sql`s.id = ${sessionId}`, reason, actor: system })
  })
}

export function claimSession(
  core: Pick<StoreCore, 'write'>,
  sessionId: string,
  client: Client,
): Promise<void> {
  const agent = clipUserAgent(client.userAgent)
  const { browser, browserVersion, os, device } = describeClient(agent)
  return core.write(async (tx) => {
    await tx.query(sql`select from hallpass.sessions where id = ${sessionId} for no key update`)
    const claimed = await tx.query(sql`
      update hallpass.store_entries set unclaimed = false
      where session_id = ${sessionId} and unclaimed and data is not null
      returning true`)
    if (claimed.length === 0) return

    await tx.query(sql`
      update hallpass.sessions
      set ip_address = ${client.ip}::inet, user_agent = ${agent}, browser = ${browser},
        browser_version = ${browserVersion}, os = ${os}, device = ${device}
      where id = ${sessionId}`)
  })
}
