import { hasCode } from '@hallpass/contract'
import { LRUCache } from 'lru-cache'
import { ownCopy } from '../base/shared-text.ts'
import type { Use } from '../credentials/grant.ts'
import type { KeysCore } from './feature.ts'
import { recordSightings } from './history.ts'
import { mostAddresses, mostRoutes, type Sightings } from './theft.ts'

const tickMs = 1000
/** A key that does nothing new is written this often. */
const quietIntervalMs = 60_000
const batchSize = 200
const mostBytes = 15_000_000
/** Measured: a trail with its first route, and each route after that. */
const trailBytes = 165
const routeBytes = 100

/** What this node remembers of one key. A use that is like the last changes only `lastAt`. */
interface Trail {
  readonly keyId: string
  routes: readonly string[]
  lastIp: string | null
  /** On the database's clock, as is the time from which what is unwritten is due. */
  lastAt: number
  dueAt: number
  /** It has a use that is not written yet. */
  waiting: boolean
  /** When `lastIp` first called the last of `routes`, if that is unwritten. Most new keys so wait with no `news`. */
  newRouteAt: number | undefined
  /** Unwritten: the addresses before the last, and the routes that are new. */
  news: News | undefined
}

type News = Pick<Sightings, 'addresses' | 'routes'>

function newsOf(trail: Trail): News {
  trail.news ??= { addresses: new Map(), routes: new Map() }
  return trail.news
}

function noteLastAddress(trail: Trail): void {
  const { addresses } = newsOf(trail)
  const { lastIp: ip, lastAt } = trail
  if (ip !== null && (addresses.size < mostAddresses || addresses.has(ip))) addresses.set(ip, lastAt)
}

function noteLastRoute(trail: Trail): void {
  const { newRouteAt: at, lastIp: ip } = trail
  const route = trail.routes.at(-1)
  if (at !== undefined && route) newsOf(trail).routes.set(route, { at, ip })
  trail.newRouteAt = undefined
}

// A request's target may be a whole URL. The segment ends where a token would begin, so none is ever stored.
const topLevel = /^(?:https?:\/\/[^/?#]*)?\/*((?:(?!hallpass_)[^/?#;]){0,64})/i

function routeOf({ method, url }: Use): string {
  // Express matches paths in any letter case.
  return `${method.slice(0, 20)} /${topLevel.exec(url)?.[1]?.toLowerCase() ?? ''}`
}

// Many keys call the same few routes, so their trails share one copy.
const listsOfOne = new LRUCache<string, readonly string[]>({
  max: 1000,
  memoMethod: (route) => [route],
})

function withRoute(routes: readonly string[], route: string): readonly string[] {
  const added = listsOfOne.memo(route)
  return routes.length === 0 ? added : routes.concat(added)
}

/** Gathers the uses of keys in memory, and writes them behind the requests. */
export class Usage {
  /** The keys in use. Forgetting one that is written costs only one more write. */
  private readonly trails = new Map<string, Trail>()
  private bytes = 0
  /** Taken from the trails, and kept until the database has them. */
  private outgoing: Sightings[] = []
  private timer: NodeJS.Timeout | undefined
  private writing: Promise<void> = Promise.resolve()
  private closed = false

  constructor(private readonly core: Pick<KeysCore, 'write' | 'lease' | 'clock' | 'logger'>) {}

  /** Runs on every request, and touches nothing but memory. */
  note(keyId: string, use: Use): void {
    const { ip } = use
    const at = this.now()
    const trail = this.trails.get(keyId) ?? this.begin(keyId, at)
    if (ip !== trail.lastIp) {
      noteLastRoute(trail)
      if (trail.waiting) noteLastAddress(trail)
      trail.lastIp = ownCopy(ip)
      trail.dueAt = 0
    }
    trail.lastAt = at
    trail.waiting = true
    this.schedule()

    const route = routeOf(use)
    if (trail.routes.includes(route) || trail.routes.length >= mostRoutes) return
    noteLastRoute(trail)
    if (trail.routes.length > 0) this.bytes += routeBytes
    trail.routes = withRoute(trail.routes, route)
    trail.newRouteAt = at
    trail.dueAt = 0
  }

  /** Writes everything, due or not. */
  flush(): Promise<void> {
    return this.write(Number.POSITIVE_INFINITY)
  }

  close(): Promise<void> {
    this.closed = true
    clearTimeout(this.timer)
    return this.flush()
  }

  private begin(keyId: string, lastAt: number): Trail {
    const trail: Trail = {
      keyId,
      routes: [],
      lastIp: null,
      lastAt,
      dueAt: 0,
      waiting: false,
      newRouteAt: undefined,
      news: undefined,
    }
    this.trails.set(keyId, trail)
    this.bytes += trailBytes
    return trail
  }

  private forget({ keyId, routes }: Trail): void {
    this.trails.delete(keyId)
    this.bytes -= trailBytes + routeBytes * (routes.length - 1)
  }

  private now(): number {
    return this.core.lease.databaseTime(this.core.clock())
  }

  private schedule(): void {
    if (this.timer || this.closed) return
    this.timer = setTimeout(async () => {
      await this.write(this.now())
      this.timer = undefined
      if (this.trails.size + this.outgoing.length > 0) this.schedule()
    }, tickMs).unref()
  }

  private write(dueBy: number): Promise<void> {
    this.writing = this.writing.then(async () => {
      // While the database is away nothing more is taken, so what waits for each key stays bounded.
      if (!(await this.send())) return
      const now = this.now()
      // A batch at a time, since sightings are several times the size of their trails.
      for (const trail of [...this.trails.values()]) {
        if (trail.dueAt <= dueBy && trail.waiting) this.take(trail)
        // Once it is due, its next use is written at once whether we remember it or not.
        if (!trail.waiting && (trail.dueAt <= now || this.bytes > mostBytes)) this.forget(trail)
        if (this.outgoing.length >= batchSize && !(await this.send())) return
      }
      await this.send()
    })
    return this.writing
  }

  private take(trail: Trail): void {
    noteLastAddress(trail)
    noteLastRoute(trail)
    const last = { at: trail.lastAt, ip: trail.lastIp }
    this.outgoing.push({ keyId: trail.keyId, last, ...newsOf(trail) })
    trail.news = undefined
    trail.dueAt = this.now() + quietIntervalMs
    trail.waiting = false
  }

  /** Answers false where the database is away. */
  private async send(): Promise<boolean> {
    try {
      if (this.outgoing.length > 0) await recordSightings(this.core, this.outgoing)
    } catch (err) {
      if (hasCode(err, 'store_unavailable')) return false
      this.core.logger.warn({ err }, 'Could not record the use of API keys')
    }
    this.outgoing = []
    return true
  }
}
