import { databaseKinds } from '@hallpass/test-support/databases'
import { decodeJwt, decodeProtectedHeader } from 'jose'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { bearer, startTokenApp } from './token-app.ts'

const ada = { id: 42, username: 'ada', email: 'ada@example.com', roles: ['reader'] }

describe.each(databaseKinds)('a token session on %s', (on) => {
  let app
  beforeAll(async () => {
    app = await startTokenApp({}, { on })
  })
  afterAll(() => app.close())

  test('starts with four fields, no cookie, and an answer that no cache keeps', async () => {
    const { body, headers } = await app.visitor().post('/host/tokens', { user: ada })
    expect(body).toEqual({
      access_token: expect.any(String),
      refresh_token: expect.stringMatching(/^hallpass_refresh_/),
      token_type: 'Bearer',
      expires_in: 900,
    })
    expect(headers['set-cookie']).toBeUndefined()
    expect(headers['cache-control']).toBe('no-store')
  })

  test('has an EdDSA access token with every claim, whose issuer is not the Host header', async () => {
    const asked = { user: ada, options: { clientId: 'ios' } }
    const { body } = await app.visitor({ host: 'chosen.localhost' }).post('/host/tokens', asked)
    const claims = decodeJwt(body.access_token)
    expect(decodeProtectedHeader(body.access_token)).toEqual({
      alg: 'EdDSA',
      typ: 'at+jwt',
      kid: expect.stringMatching(/^sig_/),
    })
    expect(claims).toEqual({
      iss: 'hallpass',
      aud: 'hallpass',
      sub: '42',
      sid: expect.stringMatching(/^[\w-]{43}$/),
      session_id: expect.stringMatching(/^ses_/),
      iat: expect.any(Number),
      exp: claims.iat + 900,
      jti: expect.any(String),
      client_id: 'ios',
      tenant_id: expect.stringMatching(/^ten_/),
      tenant_scope: 'all',
      roles: ['reader'],
      permissions: ['reports:read'],
      email: 'ada@example.com',
      email_verified: false,
    })
  })

  test('is listed with the other sessions, and revoking it stops both its tokens', async () => {
    const tokens = await app.issue({ id: 'listed' }, { clientId: 'ios', deviceName: 'Kitchen tablet' })
    expect((await app.use(tokens.access_token)).body).toMatchObject({ via: 'token', user: { id: 'listed' } })
    expect((await app.use(tokens.access_token, '/v2/auth/sessions')).body.sessions).toMatchObject([
      { id: tokens.sessionId, current: true, client_id: 'ios', device_name: 'Kitchen tablet' },
    ])

    await app.auth.sessions.revoke(tokens.sessionId)
    const refused = await app.use(tokens.access_token)
    expect(refused.outcome).toBe('401 session_revoked')
    expect(refused.headers['www-authenticate']).toBe('Bearer realm="hallpass", error="invalid_token"')
    expect((await app.refresh(tokens.refresh_token)).outcome).toBe('401 session_revoked')
  })

  test("is guarded by the user's rights of now, and not by its claims", async () => {
    const { access_token, refresh_token } = await app.issue({ id: 'demoted', roles: ['staff'] })
    expect((await app.use(access_token, '/staff')).outcome).toBe('200')
    await app.auth.users.sync({ id: 'demoted', roles: ['reader'] })
    expect((await app.use(access_token, '/staff')).outcome).toBe('403 forbidden')
    expect(decodeJwt((await app.refresh(refresh_token)).body.access_token).roles).toEqual(['reader'])
  })

  test.each(['access', 'refresh'])('ends at a logout with only its %s token', async (shown) => {
    const { access_token, refresh_token } = await app.issue()
    const [body, headers] = shown === 'access' ? [{}, bearer(access_token)] : [{ refresh_token }, {}]
    expect((await app.visitor().post('/v2/auth/logout', body, headers)).outcome).toBe('204')
    expect((await app.use(access_token)).outcome).toBe('401 session_revoked')
    expect((await app.refresh(refresh_token)).outcome).toBe('401 session_revoked')
  })

  test("wins over the browser's cookie, whose session its logout leaves alone", async () => {
    const browser = await app.signIn({ id: 'by-cookie' })
    const { access_token } = await app.issue({ id: 'by-token' })
    expect((await browser.get('/private', bearer(access_token))).body.user.id).toBe('by-token')
    await browser.post('/v2/auth/logout', {}, bearer(access_token))
    expect((await browser.get('/private')).body.user.id).toBe('by-cookie')
  })

  test('leaves out rights that would not fit in a header, and is still guarded by them', async () => {
    const roles = ['staff', ...Array.from({ length: 49 }, (_, index) => `${index}`.padEnd(95, 'r'))]
    const { access_token } = await app.issue({ id: 'many-roles', roles })
    expect(decodeJwt(access_token)).not.toHaveProperty('roles')
    expect((await app.use(access_token, '/staff')).outcome).toBe('200')
  })

  test('is refused to a blocked user, and for a bad name or an unknown option', async () => {
    const ask = async (user, options) => (await app.visitor().post('/host/tokens', { user, options })).outcome
    await app.issue({ id: 'blocked' })
    await app.auth.users.block('blocked')
    expect(await ask({ id: 'blocked' })).toBe('403 forbidden')
    expect(await ask(ada, { deviceName: 'a\u0000b' })).toBe('400 invalid_request')
    expect(await ask(ada, { clientID: 'ios' })).toBe('500 TypeError')
  })
})

test('a built-in account gets tokens with mode: "token", which open nothing while a password change is due', async ({
  onTestFinished,
}) => {
  const admin = { username: 'admin', password: 'plum orbit lantern 42' }
  const app = await startTokenApp({ users: 'builtin', admin })
  onTestFinished(() => app.close())
  const logIn = (identifier, password) =>
    app.visitor().post('/v2/auth/login', { identifier, password, mode: 'token' })

  const first = await logIn(admin.username, admin.password)
  expect(first.headers['set-cookie']).toBeUndefined()
  const made = await app
    .visitor(bearer(first.body.access_token))
    .post('/v2/admin/users', { username: 'newcomer', roles: ['staff'] })

  const { access_token } = (await logIn('newcomer', made.body.password)).body
  expect(decodeJwt(access_token)).toMatchObject({ aud: 'urn:hallpass:pending', roles: [], permissions: [] })
  expect((await app.use(access_token)).outcome).toBe('403 password_change_required')

  const change = { current_password: made.body.password, new_password: 'quiet river stone 77' }
  const changed = await app.visitor(bearer(access_token)).put('/v2/auth/password', change)
  expect(decodeJwt(changed.body.access_token)).toMatchObject({ aud: 'hallpass', roles: ['staff'] })
  expect((await app.use(changed.body.access_token)).outcome).toBe('200')
  expect((await app.use(access_token)).outcome).toBe('401 session_revoked')
})
