import { createRequire } from 'node:module'
import { HallpassError } from '@hallpass/contract'
import {
  countEntries,
  endAllEntries,
  endEntry,
  keepExternal,
  type Loaded,
  listEntries,
  type OwnerOf,
} from '@hallpass/core'
import type { Request } from 'express'
import type { SessionData, Store } from 'express-session'
import { toDictionaryMode } from '../http/dictionary-mode.ts'
import type { Instance } from '../instance.ts'
import { answerProofs, askStoredForKey } from '../proofs/answer.ts'
import { arrive } from './arrive.ts'
import type { SessionRequest } from './bridge.ts'
import type { SessionStore } from './library.ts'
import { endForNewId, type Holder, save, touch } from './writes.ts'

type Callback<Value = void> = (error?: unknown, value?: Value) => void
type Generate = (req: SessionRequest) => void

/** An optional peer, so it is loaded only by an app that asks for the store. */
function baseStore(): typeof Store {
  if (!import.meta.url) throw new Error(keepExternal)
  try {
    return createRequire(import.meta.url)('express-session').Store
  } catch (cause) {
    throw new TypeError('sessionStore() needs the package express-session. Install it.', { cause })
  }
}

/** Express's own error handler reads `status` and `headers`, and many an app's reads `statusCode`. */
function forExpress(error: unknown): unknown {
  if (!(error instanceof HallpassError)) return error
  const headers = error.status === 503 ? { 'Retry-After': '1' } : {}
  return Object.assign(error, { statusCode: error.status, headers })
}

export function createSessionStore(instance: Instance, ownerOf: OwnerOf, maxBytes: number): SessionStore {
  const { core, store: bridge } = instance
  /** `get` is not told its request. `createSession` is, and is handed the very object that `get` gave. */
  const reads = new WeakMap<object, Loaded & { sid: string }>()
  /** Set while express-session is being told that a session is not there. It answers by calling `generate`. */
  let missing: { sid: string; refusal: HallpassError } | undefined
  let generate: Generate | undefined
  /** `destroy` is told only an id. This gives the withheld session that an id stands in for, while its request exists. */
  const withheldBy = new Map<string, string>()
  const requests = new FinalizationRegistry<string>((standIn) => withheldBy.delete(standIn))

  function answer<Value>(work: Promise<Value>, callback: Callback<Value> | undefined): void {
    // Off the promise, so that a callback that throws is an uncaught exception, as with any other store.
    work.then(
      (value) => callback && process.nextTick(callback, null, value),
      (err) =>
        callback
          ? process.nextTick(callback, forExpress(err))
          : core.logger.error({ err }, 'A session was not written'),
    )
  }

  /** express-session's own objects know their request. Bare data may have come from `get`. */
  function holderOf(data: object): Holder {
    const req: SessionRequest | undefined = Object.getOwnPropertyDescriptor(data, 'req')?.enumerable
      ? undefined
      : Reflect.get(data, 'req')
    if (req) return { visit: bridge.visit(req), req: req.socket ? req : undefined }
    const read = reads.get(data)
    return { visit: { seen: read?.seen, sid: read?.sid }, req: undefined }
  }

  class HallpassStore extends baseStore() {
    get(sid: string, callback: Callback<SessionData | null>): void {
      answer(core.store.entries.load(sid, ownerOf), (error, found) => {
        if (error) return callback(error)
        if (found === undefined) return callback(null, null)
        if ('seen' in found) {
          reads.set(found.data, { ...found, sid })
          return callback(null, found.data as SessionData)
        }
        missing = { sid, refusal: found.refusal }
        try {
          callback(null, null)
        } finally {
          missing = undefined
        }
      })
    }

    /** express-session assigns this. It is the one call that shows which request's session had ended. */
    set generate(given: Generate) {
      generate = given
    }

    get generate(): Generate {
      return (req) => {
        const visit = bridge.visit(req)
        if (missing && missing.sid === req.sessionID) visit.refusal = Promise.resolve(missing.refusal)
        generate?.(req)
        if (!visit.withheld || !req.sessionID) return
        withheldBy.set(req.sessionID, visit.withheld.sid)
        requests.register(req, req.sessionID)
      }
    }

    override createSession(req: Request, data: SessionData) {
      if (instance.usesDictionaryMode) toDictionaryMode(req, req.res)
      const read = reads.get(data)
      const admitted = !read || arrive(instance, req, read)
      if (admitted) super.createSession(req, data)
      else this.generate(req)
      // Under `required`, a session that was never asked for a key is refused until it has been.
      const answer = admitted ? answerProofs : askStoredForKey
      if (read?.grant?.session?.protection && req.res) answer(instance, req, req.res, read.grant)
      return req.session
    }

    set(sid: string, data: SessionData, callback?: Callback): void {
      answer(save(instance, holderOf(data), sid, data, { ownerOf, maxBytes }), callback)
    }

    override touch(sid: string, data: SessionData, callback?: Callback): void {
      const writing = touch(instance, holderOf(data), sid, data, ownerOf)
      // Called back at once, express-session sends its answer in one piece rather than two.
      if (writing === undefined) callback?.(null)
      else answer(writing, callback)
    }

    override regenerate(req: Request, callback: Callback): void {
      const ending = endForNewId(instance, req, () => this.generate(req))
      answer(ending, callback)
    }

    markChecked(req: object): void {
      Object.assign(bridge.visit(req), { checkedAt: Date.now(), vouched: true })
    }

    destroy(sid: string, callback?: Callback): void {
      const sids = [sid, withheldBy.get(sid) ?? []].flat()
      const ending = Promise.all(sids.map((each) => endEntry(core, each, { reason: 'logout' }))).then(
        () => {},
      )
      answer(ending, callback)
    }

    override all(callback: Callback<SessionData[]>): void {
      answer(listEntries(core) as Promise<SessionData[]>, callback)
    }

    override length(callback: Callback<number>): void {
      answer(countEntries(core), callback)
    }

    override clear(callback?: Callback): void {
      answer(endAllEntries(core), callback)
    }
  }

  bridge.inUse = true
  return new HallpassStore() as SessionStore
}
