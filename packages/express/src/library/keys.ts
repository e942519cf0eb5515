import { keyFields, pageQuery, parseInput, text } from '@hallpass/contract'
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
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import type { ChangeOptions } from '../options.ts'
import { libraryActor, narrowingId, parseArguments, unlessNotFound, whenReady } from './arguments.ts'

export interface KeyListOptions {
  kind?: KeyKind
  subject?: string
  userId?: GivenId
  /** An id or a name. */
  tenantId?: GivenId
  /** Part of a name, a subject, an owner's name or the last address. */
  q?: string
  flagged?: boolean
  includeEnded?: boolean
  limit?: number
  cursor?: string | null
}

export type NewKey =
  | (Omit<NewPersonalKey, 'userId'> & { userId: GivenId })
  | (Omit<NewMachineKey, 'tenantId'> & { tenantId?: GivenId })

interface Owned {
  /** Leaves anyone else's key alone, and a machine's. */
  userId?: GivenId
}

export interface KeysLibrary {
  /** Newest first. */
  list(options?: KeyListOptions): Promise<{ keys: Key[]; nextCursor: string | null }>
  get(id: GivenId, options?: Owned): Promise<Key | null>
  /** The token is to be had only here. */
  create(key: NewKey, options?: ChangeOptions): Promise<IssuedKey>
  /** Ends a key and gives its successor. */
  rotate(id: GivenId, options?: ChangeOptions & Owned & { expiresAt?: Date }): Promise<IssuedKey>
  /** Whether it ended a live key. */
  revoke(id: GivenId, options?: ChangeOptions & Owned): Promise<boolean>
  /** Whether the key had this sign of theft. */
  dismissFlag(id: GivenId, flagId: string, options?: ChangeOptions & Owned): Promise<boolean>
}

// Strict, because a misspelt `userId` would widen the call to every key.
const any = z.unknown().optional()
const ownedOptions = z.strictObject({ userId: any })
const changeOptions = z.strictObject({ actor: any, reason: any })
const ownedChange = changeOptions.extend(ownedOptions.shape)
const rotateOptions = ownedChange.extend({ expiresAt: any })
const listInput = z.object({
  ...pageQuery,
  kind: keyFields.kind.optional(),
  subject: text(255).optional(),
  q: text(200).optional(),
  flagged: z.boolean().optional(),
  includeEnded: z.boolean().optional(),
})
const listOptions = z.partialRecord(z.enum([...listInput.keyof().options, 'userId', 'tenantId']), any)

function withStringIds(key: NewKey): NewPersonalKey | NewMachineKey {
  if (key.kind === 'personal') return { ...key, userId: givenId(key.userId, 'userId') }
  return { ...key, tenantId: narrowingId(key, 'tenantId') }
}

export function keysLibrary({ core }: Instance): KeysLibrary {
  return whenReady<KeysLibrary>(core, {
    list(options = {}) {
      parseArguments(listOptions, options, 'keys.list')
      return listKeys(core, system, {
        ...parseInput(listInput, { ...options, cursor: options.cursor ?? undefined }),
        userId: narrowingId(options, 'userId'),
        tenantId: narrowingId(options, 'tenantId'),
      })
    },

    get(id, options = {}) {
      parseArguments(ownedOptions, options, 'keys.get')
      return getKey(core.db, system, givenId(id, 'id'), narrowingId(options, 'userId')).catch(
        unlessNotFound(null),
      )
    },

    create(key, options = {}) {
      parseArguments(changeOptions, options, 'keys.create')
      return createKey(core, libraryActor(options), withStringIds(key))
    },

    rotate(id, options = {}) {
      parseArguments(rotateOptions, options, 'keys.rotate')
      const rotation = { userId: narrowingId(options, 'userId'), expiresAt: options.expiresAt }
      return rotateKey(core, libraryActor(options), givenId(id, 'id'), rotation)
    },

    revoke(id, options = {}) {
      parseArguments(ownedChange, options, 'keys.revoke')
      const userId = narrowingId(options, 'userId')
      return revokeKey(core, libraryActor(options), givenId(id, 'id'), userId).catch(unlessNotFound(false))
    },

    dismissFlag(id, flagId, options = {}) {
      parseArguments(ownedChange, options, 'keys.dismissFlag')
      const which = {
        keyId: givenId(id, 'id'),
        flagId: givenId(flagId, 'flagId'),
        userId: narrowingId(options, 'userId'),
      }
      return dismissFlag(core, libraryActor(options), which).catch(unlessNotFound(false))
    },
  })
}
