import { hasPostgres } from '@hallpass/test-support/prerequisites'
import compression from 'compression'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { whoOn } from './old-stores.ts'
import { inFlight, logIn, startPassportApp, wirePassport } from './passport-app.ts'

const as = (username) => ({ username, password: 'right' })

function wire(app, auth) {
  app.use('/compressed', compression({ threshold: 0 }))
  wirePassport(app, auth.sessionStore(), auth, { rolling: true })
  app.post('/compressed', (_req, res) => res.cookie('theme', 'dark').json({ whole: true }))
  app.post('/read', (_req, res) => res.cookie('theme', 'dark').json({ whole: true }))
  app.post('/stream', (_req, res) => {
    res.cookie('theme', 'dark').type('json').write('{"whole":')
    setImmediate(() => res.end('true}'))
  })
  app.post('/leave', (req, res) => req.logout(() => req.session.destroy(() => res.end())))
  app.post('/renew', (req, res) => req.login(req.user, req.body, () => res.end()))
  app.post('/rotate-unsaved', (req, res) => {
    const { passport } = req.session
    req.session.regenerate(() => {
      Object.assign(req.session, { passport })
      if (req.body.streams) res.write('')
      res.end()
    })
  })
}

describe.skipIf(!hasPostgres)("an answer's session cookie", () => {
  let a
  let b
  /** The same browser, on the other node. */
  const onB = (visitor) => Object.assign(visitor.copy(b.url), { cookies: visitor.cookies })

  beforeAll(async () => {
    a = await startPassportApp({ leaseMs: 5 }, { wire })
    b = await a.addNode()
  })
  afterAll(() => a.close())

  test.each([
    ['/rotate'],
    ['/rotate-unsaved'],
    ['/rotate-unsaved', { streams: true }],
    ['/login', as('ada')],
    ['/renew', { keepSessionInfo: true }],
    ['/renew', { keepSessionInfo: false }],
  ])('is live, or left out, when three parallel requests regenerate at %s %j', async (path, body) => {
    const visitor = await logIn(a, 'ada')
    const copies = [a, b, a].map(({ url }) => visitor.copy(url))
    const pending = []
    for (const copy of copies) pending.push(await inFlight(copy, path, body))
    const answers = await Promise.all(pending.map((finish) => finish()))
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200])
    const given = copies.filter((_, index) => answers[index].headers['set-cookie'])
    expect(await Promise.all(given.map((copy) => whoOn(b, copy)))).toEqual(['ada'])
    expect(await whoOn(a, visitor)).toBe(401)
  })

  test.each([true, false])(
    'keeps the user whichever request goes on first, with keepSessionInfo %s',
    async (keepSessionInfo) => {
      for (const order of ['012', '120', '210']) {
        const visitor = await logIn(a, 'ada')
        await visitor.post('/data', { cart: 'tea' })
        const early = visitor.copy()
        const pending = []
        for (const each of [visitor, onB(visitor), visitor])
          pending.push(await inFlight(each, '/renew', { keepSessionInfo }))
        for (const index of order) {
          expect((await pending[index]()).status).toBe(200)
          expect(await whoOn(b, visitor)).toBe('ada')
        }
        expect((await early.post('/rotate')).headers['set-cookie']).toBeUndefined()
        expect((await visitor.get('/data')).body.cart).toBe(keepSessionInfo ? 'tea' : undefined)
      }
    },
  )

  test.each([
    ['signed in', (visitor) => visitor.post('/login', as('bo'))],
    ['anonymous', (visitor) => visitor.post('/data', { n: 1 })],
  ])('is no empty session for a request that left just before a sign-in, %s', async (_, prepare) => {
    const visitor = a.visitor()
    await prepare(visitor)
    const early = visitor.copy(b.url)
    await visitor.post('/login', as('bo'))
    expect((await early.copy().post('/data', { n: 2 })).headers['set-cookie']).toBeUndefined()

    const signingIn = early.copy()
    await signingIn.post('/login', as('cy'))
    expect(await whoOn(a, signingIn)).toBe('cy')
    await a.sql("update hallpass.store_entries set replaced_at = replaced_at - interval '5 seconds'")
    expect((await early.post('/data', { n: 2 })).headers['set-cookie']).toHaveLength(1)
  })

  test.each(['/destroy', '/leave'])('is a new session straight after %s, which sets none', async (path) => {
    const visitor = await logIn(a, 'di')
    await visitor.post(path)
    await visitor.post('/data', { flash: 'Bye' })
    expect((await visitor.get('/data')).body.flash).toBe('Bye')
  })

  describe.each([
    ['another user', (visitor) => visitor.post('/login', as('ed'))],
    ['a guest', (visitor) => visitor.post('/data', { n: 1 })],
  ])('of a slow request by %s', (_, prepare) => {
    test.each(['/read', '/stream', '/compressed', '/data', '/save', '/rotate', '/logout'])(
      'does not replace that of a later sign-in, at %s',
      async (path) => {
        const visitor = a.visitor()
        await prepare(visitor)
        const finish = await inFlight(visitor, path, { n: 2 })
        await onB(visitor).post('/logout')
        await onB(visitor).post('/login', as('fay'))
        expect((await finish()).status).toBe(200)
        expect(await whoOn(a, visitor)).toBe('fay')
      },
    )

    test('is renewed while its session lasts', async () => {
      const visitor = a.visitor()
      await prepare(visitor)
      for (const path of ['/read', '/stream', '/data']) {
        expect((await visitor.post(path, { n: 2 })).headers['set-cookie'].join()).toContain('connect.sid=')
      }
    })
  })

  test.each(['/read', '/stream', '/compressed'])('is all that %s loses', async (path) => {
    const visitor = await logIn(a, 'gus')
    const slow = visitor.copy()
    const finish = await inFlight(
      {
        post: (_, __, held) =>
          fetch(a.url + path, { method: 'POST', headers: { ...held, cookie: slow.cookieHeader } }),
      },
      path,
    )
    await visitor.post('/destroy')
    const answer = await finish()
    expect(answer.headers.get('content-encoding')).toBe(path === '/compressed' ? 'gzip' : null)
    expect([answer.headers.getSetCookie(), await answer.json()]).toEqual([
      ['theme=dark; Path=/'],
      { whole: true },
    ])
  })
})
