import { HallpassError } from '@hallpass/contract'
import { system, visitor } from '../access/actor.ts'
import { queryOne } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'
import { carryBinding } from '../proofs/device.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endSessions } from '../sessions/end.ts'
import { startSession } from '../sessions/start.ts'
import { isLive } from '../sessions/state.ts'
import { changedSince } from '../users/changed-since.ts'
import { mirrorLoaded } from '../users/mirror.ts'
import { anonymousLifetime, type Client, type EntryRow, readEntries, type Seen, seenIn } from './entry.ts'
import type { StoreCore } from './feature.ts'
import { describeOwner, type Owner, unknownOwner } from './owner.ts'

interface OwnerChange {
  sidHash: string
  data: string
  owner: string | null
  lifetime: number | undefined
  client?: Client
  /** What the request saw under this id. */
  seen?: Seen
  /** The session that the request had under another id, with this same owner. */
  carriedFrom?: Seen
  /** The app checked the new owner no earlier than this. */
  checkedAt?: number
  /** Nobody is signing in: the stored data was found to have this owner. */
  adopted?: boolean
}

/** A new id must not be a way out of a revocation that came while the request ran. */
async function mayCarryOver(core: StoreCore, tx: Transaction, from: Seen): Promise<boolean> {
  const unchangedSince = sql`coalesce(u.access_changed_at < s.revoked_at, true)`
  const rows = await tx.query(sql`
    select from hallpass.sessions s
    join hallpass.tenants t on t.id = s.tenant_id
    join hallpass.users u on u.id = s.user_id
    where s.id = ${from.sessionId} and (${isLive(core)} or ${from.regenerated ?? false} and ${unchangedSince})`)
  return rows.length > 0
}

/** A revoke-all could not find an entry whose owner was not known. */
async function mayAdopt(tx: Transaction, sidHash: string, owner: string): Promise<boolean> {
  const changed = await tx.query(sql`
    select from hallpass.users
    where id = ${owner} and access_changed_at > coalesce(
      (select imported_at from hallpass.store_imports where sid_hash = ${sidHash}), '-infinity'
    )`)
  return changed.length === 0
}

async function wasFormerOwner(tx: Transaction, sidHash: string, owner: string): Promise<boolean> {
  const rows = await tx.query(sql`
    select from hallpass.store_entries e join hallpass.sessions s on s.id = e.former_session_id
    where e.sid_hash = ${sidHash} and s.user_id = ${owner}`)
  return rows.length > 0
}

/** Locks the session before the entry, as every ending does. Undefined where there is nothing live to change. */
async function lockEntry(core: StoreCore, tx: Transaction, { sidHash, seen, data }: OwnerChange) {
  if (seen === undefined) {
    await tx.query(sql`
      insert into hallpass.store_entries (sid_hash, data, expires_at) values (${sidHash}, ${data}, now())
      on conflict do nothing`)
  }
  await tx.query(sql`
    select from hallpass.sessions
    where id = (select session_id from hallpass.store_entries where sid_hash = ${sidHash})
    for no key update`)
  await tx.query(sql`select from hallpass.store_entries where sid_hash = ${sidHash} for update`)
  const [entry] = await readEntries(tx, [sidHash])
  if (!entry?.data) return undefined
  if (entry.session_id === null) return entry
  const live = await tx.query(sql`
    select from hallpass.sessions s join hallpass.tenants t on t.id = s.tenant_id
    where s.id = ${entry.session_id} and ${isLive(core)}`)
  return live.length > 0 ? entry : undefined
}

async function release(core: StoreCore, tx: Transaction, entry: EntryRow, { owner, client }: OwnerChange) {
  // Unlinked first, so that the data outlives the session.
  await tx.query(sql`
    update hallpass.store_entries set former_session_id = session_id, session_id = null
    where sid_hash = ${entry.sid_hash}`)
  await endSessions(core, tx, {
    where: sql`s.id = ${entry.session_id}`,
    reason: owner === null ? 'logout' : 'replaced',
    // The former owner is not told who came next.
    actor: owner === null ? visitor(client?.ip ?? null, entry.owner) : system,
  })
}

