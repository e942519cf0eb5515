import { withDeadline } from '../base/deadline.ts'
import type { Metrics } from '../base/metrics.ts'
import type { Changes } from './change-log.ts'
import type { Clock } from './clock.ts'
import { CredentialMap } from './credential-map.ts'
import type { Lease } from './lease.ts'

export interface Cacheable {
  /** The ids of the rows that it was read from. A change to any of them evicts it. */
  readonly subjects: readonly string[]
  /** On the database's clock. Past it the value is read again, since another node may have extended it. */
  readonly validUntil: number
  /** About how many bytes its entry holds. */
  readonly weight: number
}

interface Entry<Channel, Value> {
  readonly channel: Channel
  readonly value: Value
  readonly readAt: number
  /** How many syncs had brought changes when it was last found to be untouched. */
  checkedAfter: number
}

const longestLifeMs = 600_000
const mostMarks = 100_000
/** A request is answered within five seconds, whatever the database does. */
const patienceMs = 4500

/** Verified credentials, by channel and the whole string. */
export class LeasedCache<Channel, Value extends Cacheable> {
  private readonly entries = new CredentialMap<Entry<Channel, Value>>((entry) => entry.value.weight)
  /**
   * When each subject's last change arrived, oldest first. An entry whose read began before that is dead.
   * This needs no index from subject to entry, and it also catches a read that a sync overtook.
   */
  private readonly changedAt = new Map<string, number>()
  private flushedAt = Number.NEGATIVE_INFINITY
  private rounds = 0

  /** `read` must ask the database afresh: it may not join a query that had already begun. */
  constructor(
    private readonly read: (channel: Channel, key: string) => Promise<Value>,
    private readonly surroundings: { lease: Lease; clock: Clock; metrics: Metrics },
  ) {
    surroundings.lease.onChanges((changes) => this.evict(changes))
  }

  get size(): number {
    return this.entries.size
  }

  /** A hit is answered at once, with no promise. */
  get(channel: Channel, key: string): Value | Promise<Value> {
    const { lease, clock, metrics } = this.surroundings
    const arrivedAt = clock()
    const value = this.find(channel, key, arrivedAt)
    if (value === undefined) return this.fill(channel, key)
    if (!lease.covers(arrivedAt)) return this.afterSync(channel, key, arrivedAt)
    metrics.cacheHits++
    return value
  }

  private async afterSync(channel: Channel, key: string, arrivedAt: number): Promise<Value> {
    const { lease, clock, metrics } = this.surroundings
    const synced = await lease.cover(arrivedAt).then(
      () => true,
      () => false,
    )
    const now = clock()
    const value = synced ? this.find(channel, key, now) : undefined
    if (value === undefined) return withDeadline(this.fill(channel, key), patienceMs - (now - arrivedAt))
    metrics.cacheHits++
    return value
  }

  private find(channel: Channel, key: string, now: number): Value | undefined {
    const entry = this.entries.get(key)
    if (entry === undefined || entry.channel !== channel) return undefined
    const current =
      now - entry.readAt < longestLifeMs &&
      this.surroundings.lease.databaseTime(now) < entry.value.validUntil &&
      (entry.checkedAfter === this.rounds || !this.overtaken(entry))
    if (!current) {
      this.entries.delete(key)
      return undefined
    }
    entry.checkedAfter = this.rounds
    return entry.value
  }

  /** Needs no lease: the read begins after the request arrived, so it sees every revocation before that. */
  private async fill(channel: Channel, key: string): Promise<Value> {
    this.surroundings.metrics.cacheMisses++
    const readAt = this.surroundings.clock()
    const value = await this.read(channel, key)
    const entry = { channel, value, readAt, checkedAfter: this.rounds }
    if (!this.overtaken(entry)) this.entries.set(key, entry)
    return value
  }

  private overtaken({ readAt, value }: Entry<Channel, Value>): boolean {
    if (this.flushedAt >= readAt) return true
    return value.subjects.some((id) => (this.changedAt.get(id) ?? Number.NEGATIVE_INFINITY) >= readAt)
  }

  private evict(changes: Changes): void {
    const now = this.surroundings.clock()
    this.rounds++
    for (const [id, at] of this.changedAt) {
      if (now - at < longestLifeMs) break
      this.changedAt.delete(id)
    }
    if (changes === 'all' || this.changedAt.size + changes.length > mostMarks) {
      this.surroundings.metrics.flushes++
      this.flushedAt = now
      this.entries.clear()
      this.changedAt.clear()
      return
    }
    for (const id of changes) {
      this.changedAt.delete(id)
      this.changedAt.set(id, now)
    }
  }
}
