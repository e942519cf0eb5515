import { listen } from '@hallpass/test-support/app'
import { Visitor } from '@hallpass/test-support/visitor'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bearer, personalKey, startTokenApp } from '../../../core/test/tokens/token-app.ts'

const crossSite = { 'sec-fetch-site': 'cross-site', origin: 'https://other.example' }
const outcomeOf = (verified) =>
  verified.then(
    ({ user, via }) => user?.id ?? via,
    (error) => (error.name === 'HallpassError' ? `${error.status} ${error.code}` : error.name),
  )

let app
let plain
let handle
beforeAll(async () => {
  app = await startTokenApp()
  plain = await listen((req, res) => handle(req, res))
})
afterAll(() => Promise.all([app.close(), plain.server.close()]))

async function cookieOf(user, on = app, headers = {}) {
  const visitor = await on.signIn(user, headers)
  const [[name, value]] = visitor.cookies
  return { headers: { cookie: `${name}=${value}` }, sessionId: visitor.sessionId }
}

const ways = {
  'a Web Request': ({ headers, method, on = app }, requirement) =>
    outcomeOf(
      on.auth.verify(
        new Request(`http://${headers?.host ?? 'localhost'}/x`, { headers, method }),
        requirement,
      ),
    ),
  async 'an IncomingMessage'({ headers, method = 'GET', on = app }, requirement) {
    handle = async (req, res) => res.end(await outcomeOf(on.auth.verify(req, requirement)))
    return (await new Visitor(plain.url, headers)[method.toLowerCase()]('/x')).text
  },
}

describe.each(Object.entries(ways))('verify, given %s,', (_, verify) => {
  test('gives the user until the session is revoked', async () => {
    const { headers, sessionId } = await cookieOf({ id: 'ada' })
    expect(await verify({ headers })).toBe('ada')
    await app.auth.sessions.revoke(sessionId)
    expect(await verify({ headers })).toBe('401 session_revoked')
    expect(await verify({})).toBe('401 unauthenticated')
  })

  test.each([
    [{ role: 'reader', permission: 'reports:read', recentAuth: 60, via: 'cookie' }, 'bo'],
    [{ role: 'staff' }, '403 forbidden'],
    [{ permission: 'users:read' }, '403 forbidden'],
    [{ via: 'token' }, '403 forbidden'],
    [{ recentAuth: 0.0001 }, '401 reauthentication_required'],
    [{ role: undefined }, 'TypeError'],
    [{ roles: 'staff' }, 'TypeError'],
    [{ secure: 'https' }, 'TypeError'],
  ])('answers %o with %s', async (requirement, outcome) => {
    expect(await verify(await cookieOf({ id: 'bo', roles: ['reader'] }), requirement)).toBe(outcome)
  })

  test("refuses another site's write or socket that carries the cookie", async () => {
    const { headers } = await cookieOf({ id: 'cy' })
    const forged = { ...headers, ...crossSite }
    for (const requirement of [{}, { ip: '127.0.0.1', secure: false }]) {
      expect(await verify({ headers: forged }, requirement)).toBe('cy')
      expect(await verify({ headers: forged, method: 'POST' }, requirement)).toBe('403 cross_origin')
      expect(await verify({ headers: { ...forged, 'sec-websocket-key': 'x' } }, requirement)).toBe(
        '403 cross_origin',
      )
    }
  })

  test('lets a read key only read', async () => {
    const headers = bearer(await personalKey(app, { id: 'di' }))
    expect(await verify({ headers })).toBe('di')
    expect(await verify({ headers, method: 'DELETE' })).toBe('403 read_only_key')
  })

  test("needs TLS, and takes the host's word for it but not the client's", async () => {
    const { access_token } = await app.issue({ id: 'tess' })
    const remote = { ...bearer(access_token), host: 'app.example.com' }
    const ip = '203.0.113.7'
    expect(await verify({ headers: remote })).toBe('426 tls_required')
    expect(await verify({ headers: bearer(access_token) }, { ip })).toBe('426 tls_required')
    const claiming = { ...remote, 'x-forwarded-proto': 'https' }
    expect(await verify({ headers: claiming }, { ip: '127.0.0.1', secure: false })).toBe('426 tls_required')
    expect(await verify({ headers: remote }, { ip, secure: true })).toBe('tess')
  })

  test('judges a binding by the given address, and does not end it for an unknown one', async () => {
    const on = await startTokenApp({ requireTls: false, policy: { sessionBindIp: true } })
    onTestFinished(on.close)
    const request = { ...(await cookieOf({ id: 'eve' }, on, { 'x-forwarded-for': '203.0.113.7' })), on }
    expect(await verify(request, { ip: 'unknown' })).toBe('TypeError')
    expect(await verify(request, { ip: '::ffff:203.0.113.7' })).toBe('eve')
    expect(await verify(request, { ip: '203.0.113.8' })).toBe('401 session_revoked')
  })

  test('tells an outage from a sign-out', async () => {
    const on = await startTokenApp()
    onTestFinished(on.close)
    const { headers } = await cookieOf({ id: 'fay' }, on)
    await on.auth.close()
    await expect.poll(() => verify({ headers, on })).toBe('503 store_unavailable')
    await expect.poll(() => on.auth.health()).toEqual({ ok: false, status: 'unavailable' })
  })
})

test('a sliding token is put on the response that verify is given', async () => {
  const on = await startTokenApp({ policy: { slidingTokens: true } })
  onTestFinished(on.close)
  const headers = bearer((await on.issue()).access_token)
  const databaseTime = on.core.lease.databaseTime.bind(on.core.lease)
  vi.spyOn(on.core.lease, 'databaseTime').mockImplementation((at) => databaseTime(at) + 500_000)

  const response = new Headers({ 'cache-control': 'public' })
  await on.auth.verify(new Request('https://app.example.com/', { headers }), { response })
  expect(response.get('cache-control')).toBe('no-store')
  expect((await on.use(response.get('x-refreshed-token'))).outcome).toBe('200')
  handle = (req, res) => on.auth.verify(req, { response: res }).finally(() => res.end())
  expect((await new Visitor(plain.url, headers).get('/')).headers).toHaveProperty('x-refreshed-token')
})

test.each([undefined, {}, 'https://app.example.com/'])('verify(%j) says what it takes', async (request) => {
  await expect(app.auth.verify(request)).rejects.toThrow('an IncomingMessage or a Web Request')
})

test('a refusal of Origin: null names the referrer policy', async () => {
  const { headers } = await cookieOf({ id: 'gus' })
  const opaque = { ...headers, origin: 'null' }
  for (const path of ['/private', '/v2/auth/extend']) {
    expect((await app.visitor(opaque).post(path)).body.message).toContain('Referrer-Policy')
  }
  const signIn = await app.visitor({ origin: 'null' }).post('/host/sign-in', { user: { id: 'gus' } })
  expect(signIn.body.message).toContain('Referrer-Policy')
  const request = new Request('http://localhost/', { method: 'POST', headers: opaque })
  await expect(app.auth.verify(request)).rejects.toThrow('Referrer-Policy')
})

test('in production, the Host of a Web Request with no address does not waive TLS', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  const on = await startTokenApp()
  onTestFinished(on.close)
  const request = { headers: bearer((await on.issue({ id: 'pia' })).access_token), on }
  const verify = ways['a Web Request']
  expect(await verify(request, {})).toBe('426 tls_required')
  expect([await verify(request, { secure: true }), await verify(request, { ip: '::1' })]).toEqual([
    'pia',
    'pia',
  ])
})