async function begin(core: StoreCore, tx: Transaction, user: Owner, change: OwnerChange) {
  const { client, lifetime, adopted, checkedAt, carriedFrom } = change
  const request = { kind: 'store', ip: null, userAgent: undefined, ...client } as const
  await mirrorLoaded(core, tx, user, request.ip)
  // After the mirror is written, so that even a first sign-in has a row to lock.
  if (checkedAt && !carriedFrom && (await changedSince(tx, user.id, 'revoked_all_at', checkedAt))) {
    throw new HallpassError(
      'reauthentication_required',
      "This user's sessions were ended during the sign-in. Where the request did that itself, call the store's markChecked(req).",
    )
  }
  const authenticatedAt = adopted ? new Date(0) : undefined
  const started = await startSession(core, tx, {
    userId: user.id,
    method: 'host',
    request,
    lifetime,
    authenticatedAt,
  })
  if (carriedFrom?.sessionId) await carryBinding(tx, carriedFrom.sessionId, started.session.id)
  return started
}

async function mayOwn(
  core: StoreCore,
  tx: Transaction,
  owner: string,
  change: OwnerChange,
): Promise<boolean> {
  const known = await tx.query(sql`select from hallpass.users where id = ${owner} for no key update`)
  if (change.carriedFrom && !(await mayCarryOver(core, tx, change.carriedFrom))) return false
  if (known.length === 0 && core.config.users !== 'host') throw unknownOwner(core)
  if (change.adopted) return mayAdopt(tx, change.sidHash, owner)
  // With no telling when the data was read, the owner who has left is taken for a late save.
  return change.seen !== undefined || !(await wasFormerOwner(tx, change.sidHash, owner))
}

/** Saves data whose owner is not the stored one: the old owner's session ends, and the new one's starts. */
export async function changeOwner(core: StoreCore, change: OwnerChange): Promise<Seen | undefined> {
  const { sidHash, data, owner, seen, lifetime } = change
  const user = owner === null ? undefined : await describeOwner(core, owner)
  if (owner !== null && user === undefined) throw unknownOwner(core)

  const commit = owner === null ? core.revoke : core.write
  return commit(async (tx) => {
    if (owner !== null && !(await mayOwn(core, tx, owner, change))) return undefined
    const entry = await lockEntry(core, tx, change)
    if (entry === undefined) return undefined
    if (entry.owner === owner) {
      await tx.query(sql`update hallpass.store_entries set data = ${data} where sid_hash = ${sidHash}`)
      return seenIn(entry, anonymousLifetime(core))
    }
    // Only a sign-in may overrule a change of owner that the request has not seen.
    const isLate = seen !== undefined && seen.generation !== entry.generation
    if (isLate && (owner === null || change.adopted)) return undefined

    if (entry.session_id !== null) await release(core, tx, entry, change)
    const started = user && (await begin(core, tx, user, change))
    const usualLifetime = started?.policy.session_ttl ?? anonymousLifetime(core)
    const sessionId = started?.session.id ?? null
    const { generation, expires } = await queryOne<{ generation: number; expires: Date }>(
      tx,
      sql`
        update hallpass.store_entries
        set data = ${data}, session_id = ${sessionId}, generation = generation + 1,
          unclaimed = ${started !== undefined && change.client === undefined},
          expires_at = now() + ${seconds(sql`${started ? null : (lifetime ?? usualLifetime)}::float8`)}
        where sid_hash = ${sidHash}
        returning generation, coalesce(expires_at, ${started?.session.expiresAt ?? null}) as expires`,
    )
    return { sidHash, generation, owner, sessionId, expiresAt: expires.getTime(), usualLifetime }
  })
}
