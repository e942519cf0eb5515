import { availableParallelism } from 'node:os'
import { HallpassError } from '@hallpass/contract'
import pLimit from 'p-limit'
import type { Waiting } from '../access/actor.ts'

// One core stays free for signed-in users, and one of libuv's four threads for files and DNS.
const slots = Math.min(3, Math.max(1, availableParallelism() - 1))
const maxWaiting = 100 * slots

// Shared by every instance in the process, as the cores are.
const limit = pLimit(slots)

/** Runs `work` when a hashing slot is free. A full queue refuses, since its callers would time out anyway. */
export async function inHashingQueue<T>(work: () => Promise<T>, { hasLeft }: Waiting = {}): Promise<T> {
  if (limit.pendingCount >= maxWaiting) {
    throw new HallpassError('rate_limited', 'Too many sign-ins at once. Try again shortly.', {
      retryAfter: 5,
    })
  }
  return limit(() => {
    // Nothing was guessed, so this is a code that counts as no failed attempt.
    if (hasLeft?.()) throw new HallpassError('rate_limited', 'The client left before its turn')
    return work()
  })
}
