import { setMaxListeners } from 'node:events'
import { HallpassError } from '@hallpass/contract'
import { keepsRights } from '../access/actor.ts'
import type { AnyAuth } from '../access/auth.ts'
import { subjectsOf } from '../credentials/grant.ts'
import type { Changes } from '../revocation/change-log.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { WatchEnded } from './watch-ended.ts'

interface Watcher {
  /** What the connection was let in with. */
  readonly auth: AnyAuth
  /** On `clock`. */
  readonly since: number
  end(why: WatchEnded): void
}

/** A session or key, and all who watch it. */
interface Watched {
  readonly id: string
  /** As its first watcher showed it. */
  readonly auth: AnyAuth
  readonly watchers: Set<Watcher>
  subjects: readonly string[]
  /** On the database's clock. Past it the row is read again, since it may have been extended. */
  validUntil: number
  /** It needs a read that has not begun. */
  stale: boolean
  /** How many are under way. */
  reads: number
  lastReadAt: number
  /** Since when no read has vouched for it, on `clock`. */
  doubtedAt: number | undefined
}

type Needs = Pick<SessionCore, 'lease' | 'clock' | 'authenticator' | 'readiness'>

const tickMs = 100
const patienceMs = 5000

/**
 * Ends live connections when their access ends. While anything is watched the node syncs every 100 ms, and reads
 * again only what a sync names or what has reached its deadline. So the cost does not grow with the watchers.
 */
export class Watchers implements Feature {
  private readonly watched = new Map<string, Watched>()
  private running: { since: number; stop(): void } | undefined
  private syncFailed = false
  private closed = false

  constructor(private readonly core: Needs) {}

  /** How many sessions and keys are being watched. */
  get size(): number {
    return this.watched.size
  }

  watch(auth: AnyAuth, until?: AbortSignal): AbortSignal {
    const id = auth?.session?.id ?? auth?.key?.id
    if (typeof id !== 'string') {
      throw new TypeError(
        'watch() takes the result of get() or authenticate(). If that is null, refuse the connection.',
      )
    }
    const controller = new AbortController()
    // Never at once: a listener that is added to an aborted signal is not called.
    if (this.closed) setImmediate(() => controller.abort(new WatchEnded('store_unavailable')))
    if (this.closed || until?.aborted) return controller.signal

    const watched = this.entryFor(id, auth)
    const stop = () => {
      until?.removeEventListener('abort', stop)
      watched.watchers.delete(watcher)
      if (watched.watchers.size === 0) this.forget(watched)
    }
    const end = (why: WatchEnded) => {
      stop()
      controller.abort(why)
    }
    const watcher = { auth, since: this.core.clock(), end }
    watched.watchers.add(watcher)
    // One signal may stop many watchers, which Node would warn of.
    if (until) setMaxListeners(0, until)
    until?.addEventListener('abort', stop)
    // Access may have ended since `auth` was read. The next tick checks all newcomers in one query.
    this.doubt(watched)
    this.run()
    return controller.signal
  }

  async close(): Promise<void> {
    this.closed = true
    for (const watched of this.watched.values()) this.endAll(watched, new WatchEnded('store_unavailable'))
  }

  private entryFor(id: string, auth: AnyAuth): Watched {
    const watched = this.watched.get(id) ?? {
      id,
      auth,
      watchers: new Set(),
      subjects: subjectsOf(auth),
      validUntil: Number.POSITIVE_INFINITY,
      stale: false,
      reads: 0,
      lastReadAt: 0,
      doubtedAt: undefined,
    }
    this.watched.set(id, watched)
    return watched
  }

  private run(): void {
    if (this.running) return
    const timer = setInterval(() => this.tick(), tickMs).unref()
    const unsubscribe = this.core.lease.onChanges((changes) => this.notice(changes))
    const stop = () => {
      clearInterval(timer)
      unsubscribe()
      this.running = undefined
    }
    this.running = { since: this.core.clock(), stop }
  }

