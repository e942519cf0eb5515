import { afterAll, beforeAll, expect, test } from 'vitest'
import { bearer, personalKey, startTokenApp } from '../../core/test/tokens/token-app.ts'

const verify = '/v2/auth/verify'
const reading = { 'x-forwarded-method': 'GET' }
const writing = { 'x-forwarded-method': 'POST' }
const crossSite = { 'sec-fetch-site': 'cross-site', origin: 'https://other.example' }

let app
let ada
beforeAll(async () => {
  app = await startTokenApp({ loginUrl: '/sign-in' })
  ada = await app.signIn({ id: 42, username: 'ada@example.com', roles: ['reader', 'editor'] })
})
afterAll(() => app.close())

test('the answer names the user in four headers, and is not cached', async () => {
  const { status, headers } = await ada.get(verify, reading)
  expect(status).toBe(200)
  expect(headers).toMatchObject({
    'x-auth-user-id': '42',
    'x-auth-username': 'ada@example.com',
    'x-auth-tenant-id': expect.stringMatching(/^ten_/),
    'cache-control': 'no-store',
  })
  expect(headers['x-auth-roles'].split(',').sort()).toEqual(['editor', 'reader'])
})

test('a name stays text, and a comma in a role cannot make another role', async () => {
  const user = { id: 'a b', username: 'Zoë 山田 100%', roles: ['x,staff'] }
  const { headers } = await (await app.signIn(user)).get(verify, reading)
  expect(decodeURIComponent(headers['x-auth-user-id'])).toBe(user.id)
  expect(decodeURIComponent(headers['x-auth-username'])).toBe(user.username)
  expect(headers['x-auth-roles']).toBe('x%2Cstaff')
})

test.each([
  ['role=staff&role=reader', '200'],
  ['role=staff', '403 forbidden'],
  ['role=', '400 invalid_request'],
  ['permission=reports:read&permission=', '400 invalid_request'],
  ['permission=reports:read', '200'],
  ['permission=reports:read&permission=users:read', '403 forbidden'],
  ['roles=staff', '400 invalid_request'],
])('?%s gives %s', async (query, outcome) => {
  expect((await ada.get(`${verify}?${query}`, reading)).outcome).toBe(outcome)
})

test.each([
  ['a write', writing],
  ['a write named as nginx often does', { 'x-original-method': 'DELETE' }],
  ['a write that the client calls a read', { ...reading, 'x-original-method': 'POST' }],
  ['a request of no named method', {}],
  ['a WebSocket upgrade', { ...reading, 'sec-websocket-key': 'x' }],
])('with a cookie and from another site, a read passes but %s does not', async (_, headers) => {
  expect((await ada.get(verify, { ...crossSite, ...reading })).outcome).toBe('200')
  expect((await ada.get(verify, { ...crossSite, ...headers })).outcome).toBe('403 cross_origin')
})

test('a write passes from the same origin, or with a bearer token from anywhere', async () => {
  expect((await ada.get(verify, { ...writing, 'sec-fetch-site': 'same-origin' })).outcome).toBe('200')
  const { access_token } = await app.issue()
  expect((await app.use(access_token, verify, { ...writing, ...crossSite })).outcome).toBe('200')
})

test('a read key is judged by the forwarded method, and a proxy that sends none is told', async () => {
  const script = app.visitor(bearer(await personalKey(app, { id: 'scripter' })))
  expect((await script.get(verify, reading)).outcome).toBe('200')
  expect((await script.get(verify, writing)).outcome).toBe('403 read_only_key')
  expect((await script.get(verify)).body.message).toContain('X-Forwarded-Method')
})

test('a machine key has no user, and is refused', async () => {
  const admin = await app.signIn({ id: 'admin', roles: ['staff'] })
  const { token } = (await admin.post('/v2/admin/keys', { kind: 'agent', subject: 'web-1' })).body
  expect((await app.visitor({ 'x-agent-token': token }).get(verify, reading)).outcome).toBe('403 forbidden')
})

