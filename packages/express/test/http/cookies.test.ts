import { randomBytes } from 'node:crypto'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import jwt from 'jsonwebtoken'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'

const secret = 'a secret of more than thirty-two characters'
const overHttps = { 'x-forwarded-proto': 'https' }
const sharedList = ['theme=dark', 'lang=en']
const ada = { user: { id: 'ada' } }

let app: TestApp
beforeAll(async () => {
  app = await startApp(
    { users: 'host', secret },
    {
      routes(host, auth) {
        host.post('/with/:cookies', async (req, res) => {
          res.setHeader('Set-Cookie', req.params.cookies === 'list' ? sharedList : 'theme=dark')
          await auth.signIn(req, res, { id: 'ada' })
          res.cookie('after', '1').set('Cache-Control', 'public, max-age=600').end()
        })
      },
    },
  )
})
afterAll(() => app.close())

const cookieOf = async (id: string) => (await app.signIn({ id })).cookies.get('hallpass')
const outcomeOf = async (cookie: string, headers = {}) =>
  (await app.visitor(headers).get('/private', { cookie })).outcome

function parts(setCookie: string) {
  const [pair, ...attributes] = setCookie.split('; ')
  return { name: pair.split('=')[0], attributes: attributes.sort() }
}

describe('the cookie that a sign-in sets', () => {
  test('is HttpOnly and Strict, lasts as long as the session, and has no prefix on plain-HTTP loopback', async () => {
    const { headers } = await app.visitor().post('/host/sign-in', ada)
    expect(headers['set-cookie'].map(parts)).toEqual([
      { name: 'hallpass', attributes: ['HttpOnly', 'Max-Age=86400', 'Path=/', 'SameSite=Strict'] },
    ])
  })

  test('is Secure and __Host- over HTTPS, also in the header that clears it', async () => {
    const visitor = app.visitor(overHttps)
    for (const path of ['/host/sign-in', '/v2/auth/logout']) {
      const [cookie] = (await visitor.post(path, ada)).headers['set-cookie'].map(parts)
      expect(cookie.name).toBe('__Host-hallpass')
      expect(cookie.attributes).toEqual(expect.arrayContaining(['Secure', 'Path=/', 'HttpOnly']))
      expect(cookie.attributes.join()).not.toContain('Domain')
    }
    expect(visitor.cookies.size).toBe(0)
  })

  test('is __Secure- with a domain, and lasts no longer than browsers allow', async () => {
    const policy = { sessionTtl: 500 * 86_400, absoluteTimeout: 0 }
    const other = await startApp({ users: 'host', policy, cookie: { name: 'sid', domain: 'example.com' } })
    onTestFinished(other.close)
    const [cookie] = (await other.visitor(overHttps).post('/host/sign-in', ada)).headers['set-cookie']
    expect(parts(cookie).name).toBe('__Secure-sid')
    expect(cookie).toContain('Domain=example.com')
    expect(cookie).toContain(`Max-Age=${400 * 86_400}`)
  })

  test('is small, holds only a new secret of 256 bits, and is in no body', async () => {
    const visitor = app.visitor()
    const { text } = await visitor.post('/host/sign-in', ada)
    const value = visitor.cookies.get('hallpass')
    const claims = jwt.verify(value, secret, { algorithms: ['HS256'] })
    expect(Object.keys(claims)).toEqual(['sid'])
    expect(Buffer.from(claims.sid, 'base64url')).toHaveLength(32)
    expect(value.length).toBeLessThan(200)
    expect(text + (await visitor.get('/v2/auth/me')).text).not.toContain(claims.sid)
    expect(await cookieOf('ada')).not.toBe(value)
  })

  test.each([
    ['one', ['theme', 'hallpass', 'after']],
    ['list', ['theme', 'lang', 'hallpass', 'after']],
  ])("leaves the host's cookies in place: %s", async (how, names) => {
    const { headers } = await app.visitor().post(`/with/${how}`)
    expect(headers['set-cookie'].map((line) => parts(line).name)).toEqual(names)
    expect(sharedList).toHaveLength(2)
  })

  test("is never cached, even where the host's route says public", async () => {
    expect((await app.visitor().post('/with/one')).headers['cache-control']).toBe('no-store')
  })
})

