import type { EventEmitter } from 'node:events'
import { ownerId, passportPath, valueAt } from '@hallpass/core'
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import { parseArguments } from '../library/arguments.ts'
import { createSessionStore } from './session-store.ts'

type Done = (error?: unknown) => void
type Gives<Value> = (error: unknown, value?: Value) => void

/** Fits express-session's `Store`, without naming types that an app may not have installed. */
export interface SessionStore extends EventEmitter {
  get<Data>(sid: string, callback: Gives<Data | null>): void
  set(sid: string, data: object, callback?: Done): void
  touch(sid: string, data: object, callback?: Done): void
  destroy(sid: string, callback?: Done): void
  /** The data of every live session. Their ids are stored hashed, so it cannot give those. */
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
}

export interface StoreLibrary {
  /** A store for express-session. `middleware()` goes after `session()`. */
  sessionStore<Data = Record<string, unknown>>(options?: SessionStoreOptions<Data>): SessionStore
}

const optionsSchema = z.strictObject({
  user: z
    .custom<(data: unknown) => unknown>((value) => typeof value === 'function', 'must be a function')
    .optional(),
  maxBytes: z.int().min(1).default(1_048_576),
})

export function storeLibrary(instance: Instance): StoreLibrary {
  return {
    sessionStore(options = {}) {
      const { user = (data: unknown) => valueAt(data, passportPath), maxBytes } = parseArguments(
        optionsSchema,
        options,
        'sessionStore',
      )
      return createSessionStore(instance, (data) => ownerId(user(data)), maxBytes)
    },
  }
}
