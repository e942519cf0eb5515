import { createRequire } from 'node:module'
import { HallpassError } from '@hallpass/contract'
import {
  countEntries,
  type Ended,
  endAllEntries,
  endEntry,
  keepExternal,
  type Loaded,
  listEntries,
} from '@hallpass/core'
import type { Request } from 'express'
import type { SessionData, Store } from 'express-session'
import { toDictionaryMode } from '../http/dictionary-mode.ts'
import type { Instance } from '../instance.ts'
import { answerProofs, askStoredForKey } from '../proofs/answer.ts'
import { arrive } from './arrive.ts'
import type { SessionRequest } from './bridge.ts'
import { dropLateCookie } from './late-cookie.ts'
import type { SessionStore } from './library.ts'
import type { Unmoved } from './migration.ts'
import { keepingReturnTo } from './return-to.ts'
import { endForNewId, type Holder, type Settings, save, touch } from './writes.ts'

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

export function createSessionStore(
  instance: Instance,
  settings: Settings & { returnTo: boolean },
): SessionStore {
  const { core, store: bridge } = instance
  const { ownerOf, migration, bases } = settings
  /** `get` is not told its request. `createSession` is, and is handed the very object that `get` gave. */
  const reads = new WeakMap<object, (Loaded | Unmoved) & { sid: string }>()
  /** Set while express-session is being told that a session is not there. It answers by calling `generate`. */
  let missing: (Ended & { sid: string }) | undefined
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
    if (read && !('seen' in read)) return { visit: { unmoved: read }, req: undefined }
    return { visit: { seen: read?.seen, sid: read?.sid }, req: undefined }
  }

  function load(sid: string): Promise<Loaded | Unmoved | Ended | undefined> {
    const loading = core.store.entries.load(sid, ownerOf)
    return migration
      ? loading.then<Loaded | Unmoved | Ended | undefined>((found) => found ?? migration.load(sid))
      : loading
  }

  async function end(sid: string): Promise<void> {
    await endEntry(core, sid, { reason: 'logout' })
    await migration?.forget(sid)
  }

  class HallpassStore extends baseStore() {
    get(sid: string, callback: Callback<SessionData | null>): void {
      answer(load(sid), (error, found) => {
        if (error) return callback(error)
        if (found === undefined) return callback(null, null)
        if ('data' in found) {
          reads.set(found.data, { ...found, sid })
          bases?.set(found.data, found.json)
          return callback(null, found.data as SessionData)
        }
        missing = { ...found, sid }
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
        const ended = missing?.sid === req.sessionID ? missing : undefined
        if (ended?.refusal) visit.refusal = Promise.resolve(ended.refusal)
        if (ended?.justReplaced) {
          visit.superseded = true
          dropLateCookie(instance, req, ownerOf)
        }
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
      if (read && admitted) {
        bases?.set(req.session, read.json)
        dropLateCookie(instance, req, ownerOf)
      }
      const grant = read && 'seen' in read ? read.grant : undefined
      // Under `required`, a session that was never asked for a key is refused until it has been.
      const answer = admitted ? answerProofs : askStoredForKey
      if (grant?.session?.protection && req.res) answer(instance, req, req.res, grant)
      return req.session
    }

    set(sid: string, data: SessionData, callback?: Callback): void {
      answer(save(instance, holderOf(data), sid, data, settings), callback)
    }

    override touch(sid: string, data: SessionData, callback?: Callback): void {
      const writing = touch(instance, holderOf(data), sid, data, settings)
      // Called back at once, express-session sends its answer in one piece rather than two.
      if (writing === undefined) callback?.(null)
      else answer(writing, callback)
    }

    override regenerate(req: Request, callback: Callback): void {
      const plain = () => this.generate(req)
      const generate = settings.returnTo ? () => keepingReturnTo(instance, req, plain) : plain
      answer(endForNewId(instance, req, generate, settings), callback)
    }

    markChecked(req: object): void {
      Object.assign(bridge.visit(req), { checkedAt: Date.now(), vouched: true })
    }

    destroy(sid: string, callback?: Callback): void {
      const sids = [sid, withheldBy.get(sid) ?? []].flat()
      const ending = Promise.all(sids.map(end)).then(() => {})
      answer(ending, callback)
    }

    override all(callback: Callback<SessionData[]>): void {
      answer(listEntries(core) as Promise<SessionData[]>, callback)
    }

    override length(callback: Callback<number>): void {
      answer(countEntries(core), callback)
    }

    override clear(callback?: Callback): void {
      const ending = endAllEntries(core).then(() => migration?.clear())
      answer(ending, callback)
    }
  }

  bridge.inUse = true
  return new HallpassStore() as SessionStore
}
