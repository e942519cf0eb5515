import { startApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, expect, test } from 'vitest'

const iphone =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Mobile/15E148 Safari/604.1'
const android =
  'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Mobile Safari/537.36'
const player = 'AppleCoreMedia/1.0.0.21F79 (iPhone; U; CPU OS 17_5 like Mac OS X; en_us)'
const ended = ['401 session_revoked', '401 session_revoked']

let app
beforeAll(async () => {
  app = await startApp({ users: 'host', policy: { sessionBindIp: true, sessionBindUserAgent: true } })
})
afterAll(() => app.close())

/** What the changed request gets, and then what the one that signed in gets. */
async function outcomes(first, changes) {
  const visitor = await app.signIn({ id: 'ada' }, { 'x-forwarded-proto': 'https', ...first })
  return [(await visitor.get('/private', changes)).outcome, (await visitor.get('/private')).outcome]
}

test.each([
  ['2001:db8:1:2::aaaa', '2001:db8:1:2::bbbb', ['200', '200']],
  ['2001:db8:1:2::aaaa', '2001:db8:1:3::aaaa', ended],
  ['2001:db8:1:2::aaaa', '192.0.2.1', ended],
  ['192.0.2.1', '192.0.2.2', ended],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2', ended],
  ['64:ff9b::192.0.2.1', '64:ff9b::198.51.100.1', ended],
])('a session that is bound to %s, used from %s: %j', async (first, second, expected) => {
  expect(await outcomes({ 'x-forwarded-for': first }, { 'x-forwarded-for': second })).toEqual(expected)
})

test.each([
  [player, iphone],
  ['MobileSafari/8618.2.12.10.9 CFNetwork/1496.0.7 Darwin/23.5.0', iphone],
  ['stagefright/1.2 (Linux;Android 14)', android],
  ['AndroidDownloadManager/14 (Linux; U; Android 14; Pixel 8 Build/AP2A)', android],
])('%s is refused, and its browser stays signed in', async (helper, browser) => {
  expect(await outcomes({ 'user-agent': browser }, { 'user-agent': helper })).toEqual([
    '403 forbidden',
    '200',
  ])
})

test("another system's player, or one at another IP address, ends the session", async () => {
  expect(await outcomes({ 'user-agent': android }, { 'user-agent': player })).toEqual(ended)
  const elsewhere = { 'user-agent': player, 'x-forwarded-for': '192.0.2.9' }
  expect(await outcomes({ 'user-agent': iphone }, elsewhere)).toEqual(ended)
})
