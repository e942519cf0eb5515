import { postgresDirectory } from '@hallpass/test-support/prerequisites'
import { expect, test } from 'vitest'
import { runBrowsers } from './browsers/run.ts'
import { pgbouncerPath } from './harness/pgbouncer.ts'

test.skipIf(!postgresDirectory || !pgbouncerPath)(
  'under faults no honest browser is signed out, and every shared session ends',
  { timeout: 300_000 },
  async () => {
    const plan = { seed: 'short', operations: 4000, mostSeconds: 180, longestFaultMs: 500, calmMs: 400 }
    const { violations, counts, faultsLeft } = await runBrowsers(plan)
    expect(violations).toEqual([])
    expect(faultsLeft).toEqual([])
    for (const seen of [
      'thefts caught',
      'copies of bound sessions refused',
      'lost answers',
      'late answers',
      'sleeps of a day',
    ]) {
      expect(counts[seen], seen).toBeGreaterThan(0)
    }
  },
)
