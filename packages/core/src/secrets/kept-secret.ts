import { newSecret } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { deriveKey, seal, unseal } from './sealing.ts'

export type SecretName = 'secret' | 'encryptionKey'

interface Row {
  wrapped_by: string
  value: string
  rank: number
}

const envNames = { secret: 'JWT_SECRET', encryptionKey: 'ENCRYPTION_KEY' }
const plain = ''

export function fingerprint(secret: string): string {
  return deriveKey(secret, 'fingerprint').toString('base64url', 0, 9)
}

function recover(name: SecretName, rows: Row[], given: readonly string[]): string | undefined {
  for (const row of rows) {
    if (row.wrapped_by === plain) return row.value
    const key = given.find((secret) => fingerprint(secret) === row.wrapped_by)
    if (key !== undefined) return unseal(deriveKey(key, 'wrap'), row.value, name)
  }
  return undefined
}

function refusal(name: SecretName, given: readonly string[]): Error {
  const env = envNames[name]
  return new Error(
    given.length === 0
      ? `${name} (${env}) is missing. This database was set up with one: give this process the same value.`
      : `${name} (${env}) is not the one that this database was set up with. To change it, give both: ` +
          `[new, old], or ${env} and ${env}_PREVIOUS.`,
  )
}

async function store(tx: Queryable, name: SecretName, kept: string, given: readonly string[]): Promise<void> {
  const rows = given.map((key) => ({ by: fingerprint(key), value: seal(deriveKey(key, 'wrap'), kept, name) }))
  // Oldest first, so that the order of the rows tells which key replaced which.
  for (const { by, value } of rows.length > 0 ? rows.toReversed() : [{ by: plain, value: kept }]) {
    await tx.query(sql`
      insert into hallpass.secrets (name, wrapped_by, value) values (${name}, ${by}, ${value})
      on conflict do nothing`)
  }
  if (rows[0] === undefined) return
  // A node that still has only the old key must not take the new one's row away.
  await tx.query(sql`
    delete from hallpass.secrets
    where name = ${name}
      and wrapped_by <> all(${rows.map((row) => row.by)}::text[])
      and added_at <= (select added_at from hallpass.secrets where name = ${name} and wrapped_by = ${rows[0].by})`)
}

/** Times are ranked in SQL, which keeps their microseconds. */
function readRows(db: Queryable, name: SecretName): Promise<Row[]> {
  return db.query<Row>(sql`
    select wrapped_by, value, rank() over (order by added_at)::int as rank
    from hallpass.secrets where name = ${name}`)
}

/** What `keptSecret` would give, if it would write nothing. */
export async function settledSecret(
  db: Queryable,
  name: SecretName,
  given: readonly string[],
  passive: boolean,
): Promise<string | undefined> {
  const rows = await readRows(db, name)
  const wanted = given.map(fingerprint)
  const ranks = wanted.map((by) => rows.find((row) => row.wrapped_by === by)?.rank)
  const isReplaced = (row: Row) => !wanted.includes(row.wrapped_by) && row.rank <= (ranks[0] ?? 0)
  const isSettled = passive || !(ranks.includes(undefined) || rows.some(isReplaced))
  return isSettled ? recover(name, rows, given) : undefined
}

/**
 * The value that the database keeps for a secret: generated once, and stored as it is or, where keys
 * are given, encrypted under each. Giving or rotating a key wraps it anew, so nothing is lost.
 */
export async function keptSecret(
  tx: Queryable,
  name: SecretName,
  given: readonly string[],
  passive: boolean,
): Promise<string> {
  const rows = await readRows(tx, name)
  const recovered = recover(name, rows, given)
  if (recovered === undefined && rows.length > 0) {
    // Replacing the cookie secret is a way to sign everyone out. Replacing the other would lose data.
    if (name === 'encryptionKey' || given.length === 0 || passive) throw refusal(name, given)
    await tx.query(sql`delete from hallpass.secrets where name = ${name}`)
  }
  const kept = recovered ?? newSecret()
  if (!passive || rows.length === 0) await store(tx, name, kept, given)
  return kept
}
