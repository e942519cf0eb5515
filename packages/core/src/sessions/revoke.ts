import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, inScope, system, type Viewer, viewerOf, visitor } from '../access/actor.ts'
import { hashSecret } from '../base/ids.ts'
import { sidOfCookie } from '../credentials/cookie.ts'
import { anyRow, queryOne } from '../database/database.ts'
import { allOf, type Sql, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { getUser } from '../users/find.ts'
import { reserveUser } from '../users/mirror.ts'
import { userIsNamed } from '../users/named.ts'
import { announceLoss, endSessions, endUserSessions } from './end.ts'
import type { SessionCore } from './feature.ts'
import { matching, type SessionFilter } from './filter.ts'
import { inTime, isOpen } from './state.ts'

type Needs = Pick<SessionCore, 'config' | 'features' | 'revokeAs'>

const bulk = { timeoutMs: 300_000, allowKeys: true } as const

/** Answers whether it was live. One that is not the actor's to see, or not `userId`'s, is `not_found`. */
export function revokeSession(core: Needs, actor: Actor, id: string, userId?: string): Promise<boolean> {
  async function revoke(tx: Transaction, actor: Checked) {
    const where = matching(actor, { ids: [id], userId })
    if ((await endSessions(core, tx, { where, reason: 'revoked', actor })) > 0) return true
    if (await anyRow(tx, sql`hallpass.sessions s where ${where}`)) return false
    throw new HallpassError('not_found', 'No such session')
  }
  return core.revokeAs(actor, revoke, { allowKeys: true })
}

export interface RevokeAll {
  userId: string
  /** A session to spare. */
  except?: string
  /** Takes the user's personal keys too. */
  keys?: boolean
}

/** A user's own tenant need not be among those that they administer. */
const reach = (actor: Checked, userId: string) => (actor.auth?.user?.id === userId ? system : actor)

export function revokeUserSessions(core: Needs, actor: Actor, { userId, except, keys }: RevokeAll) {
  async function revoke(tx: Transaction, actor: Checked): Promise<number> {
    await reserveUser(core, tx, actor, userId)
    await getUser(tx, reach(actor, userId), userId, { lock: true })
    return endUserSessions(core, tx, { userId, except, everything: keys, reason: 'revoked', actor })
  }
  return core.revokeAs(actor, revoke, bulk)
}

export interface BulkRevoke {
  /** An empty filter matches every session in the actor's tenants. */
  filter: SessionFilter
  except?: string
  dryRun?: boolean
}

/** With the names that the HTTP API gives its fields. */
function recorded(filter: SessionFilter) {
  const inSnakeCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
  return Object.fromEntries(Object.entries(filter).map(([name, value]) => [inSnakeCase(name), value]))
}

/** A filter that takes all of a user's sessions, or a tenant's, also stops their sign-ins that are under way. */
export async function revokeMatching(
  core: Needs & Pick<SessionCore, 'db'>,
  actor: Actor,
  { filter, except, dryRun }: BulkRevoke,
): Promise<number> {
  const chosen = (viewer: Viewer) =>
    sql`${matching(viewer, filter)} and s.id is distinct from ${except ?? null}::text`
  if (dryRun) {
    const counting = sql`
      select count(*) from hallpass.sessions s join hallpass.tenants t on t.id = s.tenant_id
      where ${chosen(viewerOf(actor))} and ${isOpen} and ${inTime(core.config)}`
    return (await queryOne<{ count: number }>(core.db, counting, bulk)).count
  }

  async function revoke(tx: Transaction, actor: Checked): Promise<number> {
    for (const feature of core.features) await feature.onBulkRevoke?.(tx, actor, filter)
    const { userId, user, tenantId, ...narrower } = filter
    if (Object.values(narrower).every((value) => value === undefined)) {
      const users = allOf(
        inScope(userId === undefined ? actor : reach(actor, userId), sql`u.tenant_id`),
        userId !== undefined && sql`u.id = ${userId}`,
        user !== undefined && userIsNamed(user),
        tenantId !== undefined && sql`u.tenant_id = ${tenantIdOf(tenantId)}`,
      )
      if (userId !== undefined || user !== undefined) {
        const named = await tx.query<{ id: string }>(sql`
          select u.id from hallpass.users u where ${users} order by u.id for no key update`)
        let count = 0
        for (const { id } of named) {
          count += await endUserSessions(core, tx, { userId: id, except, reason: 'revoked', actor })
        }
        return count
      }
      await announceLoss(core, tx, { users, actor, everything: false })
    }
    return endSessions(core, tx, { where: chosen(actor), reason: 'revoked', actor, filter: recorded(filter) })
  }
  return core.revokeAs(actor, revoke, bulk)
}

/** What a client holds: our cookies as it sent them, and sessions that it has shown in another way. */
export interface Held {
  cookies: readonly string[]
  sessionIds: readonly string[]
}

/** SQL over `s`, or undefined where nothing that is held could be a session. */
export async function heldSessions(
  { secrets }: Pick<SessionCore, 'secrets'>,
  { cookies, sessionIds }: Held,
): Promise<Sql | undefined> {
  const sids = await Promise.all(cookies.map((value) => sidOfCookie(secrets, value)))
  const hashes = sids.filter((sid) => sid !== undefined).map(hashSecret)
  if (hashes.length + sessionIds.length === 0) return undefined
  return sql`(s.kind = 'cookie' and s.sid_hash = any(${hashes}::text[]) or s.id = any(${[...sessionIds]}::text[]))`
}

/** Whatever state the sessions are in, even with a step pending or a binding broken, they end. */
export async function logOut(
  core: Pick<SessionCore, 'config' | 'secrets' | 'revoke'>,
  held: Held,
  ip: string | null,
): Promise<void> {
  const where = await heldSessions(core, held)
  if (where === undefined) return
  await core.revoke(async (tx) => {
    const holder = sql`coalesce(s.impersonator_id, s.user_id)`
    const holders = await tx.query<{ id: string }>(sql`
      select distinct ${holder} as id from hallpass.sessions s where ${where} and ${isOpen}`)
    for (const { id } of holders) {
      const own = sql`${where} and ${holder} = ${id}`
      await endSessions(core, tx, { where: own, reason: 'logout', actor: visitor(ip, id) })
    }
  })
}
