import { setTimeout as sleep } from 'node:timers/promises'
import { HallpassError, hasCode } from '@hallpass/contract'
import { withDeadline } from '../base/deadline.ts'
import type { Logger } from '../base/logger.ts'
import { isOutage } from '../database/connecting.ts'

interface StartUp {
  setUp(): Promise<void>
  logger: Logger
  /** Whether to go on trying while the database is away. */
  persistent: boolean
  /** How long a caller waits for the start. Undefined is for as long as it takes. */
  patienceMs: number | undefined
}

const retryAfterFailureMs = 1000

function explain(error: unknown): unknown {
  if (!hasCode(error, 'store_unavailable') || !(error.cause instanceof Error)) return error
  const reason = error.cause.message || Reflect.get(error.cause, 'code')
  return new HallpassError('store_unavailable', `Cannot use the database: ${reason}`, { cause: error.cause })
}

/** Sets an instance up, and tries again until that has worked. */
export class Readiness {
  isReady = false
  private attempt: Promise<void>
  private failedAt: number | undefined
  private readonly closing = new AbortController()

  constructor(private readonly startUp: StartUp) {
    this.attempt = this.begin()
  }

  /** Pending while the database is away. It rejects for a fault that someone has to fix. */
  get ready(): Promise<void> {
    const mayRetry = this.failedAt !== undefined && performance.now() - this.failedAt > retryAfterFailureMs
    if (mayRetry && !this.closing.signal.aborted) this.attempt = this.begin()
    return this.attempt
  }

  /** For a request, which gets `store_unavailable` rather than a long wait or a cause meant for the operator. */
  async wait(): Promise<void> {
    if (this.isReady) return
    const { patienceMs } = this.startUp
    const ready = this.ready.catch((cause) => {
      throw new HallpassError('store_unavailable', undefined, { cause })
    })
    await (patienceMs === undefined ? ready : withDeadline(ready, patienceMs))
  }

  async stop(): Promise<void> {
    this.closing.abort()
    await this.attempt.catch(() => {})
  }

  private begin(): Promise<void> {
    this.failedAt = undefined
    // Deferred, so that the instance is whole before its set-up runs.
    const attempt = Promise.resolve().then(() => this.keepTrying())
    attempt.catch((err) => {
      this.failedAt = performance.now()
      if (this.startUp.persistent && !this.closing.signal.aborted)
        this.startUp.logger.error({ err }, 'Could not start')
    })
    return attempt
  }

  private async keepTrying(): Promise<void> {
    const { setUp, logger, persistent } = this.startUp
    const { signal } = this.closing
    for (let failures = 0; !signal.aborted; failures++) {
      try {
        await setUp()
        this.isReady = true
        return
      } catch (error) {
        if (!persistent || !isOutage(error)) throw explain(error)
        if (failures % 60 === 0) logger.warn({ err: explain(error) }, 'Waiting for the database')
        await sleep(Math.min(100 * 2 ** failures, 1000), undefined, { signal }).catch(() => {})
      }
    }
    throw new HallpassError('store_unavailable', 'Hallpass was closed before it was ready')
  }
}
