import { setTimeout as sleep } from 'node:timers/promises'
import { startApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const password = 'plum orbit lantern 42'
const slow = {
  signIn: (auth, req, res) => auth.signIn(req, res, { id: 'ada' }),
  signOut: (auth, req, res) => auth.signOut(req, res),
  reauthenticate: (auth, req) => auth.markReauthenticated(req),
}

/** Hands the test each answer of `/slow`, once its cookie is set. */
let hold: (res) => void
function routes(host, auth) {
  host.post('/slow/:what', async (req, res) => {
    await slow[req.params.what](auth, req, res.cookie('theme', 'dark'))
    hold(res)
  })
}

async function startSlow(visitor, what) {
  const held = new Promise((resolve) => {
    hold = resolve
  })
  const answer = visitor.post(`/slow/${what}`)
  return { res: await held, answer }
}

const whoIs = async (visitor) => {
  const { body } = await visitor.get('/private')
  return body.user?.id ?? body.code
}

describe.skipIf(!hasPostgres)('a late answer', () => {
  let app
  let other
  beforeAll(async () => {
    app = await startApp({ users: 'host', reauth: { rotate: true } }, { routes })
    other = await app.addNode()
  })
  afterAll(() => app.close())

  test.each(Object.keys(slow))('to %s leaves the cookie of a newer sign-in on another node', async (what) => {
    const visitor = await app.signIn({ id: 'ada' })
    const { res, answer } = await startSlow(visitor, what)
    const elsewhere = visitor.copy(other.url)
    if (what === 'signIn') await app.auth.sessions.revokeAll({ userId: 'ada' })
    // The browser still shows the cookie from before the reauthentication, which ends nothing.
    if (what === 'reauthenticate') await app.auth.sessions.revoke(visitor.sessionId)
    await elsewhere.post('/host/sign-in', { user: { id: 'bob' } })
    visitor.cookies.set('hallpass', elsewhere.cookies.get('hallpass'))
    await expect.poll(() => res.getHeader('set-cookie')).toEqual(['theme=dark; Path=/'])
    res.end()
    await answer
    expect(await whoIs(visitor)).toBe('bob')
  })

  test('to a logout has given up by the time that the same node answers a sign-in', async () => {
    const visitor = await app.signIn({ id: 'ada' })
    const { res, answer } = await startSlow(visitor, 'signOut')
    await visitor.post('/host/sign-in', { user: { id: 'bob' } })
    res.end()
    await answer
    expect(await whoIs(visitor)).toBe('bob')
  })

  test('to a logout with a cookie that was just replaced clears nothing', async () => {
    const visitor = await app.signIn({ id: 'ada' })
    const late = visitor.copy()
    await visitor.post('/host/sign-in', { user: { id: 'bob' } })
    expect((await late.post('/v2/auth/logout')).headers['set-cookie']).toBeUndefined()
  })

  test('that nothing has overtaken keeps its cookie, whoever else signs in', async () => {
    const visitor = app.visitor({ 'user-agent': 'first' })
    for (const [what, expected] of [
      ['signIn', 'ada'],
      ['reauthenticate', 'ada'],
      ['signOut', 'unauthenticated'],
    ]) {
      const { res, answer } = await startSlow(visitor, what)
      await app.signIn({ id: 'bob' }, { 'user-agent': 'second' })
      await sleep(60)
      res.end()
      await answer
      expect(await whoIs(visitor)).toBe(expected)
    }
  })
})

describe.skipIf(!hasPostgres)('of parallel requests, only one hands out a new cookie, and it is good', () => {
  const login = (visitor) => visitor.post('/v2/auth/login', { identifier: 'ada', password })
  const confirm = (visitor) => visitor.post('/v2/auth/reauthenticate', { password })
  const extend = (visitor) => visitor.post('/v2/auth/extend')
  const change = (visitor) =>
    visitor.put('/v2/auth/password', { current_password: password, new_password: `${password}!` })

  test.each([
    ['sign-ins under max_sessions', [login, login, login]],
    ['reauthentications and an extension', [confirm, confirm, extend, confirm]],
    ['password changes and an extension', [change, extend, change]],
  ])('%s', async (_, requests) => {
    const app = await startApp({ leaseMs: 400, reauth: { rotate: true }, policy: { maxSessions: 1 } })
    onTestFinished(app.close)
    await app.auth.users.create({ username: 'ada', password })
    const visitor = app.visitor()
    await login(visitor)
    const tabs = requests.map(() => visitor.copy())
    const answers = await Promise.all(requests.map((send, at) => send(tabs[at])))
    const given = tabs.filter(
      (tab, at) => answers[at].headers['set-cookie'] && tab.cookieHeader !== visitor.cookieHeader,
    )
    expect(await Promise.all(given.map(async (tab) => (await tab.get('/private')).outcome))).toEqual(['200'])
  })
})
