import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { chrome, logIn, startPassportApp, wirePassport } from './passport-app.ts'

describe.skipIf(!hasPostgres)('a stored session and its owner', () => {
  let a
  let b
  const sessionsOf = async (userId) => (await a.auth.sessions.list({ userId })).sessions
  const reasonOf = async (id) =>
    (await a.sql('select end_reason from hallpass.sessions where id = $1', [id]))[0].end_reason

  beforeAll(async () => {
    a = await startPassportApp()
    b = await a.addNode()
  })
  afterAll(() => a.close())

  test("shows in the console with its client, its address and loadUser's name", async () => {
    await logIn(a, 'ada', { 'user-agent': chrome, 'x-forwarded-for': '127.0.0.9' })
    const staff = await logIn(b, 'staff1')
    const { body } = await staff.get('/auth/v2/admin/sessions?user_id=ada')
    expect(body.sessions).toMatchObject([
      { ip_address: '127.0.0.9', client: { browser: 'Chrome', os: 'macOS' }, user: { username: 'ada-name' } },
    ])
  })

  test('sets req.auth from the sign-in itself to the logout, and passes the guards by its roles', async () => {
    const visitor = await logIn(a, 'bo')
    expect(visitor.sessionId).toMatch(/^ses_/)
    expect((await visitor.copy(b.url).get('/me')).body.auth).toMatchObject({
      via: 'cookie',
      user: { id: 'bo' },
      session: { id: visitor.sessionId, kind: 'store' },
    })
    expect((await visitor.get('/staff')).outcome).toBe('403 forbidden')
    expect((await (await logIn(a, 'staff2')).get('/staff')).status).toBe(200)
    expect((await visitor.post('/logout')).body.auth).toBe(null)
  })

  test('is no session of the table while nobody is signed in', async () => {
    const count = async () => (await a.sql('select count(*) from hallpass.sessions'))[0].count
    const before = await count()
    const visitor = a.visitor()
    await visitor.post('/data', { cart: ['tea'] })
    expect((await visitor.copy(b.url).get('/data')).body.cart).toEqual(['tea'])
    expect((await visitor.get('/guarded')).outcome).toBe('401 unauthenticated')
    expect(await count()).toBe(before)
  })

  test.each([
    ["passport's logout", (visitor) => visitor.post('/logout'), 'logout'],
    ['destroy', (visitor) => visitor.post('/destroy'), 'logout'],
    ['taking the owner out of the data', (visitor) => visitor.post('/data', { passport: {} }), 'logout'],
    ["Hallpass's logout", (visitor) => visitor.post('/auth/v2/auth/logout'), 'logout'],
    ['a revoke', (visitor) => a.auth.sessions.revoke(visitor.sessionId), 'revoked'],
  ])('is refused on the other node straight after %s', async (_, end, reason) => {
    const visitor = await logIn(a, 'cy')
    const stolen = visitor.copy(b.url)
    expect((await stolen.get('/guarded')).status).toBe(200)
    await end(visitor)
    expect((await stolen.get('/me')).status).toBe(401)
    expect((await stolen.get('/guarded')).status).toBe(401)
    expect(await reasonOf(visitor.sessionId)).toBe(reason)
  })

  test('tells a guard why it ended, and loses its data', async () => {
    const visitor = await logIn(a, 'di')
    await visitor.post('/data', { note: 'private to di' })
    await a.auth.sessions.revokeAll({ userId: 'di' })
    expect((await visitor.get('/guarded')).body).toMatchObject({ code: 'session_revoked', reason: 'revoked' })
    expect(await a.sql("select from hallpass.store_entries where data like '%private to di%'")).toEqual([])
  })

  test('keeps its other data when only the owner is taken out', async () => {
    const visitor = await logIn(a, 'ed')
    await visitor.post('/data', { passport: {}, flash: 'Bye' })
    expect((await visitor.get('/data')).body.flash).toBe('Bye')
  })

  test('ends when another owner takes its place, who gets a new one', async () => {
    const visitor = await logIn(a, 'fay')
    await visitor.post('/data', { passport: { user: 'gus' } })
    const { body } = await visitor.get('/guarded')
    expect(body.user.id).toBe('gus')
    expect(body.session.id).not.toBe(visitor.sessionId)
    expect(await reasonOf(visitor.sessionId)).toBe('replaced')
    const { events } = await a.auth.audit.list({ targetUserId: 'fay', action: 'session.revoke' })
    expect(events).toMatchObject([{ actorId: null, ipAddress: null }])
  })

  test('gives way to one session when its user signs in again or rotates its id', async () => {
    const visitor = await logIn(a, 'hal')
    const old = visitor.copy()
    await visitor.post('/login', { username: 'hal', password: 'right' })
    await visitor.post('/rotate')
    expect((await visitor.get('/me')).status).toBe(200)
    expect((await old.get('/me')).status).toBe(401)
    expect(await sessionsOf('hal')).toHaveLength(1)
  })

  test('counts a regenerate as a sign-in, as the manual warns', async () => {
    const visitor = await logIn(a, 'hugo')
    await a.sql("update hallpass.sessions set authenticated_at = 'epoch' where user_id = 'hugo'")
    expect((await visitor.get('/recent')).outcome).toBe('401 reauthentication_required')
    await visitor.post('/rotate')
    expect((await visitor.get('/recent')).status).toBe(200)
  })

  test('keeps its cookie when a media player is refused under session_bind_user_agent', async () => {
    const wire = (app, auth) => wirePassport(app, auth.sessionStore(), auth, { saveUninitialized: true })
    const bound = await a.addNode({ policy: { sessionBindUserAgent: true } }, { wire })
    const safari =
      'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Mobile/15E148 Safari/604.1'
    const player = 'AppleCoreMedia/1.0.0.21F79 (iPhone; U; CPU OS 17_5 like Mac OS X; en_us)'
    const visitor = await logIn(bound, 'ines', { 'user-agent': safari })
    expect((await visitor.get('/me', { 'user-agent': player })).status).toBe(401)
    expect((await visitor.get('/me')).status).toBe(200)
  })

  test('does not start for a blocked user, or one whom loadUser does not know', async () => {
    await logIn(a, 'ivy')
    await a.auth.users.block('ivy')
    for (const username of ['ivy', 'ghost']) {
      const visitor = a.visitor()
      expect((await visitor.post('/login', { username, password: 'right' })).outcome).toBe('403 forbidden')
      expect((await visitor.get('/me')).status).toBe(401)
    }
  })

  test('lets no answer tell of a sign-in that the store then refused', async () => {
    const { outcome, headers } = await a.visitor().post('/data', { passport: { user: 'ghost' } })
    expect([outcome, headers['set-cookie']]).toEqual(['403 forbidden', undefined])
  })

  test('exists on every node by the time the headers of an unawaited sign-in arrive', async () => {
    const { headers } = await fetch(`${a.url}/data`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ passport: { user: 'jo' } }),
    })
    const cookie = headers.getSetCookie()[0].split(';')[0]
    expect((await b.visitor({ cookie }).get('/me')).status).toBe(200)
  })

  test('takes a number, or the id of a whole user, for its owner, and refuses what is no id', async () => {
    for (const [user, id] of [
      [7, '7'],
      [0, '0'],
      [{ id: 8, name: 'x' }, '8'],
      [{ _id: 'abc' }, 'abc'],
    ]) {
      const visitor = a.visitor()
      await visitor.post('/save', { passport: { user } })
      expect((await visitor.get('/guarded')).body.user.id).toBe(id)
    }
    const { body } = await a.visitor().post('/save', { passport: { user: { name: 'no id' } } })
    expect(body.message).toMatch(/sessionStore\(\{ user \}\) must give as an id/)
  })

  test('finds its owner where the user option says', async () => {
    const node = await a.addNode(
      {},
      {
        wire: (app, auth) => wirePassport(app, auth.sessionStore({ user: (data) => data.userId }), auth),
      },
    )
    const visitor = node.visitor()
    await visitor.post('/data', { userId: 42 })
    expect((await visitor.get('/guarded')).body.user.id).toBe('42')
    expect(() => a.auth.sessionStore({ usr: () => 1 })).toThrow(/usr/)
  })

  test('is refused to a cross-origin write, and so is a cross-origin sign-in unless it is exempt', async () => {
    const crossSite = { 'sec-fetch-site': 'cross-site' }
    const visitor = await logIn(a, 'kit')
    expect((await visitor.post('/data', { a: 1 }, crossSite)).outcome).toBe('403 cross_origin')
    const form = { username: 'kit', password: 'right' }
    const victim = a.visitor()
    expect((await victim.post('/login', form, crossSite)).outcome).toBe('403 cross_origin')
    expect((await victim.get('/me')).status).toBe(401)
    expect((await a.visitor().post('/callback', form, crossSite)).status).toBe(200)
  })

  test('is withheld from passport too when a binding is broken', async () => {
    const bound = await a.addNode({ policy: { sessionBindIp: true } })
    const visitor = await logIn(bound, 'lu', { 'x-forwarded-for': '127.0.0.5' })
    expect((await visitor.get('/me')).status).toBe(200)
    expect((await visitor.copy().get('/me', { 'x-forwarded-for': '127.0.0.6' })).status).toBe(401)
    expect((await visitor.get('/guarded')).body.reason).toBe('binding_mismatch')
  })

  test('counts towards max_sessions', async () => {
    const capped = await a.addNode({ policy: { maxSessions: 1 } })
    const first = await logIn(capped, 'mo')
    await logIn(capped, 'mo')
    expect((await first.get('/guarded')).body.reason).toBe('evicted')
  })

  test('warns once where middleware() stands before session()', async () => {
    const node = await a.addNode(
      {},
      {
        wire: (app, auth) => wirePassport(app.use(auth.middleware()), auth.sessionStore()),
      },
    )
    const visitor = await logIn(node, 'ned')
    await visitor.get('/me')
    await visitor.get('/me')
    expect(node.logs.filter(({ message }) => message.includes('before session()'))).toHaveLength(1)
    expect(a.logs.filter(({ message }) => message.includes('before session()'))).toEqual([])
  })
})