test("partitioned covers the session's cookie, its proof and single sign-on's, when set and when cleared", async () => {
  const other = await startApp({ cookie: { partitioned: true }, policy: { cookieRotation: 600 } })
  onTestFinished(other.close)
  const { user } = await other.auth.users.create({ username: 'ada', password: null })
  const visitor = other.visitor()
  const answers = [
    await visitor.post('/host/sign-in', { user: user.id }),
    await visitor.post('/v2/auth/logout'),
    await visitor.post('/v2/auth/sso/challenge'),
  ]
  const cookies = answers.flatMap(({ headers }) => headers['set-cookie'].map(parts))
  expect(cookies).toHaveLength(5)
  for (const { attributes } of cookies)
    expect(attributes).toEqual(expect.arrayContaining(['Partitioned', 'Secure']))
})

describe('a forged cookie gets 401, and costs no query', () => {
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url')
  const sign = (good: string, key: string, algorithm = 'HS256') =>
    jwt.sign(jwt.decode(good), key, { algorithm, noTimestamp: true })

  test.each<[string, (good: string) => string]>([
    ['garbage', () => 'not.a.jwt'],
    ['badly escaped', () => '%GG'],
    ['truncated', (good) => good.slice(0, -1)],
    ['with no signature', (good) => good.replace(/[^.]+$/, '')],
    ['lengthened', (good) => `${good}A`],
    ['signed again with another secret', (good) => sign(good, 'x'.repeat(40))],
    ['signed with another algorithm', (good) => sign(good, secret, 'HS512')],
    ['with alg: none', (good) => `${encode({ alg: 'none', typ: 'JWT' })}.${good.split('.')[1]}.`],
    ['very long', (good) => good.repeat(50)],
  ])('%s', async (_, forge) => {
    const good = await cookieOf('ada')
    expect(await outcomeOf(`hallpass=${good}`)).toBe('200')
    const lookup = vi.spyOn(app.core.sessionLookup, 'bySid')
    const answer = await app.visitor().get('/private', { cookie: `hallpass=${forge(good)}` })
    expect(answer.outcome).toBe('401 invalid_token')
    expect(answer.headers['www-authenticate']).toMatch(/^Bearer /)
    expect(lookup).not.toHaveBeenCalled()
  })
})

test('the secret and all that the database holds make no cookie', async () => {
  const { sessionId } = await app.signIn({ id: 'ada' })
  const [row] = await app.sql('select sid_hash from hallpass.sessions where id = $1', [sessionId])
  for (const sid of [row.sid_hash, sessionId, randomBytes(32).toString('base64url')]) {
    const cookie = jwt.sign({ sid }, secret, { noTimestamp: true })
    expect(await outcomeOf(`hallpass=${cookie}`)).toBe('401 invalid_token')
  }
})

describe('among other cookies', () => {
  test('a stale one of our name hides no good one, in either order', async () => {
    const stale = await app.signIn({ id: 'ada' })
    await app.auth.sessions.revoke(stale.sessionId)
    const good = `hallpass=${await cookieOf('ada')}`
    for (const bad of [stale.cookieHeader, 'hallpass=junk', 'hallpass=']) {
      expect(await outcomeOf(`${bad}; ${good}`)).toBe('200')
      expect(await outcomeOf(`${good}; ${bad}`)).toBe('200')
    }
  })

  test('two good ones give none', async () => {
    const both = `hallpass=${await cookieOf('ada')}; hallpass=${await cookieOf('bob')}`
    expect(await outcomeOf(both)).toBe('401 invalid_token')
  })

  test.each(['other=100%', 'other="a;b"', 'novalue', '=x', 'myhallpass=1', 'a=hallpass=1', ';;'])(
    "a neighbour's %s breaks nothing",
    async (neighbour) => {
      expect(await outcomeOf(`${neighbour}; hallpass=${await cookieOf('ada')}`)).toBe('200')
    },
  )

  test('logout clears one that cannot be read', async () => {
    const { status, headers } = await app.visitor({ cookie: 'hallpass=%GG' }).post('/v2/auth/logout')
    expect(status).toBe(204)
    expect(headers['set-cookie'][0]).toMatch(/^hallpass=; Max-Age=0/)
  })

  test('over HTTPS only the prefixed name counts', async () => {
    const value = await cookieOf('ada')
    expect(await outcomeOf(`hallpass=${value}`, overHttps)).toBe('401 unauthenticated')
    expect(await outcomeOf(`__Host-hallpass=${value}`, overHttps)).toBe('200')
  })
})
