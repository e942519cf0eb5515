import type { Attempt } from './queue.ts'
import type { Answer, Delivery, Send } from './receiver.ts'

const mostAtOnce = 16
const mostHeld = 1000
const attemptMs = 60_000
/** A delivery that has waited longer goes back, so that what is sent is never far behind the database. */
const freshMs = 2000

interface Outlet {
  send: Send
  /** With no attempt, it is given back. */
  done(delivery: Delivery, attempt?: Attempt): void
}

/** What one node has claimed for one subscription. Each has its own, so a receiver that hangs holds up no other. */
export class Lane {
  private waiting: { delivery: Delivery; since: number }[] = []
  private readonly running = new Map<Delivery, AbortController>()
  private finished = 0
  private isClosed = false

  constructor(private readonly outlet: Outlet) {}

  get held(): Delivery[] {
    return [...this.running.keys(), ...this.waiting.map(({ delivery }) => delivery)]
  }

  /** How many more to claim. It grows with what was finished since the last call, as a slow receiver's does not. */
  takeRoom(): number {
    const wanted = Math.min(mostAtOnce + 3 * this.finished, mostHeld)
    this.finished = 0
    return wanted - this.running.size - this.waiting.length
  }

  add(delivery: Delivery): void {
    this.waiting.push({ delivery, since: performance.now() })
    this.advance()
  }

  /** Starts no more. */
  close(): void {
    this.isClosed = true
    for (const { delivery } of this.waiting.splice(0)) this.outlet.done(delivery)
  }

  abort(): void {
    for (const controller of this.running.values()) controller.abort(new Error('The node is shutting down'))
  }

  private advance(): void {
    while (this.running.size < mostAtOnce) {
      const next = this.waiting.shift()
      if (next === undefined) return
      if (performance.now() - next.since > freshMs) this.outlet.done(next.delivery)
      else void this.attempt(next.delivery)
    }
  }

  private async attempt(delivery: Delivery): Promise<void> {
    const controller = new AbortController()
    const { signal } = controller
    this.running.set(delivery, controller)
    const at = new Date()
    const startedAt = performance.now()
    const timer = setTimeout(
      () => controller.abort(new Error('It did not finish within a minute')),
      attemptMs,
    )
    const answer = await new Promise<Answer | undefined>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason))
      this.outlet.send(delivery, signal).then(resolve, reject)
    }).then(
      (given) => given ?? { ok: true },
      (error): Answer => ({ ok: false, text: error instanceof Error ? error.message : 'It failed' }),
    )
    clearTimeout(timer)
    this.running.delete(delivery)
    this.finished++
    const ms = Math.round(performance.now() - startedAt)
    this.outlet.done(delivery, this.isClosed && signal.aborted ? undefined : { delivery, answer, at, ms })
    this.advance()
  }
}
