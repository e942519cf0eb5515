import { createPublicKey } from 'node:crypto'
import type { PublicKeyJson } from '@hallpass/contract'
import { withDeadline } from '../base/deadline.ts'
import type { TokensCore } from './feature.ts'
import type { PinnedKey } from './key-material.ts'
import { type KeyRow, openKey, readKeys } from './key-table.ts'

interface Keys {
  verifying: ReadonlyMap<string, PinnedKey>
  published: PublicKeyJson[]
}

/**
 * The keys that verify, in memory under the same lease as cached credentials. Any change to them flushes,
 * so a withdrawal holds as a revocation does, and an unknown `kid` needs no query to be refused.
 */
export class Keyring {
  private held: Promise<Keys> | undefined

  constructor(
    private readonly core: Pick<TokensCore, 'db' | 'lease' | 'clock' | 'secrets'>,
    private readonly configured: readonly PinnedKey[],
  ) {
    core.lease.onChanges((changes) => {
      if (changes === 'all') this.held = undefined
    })
  }

  async find(id: string): Promise<PinnedKey | undefined> {
    return (await this.current()).verifying.get(id)
  }

  async jwks(): Promise<{ keys: PublicKeyJson[] }> {
    return { keys: (await this.current()).published }
  }

  private async current(): Promise<Keys> {
    const { lease, clock } = this.core
    try {
      await lease.cover(clock())
    } catch {
      // With no lease, only a read that begins now can be trusted.
      return withDeadline(this.load(), 2000)
    }
    this.held ??= this.load().catch((error) => {
      this.held = undefined
      throw error
    })
    return this.held
  }

  private async load(): Promise<Keys> {
    const rows = (await readKeys(this.core.db)).filter((row) => row.withdrawnAt === null)
    return {
      verifying: new Map(rows.flatMap((row) => this.verifierOf(row) ?? []).map((key) => [key.id, key])),
      published: rows.flatMap(({ id, algorithm, publicKey }) =>
        publicKey?.kty
          ? { ...publicKey, kty: publicKey.kty, kid: id, alg: algorithm, use: 'sig' as const }
          : [],
      ),
    }
  }

  private verifierOf(row: KeyRow): PinnedKey | undefined {
    const { id, algorithm, publicKey } = row
    if (publicKey) return { id, algorithm, key: createPublicKey({ key: publicKey, format: 'jwk' }) }
    return this.configured.find((key) => key.id === id) ?? openKey(this.core, row)
  }
}
