import { startApp, type TestApp } from '@hallpass/test-support/app'
import { appCode, wrongCode } from '@hallpass/test-support/authenticator-app'
import { answer, browser, outcomes, password, person } from '@hallpass/test-support/people'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createClient } from '../../../client/src/index.ts'

let app: TestApp
beforeAll(async () => {
  app = await startApp()
})
afterAll(() => app.close())

async function withApp() {
  const ada = await person(app)
  return { ...ada, ...(await ada.addApp()), id: ada.id }
}

const sessionCount = async ({ id }) =>
  (await app.auth.sessions.list({ userId: id, includeEnded: true })).sessions.length

test.for(['cookie', 'token'])('in %s mode, no session exists before the factor is passed', async (mode) => {
  const ada = await withApp()
  const visitor = browser(app)
  const first = await ada.logIn(visitor, { mode, device_name: 'Phone' })
  expect(first.status).toBe(401)
  expect(first.body).toEqual({
    code: 'mfa_required',
    message: 'A second factor is required',
    challenge: expect.any(String),
    methods: ['recovery_code', 'totp'],
  })
  expect(first.headers).toMatchObject({ 'cache-control': 'no-store', 'www-authenticate': expect.any(String) })
  expect(visitor.cookies.size).toBe(0)
  expect(await sessionCount(ada)).toBe(1)

  const { challenge } = first.body
  const second = await visitor.post('/v2/auth/login/mfa', { challenge, code: appCode(ada.secret, 1) })
  expect(second.body.session).toMatchObject({ kind: mode, method: 'password', device_name: 'Phone' })
  const { access_token } = second.body
  const authorization = access_token && `Bearer ${access_token}`
  expect((await visitor.get('/private', { authorization })).body.via).toBe(mode)
  expect((await ada.events('session.create')).at(-1).details.factor).toBe('totp')
  expect(await ada.events('login.challenge')).toHaveLength(1)
})

test('the SDK answers a challenge, and keeps the tokens', async () => {
  const ada = await withApp()
  const client = createClient({ baseUrl: app.url, mode: 'token' })
  onTestFinished(() => client.close())
  const { details } = await client.login({ identifier: ada.username, password }).catch((error) => error)
  await client.call('POST /v2/auth/login/mfa', { body: { challenge: details.challenge, code: ada.codes[0] } })
  expect((await client.call('GET /v2/auth/me')).user.id).toBe(ada.id)
})

test('a wrong password gives no sign that the account has a factor', async () => {
  const ada = await withApp()
  const refused = await ada.logIn(browser(app), { password: 'not the password' })
  expect(refused.body).toEqual({ code: 'invalid_credentials', message: 'Wrong username or password' })
})

test('a challenge and the other credentials never pass for one another', async () => {
  const ada = await withApp()
  const challenge = await ada.challenge()
  const shown = [
    browser(app).get('/private', { authorization: `Bearer ${challenge}` }),
    browser(app).get('/private', { cookie: `__Host-hallpass=${challenge}` }),
    browser(app).post('/v2/auth/refresh', { refresh_token: challenge }),
    browser(app).post('/v2/auth/links/redeem', { token: challenge, password }),
    answer(app, (await app.auth.users.createLink(ada.id, { purpose: 'reset' })).token, ada.codes[0]),
  ]
  expect(await outcomes(shown)).toEqual(Array(5).fill('401 invalid_token'))
})

test('a challenge starts one session, also where two right codes race', async () => {
  const ada = await withApp()
  const challenge = await ada.challenge()
  const answers = ada.codes.slice(0, 4).map((code) => answer(app, challenge, code))
  expect(await outcomes(answers)).toEqual(['200', ...Array(3).fill('401 invalid_token')])
  expect((await app.auth.factors.list(ada.id)).recoveryCodesLeft).toBe(9)
})

test('the fifth try can still be right', async () => {
  const ada = await withApp()
  const challenge = await ada.challenge()
  for (let tries = 0; tries < 4; tries++) await answer(app, challenge, wrongCode(ada.secret))
  expect((await answer(app, challenge, appCode(ada.secret, 1))).outcome).toBe('200')
})

test('a challenge has five tries, also where they come at once', async () => {
  const ada = await withApp()
  const challenge = await ada.challenge()
  const guesses = Array.from({ length: 8 }, () => answer(app, challenge, wrongCode(ada.secret)))
  expect(await outcomes(guesses)).toEqual([
    ...Array(5).fill('401 invalid_credentials'),
    ...Array(3).fill('401 invalid_token'),
  ])
  expect((await answer(app, challenge, appCode(ada.secret, 1))).outcome).toBe('401 invalid_token')
  expect(await ada.events('login.failure')).toEqual(
    Array(5).fill({ actor_id: null, details: { method: 'totp', reason: 'wrong_code' } }),
  )
})

test('a challenge has five minutes, and is then cleared away', async () => {
  const ada = await withApp()
  const age = (seconds) =>
    app.sql(
      'update hallpass.challenges set expires_at = expires_at - make_interval(secs => $2) where user_id = $1 returning 1',
      [ada.id, seconds],
    )
  const challenge = await ada.challenge()
  await age(240)
  expect((await answer(app, challenge, wrongCode(ada.secret))).outcome).toBe('401 invalid_credentials')
  await age(60)
  expect((await answer(app, challenge, ada.codes[0])).outcome).toBe('401 invalid_token')
  await age(61)
  await app.core.housekeeping.runChores()
  expect(await age(0)).toEqual([])
})

