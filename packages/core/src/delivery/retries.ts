import type { Answer } from './receiver.ts'

const minute = 60
const hour = 60 * minute

/** Seconds after each failed attempt. They come to three days. */
export const pauses = [3, 30, 5 * minute, 30 * minute, ...[2, 5, 10, 14, 20, 20].map((hours) => hours * hour)]

/** Seconds until the next attempt, or null where there is none. */
export function pauseAfter(attempt: number, { ok, retryAfterSeconds = 0 }: Answer): number | null {
  const pause = pauses[attempt - 1]
  if (ok || pause === undefined) return null
  // Spread out, so that what failed together does not come back together.
  return Math.max(pause * (0.9 + 0.2 * Math.random()), Math.min(retryAfterSeconds, hour))
}
