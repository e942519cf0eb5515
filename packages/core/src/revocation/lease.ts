import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Logger } from '../base/logger.ts'
import type { Metrics } from '../base/metrics.ts'
import type { ChangeLog, Changes } from './change-log.ts'
import type { Clock } from './clock.ts'

interface Surroundings {
  clock: Clock
  logger: Logger
  metrics: Metrics
}

/**
 * A node's right to answer from memory. A request that arrived at `t` may use what is cached only if a
 * finished sync started after `t - L`. A revoker waits `L` after its commit, so by the time it returns,
 * every node has either seen the change or lost this right.
 */
export class Lease {
  /** When the last successful sync started, on `clock`. */
  syncedAt = Number.NEGATIVE_INFINITY
  private lengthMs = 0
  private databaseLead = 0
  private failing = false
  private running: { startedAt: number; done: Promise<void> } | undefined
  private queued: Promise<void> | undefined
  private readonly listeners = new Set<(changes: Changes) => void>()

  constructor(
    private readonly log: ChangeLog,
    private readonly wantedMs: number,
    private readonly surroundings: Surroundings,
  ) {}

  /** Calls back before any request relies on the sync. A failed sync reports `all`. */
  onChanges(listener: (changes: Changes) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Past half the lease this starts the next sync, so on a busy node no request waits. */
  covers(arrivedAt: number): boolean {
    const age = arrivedAt - this.syncedAt
    if (age >= this.lengthMs) return false
    if (age > this.lengthMs / 2 && !this.running && !this.queued) this.renew().catch(() => {})
    return true
  }

  /** Resolves once the lease covers a request that arrived then, and rejects if a sync fails. */
  async cover(arrivedAt: number): Promise<void> {
    if (this.covers(arrivedAt)) return
    if (this.running && arrivedAt - this.running.startedAt < this.lengthMs) {
      await this.running.done
      if (this.covers(arrivedAt)) return
    }
    await this.renew()
  }

  /** A sync that starts after this call. All who ask before it starts share it. */
  renew(): Promise<void> {
    this.queued ??= (async () => {
      await this.running?.done.catch(() => {})
      await nextTurn()
      this.queued = undefined
      const startedAt = this.surroundings.clock()
      const done = this.sync(startedAt).finally(() => {
        this.running = undefined
      })
      this.running = { startedAt, done }
      await done
    })()
    return this.queued
  }

  /** The database's time at a moment of `clock`. It errs late, so a deadline is never overrun. */
  databaseTime(at: number): number {
    return at + this.databaseLead
  }

  private async sync(startedAt: number): Promise<void> {
    const { logger, metrics } = this.surroundings
    metrics.syncs++
    try {
      const { changes, ceilingMs, databaseTime } = await this.log()
      this.announce(changes)
      this.lengthMs = Math.min(this.wantedMs, ceilingMs)
      this.databaseLead = databaseTime - startedAt
      this.syncedAt = startedAt
      if (this.failing) logger.info({}, 'In sync with the database again')
      this.failing = false
    } catch (err) {
      metrics.failedSyncs++
      this.lengthMs = 0
      this.announce('all')
      if (!this.failing)
        logger.warn({ err }, 'Could not sync with the database, so nothing is served from memory')
      this.failing = true
      throw err
    }
  }

  private announce(changes: Changes): void {
    if (changes.length === 0) return
    for (const listener of this.listeners) listener(changes)
  }
}
