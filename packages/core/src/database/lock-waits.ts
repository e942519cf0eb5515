import { setTimeout as sleep } from 'node:timers/promises'
import { HallpassError } from '@hallpass/contract'

/** An attempt did not get a lock in the time that it was given, and was rolled back. */
export class Blocked extends Error {}

/** `lockMs` is how long it may wait for a lock. Undefined is until its deadline, which is `leftMs` away. */
type Attempt<T> = (lockMs: number | undefined, leftMs: number) => Promise<T>

const firstWaitMs = 100
const laterWaitMs = 10
/** So that a writer behind a brief lock does not compete with a crowd behind a long one. */
const triesOutOfTurn = 5
const longestPauseMs = 250

/**
 * Keeps writers that wait for a lock from taking the whole pool. A third of its connections are seats, in which a
 * writer may wait in Postgres. Any other gives its connection back, and tries again, one at a time.
 */
export class LockWaits {
  private freeSeats: number
  private someoneIsTrying = false

  constructor(poolSize: number) {
    this.freeSeats = Math.floor(poolSize / 3)
  }

  /** Undefined if no seat is free. */
  seated<T>(work: () => Promise<T>): Promise<T> | undefined {
    if (this.freeSeats === 0) return undefined
    this.freeSeats--
    return work().finally(() => this.freeSeats++)
  }

  /** Work that is costly to repeat takes a seat from the start, if it can. */
  async run<T>(attempt: Attempt<T>, timeoutMs: number, isCostly: boolean): Promise<T> {
    const until = performance.now() + timeoutMs
    for (let tries = 0, leftMs = timeoutMs; leftMs > 0; tries++, leftMs = until - performance.now()) {
      const seated = tries > 0 || isCostly ? this.seated(() => attempt(undefined, leftMs)) : undefined
      if (seated) return seated
      try {
        if (tries < triesOutOfTurn) return await attempt(tries === 0 ? firstWaitMs : laterWaitMs, leftMs)
        if (!this.someoneIsTrying) return await this.inTurn(() => attempt(laterWaitMs, leftMs))
      } catch (error) {
        if (!(error instanceof Blocked)) throw error
      }
      if (this.freeSeats === 0) await sleep(Math.min(50 * 2 ** tries, longestPauseMs) * (0.5 + Math.random()))
    }
    const cause = new Error(`a lock was not free within ${timeoutMs} ms`)
    throw new HallpassError('store_unavailable', undefined, { cause })
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    this.someoneIsTrying = true
    return work().finally(() => {
      this.someoneIsTrying = false
    })
  }
}
