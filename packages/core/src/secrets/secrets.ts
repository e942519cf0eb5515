import { createSecretKey, type KeyObject } from 'node:crypto'
import { HallpassError } from '@hallpass/contract'
import type { Database } from '../database/database.ts'
import { lockSetUp } from '../database/migrate.ts'
import { fingerprint, keptSecret, type SecretName, settledSecret } from './kept-secret.ts'
import { deriveKey, seal, unseal } from './sealing.ts'

export interface CookieSecret {
  id: string
  key: KeyObject
}

interface Loaded {
  cookie: [CookieSecret, ...CookieSecret[]]
  data: string
}

interface Source {
  db: Database
  config: Record<SecretName, readonly string[]>
  internals: { passive?: boolean }
}

const cookieSecret = (secret: string) => ({ id: fingerprint(secret), key: createSecretKey(secret, 'utf8') })

export class Secrets {
  private value: Loaded | undefined

  async load({ db, config, internals: { passive = false } }: Source): Promise<void> {
    let generated = await settledSecret(db, 'secret', config.secret, passive)
    let data = await settledSecret(db, 'encryptionKey', config.encryptionKey, passive)
    if (generated === undefined || data === undefined) {
      // Together, so that a start which is refused for one changes neither.
      ;[generated, data] = await db.transaction(async (tx): Promise<[string, string]> => {
        await lockSetUp(tx)
        return [
          await keptSecret(tx, 'secret', config.secret, passive),
          await keptSecret(tx, 'encryptionKey', config.encryptionKey, passive),
        ]
      })
    }
    // The generated secret stays last in the list, so giving one later signs nobody out.
    const [first = generated, ...rest] = [...config.secret, generated]
    this.value = { cookie: [cookieSecret(first), ...rest.map(cookieSecret)], data }
  }

  /** The first signs, and all verify. */
  get cookie(): Readonly<Loaded['cookie']> {
    return this.loaded.cookie
  }

  /** A key for one purpose, the same on every node. It outlasts a rotation of `encryptionKey`. */
  keyFor(purpose: string): Buffer {
    return deriveKey(this.loaded.data, purpose)
  }

  /** Encrypts a value for storage. `context` names its row, such as `totp:<user id>`. */
  seal(text: string, context: string): string {
    return seal(this.keyFor('at rest'), text, context)
  }

  unseal(sealed: string, context: string): string {
    return unseal(this.keyFor('at rest'), sealed, context)
  }

  private get loaded(): Loaded {
    if (this.value === undefined) throw new HallpassError('store_unavailable')
    return this.value
  }
}
