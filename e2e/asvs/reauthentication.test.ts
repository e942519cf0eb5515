import { startApp } from '@hallpass/test-support/app'
import { appCode } from '@hallpass/test-support/authenticator-app'
import { answer, browser, password, person } from '@hallpass/test-support/people'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { strict } from './strict-policy.ts'

let app
let other
beforeAll(async () => {
  app = await startApp(strict, {
    routes(host, auth) {
      host.post('/host/confirm', auth.require(), async (req, res) => {
        const tokens = await auth.markReauthenticated(req)
        res.json({ ...tokens, session_id: auth.get(req).session.id })
      })
    },
  })
  other = app.databaseUrl ? await app.addNode() : app
})
afterAll(() => app.close())

async function enrolled(fields?) {
  const who = await person(app, fields)
  const { key, codes } = await who.addPasskey()
  return { ...who, key, codes }
}

const ways = {
  'a password and a code': (who, visitor) =>
    visitor.post('/v2/auth/reauthenticate', { password, code: who.codes.pop() }),
  async 'a passkey'(who, visitor) {
    const { options } = (await visitor.post('/v2/auth/reauthenticate/passkey/options')).body
    return visitor.post('/v2/auth/reauthenticate/passkey', { passkey: who.key.get(options) })
  },
  "the host's word": (_, visitor) => visitor.post('/host/confirm'),
}

const bearing = (node, { access_token }) => browser(node, { authorization: `Bearer ${access_token}` })
const refresh = ({ refresh_token }) => browser(app).post('/v2/auth/refresh', { refresh_token })

test.for(Object.keys(ways))('reauthenticating with %s replaces the cookie on every node', async (way) => {
  const ada = await enrolled()
  const stolen = ada.home.copy(other.url)
  const { session } = (await stolen.get('/private')).body
  expect((await ways[way](ada, ada.home)).status).toBe(way === "the host's word" ? 200 : 204)
  expect((await stolen.get('/private')).outcome).toBe('401 invalid_token')
  const { id, createdAt, expiresAt } = session
  expect((await ada.home.copy(other.url).get('/private')).body.session).toMatchObject({
    id,
    createdAt,
    expiresAt,
  })
})

test.for(Object.keys(ways))('reauthenticating with %s replaces both tokens on every node', async (way) => {
  const ada = await enrolled()
  const first = (await answer(app, await ada.challenge({ mode: 'token' }), ada.codes.pop())).body
  const old = (await refresh(first)).body
  expect((await bearing(other, old).get('/private')).status).toBe(200)

  const { body: fresh, headers } = await ways[way](ada, bearing(app, old))
  expect(headers['cache-control']).toBe('no-store')
  expect((await bearing(other, old).get('/private')).outcome).toBe('401 invalid_token')
  for (const spent of [first, old]) expect((await refresh(spent)).outcome).toBe('401 invalid_token')
  expect((await bearing(other, fresh).get('/private')).body.session.id).toBe(first.session.id)
  expect((await refresh(fresh)).status).toBe(200)
})

test('a user with no factor yet confirms with their password, and gets a new cookie', async () => {
  const { home } = await person(app)
  const before = home.copy()
  expect((await home.post('/v2/auth/reauthenticate', { password })).status).toBe(204)
  expect((await before.get('/v2/auth/factors')).outcome).toBe('401 invalid_token')
  expect((await home.post('/v2/auth/factors/totp/options')).status).toBe(200)
})

test('one factor of two confirms nothing, and uses up no code', async () => {
  const ada = await enrolled()
  const [code] = ada.codes
  await ada.age()
  const confirm = async (body) => (await ada.home.post('/v2/auth/reauthenticate', body)).outcome
  const renewCodes = async () => (await ada.home.post('/v2/auth/factors/recovery-codes')).outcome
  expect(await confirm({ password })).toBe('403 forbidden')
  expect(await confirm({ code })).toBe('403 forbidden')
  expect(await confirm({ password: 'not this one', code })).toBe('403 wrong_password')
  expect(await confirm({ password, code: 'not this one' })).toBe('403 wrong_password')
  expect(await renewCodes()).toBe('401 reauthentication_required')
  expect(await confirm({ password, code })).toBe('204')
  expect(await renewCodes()).toMatch(/^20[01]$/)
})

