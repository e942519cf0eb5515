import { startApp, type TestApp } from '@hallpass/test-support/app'
import { appCode } from '@hallpass/test-support/authenticator-app'
import { answer, browser, newTenant, outcomes, password, person } from '@hallpass/test-support/people'
import { decodeJwt } from 'jose'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'

const held = '403 mfa_enrollment_required'

let app: TestApp
let strict: string
beforeAll(async () => {
  app = await startApp()
  strict = await newTenant(app, { requireMfa: true })
})
afterAll(() => app.close())

const bearer = (token) => browser(app, { authorization: `Bearer ${token}` })
const expiresAt = new Date(Date.now() + 86_400_000)

test('a user with no factor can do nothing but enrol, and is then let in', async () => {
  const ada = await person(app, { tenantId: strict, roles: ['admin'] })
  const { home } = ada
  const tried = [
    home.get('/private'),
    home.get('/v2/auth/verify'),
    home.get('/v2/auth/export'),
    home.get('/v2/admin/users'),
    home.post('/v2/auth/keys', { name: 'CI', expires_at: expiresAt }),
    home.patch(`/v2/admin/tenants/${strict}/auth/config`, { require_mfa: false }),
  ]
  expect(await outcomes(tried)).toEqual(Array(6).fill(held))
  expect((await home.get('/public')).body.auth).toBeNull()
  expect((await home.get('/v2/auth/factors')).body.required).toBe(true)

  await ada.addApp()
  expect((await home.get('/private')).outcome).toBe('200')
})

test("a page navigation to the host's guarded route leads to the pages, and back", async () => {
  const ada = await person(app, { tenantId: strict })
  const { headers } = await ada.home.get('/private', { accept: 'text/html', 'sec-fetch-mode': 'navigate' })
  expect(headers.location).toBe('/login?next=%2Fprivate')
})

test('tokens, a refresh, a password change and a reset link all lead to enrolment', async () => {
  const ada = await person(app, { tenantId: strict, roles: ['admin'] })
  const first = (await ada.logIn(browser(app), { mode: 'token' })).body
  expect(first.pending).toBe('mfa_enrollment')
  const refreshed = (await browser(app).post('/v2/auth/refresh', { refresh_token: first.refresh_token })).body
  for (const { access_token } of [first, refreshed]) {
    expect((await bearer(access_token).get('/private')).outcome).toBe(held)
    // Nor does a service that reads only the claims find any rights there.
    expect(decodeJwt(access_token)).toMatchObject({ roles: [], permissions: [] })
  }

  const changed = await ada.home.put('/v2/auth/password', {
    current_password: password,
    new_password: `${password}!`,
  })
  expect(changed.body.pending).toBe('mfa_enrollment')
  expect((await ada.home.get('/private')).outcome).toBe(held)

  const { token } = await app.auth.users.createLink(ada.id, { purpose: 'reset' })
  await browser(app).post('/v2/auth/links/redeem', { token, password })
  expect((await (await ada.signIn()).get('/private')).outcome).toBe(held)
})

test('turning it on holds live sessions and personal keys back at once, whoever made the key', async () => {
  const tenantId = await newTenant(app)
  const ada = await person(app, { tenantId })
  const own = (await ada.home.post('/v2/auth/keys', { name: 'CI', expires_at: expiresAt })).body
  const given = await app.auth.keys.create({ kind: 'personal', userId: ada.id, name: 'CLI', expiresAt })
  const useAll = () =>
    outcomes([ada.home, bearer(own.token), bearer(given.token)].map((each) => each.get('/private')))

  expect(await useAll()).toEqual(Array(3).fill('200'))
  await app.auth.tenants.updatePolicy(tenantId, { requireMfa: true })
  expect(await useAll()).toEqual(Array(3).fill(held))
  await ada.addApp()
  expect(await useAll()).toEqual(Array(3).fill('200'))
})

test("someone who has only the password is not let in by the user's enrolment", async () => {
  const ada = await person(app, { tenantId: strict })
  const waiting = await ada.signIn()
  const { secret } = (await waiting.post('/v2/auth/factors/totp/options')).body
  await ada.addPasskey()
  expect((await waiting.get('/private')).body).toMatchObject({
    code: 'session_revoked',
    reason: 'factor_change',
  })
  const late = await waiting.post('/v2/auth/factors/totp', { code: appCode(secret) })
  expect(late.status).toBe(401)
})

test('of two sessions that enrol at once, one gets the account and the other is ended', async () => {
  const ada = await person(app, { tenantId: strict })
  const visitors = [ada.home, await ada.signIn()]
  const shown = await Promise.all(visitors.map((each) => each.post('/v2/auth/factors/totp/options')))
  const added = visitors.map((each, index) =>
    each.post('/v2/auth/factors/totp', { code: appCode(shown[index].body.secret) }),
  )
  expect(await outcomes(added)).toEqual(['201', '401 session_revoked'])
})

test('the last factor cannot be removed, also by two calls at once', async () => {
  const ada = await person(app, { tenantId: strict })
  const factors = [await ada.addApp(), await ada.addPasskey()]
  const removals = factors.map(({ id }) => ada.home.delete(`/v2/auth/factors/${id}`))
  expect(await outcomes(removals)).toEqual(['204', '409 conflict'])
})

test('after a reset, or a deletion in SQL, the user must enrol again', async () => {
  const ada = await person(app, { tenantId: strict })
  await ada.addApp()
  await app.sql('delete from hallpass.factors where user_id = $1', [ada.id])
  expect((await ada.home.get('/private')).outcome).toBe(held)
  await ada.addApp()
  expect(await app.auth.factors.reset(ada.id)).toEqual({ count: 1 })
  expect((await (await ada.signIn()).get('/private')).outcome).toBe(held)
})

test("the operator's requireMfa leads to enrolment, and each factor works, on the embedded database", async () => {
  const embedded = await startApp({ policy: { requireMfa: true } }, { on: 'embedded' })
  onTestFinished(() => embedded.close())
  const ada = await person(embedded)
  expect((await ada.home.get('/private')).outcome).toBe(held)
  const { key, codes } = await ada.addPasskey()
  const { secret } = await ada.addApp()

  expect((await answer(embedded, await ada.challenge(), appCode(secret, 1))).outcome).toBe('200')
  expect((await answer(embedded, await ada.challenge(), codes[0])).outcome).toBe('200')
  const { options } = (await browser(embedded).post('/v2/auth/login/passkey/options')).body
  const signedIn = await browser(embedded).post('/v2/auth/login/passkey', { passkey: key.get(options) })
  expect(signedIn.body.pending).toBeNull()
  await embedded.core.housekeeping.runChores()
  expect(embedded.logs.filter(({ level }) => level === 'error')).toEqual([])
})
