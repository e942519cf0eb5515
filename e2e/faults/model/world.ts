import { setImmediate as nextTurn } from 'node:timers/promises'
import { Metrics } from '@hallpass/core/base/metrics'
import type { Scheduler } from 'fast-check'
import { ModelDatabase } from './database.ts'
import type * as Parts from './parts.ts'

export const ceilingMs = 100

const silent = { info() {}, warn() {}, error() {} }

/** Real caches and leases over a model database. Time moves, and messages arrive, only when a command says so. */
export class World {
  now = 0
  readonly database = new ModelDatabase(ceilingMs, () => this.now)
  readonly violations: string[] = []
  unanswered = 0
  failNextAnswer = false
  readonly metrics = new Metrics()
  private readonly returnsAt = new Map<string, number>()
  private readonly caches

  constructor(
    private readonly parts: typeof Parts,
    private readonly scheduler: Scheduler,
    leases: number[],
  ) {
    this.caches = leases.map((leaseMs) => this.startNode(leaseMs))
  }

  request(node: number, session: string): void {
    const arrivedAt = this.now
    const mustRefuse = (this.returnsAt.get(session) ?? Number.POSITIVE_INFINITY) <= arrivedAt
    this.unanswered++
    Promise.resolve(this.caches[node].get('cookie', session))
      .then(
        () =>
          mustRefuse && this.violations.push(`${session} was accepted at ${arrivedAt}, after its revocation`),
        ({ message }) => {
          const hasCause = message === 'lost' || (message === 'revoked' && this.database.revoked.has(session))
          if (!hasCause) this.violations.push(`${session} was refused at ${arrivedAt}: ${message}`)
        },
      )
      .finally(() => this.unanswered--)
  }

  /** The revoking call returns one ceiling after its commit. */
  commit(index: number): void {
    const { open } = this.database
    const change = open[index % open.length]
    if (!change) return
    this.database.commit(change)
    if (!this.returnsAt.has(change.subject)) this.returnsAt.set(change.subject, this.now + ceilingMs)
  }

  /** Lets the nodes run until each waits for a message. */
  async settle(): Promise<void> {
    await nextTurn()
    await nextTurn()
  }

  /** Delivers one message, which the scheduler chooses. */
  async deliver(): Promise<void> {
    if (this.scheduler.count() > 0) await this.scheduler.waitNext(1)
    await this.settle()
  }

  async deliverAll(): Promise<void> {
    await this.settle()
    while (this.scheduler.count() > 0) await this.deliver()
  }

  private async roundTrip<Answer>(label: string, run: () => Answer): Promise<Answer> {
    await this.scheduler.schedule(Promise.resolve(), `${label} reaches the database`)
    const answer = run()
    await this.scheduler.schedule(Promise.resolve(), `${label} is answered`)
    if (!this.failNextAnswer) return answer
    this.failNextAnswer = false
    throw new Error('lost')
  }

  private startNode(leaseMs: number) {
    const { batched, changeLog, Lease, LeasedCache } = this.parts
    const { database, metrics } = this
    const clock = () => this.now
    const log = changeLog({ query: (statement) => this.roundTrip('sync', () => [database.sync(statement)]) })
    const lease = new Lease(log, leaseMs, { clock, metrics, logger: silent })
    const isLive = batched((ids) =>
      this.roundTrip('lookup', () => new Map(ids.map((id) => [id, !database.revoked.has(id)]))),
    )
    async function read(_channel: string, id: string) {
      if (!(await isLive(id))) throw new Error('revoked')
      return { subjects: [id], validUntil: Number.POSITIVE_INFINITY, weight: 1 }
    }
    lease.renew().catch(() => {})
    return new LeasedCache(read, { lease, clock, metrics })
  }
}
