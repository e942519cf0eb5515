import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from '../base/logger.ts'
import type { Metrics } from '../base/metrics.ts'
import type { Database } from '../database/database.ts'
import type { Commit } from '../revocation/commit.ts'
import { countPending } from './backlog.ts'
import { Lane } from './lane.ts'
import { type Attempt, claim, setDue, settle, survey, type Wanted } from './queue.ts'
import type { Declared, Delivery, ReceiverKind, Shared } from './receiver.ts'
import { pauseAfter } from './retries.ts'
import { storeDeclared } from './subscriptions.ts'

/** How soon a node sees what another process has queued. */
const pollMs = 2000
/** Lets what ends at about the same time be written together. */
const gatherMs = 20
const renewMs = 5000
const graceMs = 2000

/**
 * Delivers the events that a trigger has queued, at least once. It claims them in a transaction that commits and
 * waits as a revocation does. Whatever the claim could see was committed before it, so by then that too is on
 * the standby and holds on every node, whatever became of the process that made it.
 */
export class Outbox {
  /** Set while a new subscription is being stored. This node's changes wait for it, so that it misses none. */
  subscribing: Promise<void> | undefined
  private readonly declared = new Map<string, Declared>()
  private readonly shared = new Map<ReceiverKind, Shared>()
  private readonly lanes = new Map<string, Lane>()
  private readonly unstored = new Set<Declared>()
  private attempts: Attempt[] = []
  private untried: Delivery[] = []
  private state: 'new' | 'started' | 'stopped' = 'new'
  private hasShared = false
  private failing = false
  private turn: Promise<void> | undefined
  private timer: NodeJS.Timeout | undefined
  private nextTurnAt = Number.POSITIVE_INFINITY
  private renewedAt = Number.NEGATIVE_INFINITY

  constructor(
    private readonly core: { db: Database; logger: Logger; metrics: Metrics },
    private readonly commitAndWait: Commit,
  ) {}

  /** Gives a function that stops serving it on this node. Its events go on being queued. */
  subscribe(subscription: Declared): () => void {
    this.declared.set(subscription.id, subscription)
    this.unstored.add(subscription)
    if (this.state === 'started') {
      // After a failure the next turn tries again.
      const stored = Promise.allSettled([this.subscribing, this.store()]).then(() => {
        if (this.subscribing === stored) this.subscribing = undefined
        this.wake()
      })
      this.subscribing = stored
    }
    return () => {
      if (this.declared.get(subscription.id) === subscription) this.declared.delete(subscription.id)
    }
  }

  /** Undefined where this node does not have that subscription. */
  actionsOf(id: string): readonly string[] | undefined {
    return this.declared.get(id)?.actions
  }

  serve(kind: ReceiverKind, shared: Shared): void {
    this.shared.set(kind, shared)
  }

  async start(): Promise<void> {
    this.hasShared = (await survey(this.core.db, [], [...this.shared.keys()])).hasShared
    while (this.unstored.size > 0) await this.store()
    if (this.state === 'new') this.state = 'started'
    if (this.isSubscribed) this.wake()
  }

  /** Looks at the queue within this time. */
  wake(inMs = 0): void {
    const at = performance.now() + inMs
    if (this.state !== 'started' || at >= this.nextTurnAt) return
    this.nextTurnAt = at
    if (!this.turn) this.setTimer()
  }

  /** Lets attempts finish for a moment, and gives the rest back for another node. */
  async stop(): Promise<void> {
    this.state = 'stopped'
    clearTimeout(this.timer)
    await this.turn
    const until = performance.now() + graceMs
    for (const lane of this.lanes.values()) lane.close()
    while (this.held.length > 0) {
      if (performance.now() > until) for (const lane of this.lanes.values()) lane.abort()
      await sleep(10)
    }
    // If this fails the claims run out, and the events are sent again.
    await this.writeOutcomes().catch(() => {})
  }

  private get isSubscribed(): boolean {
    return this.declared.size > 0 || this.hasShared
  }

  private get held(): Delivery[] {
    return [...this.lanes.values()].flatMap((lane) => lane.held)
  }

  private async store(): Promise<void> {
    const subscriptions = [...this.unstored]
    await storeDeclared(this.core.db, subscriptions)
    for (const each of subscriptions) this.unstored.delete(each)
  }

  private setTimer(): void {
    clearTimeout(this.timer)
    if (this.state !== 'started' || this.nextTurnAt === Number.POSITIVE_INFINITY) return
    this.timer = setTimeout(() => this.beginTurn(), Math.max(this.nextTurnAt - performance.now(), 0)).unref()
  }

