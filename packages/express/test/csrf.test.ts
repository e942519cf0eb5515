import { startApp, type TestApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const trusted = 'https://app.example.com'
const foreign = { 'sec-fetch-site': 'cross-site', origin: 'https://elsewhere.example' }

let app: TestApp
let user
beforeAll(async () => {
  app = await startApp(
    { users: 'host', trustedOrigins: [trusted] },
    {
      wire(host, auth) {
        const show = (req, res) => res.json({ id: req.auth?.user.id ?? null })
        host.all('/guard-alone', auth.require(), show)
        host.use('/router-alone', auth.router())
        host.use(auth.middleware({ csrfExempt: ['/hook', /^\/pay\//] }))
        host.post('/host/sign-in', (req, res, next) => {
          auth.signIn(req, res, { id: 'ada' }).then((done) => res.json(done), next)
        })
        host.all(['/public', '/hook', '/hook/deeper', '/files/*path'], show)
        host.all('/pay/return', auth.require(), show)
      },
    },
  )
  user = await app.signIn({})
})
afterAll(() => app.close())

describe.each(['/public', '/guard-alone', '/router-alone/v2/auth/extend'])('a write to %s', (path) => {
  test.each([
    [{ 'sec-fetch-site': 'same-origin' }],
    [{ 'sec-fetch-site': 'none' }],
    [{ 'sec-fetch-site': 'cross-site', origin: trusted }],
    [{ origin: trusted }],
    [{ origin: 'http://localhost:8080', host: 'localhost:8080' }],
    [{}],
  ])('passes with %o', async (headers) => {
    expect((await user.post(path, undefined, headers)).outcome).toBe('200')
  })

  test.each([
    [foreign],
    [{ 'sec-fetch-site': 'cross-site' }],
    [{ 'sec-fetch-site': 'same-site', origin: 'https://blog.example.com' }],
    [{ 'sec-fetch-site': 'unheard-of' }],
    [{ origin: 'https://elsewhere.example' }],
    [{ origin: `${trusted}.elsewhere.example` }],
    [{ origin: 'http://app.example.com' }],
    [{ origin: 'http://localhost:8081', host: 'localhost:8080' }],
    [{ origin: 'https://elsewhere.example', 'x-forwarded-host': 'elsewhere.example' }],
    [{ origin: 'null' }],
    [{ ...foreign, authorization: 'Bearer not-ours' }],
    [{ ...foreign, 'content-type': 'text/plain' }],
  ])('is refused with %o', async (headers) => {
    expect((await user.post(path, undefined, headers)).outcome).toBe('403 cross_origin')
  })
})

test('every unsafe method is checked, and no safe one', async () => {
  const statusOf = async (method: string) => (await user.send(method, '/public', undefined, foreign)).status
  expect(await Promise.all(['PUT', 'PATCH', 'DELETE'].map(statusOf))).toEqual([403, 403, 403])
  expect(await Promise.all(['GET', 'HEAD', 'OPTIONS'].map(statusOf))).toEqual([200, 200, 200])
})

test("a write with no session cookie is the host's business", async () => {
  expect((await app.visitor(foreign).post('/public')).body).toEqual({ id: null })
})

test('another site can neither sign the browser in nor out', async () => {
  const answer = await app.visitor(foreign).post('/host/sign-in')
  expect(answer.outcome).toBe('403 cross_origin')
  expect(answer.headers['set-cookie']).toBeUndefined()
  expect((await user.post('/router-alone/v2/auth/logout', {}, foreign)).outcome).toBe('403 cross_origin')
  expect((await user.get('/guard-alone')).outcome).toBe('200')
})

test('csrfExempt opens whole paths and patterns, behind a guard too, and nothing near them', async () => {
  expect((await user.post('/hook?x=1', {}, foreign)).body).toEqual({ id: 'ada' })
  expect((await user.post('/pay/return', {}, foreign)).body).toEqual({ id: 'ada' })
  expect((await user.post('/hook/deeper', {}, foreign)).outcome).toBe('403 cross_origin')
  expect((await user.post('/public?/hook', {}, foreign)).outcome).toBe('403 cross_origin')
})

test("with the host's own users there is no single sign-on, so its paths are not exempt", async () => {
  expect((await user.post('/files/v2/auth/sso/a/callback', {}, foreign)).outcome).toBe('403 cross_origin')
})

test('our answers cannot be framed, embedded, run as a script or cached', async () => {
  const { headers, body } = await user.get('/router-alone/v2/auth/me?callback=steal')
  expect(body.user.id).toBe('ada')
  expect(headers).toMatchObject({
    'content-type': 'application/json; charset=utf-8',
    'x-content-type-options': 'nosniff',
    'cross-origin-resource-policy': 'same-origin',
    'referrer-policy': 'same-origin',
    'cache-control': 'no-store',
    'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
  })
  expect(headers['content-security-policy']).not.toContain('unsafe')
})
