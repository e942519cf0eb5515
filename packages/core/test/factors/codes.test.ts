import { startApp, type TestApp } from '@hallpass/test-support/app'
import { appCode, wrongCode } from '@hallpass/test-support/authenticator-app'
import { dumpDatabase } from '@hallpass/test-support/dump'
import { answer, browser, domain, outcomes, password, person } from '@hallpass/test-support/people'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import qrcode from 'qrcode'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

let app: TestApp
beforeAll(async () => {
  app = await startApp()
})
afterAll(() => app.close())

describe('setting up an authenticator app', () => {
  test('shows a seed as text, URI and QR code, and changes nothing until a code confirms it', async () => {
    const bob = await person(app)
    const shown = await bob.home.post('/v2/auth/factors/totp/options')
    const { secret, uri, qr_code } = shown.body
    expect(shown.headers['cache-control']).toBe('no-store')
    expect(secret).toMatch(/^[A-Z2-7]{32}$/)
    expect(uri).toBe(
      `otpauth://totp/${domain}:${bob.username}?issuer=${domain}&secret=${secret}&algorithm=SHA1&digits=6&period=30`,
    )
    const image = await qrcode.toString(uri, { type: 'svg', errorCorrectionLevel: 'L' })
    expect(qr_code).toBe(`data:image/svg+xml;base64,${btoa(image)}`)

    const refused = await bob.home.post('/v2/auth/factors/totp', { code: wrongCode(secret) })
    expect(refused.body).toMatchObject({ code: 'invalid_request', fields: [{ path: 'code' }] })
    await bob.signIn()

    const added = await bob.home.post('/v2/auth/factors/totp', { code: appCode(secret) })
    expect(new Set(added.body.recovery_codes).size).toBe(10)
    expect((await bob.home.get('/v2/auth/factors')).body).toEqual({
      factors: [added.body.factor],
      recovery_codes_left: 10,
      required: false,
      can_enroll: true,
    })
    expect(await bob.events('factor.add')).toEqual([
      { actor_id: bob.id, details: { factor_id: added.body.factor.id, kind: 'totp' } },
    ])
  })

  test('fits the longest name into the QR code', async () => {
    const ada = await person(app)
    await app.auth.users.update(ada.id, { username: '語'.repeat(255) })
    expect((await ada.home.post('/v2/auth/factors/totp/options')).outcome).toBe('200')
  })

  test('cannot be finished by another session, or too late', async () => {
    const ada = await person(app)
    const { secret } = (await ada.home.post('/v2/auth/factors/totp/options')).body
    const confirm = (visitor) => visitor.post('/v2/auth/factors/totp', { code: appCode(secret) })
    expect((await confirm(await ada.signIn())).outcome).toBe('409 conflict')
    await app.sql('update hallpass.totp_enrollments set expires_at = now()')
    expect((await confirm(ada.home)).outcome).toBe('409 conflict')
  })

  test('again replaces the first, and keeps the recovery codes', async () => {
    const ada = await person(app)
    const first = await ada.addApp()
    const second = await ada.addApp()
    expect(second.codes).toBeNull()
    const challenge = await ada.challenge()
    expect((await answer(app, challenge, appCode(first.secret, 1))).outcome).toBe('401 invalid_credentials')
    expect((await answer(app, challenge, appCode(second.secret, 1))).outcome).toBe('200')
    expect((await answer(app, await ada.challenge(), first.codes[0])).outcome).toBe('200')
    expect(await ada.events('factor.remove')).toMatchObject([{ details: { factor_id: first.id } }])
  })
})

