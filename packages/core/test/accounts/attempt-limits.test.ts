import { setTimeout as sleep } from 'node:timers/promises'
import { HallpassError } from '@hallpass/contract'
import { limitAttempts, pruneAttempts, signInLimits } from '@hallpass/core/accounts/attempt-limits'
import { migrate } from '@hallpass/core/database/migrate'
import { postgresDatabase } from '@hallpass/core/database/postgres'
import { parseOptions } from '@hallpass/core/options'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'

describe.skipIf(!hasPostgres)('the limits on attempts', () => {
  const config = parseOptions({ logger: false })
  let database: Awaited<ReturnType<typeof createDatabase>>
  let nodes: ReturnType<typeof postgresDatabase>[]
  let turn = 0

  beforeAll(async () => {
    database = await createDatabase()
    nodes = [0, 1].map(() => postgresDatabase(database.url, config.logger))
    await migrate(nodes[0])
  })
  beforeEach(() => database.query('delete from hallpass.attempts'))
  afterAll(async () => {
    await Promise.all(nodes.map((node) => node.close()))
    await database.drop()
  })

  const wrong = () => Promise.reject(new HallpassError('invalid_credentials'))
  const right = async () => ({ code: 'accepted' })

  /** Alternates between the nodes, and gives the outcome whether it was returned or thrown. */
  function attempt(check, { address = '203.0.113.7', name = 'ada' } = {}) {
    return limitAttempts(nodes[turn++ % 2], signInLimits(config, address, name), check).catch(
      (error) => error,
    )
  }
  const times = (count, run) => Promise.all(Array.from({ length: count }, (_, index) => run(index)))
  const age = (seconds) => database.query(`update hallpass.attempts set at = at - interval '${seconds} s'`)

  test('parallel guesses on two nodes stop at the limit', async () => {
    const outcomes = await times(60, () => attempt(() => sleep(20).then(wrong)))
    expect(outcomes.filter(({ code }) => code === 'invalid_credentials')).toHaveLength(10)
    expect(outcomes.filter(({ code }) => code === 'rate_limited')).toHaveLength(50)
  })

  test('parallel correct attempts from one address all succeed, even with one place left', async () => {
    await times(9, () => attempt(wrong, { name: 'mistyped' }))
    const outcomes = await times(20, (index) => attempt(right, { name: `user${index}` }))
    expect(outcomes.map(({ code }) => code)).toEqual(Array(20).fill('accepted'))
  })

  test('an address has 10 failures a minute, and 30 in five minutes', async () => {
    for (const round of [0, 1, 2]) {
      const outcomes = await times(10, (index) => attempt(wrong, { name: `user${round}${index}` }))
      expect(outcomes.every(({ code }) => code === 'invalid_credentials')).toBe(true)
      expect((await attempt(right)).code).toBe('rate_limited')
      await age(61)
    }
    const refusal = await attempt(right)
    expect(refusal.retryAfter).toBeGreaterThan(60)
    expect(refusal.retryAfter).toBeLessThanOrEqual(300 - 3 * 61)
    await age(refusal.retryAfter)
    expect((await attempt(right)).code).toBe('accepted')
  })

  test('a name has 10 failures in five minutes at one address, and is locked nowhere else', async () => {
    await times(10, (index) => attempt(wrong, { name: index % 2 ? ' ADA ' : 'ada' }))
    await age(61)
    expect((await attempt(right)).code).toBe('rate_limited')
    expect((await attempt(right, { name: 'grace' })).code).toBe('accepted')
    expect((await attempt(right, { address: '203.0.113.8' })).code).toBe('accepted')
    await age(240)
    expect((await attempt(right)).code).toBe('accepted')
  })

  test('an IPv6 /64 is one address', async () => {
    await times(10, (index) => attempt(wrong, { address: `2001:db8:0:1::${index + 1}` }))
    expect((await attempt(right, { address: '2001:db8:0:1:ffff::1' })).code).toBe('rate_limited')
    expect((await attempt(right, { address: '2001:db8:0:2::1' })).code).toBe('accepted')
  })

  test('false and null are failures, and an outage is none', async () => {
    await times(12, () => attempt(() => Promise.reject(new HallpassError('store_unavailable'))))
    expect((await attempt(right)).code).toBe('accepted')
    await times(10, (index) => attempt(async () => (index % 2 ? false : null)))
    expect((await attempt(right)).code).toBe('rate_limited')
  })

  test('attempts whose node died count as failures, and then lapse', async () => {
    await times(10, () => attempt(wrong))
    await database.query('update hallpass.attempts set failed = false')
    await age(31)
    expect((await attempt(right)).code).toBe('rate_limited')
    await age(270)
    expect((await attempt(right)).code).toBe('accepted')
  })

  test('no name is stored, and pruning removes only what no limit still counts', async () => {
    await attempt(wrong, { name: 'typed my password here' })
    const stored = async () => (await database.query('select * from hallpass.attempts')).rows
    expect(JSON.stringify(await stored())).not.toContain('typed')
    await age(200)
    await pruneAttempts(nodes[0])
    expect(await stored()).toHaveLength(2)
    await age(101)
    await pruneAttempts(nodes[0])
    expect(await stored()).toEqual([])
  })
})

test.for([
  ["o'hara", 'O’Hara'],
  ['a@bücher.example', 'a@xn--bcher-kva.example'],
])('%s and %s sign in to one account, so they share its limit', ([one, other]) => {
  const limitsOf = (name) => signInLimits(parseOptions({}), '192.0.2.1', name)
  expect(limitsOf(one)).toEqual(limitsOf(other))
})
