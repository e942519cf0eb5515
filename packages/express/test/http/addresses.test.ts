import { startApp, type TestApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, expect, test } from 'vitest'

let app: TestApp
beforeAll(async () => {
  app = await startApp({ users: 'host' })
})
afterAll(() => app.close())

async function recorded(forwardedFor: string) {
  const headers = {
    'x-forwarded-for': forwardedFor,
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'a.test',
  }
  const { body } = await app.visitor(headers).post('/host/sign-in', { user: { id: 1 } })
  return body.session ? body.session.ipAddress : body.code
}

test.each([
  ['203.0.113.7', '203.0.113.7'],
  ['203.0.113.7:1001', '203.0.113.7'],
  ['::ffff:203.0.113.7', '203.0.113.7'],
  ['[::ffff:cb00:7107]:443', '203.0.113.7'],
  ['[2001:DB8:0::1]:80', '2001:db8::1'],
  ['fe80::1%eth0', 'fe80::1'],
  ['198.51.100.1, 203.0.113.7', '203.0.113.7'],
  ['203.0.113.7, 127.0.0.1:5000', '203.0.113.7'],
  ['unknown', null],
  ['203.0.113.7, unknown', null],
  ['203.0.113.999', null],
  ["'; select 1", null],
])('X-Forwarded-For: %s is recorded as %s', async (sent, address) => {
  expect(await recorded(sent)).toBe(address)
})

test('forwarded headers from a proxy that is not trusted are ignored, with one warning', async () => {
  app.app.set('trust proxy', false)
  expect([await recorded('203.0.113.7'), await recorded('203.0.113.8')]).toEqual(['127.0.0.1', '127.0.0.1'])
  expect(app.logs.filter(({ message }) => message.includes('TRUST_PROXY'))).toHaveLength(1)
})

test("a change of 'trust proxy' applies to the next request, and so does a function's change of mind", async () => {
  let trusts = true
  const seenWith = async (setting) => {
    if (setting) app.app.set('trust proxy', setting)
    return recorded('198.51.100.1, 203.0.113.7')
  }
  expect(await seenWith('loopback')).toBe('203.0.113.7')
  expect(await seenWith(['loopback', '203.0.113.0/24'])).toBe('198.51.100.1')
  expect(await seenWith('10.0.0.0/8')).toBe('127.0.0.1')
  expect(await seenWith(() => trusts)).toBe('198.51.100.1')
  trusts = false
  expect(await seenWith()).toBe('127.0.0.1')
})
