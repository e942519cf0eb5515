import type { EventEmitter } from 'node:events'
import { ownerId, passportPath, valueAt } from '@hallpass/core'
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import { parseArguments } from '../library/arguments.ts'
import { Migration } from './migration.ts'
import { type MigrationSource, OldStore } from './old-store.ts'
import { noteReturnTo } from './return-to.ts'
import { createSessionStore } from './session-store.ts'

type Done = (error?: unknown) => void
type Gives<Value> = (error: unknown, value?: Value) => void

/** Fits express-session's `Store`, without naming types that an app may not have installed. */
export interface SessionStore extends EventEmitter {
  get<Data>(sid: string, callback: Gives<Data | null>): void
  set(sid: string, data: object, callback?: Done): void
  touch(sid: string, data: object, callback?: Done): void
  destroy(sid: string, callback?: Done): void
  /** The data of every live session in Hallpass. Their ids are stored hashed, so it cannot give those. */
  all<Data>(callback: Gives<Data[]>): void
  length(callback: Gives<number>): void
  clear(callback?: Done): void
  /** Lets a request that has itself ended a user's sessions, as a password reset does, sign that user in. */
  markChecked(req: object): void
  regenerate(req: object, callback: Done): void
  load<Session>(sid: string, callback: Gives<Session>): void
  createSession<Session>(req: object, data: object): Session
}

export interface SessionStoreOptions<Data> {
  /** The id of a session's owner, or nothing where nobody is signed in. By default `passport.user`. */
  user?(data: Data): unknown
  /** The most that a session's data may grow to, as JSON. By default 1 MiB. */
  maxBytes?: number
  /** Your app's old store. A session that Hallpass does not know is read from there, and moves to Hallpass. */
  migrateFrom?: MigrationSource
  /**
   * `false` leaves sessions in `migrateFrom` and starts new ones there, while serving those that other nodes have moved.
   * It is for the first of two rolling deploys. A session that has not moved has no `req.auth`.
   */
  adopt?: boolean
  /** Saves only the top-level properties that a request set or deleted, so that parallel requests keep each other's changes. */
  merge?: boolean
  /** Copies `?next=` on `loginUrl` and `reauthUrl` to passport's `req.session.returnTo`, and keeps that through `regenerate`. */
  returnTo?: boolean
}

export interface StoreLibrary {
  /** A store for express-session. `middleware()` goes after `session()`. */
  sessionStore<Data = Record<string, unknown>>(options?: SessionStoreOptions<Data>): SessionStore
}

const isStore = (value: unknown) =>
  ['get', 'set', 'destroy'].every((method) => typeof Object(value)[method] === 'function')

const optionsSchema = z
  .strictObject({
    user: z
      .custom<(data: unknown) => unknown>((value) => typeof value === 'function', 'must be a function')
      .optional(),
    maxBytes: z.int().min(1).default(1_048_576),
    migrateFrom: z
      .custom<MigrationSource>(
        isStore,
        'must be a store for express-session, such as new RedisStore({ client })',
      )
      .optional(),
    adopt: z.boolean().default(true),
    merge: z.boolean().default(false),
    returnTo: z.boolean().default(false),
  })
  .refine(({ adopt, migrateFrom }) => adopt || migrateFrom, { path: ['adopt'], error: 'needs migrateFrom' })

export function storeLibrary(instance: Instance): StoreLibrary {
  const { core } = instance
  return {
    sessionStore(options = {}) {
      const { user, maxBytes, migrateFrom, adopt, merge, returnTo } = parseArguments(
        optionsSchema,
        options,
        'sessionStore',
      )
      if (returnTo && !core.config.loginUrl) {
        throw new TypeError(
          'sessionStore({ returnTo }) needs your sign-in page. Set createHallpass({ loginUrl }).',
        )
      }
      if (returnTo) instance.store.onRequest = (req) => noteReturnTo(instance, req)
      const ownerOf = (data: unknown) => ownerId(user ? user(data) : valueAt(data, passportPath))
      const migration = migrateFrom && new Migration(core, new OldStore(migrateFrom), ownerOf, adopt)
      const bases = merge ? new WeakMap<object, string>() : undefined
      return createSessionStore(instance, { ownerOf, maxBytes, migration, bases, returnTo })
    },
  }
}