describe("an app's code", () => {
  test('works once, the one that confirmed the app too', async () => {
    const ada = await person(app)
    const { secret, firstCode } = await ada.addApp()
    const code = appCode(secret, 1)
    expect((await answer(app, await ada.challenge(), firstCode)).outcome).toBe('401 invalid_credentials')
    expect((await answer(app, await ada.challenge(), code.replace(/.../, '$& '))).outcome).toBe('200')
    expect((await answer(app, await ada.challenge(), code)).outcome).toBe('401 invalid_credentials')
    expect((await ada.home.post('/v2/auth/reauthenticate', { code })).outcome).toBe('403 wrong_password')
  })

  test("is not taken from another user's app", async () => {
    const [ada, bob] = [await person(app), await person(app)]
    await ada.addApp()
    const { secret, codes } = await bob.addApp()
    const challenge = await ada.challenge()
    expect((await answer(app, challenge, appCode(secret, 1))).outcome).toBe('401 invalid_credentials')
    expect((await answer(app, challenge, codes[0])).outcome).toBe('401 invalid_credentials')
  })

  test('makes a sign-in recent again', async () => {
    const ada = await person(app)
    const { secret } = await ada.addApp()
    await ada.age()
    const confirm = (code) => ada.home.post('/v2/auth/reauthenticate', { code })
    const needsRecent = async () => (await ada.home.post('/v2/auth/factors/totp/options')).outcome
    expect((await confirm(wrongCode(secret))).outcome).toBe('403 wrong_password')
    expect(await needsRecent()).toBe('401 reauthentication_required')
    expect((await confirm(appCode(secret, 1))).outcome).toBe('204')
    expect(await needsRecent()).toBe('200')
    expect(await ada.events('session.reauthenticate')).toMatchObject([{ details: { method: 'totp' } }])
  })
})

describe('a recovery code', () => {
  test('works once, however it is copied down', async () => {
    const ada = await person(app)
    const { codes } = await ada.addApp()
    const misread = ` ${codes[0].toUpperCase().replaceAll('-', ' ').replaceAll('0', 'O').replaceAll('1', 'l')}\n`
    expect((await answer(app, await ada.challenge(), misread)).outcome).toBe('200')
    expect((await answer(app, await ada.challenge(), codes[0])).outcome).toBe('401 invalid_credentials')
    expect(await ada.events('recovery_code.use')).toEqual([{ actor_id: ada.id, details: { remaining: 9 } }])
  })

  test('is void once new ones are made', async () => {
    const ada = await person(app)
    expect((await ada.home.post('/v2/auth/factors/recovery-codes')).outcome).toBe('409 conflict')
    const { codes } = await ada.addApp()
    const { recovery_codes } = (await ada.home.post('/v2/auth/factors/recovery-codes')).body
    const challenge = await ada.challenge()
    expect((await answer(app, challenge, codes[0])).outcome).toBe('401 invalid_credentials')
    expect((await answer(app, challenge, recovery_codes[0])).outcome).toBe('200')
  })
})

test('the database, the log and an export hold no seed, code or challenge', async () => {
  const ada = await person(app)
  const { secret, codes, id } = await ada.addApp()
  const unconfirmed = (await ada.home.post('/v2/auth/factors/totp/options')).body.secret
  const challenge = await ada.challenge()
  const exported = await ada.home.get('/v2/auth/export')
  expect(exported.body.factors).toEqual([
    { id, kind: 'totp', name: null, domain: null, created_at: expect.any(String), last_used_at: null },
  ])
  const held = (await dumpDatabase(app)) + JSON.stringify(app.logs) + exported.text
  expect(held).toContain(id)
  for (const value of [secret, unconfirmed, challenge, codes[0], codes[0].replaceAll('-', '')]) {
    expect(held).not.toContain(value)
  }
})

describe.skipIf(!hasPostgres)('with several nodes', () => {
  test('a code of either kind, sent to two at once, works once', async () => {
    const other = await app.addNode()
    for (const pick of [({ secret }) => appCode(secret, 1), ({ codes }) => codes[0]]) {
      const ada = await person(app)
      const code = pick(await ada.addApp())
      const challenges = await Promise.all(Array.from({ length: 6 }, () => ada.challenge()))
      const answers = challenges.map((challenge, index) => answer(index % 2 ? app : other, challenge, code))
      expect(await outcomes(answers)).toEqual(['200', ...Array(5).fill('401 invalid_credentials')])
    }
  })

  test('a seed survives a rotation of encryptionKey', async () => {
    const [oldKey, newKey] = ['o'.repeat(32), 'n'.repeat(32)]
    const database = await createDatabase()
    onTestFinished(() => database.drop())
    const start = (encryptionKey) => startApp({ database: database.url, encryptionKey })

    const before = await start(oldKey)
    const ada = await person(before)
    const { secret } = await ada.addApp()
    await before.close()
    await (await start([newKey, oldKey])).close()

    const after = await start(newKey)
    onTestFinished(() => after.close())
    const { challenge } = (
      await browser(after).post('/v2/auth/login', { identifier: ada.username, password })
    ).body
    expect((await answer(after, challenge, appCode(secret, 1))).outcome).toBe('200')
  })
})
