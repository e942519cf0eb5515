import { HallpassError } from '@hallpass/contract'
import { hashSecret } from '../base/ids.ts'
import { anyRow, type Queryable } from '../database/database.ts'
import { epochMs, seconds, sql } from '../database/sql.ts'
import { changeOwner } from './change-owner.ts'
import { anonymousLifetime, type Client, readEntries, type Seen, seenIn } from './entry.ts'
import type { StoreCore } from './feature.ts'
import type { OwnerOf } from './load.ts'
import { mergeChanges } from './merge.ts'

export interface Save {
  sid: string
  /** JSON. */
  data: string
  maxBytes: number
  owner: string | null
  /** Seconds, where the app's cookie names an end. */
  lifetime: number | undefined
  client: Client | undefined
  /** What the request saw last: under this id, or under the one that it had before. */
  seen: Seen | undefined
  /** The app checked whoever this request signs in no earlier than this. */
  checkedAt: number | undefined
  /** The app has said so itself, so the sign-in does not rest on the session that the request came with. */
  vouched: boolean | undefined
  /** Saves only what differs from `base`, the JSON that the request last read or saved. */
  merge?: { base: string; ownerOf: OwnerOf }
}

function tooLarge(bytes: number, maxBytes: number): HallpassError {
  return new HallpassError(
    'too_large',
    `This session's data has ${bytes} bytes, and the limit is ${maxBytes}. Raise it with sessionStore({ maxBytes }).`,
  )
}

/** Data that is over the limit already may stay that large, and a sign-out is never refused. */
async function requireRoom({ db }: Pick<StoreCore, 'db'>, { sid, data, owner, seen, maxBytes }: Save) {
  const bytes = Buffer.byteLength(data)
  if (bytes <= maxBytes || (owner === null && seen?.owner)) return
  const stored = sql`hallpass.store_entries where sid_hash = ${hashSecret(sid)} and octet_length(data) >= ${bytes}`
  if (await anyRow(db, stored)) return
  throw tooLarge(bytes, maxBytes)
}

/** Never inserts, so it cannot bring back what has ended. */
async function overwrite(db: Queryable, seen: Seen, data: string): Promise<Seen | undefined> {
  const written = await db.query(sql`
    update hallpass.store_entries set data = ${data}
    where sid_hash = ${seen.sidHash} and generation = ${seen.generation} and data is not null
    returning true`)
  return written.length > 0 ? seen : undefined
}

/** The owner is the one that the request saw. `overwrite` drops the save if that has changed since. */
function saveChanges(
  core: StoreCore,
  seen: Seen,
  { data, maxBytes, merge }: Save,
): Promise<Seen | undefined> {
  if (merge === undefined) return overwrite(core.db, seen, data)
  return core.write(async (tx) => {
    const [row] = await tx.query<{ data: string | null }>(sql`
      select data from hallpass.store_entries
      where sid_hash = ${seen.sidHash} and generation = ${seen.generation}
      for no key update`)
    if (!row?.data) return undefined
    const merged = mergeChanges(row.data, merge.base, data)
    const bytes = Buffer.byteLength(merged)
    if (bytes > Math.max(maxBytes, Buffer.byteLength(row.data))) throw tooLarge(bytes, maxBytes)
    // Where `user` reads several properties, two changes together could name an owner that neither request did.
    return overwrite(tx, seen, merge.ownerOf(JSON.parse(merged)) === seen.owner ? merged : data)
  })
}

async function insertAnonymous(
  core: StoreCore,
  sidHash: string,
  { data, lifetime }: Save,
): Promise<Seen | undefined> {
  const usualLifetime = anonymousLifetime(core)
  const [row] = await core.db.query<{ generation: number; expiresAt: number }>(sql`
    insert into hallpass.store_entries as e (sid_hash, data, expires_at)
    values (${sidHash}, ${data}, statement_timestamp() + ${seconds(lifetime ?? usualLifetime)})
    on conflict (sid_hash) do update set data = excluded.data, expires_at = excluded.expires_at
    where e.data is not null and e.session_id is null
    returning generation, ${epochMs(sql`expires_at`)} as "expiresAt"`)
  return row && { ...row, sidHash, owner: null, sessionId: null, usualLifetime }
}

/**
 * Gives what is stored now, or undefined where the save came too late: its session had ended, or changed hands.
 * It sets the expiry only of what it creates. Moving one is `Renewals`' job.
 */
export async function saveEntry(core: StoreCore, save: Save): Promise<Seen | undefined> {
  const { sid, data, owner, lifetime, client, checkedAt } = save
  await core.readiness.wait()
  await requireRoom(core, save)
  const sidHash = hashSecret(sid)
  const change = { sidHash, data, owner, lifetime, client, checkedAt }

  if (save.seen?.sidHash === sidHash) {
    const { seen } = save
    return seen.owner === owner ? saveChanges(core, seen, save) : changeOwner(core, { ...change, seen })
  }
  if (owner === null) return (await insertAnonymous(core, sidHash, save)) ?? changeOwner(core, change)

  const [row] = await readEntries(core.db, [sidHash])
  if (row?.data === null) return undefined
  if (row?.owner === owner) return overwrite(core.db, seenIn(row, anonymousLifetime(core)), data)
  const carriedFrom = save.seen?.owner === owner && !save.vouched ? save.seen : undefined
  return changeOwner(core, { ...change, carriedFrom })
}