  /** Turns never overlap, so delivery uses one of the pool's connections at most. */
  private beginTurn(): void {
    this.nextTurnAt = Number.POSITIVE_INFINITY
    this.turn = this.takeTurn()
      .then(
        () => {
          this.failing = false
        },
        (err) => {
          if (!this.failing)
            this.core.logger.warn({ err }, 'Could not read the events to deliver, and will try again')
          this.failing = true
        },
      )
      .then(() => {
        if (this.isSubscribed || this.failing || this.lanes.size > 0) this.wake(pollMs)
        this.turn = undefined
        this.setTimer()
      })
  }

  private async takeTurn(): Promise<void> {
    const { db } = this.core
    await this.writeOutcomes()
    const declared = [...this.declared.values()]
    const { present, hasShared, pending } = await survey(db, declared, [...this.shared.keys()])
    this.hasShared = hasShared
    for (const each of declared) if (!present.includes(each.id)) this.unstored.add(each)
    await this.store()

    const wanted: Wanted[] = []
    for (const [id, dueInMs] of pending) {
      const own = this.declared.get(id)
      // Any node that has a webhook's secret can send any of its events.
      const actions = own?.kind === 'webhook' ? undefined : own?.actions
      if (dueInMs > 0) this.wake(dueInMs)
      else wanted.push({ id, room: this.laneOf(id).takeRoom(), actions })
    }
    await this.renew(pending.map(([id]) => id))
    await this.take(wanted.filter(({ room }) => room > 0))
    const isWanted = new Set(wanted.map(({ id }) => id))
    for (const [id, lane] of this.lanes)
      if (lane.held.length === 0 && !isWanted.has(id)) this.lanes.delete(id)
  }

  private async take(wanted: Wanted[]): Promise<void> {
    if (wanted.length === 0) return
    const keyOf = ({ subscriptionId, event }: Delivery) => `${event.id} ${subscriptionId}`
    // After an outage this node's own claims may have run out.
    const held = new Set(this.held.map(keyOf))
    const claimed = await this.commitAndWait((tx) => claim(tx, wanted))
    const allowed = new Map<string, boolean>()
    for (const delivery of claimed) {
      if (!allowed.has(delivery.subscriptionId))
        allowed.set(delivery.subscriptionId, await this.mayDeliver(delivery))
      if (this.state !== 'started' || !allowed.get(delivery.subscriptionId)) this.untried.push(delivery)
      else if (!held.has(keyOf(delivery))) this.laneOf(delivery.subscriptionId).add(delivery)
    }
    if (claimed.length > 0) this.wake(gatherMs)
  }

  private async mayDeliver({ subscriptionId, kind }: Delivery): Promise<boolean> {
    return this.declared.has(subscriptionId) || (this.shared.get(kind)?.mayDeliver(subscriptionId) ?? true)
  }

  /** Every few seconds: keeps this node's claims, and counts the backlog for the metrics. */
  private async renew(pending: string[]): Promise<void> {
    const { db, metrics } = this.core
    if (pending.length === 0) metrics.backlog.clear()
    if (pending.length === 0 || performance.now() - this.renewedAt < renewMs) return
    this.renewedAt = performance.now()
    await setDue(db, this.held, 'later')
    metrics.backlog = new Map((await countPending(db, pending)).map(({ kind, count }) => [kind, count]))
  }

  /** What cannot be written now is kept for the next turn. */
  private async writeOutcomes(): Promise<void> {
    const [attempts, untried] = [[...this.attempts], [...this.untried]]
    await settle(this.core.db, attempts)
    this.attempts = this.attempts.slice(attempts.length)
    await setDue(this.core.db, untried, 'now')
    this.untried = this.untried.slice(untried.length)
  }

  private laneOf(id: string): Lane {
    const lane =
      this.lanes.get(id) ??
      new Lane({
        send: async (delivery, signal) => {
          const send = this.declared.get(id)?.send ?? this.shared.get(delivery.kind)?.send
          if (send === undefined) throw new Error('This node has stopped listening')
          return send(delivery, signal)
        },
        done: (delivery, attempt) => {
          if (attempt) this.note(attempt)
          else this.untried.push(delivery)
          this.wake(gatherMs)
        },
      })
    this.lanes.set(id, lane)
    return lane
  }

  private note(attempt: Attempt): void {
    const { delivery, answer } = attempt
    this.attempts.push(attempt)
    const outcome = answer.ok ? 'delivered' : pauseAfter(delivery.attempt, answer) ? 'retried' : 'failed'
    this.core.metrics.countDelivery(delivery.kind, outcome)
    if (outcome !== 'failed') return
    const fields = { subscription: delivery.subscriptionId, event: delivery.event.id }
    this.core.logger.error(fields, 'Gave up on a delivery after its last attempt')
  }
}
