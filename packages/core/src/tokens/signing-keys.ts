import { HallpassError, parseInput, rotateSigningKeyInput, type SigningKeyJson } from '@hallpass/contract'
import type { Actor } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { TokensCore } from './feature.ts'
import {
  addGeneratedKey,
  chooseSigner,
  ensureSigner,
  type KeyRow,
  lockKeys,
  readKeys,
  recordedSettings,
  type SigningSettings,
} from './key-table.ts'

export interface SigningKey {
  /** The `kid` of the tokens that it signs. */
  id: string
  algorithm: SigningKeyJson['algorithm']
  source: SigningKeyJson['source']
  status: SigningKeyJson['status']
  createdAt: Date
  signsFrom: Date
  /** No token that it has signed outlives this. */
  neededUntil: Date | null
  withdrawnAt: Date | null
}

/** Longer than jose keeps a JWKS (ten minutes) and an HTTP cache keeps ours (one) together. */
const defaultPublishFor = 900

type Needs = Pick<TokensCore, 'config' | 'secrets' | 'internals' | 'tokens'>

/** The CLI may not have been given the server's options, so it goes by those on record. */
async function settingsOf(
  core: Pick<TokensCore, 'internals' | 'tokens'>,
  db: Queryable,
): Promise<SigningSettings> {
  return core.internals.passive ? recordedSettings(db) : core.tokens.signer.settings
}

function statusOf(row: KeyRow, signer: KeyRow | undefined, settings: SigningSettings): SigningKey['status'] {
  if (row.withdrawnAt) return 'withdrawn'
  if (row === signer) return 'signing'
  const waitsInOptions = settings.configuredIds.includes(row.id) && row.neededUntil === null
  return !row.started || waitsInOptions ? 'pending' : 'retiring'
}

async function describeKeys(db: Queryable, settings: SigningSettings): Promise<SigningKey[]> {
  const rows = await readKeys(db)
  const signer = chooseSigner(rows, settings)
  return rows.map((row) => {
    const { id, algorithm, source, createdAt, signsFrom, neededUntil, withdrawnAt } = row
    const status = statusOf(row, signer, settings)
    return { id, algorithm, source, status, createdAt, signsFrom, neededUntil, withdrawnAt }
  })
}

export async function listSigningKeys(core: Needs & Pick<TokensCore, 'db'>): Promise<SigningKey[]> {
  return describeKeys(core.db, await settingsOf(core, core.db))
}

/** Publishes a new key, which takes over the signing after `publishFor` seconds. */
export async function rotateSigningKey(
  core: Needs & Pick<TokensCore, 'writeAs'>,
  actor: Actor,
  options: { publishFor?: number } = {},
): Promise<SigningKey> {
  const { publish_for = defaultPublishFor } = parseInput(rotateSigningKeyInput, {
    publish_for: options.publishFor,
  })
  return core.writeAs(actor, async (tx, actor) => {
    await lockKeys(tx)
    const settings = await settingsOf(core, tx)
    if (chooseSigner(await readKeys(tx), settings)?.source === 'configured') {
      const message =
        'Your own signing key is in use. To rotate it, set tokens.privateKey to [old, new], and later [new, old].'
      throw new HallpassError('conflict', message)
    }
    await ensureSigner(core, tx, settings)
    const id = await addGeneratedKey(core, tx, settings.algorithm, publish_for)
    const details = { kid: id, algorithm: settings.algorithm, publish_for }
    tx.audit({ action: 'signing_key.rotate', actor, tenantId: null, details })
    const key = (await describeKeys(tx, settings)).find((key) => key.id === id)
    if (!key) throw new Error('The new signing key is missing')
    return key
  })
}

/** Refuses every token that a key has signed. Their sessions live on. Answers whether this call did it. */
export function withdrawSigningKey(
  core: Needs & Pick<TokensCore, 'revokeAs'>,
  actor: Actor,
  id: string,
): Promise<boolean> {
  return core.revokeAs(actor, async (tx, actor) => {
    await lockKeys(tx)
    // The strongest lock, which waits for a token of this key that is being traded for a fresh one.
    const [key] = await tx.query<{ withdrawn: boolean }>(sql`
      select withdrawn_at is not null as withdrawn from hallpass.signing_keys where id = ${id} for update`)
    if (!key) throw new HallpassError('not_found', 'No such signing key')
    if (key.withdrawn) return false
    await tx.query(sql`
      update hallpass.signing_keys set withdrawn_at = clock_timestamp(), private_key = null where id = ${id}`)
    await ensureSigner(core, tx, await settingsOf(core, tx))
    tx.audit({ action: 'signing_key.withdraw', actor, tenantId: null, details: { kid: id } })
    return true
  })
}

/** Deletes the keys that no longer sign and whose tokens have all run out. A withdrawal is never forgotten. */
export async function pruneSigningKeys(core: Pick<TokensCore, 'db' | 'tokens'>): Promise<boolean> {
  const rows = await readKeys(core.db)
  const inUse = [core.tokens.signer.settings, await recordedSettings(core.db)].flatMap((settings) => [
    ...settings.configuredIds,
    chooseSigner(rows, settings)?.id,
  ])
  const retired = rows.filter((row) => row.started && !inUse.includes(row.id)).map(({ id }) => id)
  if (retired.length === 0) return false
  await core.db.query(sql`
    delete from hallpass.signing_keys
    where id = any(${retired}::text[]) and withdrawn_at is null
      and coalesce(needed_until, signs_from) < clock_timestamp()`)
  return false
}