const navigation = {
  ...reading,
  accept: 'text/html',
  'x-forwarded-proto': 'https',
  'x-forwarded-host': 'wiki.example.com',
  'x-forwarded-uri': '/page?a=1&b=2',
}

test('a refused navigation is shown the way to the sign-in page, and a script is not', async () => {
  const signInPage = 'https://wiki.example.com/sign-in?next=%2Fpage%3Fa%3D1%26b%3D2'
  expect(await app.visitor().get(verify, navigation)).toMatchObject({
    status: 401,
    headers: { 'x-auth-redirect': signInPage },
  })
  const redirected = await app.visitor().get(`${verify}?redirect=true`, navigation)
  expect(redirected).toMatchObject({ status: 302, headers: { location: signInPage } })
  for (const other of [{ accept: 'application/json' }, writing]) {
    const refused = await app.visitor().get(`${verify}?redirect=true`, { ...navigation, ...other })
    expect(refused.outcome).toBe('401 unauthenticated')
  }
})

test('where the sign-in page is on another host, the way back is a whole URL', async ({ onTestFinished }) => {
  const central = await startTokenApp({ users: 'builtin', publicUrl: 'https://id.example.com' })
  onTestFinished(() => central.close())
  const page = new URL((await central.visitor().get(verify, navigation)).headers['x-auth-redirect'])
  expect(page.origin + page.pathname).toBe('https://id.example.com/login')
  expect(page.searchParams.get('next')).toBe('https://wiki.example.com/page?a=1&b=2')
})

test.each([
  ['page=2&redirect=/home', '200'],
  ['page=2&role=staff', '403 forbidden'],
  ['permission=users:read', '403 forbidden'],
  ['role=', '400 invalid_request'],
  ['roles=staff', '400 invalid_request'],
])("?%s, where the client's URL has the same query, gives %s", async (query, outcome) => {
  const echoed = { ...reading, 'x-forwarded-uri': `/page?${query}` }
  expect((await ada.get(`${verify}?${query}`, echoed)).outcome).toBe(outcome)
})

test("an unknown parameter that is not the client's is refused", async () => {
  const headers = { ...reading, 'x-forwarded-uri': '/page?page=2' }
  expect((await ada.get(`${verify}?group=staff`, headers)).outcome).toBe('400 invalid_request')
})

test("ingress-nginx's X-Original-URL gives the scheme, the host and the way back", async () => {
  const ingress = (url) => ({
    'x-original-method': 'GET',
    'x-original-url': url,
    'x-forwarded-for': '203.0.113.7',
    'x-forwarded-proto': '',
  })
  const { access_token } = await app.issue()
  const outcomeAt = async (url) => (await app.use(access_token, verify, ingress(url))).outcome
  expect(await outcomeAt('https://wiki.example.com/page')).toBe('200')
  expect(await outcomeAt('http://wiki.example.com/page')).toBe('426 tls_required')
  const stranger = { ...ingress('https://wiki.example.com/page?a=1'), accept: 'text/html' }
  expect((await app.visitor().get(verify, stranger)).headers['x-auth-redirect']).toBe(
    'https://wiki.example.com/sign-in?next=%2Fpage%3Fa%3D1',
  )
})

test('X-Original-URL overrules no X-Forwarded-Proto, and counts only from a trusted proxy', async () => {
  const { access_token } = await app.issue()
  const claim = { ...reading, host: 'id.example.com', 'x-original-url': 'https://wiki.example.com/' }
  const outcomeWith = async (headers) => (await app.use(access_token, verify, headers)).outcome
  expect(await outcomeWith(claim)).toBe('200')
  expect(await outcomeWith({ ...claim, 'x-forwarded-proto': 'http' })).toBe('426 tls_required')
  app.app.set('trust proxy', false)
  const untrusted = await outcomeWith(claim)
  app.app.set('trust proxy', 'loopback')
  expect(untrusted).toBe('426 tls_required')
})
