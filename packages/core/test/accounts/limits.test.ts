import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { describe, expect, test } from 'vitest'
import { otherPassword, password, tally, useAccountsApp } from './accounts-app.ts'

const guess = (app, address, identifier, secret = otherPassword) =>
  app.visitor({ 'x-forwarded-for': address }).post('/v2/auth/login', { identifier, password: secret })
const times = (count, work) => Promise.all(Array.from({ length: count }, (_, index) => work(index)))

describe('the usual limits', () => {
  const app = useAccountsApp()

  test('after ten failures even the right password gets 429, but only from that address', async () => {
    expect(tally(await times(10, () => guess(app, '198.51.100.1', 'root')))).toEqual({
      '401 invalid_credentials': 10,
    })
    const refused = await guess(app, '198.51.100.1', 'root', password)
    expect(refused.outcome).toBe('429 rate_limited')
    expect(Number(refused.headers['retry-after'])).toBeGreaterThan(60)
    expect((await guess(app, '198.51.100.2', 'root', password)).outcome).toBe('200')

    await app.sql("update hallpass.attempts set at = at - interval '301 seconds'")
    expect((await guess(app, '198.51.100.1', 'root', password)).outcome).toBe('200')
  })

  test.skipIf(!hasPostgres)('thirty guesses at once, over two nodes, get ten tries', async () => {
    const nodes = [app, await app.addNode()]
    const answers = await times(30, (index) => guess(nodes[index % 2], '198.51.100.3', `name${index}`))
    expect(tally(answers)).toEqual({ '401 invalid_credentials': 10, '429 rate_limited': 20 })
  })

  test('thirty right sign-ins at once from one office all succeed', async () => {
    expect(tally(await times(30, () => guess(app, '198.51.100.4', 'root', password)))).toEqual({ 200: 30 })
  })
})

describe('limits that were set', () => {
  const app = useAccountsApp({ loginLimits: { maxAttempts: 3, addressPerMinute: 5 } })

  test.each([
    [['203.0.113.7:1001', '203.0.113.7:1002', '::ffff:203.0.113.7'], '203.0.113.7', '203.0.113.8'],
    [
      ['2001:db8:0:1::1', '[2001:db8:0:1::2]:80', '2001:DB8:0:1:ffff::3'],
      '2001:db8:0:1::4',
      '2001:db8:0:2::1',
    ],
    [['unknown', 'unknown', '_hidden'], 'unknown', '203.0.113.9'],
  ])('%j are one client', async (spellings, same, another) => {
    for (const address of spellings) {
      expect((await guess(app, address, 'root')).outcome).toBe('401 invalid_credentials')
    }
    expect((await guess(app, same, 'root', password)).outcome).toBe('429 rate_limited')
    expect((await guess(app, another, 'root', password)).outcome).toBe('200')
  })

  test('respelling a name gains no guesses, and other names have what is left to the address', async () => {
    const outcomes = []
    for (const name of ['root', 'ROOT', ' Root', 'ｒｏｏｔ', 'a', 'b', 'c']) {
      outcomes.push((await guess(app, '203.0.113.20', name)).status)
    }
    expect(outcomes).toEqual([401, 401, 401, 429, 401, 401, 429])
  })

  test('reauthentication and a password change count too', async () => {
    const user = await app.member()
    const wrong = [
      await user.post('/v2/auth/reauthenticate', { password: 'one guess' }),
      await user.post('/v2/auth/reauthenticate', { password: 'another' }),
      await user.put('/v2/auth/password', { current_password: 'a third', new_password: otherPassword }),
    ]
    expect(tally(wrong)).toEqual({ '403 wrong_password': 3 })
    expect((await user.post('/v2/auth/login', { identifier: user.username, password })).status).toBe(429)
  })

  test('a stolen session gains no guesses by changing its address', async () => {
    const user = await app.member()
    const answers = await times(5, (index) =>
      user.post(
        '/v2/auth/reauthenticate',
        { password: 'guess' },
        { 'x-forwarded-for': `192.0.2.${index + 1}` },
      ),
    )
    expect(tally(answers)).toEqual({ '403 wrong_password': 3, '429 rate_limited': 2 })
  })
})