  private forget(watched: Watched): void {
    if (this.watched.get(watched.id) === watched) this.watched.delete(watched.id)
    if (this.watched.size === 0) this.running?.stop()
  }

  private doubt(watched: Watched): void {
    watched.stale = true
    watched.doubtedAt ??= this.core.clock()
  }

  private notice(changes: Changes): void {
    const changed = changes === 'all' ? undefined : new Set(changes)
    for (const watched of this.watched.values()) {
      if (changed && !watched.subjects.some((id) => changed.has(id))) continue
      this.doubt(watched)
      // `all` may come of a failed sync, and then the reads would only add to the database's trouble.
      if (changed) void this.read(watched)
    }
  }

  private tick(): void {
    const { lease, clock } = this.core
    const now = clock()
    if (now - lease.syncedAt > tickMs / 2) void this.sync()
    else this.syncFailed = false

    const inStepAt = Math.max(lease.syncedAt, this.running?.since ?? now)
    const databaseTime = lease.databaseTime(now)
    for (const watched of this.watched.values()) {
      const isDue = databaseTime >= watched.validUntil && watched.reads === 0
      if (isDue) this.doubt(watched)
      if (now - Math.min(inStepAt, watched.doubtedAt ?? now) > patienceMs) {
        this.endAll(watched, new WatchEnded('store_unavailable'))
      } else if (isDue || (watched.stale && !this.syncFailed)) {
        void this.read(watched)
      }
    }
  }

  private async sync(): Promise<void> {
    try {
      await this.core.readiness.wait()
      await this.core.lease.renew()
      this.syncFailed = false
    } catch {
      this.syncFailed = true
    }
  }

  private async read(watched: Watched): Promise<void> {
    const { authenticator, clock, lease } = this.core
    // One who joins later may hold rights that are newer than this read.
    const watchers = [...watched.watchers]
    const startedAt = clock()
    watched.stale = false
    watched.lastReadAt = startedAt
    watched.reads++
    try {
      const grant = await authenticator.reread(watched.auth)
      const lapseOf = ({ since }: Watcher) =>
        grant.session?.protection?.lapsesAt(lease.databaseTime(since)) ?? Number.POSITIVE_INFINITY
      // A connection cannot show a new proof, so it has to be opened again.
      for (const watcher of watchers) {
        if (watched.watchers.has(watcher) && lapseOf(watcher) <= lease.databaseTime(clock())) {
          watcher.end(new WatchEnded('rights_changed', 'device_proof_required'))
        }
      }
      // Reads can overlap, and an older one must not overrule a newer.
      if (startedAt === watched.lastReadAt) {
        const [oldest] = watched.watchers
        watched.validUntil = Math.min(grant.validUntil, oldest ? lapseOf(oldest) : grant.validUntil)
        watched.subjects = grant.subjects
        watched.doubtedAt = watched.stale ? startedAt : undefined
      } else if (watched.doubtedAt !== undefined) {
        watched.doubtedAt = Math.max(watched.doubtedAt, startedAt)
      }
      for (const watcher of watchers) {
        if (watched.watchers.has(watcher) && (grant.pending || !keepsRights(grant.auth, watcher.auth))) {
          watcher.end(new WatchEnded('rights_changed'))
        }
      }
    } catch (error) {
      this.refused(watched, error)
    } finally {
      watched.reads--
    }
  }

  private refused(watched: Watched, error: unknown): void {
    const { lease, clock } = this.core
    const isOverdue = lease.databaseTime(clock()) >= watched.validUntil
    if (error instanceof HallpassError && error.status < 500) {
      const expired = error.code === 'session_expired' || (!watched.auth.session && isOverdue)
      this.endAll(
        watched,
        new WatchEnded(expired ? 'session_expired' : 'session_revoked', error.details.reason),
      )
    } else if (isOverdue) {
      this.endAll(watched, new WatchEnded('store_unavailable'))
    } else {
      this.doubt(watched)
    }
  }

  private endAll(watched: Watched, why: WatchEnded): void {
    for (const watcher of watched.watchers) watcher.end(why)
  }
}
