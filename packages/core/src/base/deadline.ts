import { HallpassError } from '@hallpass/contract'

/** Settles as `work` does, or rejects with `store_unavailable` after `ms`. */
export function withDeadline<T>(work: Promise<T>, ms: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () => {
      const cause = new Error(`the database did not respond within ${Math.round(ms)} ms`)
      reject(new HallpassError('store_unavailable', undefined, { cause }))
    }
    // After a stall timers run before I/O, so an answer that is already waiting gets its turn first.
    const timer = setTimeout(() => setImmediate(giveUp), Math.max(ms, 1))
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
