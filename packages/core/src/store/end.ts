import type { EndReason } from '@hallpass/contract'
import { system, visitor } from '../access/actor.ts'
import { hashSecret } from '../base/ids.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endSessions } from '../sessions/end.ts'
import { cutOffEveryone } from './cutoffs.ts'
import type { Seen } from './entry.ts'
import type { StoreCore } from './feature.ts'

type Needs = Pick<StoreCore, 'config' | 'readiness' | 'write' | 'revoke'>

/** A save that knows what it read never creates a row. This is for one that does not. */
const refusedUntil = sql`now() + interval '1 day'`

/** Leaves a mark under each id, whether or not it had an entry. Gives the sessions that they had. */
export async function markEnded(tx: Transaction, sidHashes: string[]): Promise<string[]> {
  await tx.query(sql`
    select from hallpass.sessions
    where id in (select session_id from hallpass.store_entries where sid_hash = any(${sidHashes}::text[]))
    for no key update`)
  const rows = await tx.query<{ session_id: string | null }>(sql`
    insert into hallpass.store_entries (sid_hash, expires_at)
    select unnest(${sidHashes}::text[]), ${refusedUntil}
    on conflict (sid_hash) do update set data = null, expires_at = excluded.expires_at
    returning session_id`)
  return rows.flatMap((row) => row.session_id ?? [])
}

interface EntryEnding {
  reason: EndReason
  ip?: string | null
  /** What the request saw under this id. */
  seen?: Seen
  /** The request is known to have no signed-in session here, so it need not wait for other nodes. */
  anonymous?: boolean
}

interface EntryEnded {
  /** It ended the very session that the request had seen. */
  regenerated: boolean
  /** Another request had already given the browser a new id in place of this one. */
  superseded: boolean
}

async function isFirstToReplace(tx: Transaction, sidHash: string): Promise<boolean> {
  const marked = await tx.query(sql`
    update hallpass.store_entries set replaced_at = clock_timestamp()
    where sid_hash = ${sidHash} and replaced_at is null
    returning true`)
  return marked.length > 0
}

/** The request that replaced this id sets no cookie after all, so the browser's next request may start a session. */
export async function endHandover({ db }: Pick<StoreCore, 'db'>, sid: string): Promise<void> {
  await db.query(
    sql`update hallpass.store_entries set replaced_at = 'epoch' where sid_hash = ${hashSecret(sid)}`,
  )
}

export async function endEntry(core: Needs, sid: string, ending: EntryEnding): Promise<EntryEnded> {
  const { reason, ip = null, seen, anonymous } = ending
  await core.readiness.wait()
  const sidHash = hashSecret(sid)
  const commit = anonymous ? core.write : core.revoke
  return commit(async (tx) => {
    // The lock puts this wholly before or wholly after a revoke-all.
    const [owner] = await tx.query<{ id: string }>(sql`
      select u.id from hallpass.store_entries e
      join hallpass.sessions s on s.id = e.session_id
      join hallpass.users u on u.id = s.user_id
      where e.sid_hash = ${sidHash}
      for share of u`)
    const [id] = await markEnded(tx, [sidHash])
    const superseded = reason === 'replaced' && !(await isFirstToReplace(tx, sidHash))
    if (id === undefined) return { regenerated: false, superseded }
    const actor = reason === 'revoked' ? system : visitor(ip, owner?.id)
    const ended = await endSessions(core, tx, { where: sql`s.id = ${id}`, reason, actor })
    return { regenerated: ended > 0 && id === seen?.sessionId, superseded }
  })
}

export async function endAllEntries(core: Needs): Promise<void> {
  await core.readiness.wait()
  await core.revoke(
    async (tx) => {
      await cutOffEveryone(tx)
      await endSessions(core, tx, { where: sql`s.kind = 'store'`, reason: 'revoked', actor: system })
      await tx.query(sql`
        update hallpass.store_entries set data = null, expires_at = ${refusedUntil}
        where data is not null and session_id is null`)
    },
    { timeoutMs: 300_000 },
  )
}

export async function pruneEntries({ db }: Pick<StoreCore, 'db'>): Promise<boolean> {
  const batch = 5000
  const deleted = await db.query(sql`
    delete from hallpass.store_entries
    where sid_hash = any(array(
      select sid_hash from hallpass.store_entries where expires_at < now() limit ${batch} for update skip locked
    ))
    returning true`)
  return deleted.length === batch
}
