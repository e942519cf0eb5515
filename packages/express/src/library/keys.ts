import { routes } from '@hallpass/contract'
import {
  createKey,
  dismissFlag,
  type GivenId,
  getKey,
  givenId,
  type IssuedKey,
  type Key,
  type KeyKind,
  listKeys,
  type NewMachineKey,
  type NewPersonalKey,
  revokeKey,
  rotateKey,
  system,
} from '@hallpass/core'
import type { Instance } from '../instance.ts'
import type { ChangeOptions } from '../options.ts'
import {
  actorFor,
  fieldsOf,
  inPerson,
  keysOnly,
  narrowingId,
  parseArguments,
  unlessNotFound,
  whenReady,
} from './arguments.ts'

export interface KeyListOptions {
  kind?: KeyKind
  subject?: string
  userId?: GivenId
  /** An id or a name. */
  tenantId?: GivenId
  /** Part of a name, a subject, an owner's name or the last IP address. */
  q?: string
  /** Only API keys with a sign of theft. */
  flagged?: boolean
  /** Also lists revoked and expired API keys, which are kept for as long as `retention.sessions`. */
  includeEnded?: boolean
  limit?: number
  cursor?: string | null
}

export type NewKey =
  | (Omit<NewPersonalKey, 'userId'> & { userId: GivenId })
  | (Omit<NewMachineKey, 'tenantId'> & { tenantId?: GivenId })

interface Owned {
  /** Acts only on this user's personal API keys. Pass it whenever the id comes from a request. */
  userId?: GivenId
}

export interface KeysLibrary {
  /** Newest first. */
  list(options?: KeyListOptions): Promise<{ keys: Key[]; nextCursor: string | null }>
  get(id: GivenId, options?: Owned): Promise<Key | null>
  /**
   * Returns the token, which you cannot read again: only its SHA-256 and last four characters are stored.
   * A second active API key for the same `subject`, in any letter case, is refused with `conflict`.
   * A collector's `prefix` is `collector` by default, and cannot be `pat`, `agent` or `refresh`.
   */
  create(key: NewKey, options?: ChangeOptions): Promise<IssuedKey>
  /** Revokes an API key and creates its replacement, with a new id and the same settings. They never overlap. */
  rotate(id: GivenId, options?: ChangeOptions & Owned & { expiresAt?: Date }): Promise<IssuedKey>
  /** Returns false if the API key was not found or was no longer active. */
  revoke(id: GivenId, options?: ChangeOptions & Owned): Promise<boolean>
  /** Dismisses a sign of theft. Returns false if the API key did not have it. */
  dismissFlag(id: GivenId, flagId: string, options?: ChangeOptions & Owned): Promise<boolean>
}

const listFields = fieldsOf(routes['GET /v2/admin/keys'].query, 'keys.list')

function withStringIds(key: NewKey): NewPersonalKey | NewMachineKey {
  if (key.kind === 'personal') return { ...key, userId: givenId(key.userId, 'userId') }
  return { ...key, tenantId: narrowingId(key, 'tenantId') }
}

export function keysLibrary({ core }: Instance): KeysLibrary {
  return whenReady<KeysLibrary>(core, {
    list: (options = {}) => listKeys(core, system, listFields(options)),

    get(id, options = {}) {
      parseArguments(keysOnly('userId'), options, 'keys.get')
      return getKey(core.db, system, givenId(id, 'id'), narrowingId(options, 'userId')).catch(
        unlessNotFound(null),
      )
    },

    create(key, options = {}) {
      const actor = inPerson(actorFor('keys.create', options))
      return createKey(core, actor, withStringIds(key))
    },

    rotate(id, options = {}) {
      const actor = inPerson(actorFor('keys.rotate', options, 'userId', 'expiresAt'))
      const rotation = { userId: narrowingId(options, 'userId'), expiresAt: options.expiresAt }
      return rotateKey(core, actor, givenId(id, 'id'), rotation)
    },

    revoke(id, options = {}) {
      const actor = actorFor('keys.revoke', options, 'userId')
      const userId = narrowingId(options, 'userId')
      return revokeKey(core, actor, givenId(id, 'id'), userId).catch(unlessNotFound(false))
    },

    dismissFlag(id, flagId, options = {}) {
      const actor = actorFor('keys.dismissFlag', options, 'userId')
      const which = {
        keyId: givenId(id, 'id'),
        flagId: givenId(flagId, 'flagId'),
        userId: narrowingId(options, 'userId'),
      }
      return dismissFlag(core, actor, which).catch(unlessNotFound(false))
    },
  })
}
