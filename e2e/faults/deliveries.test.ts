import { postgresDirectory } from '@hallpass/test-support/prerequisites'
import { describe, expect, test } from 'vitest'
import { checkDeliveries, withoutWait } from './checker/deliveries.ts'
import { pgbouncerPath } from './harness/pgbouncer.ts'

describe.skipIf(!postgresDirectory || !pgbouncerPath)('deliveries', { timeout: 300_000 }, () => {
  test('every committed event arrives under faults, and no other, and none early', async () => {
    const faults = ['node killed', 'connections cut', 'Postgres killed', 'standby cut off, then promoted']
    const found = await checkDeliveries({ seed: 'short', revocations: 30, mostSeconds: 120, faults })
    expect(found.violations).toEqual([])
    expect(Object.values(found.faults)).not.toContain(0)
    expect(found.committed).toBeGreaterThanOrEqual(60)
    for (const figure of ['rolledBack', 'failedOnPurpose', 'refusedOnArrival']) {
      expect(found[figure], figure).toBeGreaterThan(0)
    }
  })

  test("without the claim's commit-wait, an event arrives early", async () => {
    const plan = { seed: 'short', revocations: 5000, mostSeconds: 120, faults: [], patches: withoutWait }
    expect((await checkDeliveries(plan)).violations).toContainEqual(expect.stringMatching(/^early/))
  })
})
