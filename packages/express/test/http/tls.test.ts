import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { bearer, personalKey, startTokenApp } from '../../../core/test/tokens/token-app.ts'

const remote = { host: 'app.example.com', 'x-forwarded-for': '203.0.113.7' }
const overHttp = { ...remote, 'x-forwarded-proto': 'http' }
const overHttps = { ...remote, 'x-forwarded-proto': 'https' }
const navigation = { accept: 'text/html' }
const admin = { username: 'admin', password: 'plum orbit lantern 42' }
const login = { identifier: admin.username, password: admin.password }

async function appWith(options, setup = {}) {
  const app = await startTokenApp({ users: 'builtin', admin, ...options }, setup)
  onTestFinished(() => app.close())
  return app
}

describe('over plain HTTP', () => {
  let app
  let userId
  let tokens
  beforeAll(async () => {
    app = await startTokenApp({ users: 'builtin', admin })
    tokens = (await app.visitor().post('/v2/auth/login', { ...login, mode: 'token' })).body
    userId = tokens.user.id
  })
  afterAll(() => app.close())

  test('every credential gets 426 with the likely cause, though it is cached', async () => {
    const cookie = `__Host-hallpass=${(await app.signIn(userId)).cookies.get('hallpass')}`
    for (const credential of [
      { cookie },
      bearer(tokens.access_token),
      bearer(await personalKey(app, userId)),
    ]) {
      const visitor = app.visitor(credential)
      expect((await visitor.get('/private', overHttps)).outcome).toBe('200')
      const refused = await visitor.get('/private', overHttp)
      expect(refused.outcome).toBe('426 tls_required')
      expect(refused.headers).not.toHaveProperty('upgrade')
      expect(refused.body.message).toContain('TRUST_PROXY')
      expect((await visitor.get('/public', overHttp)).body).toEqual({ auth: null })
    }
  })

  test('every way to sign in or refresh gets 426, and the refresh token is not spent', async () => {
    const attempts = {
      '/v2/auth/login': login,
      '/v2/auth/refresh': { refresh_token: tokens.refresh_token },
      '/host/sign-in': { user: userId },
      '/host/tokens': { user: userId },
    }
    for (const [path, body] of Object.entries(attempts)) {
      expect((await app.visitor(overHttp).post(path, body)).outcome, path).toBe('426 tls_required')
    }
    expect(await app.sql('select generation from hallpass.refresh_tokens')).toEqual([{ generation: 0 }])
  })

  test('a page is redirected to HTTPS, and the API never is', async () => {
    const browser = app.visitor({ ...overHttp, ...navigation, cookie: 'hallpass=any' })
    for (const path of ['/login?next=%2Fa', '/private']) {
      const { status, headers } = await browser.get(path)
      expect([status, headers.location]).toEqual([308, `https://app.example.com${path}`])
    }
    expect((await browser.get('/v2/auth/me')).outcome).toBe('426 tls_required')
  })

  test.each([
    ['localhost', undefined, '200'],
    ['app.localhost:3000', undefined, '200'],
    ['[::1]:3000', '::1', '200'],
    ['app.example.com', undefined, '426 tls_required'],
    ['localhost.example.com', undefined, '426 tls_required'],
    ['localhost', '203.0.113.7', '426 tls_required'],
  ])('the Host %s, asked by %s, gives %s: both must be loopback', async (host, client, outcome) => {
    const answer = await app.use(tokens.access_token, '/private', { host, 'x-forwarded-for': client })
    expect(answer.outcome).toBe(outcome)
  })
})

test.each([{ requireTls: false }, { cookie: { secure: false } }])('%j allows plain HTTP', async (options) => {
  const browser = (await appWith(options)).visitor(overHttp)
  const { headers } = await browser.post('/v2/auth/login', login)
  expect(headers['set-cookie'][0]).not.toMatch(/secure/i)
  expect((await browser.get('/private')).outcome).toBe('200')
})

describe("where TLS ends at a proxy, and 'trust proxy' is not set", () => {
  const wire = (app, auth) => app.use(auth.router())

  test('a sign-in and its page name the setting, nothing loops, and the log warns once', async () => {
    const app = await appWith({}, { wire })
    const browser = app.visitor(overHttps)
    for (const answer of [
      await browser.post('/v2/auth/login', login),
      await browser.get('/login', navigation),
    ]) {
      expect(answer.outcome).toBe('426 tls_required')
      expect(answer.body.message).toContain("'trust proxy' (TRUST_PROXY)")
    }
    expect(app.logs.filter(({ message }) => message.includes('TRUST_PROXY'))).toHaveLength(1)
  })

  test('a Secure cookie still works, where TLS is not required', async () => {
    const app = await appWith({ requireTls: false, cookie: { secure: true } }, { wire })
    const browser = app.visitor(overHttps)
    expect((await browser.post('/v2/auth/login', login)).body.warning).toBeUndefined()
    expect([...browser.cookies.keys()]).toEqual(['__Host-hallpass'])
    expect((await browser.get('/v2/auth/me')).outcome).toBe('200')

    const unencrypted = await app.visitor({ host: 'app.example.com' }).post('/v2/auth/login', login)
    expect(unencrypted.body.warning).toContain('SECURE_COOKIE')
  })
})