test("a user's codes have one limit across addresses, challenges and reauthentication", async () => {
  const ada = await withApp()
  const { key } = await ada.addPasskey()
  const challenges = await Promise.all(Array.from({ length: 13 }, () => ada.challenge()))
  const challenge = challenges.pop()
  const code = wrongCode(ada.secret)
  expect((await ada.home.post('/v2/auth/reauthenticate', { code })).outcome).toBe('403 wrong_password')
  expect(await outcomes(challenges.map((each) => answer(app, each, code)))).toEqual([
    ...Array(9).fill('401 invalid_credentials'),
    ...Array(3).fill('429 rate_limited'),
  ])
  const refused = await answer(app, challenge, appCode(ada.secret, 1))
  expect(refused.outcome).toBe('429 rate_limited')
  expect(Number(refused.headers['retry-after'])).toBeLessThanOrEqual(300)

  // Whoever is guessing cannot keep the user from their passkey.
  const { options } = (await browser(app).post('/v2/auth/login/mfa/options', { challenge })).body
  const passed = await browser(app).post('/v2/auth/login/mfa', { challenge, passkey: key.get(options) })
  expect(passed.outcome).toBe('200')
})

test('a patient guesser gets 30 codes an hour, and nobody is locked out for longer', async () => {
  const ada = await withApp()
  const wait = (minutes) =>
    app.sql('update hallpass.attempts set at = at - make_interval(mins => $1)', [minutes])
  for (let round = 0; round < 6; round++) {
    const challenge = await ada.challenge()
    const guesses = Array.from({ length: 5 }, () => answer(app, challenge, wrongCode(ada.secret)))
    expect(await outcomes(guesses)).toEqual(Array(5).fill('401 invalid_credentials'))
    await wait(6)
  }
  const challenge = await ada.challenge()
  expect((await answer(app, challenge, ada.codes[0])).outcome).toBe('429 rate_limited')
  await wait(25)
  expect((await answer(app, challenge, ada.codes[0])).outcome).toBe('200')
})

test("wrong codes count against the address's limit", async () => {
  const visitor = browser(app)
  for (const ada of [await withApp(), await withApp()]) {
    const body = { challenge: await ada.challenge(), code: wrongCode(ada.secret) }
    await Promise.all(Array.from({ length: 5 }, () => visitor.post('/v2/auth/login/mfa', body)))
  }
  expect((await (await person(app)).logIn(visitor)).outcome).toBe('429 rate_limited')
})

const endings = {
  'a password reset': ({ id }) => app.auth.users.setPassword(id, 'another long password'),
  'a password change': ({ home }) =>
    home.put('/v2/auth/password', { current_password: password, new_password: 'another long password' }),
  'a block, even one that is lifted': ({ id }) =>
    app.auth.users.block(id).then(() => app.auth.users.unblock(id)),
  'a block made in SQL': ({ id }) => app.sql('update hallpass.users set active = false where id = $1', [id]),
  'signing out everywhere': ({ id }) => app.auth.sessions.revokeAll({ userId: id }),
  'a reset of the factors': ({ id }) => app.auth.factors.reset(id),
}

test.for(Object.keys(endings))('a challenge dies with %s', async (ending) => {
  const ada = await withApp()
  const challenge = await ada.challenge()
  await endings[ending](ada)
  expect((await answer(app, challenge, ada.codes[0])).outcome).toBe('401 invalid_token')
})

test('an answer that races a password reset leaves no session', async () => {
  const ada = await withApp()
  for (const code of ada.codes.slice(0, 5)) {
    const challenge = await ada.challenge()
    await Promise.all([answer(app, challenge, code), app.auth.users.setPassword(ada.id, password)])
    expect((await app.auth.sessions.list({ userId: ada.id })).sessions).toEqual([])
  }
})

test('a reset link changes the password, and the factor is still asked for', async () => {
  const ada = await withApp()
  const { token } = await app.auth.users.createLink(ada.id, { purpose: 'reset' })
  const visitor = browser(app)
  const chosen = { password: 'another long password' }
  expect((await visitor.post('/v2/auth/links/redeem', { token, ...chosen })).outcome).toBe('204')
  expect((await visitor.get('/private')).outcome).toBe('401 unauthenticated')
  expect((await ada.logIn(visitor, chosen)).outcome).toBe('401 mfa_required')
})

test('a malformed, cross-site or plain-HTTP answer is refused, and costs no try', async () => {
  const ada = await withApp()
  const challenge = await ada.challenge()
  const send = (body, headers) => browser(app).post('/v2/auth/login/mfa', { challenge, ...body }, headers)
  for (const body of [
    {},
    { code: 123456 },
    { code: '12\u00003456' },
    { code: '1'.repeat(101) },
    { passkey: {} },
  ]) {
    expect((await send(body)).outcome).toBe('400 invalid_request')
  }
  const right = { code: ada.codes[0] }
  expect((await send(right, { 'sec-fetch-site': 'cross-site' })).outcome).toBe('403 cross_origin')
  expect((await send(right, { 'x-forwarded-proto': 'http' })).outcome).toBe('426 tls_required')
  expect((await send(right)).outcome).toBe('200')
})
