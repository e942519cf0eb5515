import { HallpassError } from '@hallpass/contract'

type Callback = (error?: unknown, value?: unknown) => void

/** Any store for express-session. */
export interface MigrationSource {
  get(sid: string, callback: Callback): unknown
  set(sid: string, data: object, callback: Callback): unknown
  destroy(sid: string, callback: Callback): unknown
  touch?(sid: string, data: object, callback: Callback): unknown
  clear?(callback: Callback): unknown
}

interface Cookie {
  expires?: unknown
  originalMaxAge?: unknown
}

/** A Redis client queues commands for as long as its server is down, and never calls back. */
const timeoutMs = 2000
export const longestLifetime = 100 * 365 * 86_400

function ask(call: (callback: Callback) => unknown): Promise<unknown> {
  let timer: NodeJS.Timeout
  return new Promise((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`No response within ${timeoutMs} ms`)), timeoutMs)
    // To express-session, ENOENT means that there is no such session.
    const called = call((error, value) =>
      error && Object(error).code !== 'ENOENT' ? reject(error) : resolve(value),
    )
    Promise.resolve(called).catch(reject)
  })
    .catch((cause) => {
      throw new HallpassError('store_unavailable', 'The old session store is unavailable', { cause })
    })
    .finally(() => clearTimeout(timer))
}

/** The app's old store, with promises. A call that fails or takes too long rejects with a 503. */
export class OldStore {
  constructor(private readonly store: MigrationSource) {}

  /** The data as JSON, and the seconds that it has left where its cookie tells. */
  async read(sid: string): Promise<{ data: string; lifetime: number | undefined } | undefined> {
    const data = JSON.stringify((await ask((done) => this.store.get(sid, done))) ?? null)
    const cookie: Cookie | undefined = JSON.parse(data)?.cookie
    if (!cookie) return undefined
    const lifetime = this.lifetimeOf(cookie)
    if (lifetime === undefined) return { data, lifetime }
    return lifetime > 0 ? { data, lifetime: Math.min(lifetime, longestLifetime) } : undefined
  }

  write = (sid: string, session: object) => ask((done) => this.store.set(sid, session, done))
  destroy = (sid: string) => ask((done) => this.store.destroy(sid, done))
  clear = () => ask((done) => (this.store.clear ? this.store.clear(done) : done()))
  touch = (sid: string, session: object) =>
    ask((done) => (this.store.touch ? this.store.touch(sid, session, done) : done()))

  private lifetimeOf({ expires, originalMaxAge }: Cookie): number | undefined {
    const left = (Date.parse(String(expires)) - Date.now()) / 1000
    if (Number.isNaN(left)) return undefined
    // `touch` moves a store's own expiry and leaves the data's behind, so there only the store can tell what has expired.
    return this.store.touch && typeof originalMaxAge === 'number'
      ? Math.max(left, originalMaxAge / 1000)
      : left
  }
}