test('every change to a way of signing in needs a recent sign-in', async () => {
  const admin = await enrolled({ roles: ['admin'] })
  const user = `/v2/admin/users/${(await person(app)).id}`
  const changes = [
    ['PATCH', user, { email: 'new@example.com' }],
    ['POST', `${user}/links`, { purpose: 'reset' }],
    ['POST', `${user}/password-reset`],
    ['DELETE', `${user}/factors`],
    ['POST', '/v2/admin/users', { username: 'newcomer' }],
    ['POST', '/v2/admin/providers', { id: 'company', type: 'saml', enabled: false }],
    ['PATCH', '/v2/admin/providers/company', { name: 'Company' }],
    ['POST', '/v2/admin/providers/company/approve'],
    ['POST', '/v2/auth/factors/totp/options'],
    ['PUT', '/v2/auth/password', { current_password: password, new_password: 'quiet heron at dusk' }],
  ]
  await admin.age()
  for (const change of changes) {
    expect((await admin.home.send(...change)).outcome, change[1]).toBe('401 reauthentication_required')
  }
  await ways['a passkey'](admin, admin.home)
  for (const change of changes) expect((await admin.home.send(...change)).status, change[1]).toBeLessThan(300)
})

test("an app's code is refused once its 30 seconds are over", async () => {
  const ada = await person(app)
  const { secret } = (await ada.home.post('/v2/auth/factors/totp/options')).body
  const add = async (ahead) =>
    (await ada.home.post('/v2/auth/factors/totp', { code: appCode(secret, ahead) })).status
  // A step may end while the request is on its way.
  const accepted = (attempt, status) => vi.waitFor(async () => expect(await attempt(0)).toBe(status), 10_000)
  expect(await add(-1)).toBe(400)
  await accepted(add, 201)

  await app.sql('update hallpass.factors set last_step = 0 where user_id = $1', [ada.id])
  const signIn = async (ahead) => (await answer(app, await ada.challenge(), appCode(secret, ahead))).status
  expect(await signIn(-1)).toBe(401)
  await accepted(signIn, 200)
})

test("an app's code is judged by the database's clock", async () => {
  const ada = await person(app)
  const { secret } = (await ada.home.post('/v2/auth/factors/totp/options')).body
  const add = async (code) => (await ada.home.post('/v2/auth/factors/totp', { code })).status
  const realNow = Date.now
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + 3_600_000)
  onTestFinished(() => clock.mockRestore())
  expect(await add(appCode(secret))).toBe(400)
  await vi.waitFor(async () => expect(await add(appCode(secret, -120))).toBe(201), 10_000)
})

test('seeds have 160 bits and recovery codes 120, and none repeats', async () => {
  const secrets = []
  for (const { home, codes } of [await enrolled(), await enrolled()]) {
    const { secret } = (await home.post('/v2/auth/factors/totp/options')).body
    expect(secret).toMatch(/^[A-Z2-7]{32}$/)
    for (const code of codes) expect(code.replaceAll('-', '')).toMatch(/^[\da-z]{24}$/)
    secrets.push(secret, ...codes)
  }
  expect(new Set(secrets).size).toBe(22)
})

test('the strict policy lets nobody in on one factor, and ends idle and old sessions', async () => {
  const ada = await person(app)
  expect((await ada.home.get('/private')).outcome).toBe('403 mfa_enrollment_required')
  for (const [column, minutes, reason] of [
    ['last_active_at', 31, 'idle_timeout'],
    ['created_at', 12 * 60 + 1, 'absolute_timeout'],
  ]) {
    const { home, id } = await enrolled()
    expect((await home.get('/private')).status).toBe(200)
    await app.sql(
      `update hallpass.sessions set ${column} = now() - interval '${minutes} min' where user_id = $1`,
      [id],
    )
    expect((await home.get('/private')).body).toMatchObject({ code: 'session_expired', reason })
  }
})
