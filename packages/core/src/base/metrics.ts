import type { ErrorCode } from '@hallpass/contract'

const revocationBounds = [0.01, 0.05, 0.1, 0.125, 0.15, 0.25, 0.5, 1, 5, 30, Number.POSITIVE_INFINITY]

/** Plain counters, so that counting costs a request next to nothing. */
export class Metrics {
  cacheHits = 0
  cacheMisses = 0
  flushes = 0
  syncs = 0
  failedSyncs = 0
  readonly refusals = new Map<ErrorCode, number>()
  /** How many revoking calls took no longer than each bound. */
  readonly revocations = revocationBounds.map((bound) => ({ bound, count: 0 }))
  revocationSeconds = 0
  /** Attempts to deliver an event, by their labels. */
  readonly deliveries = new Map<string, number>()
  /** Events that wait for the receivers that this node serves, by kind. */
  backlog = new Map<string, number>()

  /** Told how many seconds each revoking call took, with its wait. */
  onRevocation(seconds: number): void {
    this.revocationSeconds += seconds
    for (const bucket of this.revocations) if (seconds <= bucket.bound) bucket.count++
  }

  countDelivery(kind: string, outcome: 'delivered' | 'retried' | 'failed'): void {
    const labels = `kind="${kind}",outcome="${outcome}"`
    this.deliveries.set(labels, (this.deliveries.get(labels) ?? 0) + 1)
  }

  countRefusal(code: ErrorCode): void {
    this.refusals.set(code, (this.refusals.get(code) ?? 0) + 1)
  }
}
