import type { JsonWebKey } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { TokenAlgorithm } from '@hallpass/contract'
import { type Queryable, queryOne } from '../database/database.ts'
import { jsonb, seconds, sql } from '../database/sql.ts'
import type { TokensCore } from './feature.ts'
import { generateKeyText, type PinnedKey, pinKey, publicHalf } from './key-material.ts'

export interface KeyRow {
  id: string
  algorithm: TokenAlgorithm
  source: 'generated' | 'configured'
  publicKey: JsonWebKey | null
  sealedKey: string | null
  createdAt: Date
  signsFrom: Date
  neededUntil: Date | null
  withdrawnAt: Date | null
  /** Whether its turn to sign came, before any withdrawal. */
  started: boolean
  /** So new that some node may not have heard of it. */
  young: boolean
}

/** What a node's options say about signing. */
export interface SigningSettings {
  algorithm: TokenAlgorithm
  configuredIds: readonly string[]
}

/** Newest first. */
export function readKeys(db: Queryable): Promise<KeyRow[]> {
  // As with sessions, the unlogged table keeps a lagging replica from answering.
  return db.query<KeyRow>(sql`
    select k.id, k.algorithm, k.source, k.public_key as "publicKey", k.private_key as "sealedKey",
      k.created_at as "createdAt", k.signs_from as "signsFrom", k.needed_until as "neededUntil",
      k.withdrawn_at as "withdrawnAt",
      k.signs_from <= least(clock_timestamp(), k.withdrawn_at) as started,
      k.created_at > clock_timestamp() - interval '2 ms' * i.lease_ceiling_ms as young,
      (select only_row from hallpass.epoch) as on_primary
    from hallpass.signing_keys k, hallpass.installation i
    order by k.signs_from desc`)
}

const settingsQuery = sql`select algorithm, configured_ids as "configuredIds" from hallpass.signing_settings`

export function recordedSettings(db: Queryable): Promise<SigningSettings> {
  return queryOne<SigningSettings>(db, settingsQuery)
}

/** Keeps other transactions from adding or withdrawing a key until this one ends. */
export async function lockKeys(tx: Queryable): Promise<void> {
  await tx.query(sql`${settingsQuery} for update`)
}

/** The key that signs now, if there is one. A key that was rotated out never gets its turn back. */
export function chooseSigner(
  rows: KeyRow[],
  { algorithm, configuredIds }: SigningSettings,
): KeyRow | undefined {
  const configured = rows.find((row) => row.id === configuredIds[0])
  if (configuredIds.length > 0 && !configured?.withdrawnAt) return configured
  const newest = rows.find((row) => row.source === 'generated' && row.algorithm === algorithm && row.started)
  return newest?.withdrawnAt ? undefined : newest
}

/** The key that signs, if a start with these settings has nothing to write. It takes no lock. */
export async function settledSigner(db: Queryable, settings: SigningSettings): Promise<KeyRow | undefined> {
  if (!isDeepStrictEqual(await recordedSettings(db), settings)) return undefined
  const rows = await readKeys(db)
  const arePublished = settings.configuredIds.every((id) => rows.some((row) => row.id === id))
  return arePublished ? chooseSigner(rows, settings) : undefined
}

async function insertKey(tx: Queryable, key: PinnedKey, sealed: string | null, publishFor: number) {
  const publicKey = publicHalf(key)
  await tx.query(sql`
    insert into hallpass.signing_keys (id, algorithm, source, public_key, private_key, signs_from)
    values (
      ${key.id}, ${key.algorithm}, ${sealed === null ? 'configured' : 'generated'},
      ${publicKey && jsonb(publicKey)}, ${sealed}, clock_timestamp() + ${seconds(publishFor)}
    )
    on conflict do nothing`)
}

export async function addConfiguredKeys(tx: Queryable, keys: readonly PinnedKey[]): Promise<void> {
  for (const key of keys) await insertKey(tx, key, null, 0)
}

/** Gives the new key's id. */
export async function addGeneratedKey(
  { secrets }: Pick<TokensCore, 'secrets'>,
  tx: Queryable,
  algorithm: TokenAlgorithm,
  publishFor: number,
): Promise<string> {
  const text = await generateKeyText(algorithm)
  const key = pinKey(algorithm, text)
  await insertKey(tx, key, secrets.seal(text, `signing-key:${key.id}`), publishFor)
  return key.id
}

export function openKey({ secrets }: Pick<TokensCore, 'secrets'>, row: KeyRow): PinnedKey | undefined {
  if (row.sealedKey === null) return undefined
  return { ...pinKey(row.algorithm, secrets.unseal(row.sealedKey, `signing-key:${row.id}`)), id: row.id }
}

/** Sees to it that a key signs. The caller holds `lockKeys`. */
export async function ensureSigner(
  core: Pick<TokensCore, 'secrets'>,
  tx: Queryable,
  settings: SigningSettings,
) {
  const rows = await readKeys(tx)
  if (chooseSigner(rows, settings)) return
  // Verifiers may have fetched a published key already, so it is the better successor.
  const published = rows.find(
    (row) => !row.started && !row.withdrawnAt && row.algorithm === settings.algorithm,
  )
  if (published) {
    await tx.query(
      sql`update hallpass.signing_keys set signs_from = clock_timestamp() where id = ${published.id}`,
    )
  } else {
    await addGeneratedKey(core, tx, settings.algorithm, 0)
  }
}
