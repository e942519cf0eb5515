import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { TokensCore } from './feature.ts'
import { configuredKeys, type PinnedKey } from './key-material.ts'
import {
  addConfiguredKeys,
  chooseSigner,
  ensureSigner,
  type KeyRow,
  lockKeys,
  openKey,
  readKeys,
  type SigningSettings,
  settledSigner,
} from './key-table.ts'

/** How far ahead a key is marked as needed, so that its row is written once a minute and not once a token. */
const slackMs = 60_000

/** This node's side of signing: its own options, and the private key whose turn it is. */
export class Signer {
  readonly configured: readonly PinnedKey[]
  readonly settings: SigningSettings
  private opened: PinnedKey | undefined

  constructor(private readonly core: Pick<TokensCore, 'config' | 'secrets' | 'db' | 'write' | 'logger'>) {
    const { tokens } = core.config
    this.configured = configuredKeys(tokens)
    this.settings = {
      algorithm: tokens.algorithm ?? this.configured[0]?.algorithm ?? 'EdDSA',
      configuredIds: this.configured.map(({ id }) => id),
    }
  }

  /** Publishes this node's keys, so that the JWKS is whole before the first token. */
  async start(): Promise<void> {
    const { algorithm, configuredIds } = this.settings
    const signer =
      (await settledSigner(this.core.db, this.settings)) ??
      (await this.core.write(async (tx) => {
        await tx.query(sql`
        update hallpass.signing_settings
        set algorithm = ${algorithm}, configured_ids = ${[...configuredIds]}::text[]`)
        return this.provide(tx)
      }))
    if (configuredIds[0] && signer.id !== configuredIds[0]) {
      const message =
        'tokens.privateKey was withdrawn, so a generated signing key is used instead. Set a new one.'
      this.core.logger.error({ kid: configuredIds[0] }, message)
    }
  }

  /** The key for a token that runs out at `expiresAt`, which stays published until then. */
  async keyFor(tx: Transaction, expiresAt: number): Promise<PinnedKey> {
    const row = chooseSigner(await readKeys(tx), this.settings) ?? (await this.provide(tx))
    if ((row.neededUntil?.getTime() ?? 0) < expiresAt) {
      const kept = await tx.query(sql`
        update hallpass.signing_keys
        set needed_until = greatest(needed_until, ${new Date(expiresAt + slackMs)}::timestamptz)
        where id = ${row.id}
        returning true`)
      if (kept.length === 0) return this.keyFor(tx, expiresAt)
    }
    // Makes the commit wait out the leases, as the one that added the key may still be doing.
    if (row.young) await tx.query(sql`select set_config('hallpass.logged', 'on', true)`)

    if (this.opened?.id !== row.id) {
      this.opened = this.configured.find(({ id }) => id === row.id) ?? openKey(this.core, row)
    }
    if (!this.opened) throw new Error(`The signing key ${row.id} has lost its private key. Withdraw it.`)
    return this.opened
  }

  private async provide(tx: Transaction): Promise<KeyRow> {
    await lockKeys(tx)
    await addConfiguredKeys(tx, this.configured)
    await ensureSigner(this.core, tx, this.settings)
    const row = chooseSigner(await readKeys(tx), this.settings)
    if (!row) throw new Error("No signing key is current. Has the database's clock been set back?")
    return row
  }
}
