import { seal } from '@hallpass/core/secrets/sealing'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { browser, domain, outcomes, person } from '@hallpass/test-support/people'
import { securityKey } from '@hallpass/test-support/security-key'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

let app: TestApp
beforeAll(async () => {
  app = await startApp({ trustedOrigins: [`https://spa.${domain}`] })
})
afterAll(() => app.close())

const optionsFrom = async (visitor, path, body) =>
  (await visitor.post(`/v2/auth/${path}/options`, body)).body.options
const signInOptions = () => optionsFrom(browser(app), 'login/passkey')
const signInWith = (passkey, visitor = browser(app), extra = {}) =>
  visitor.post('/v2/auth/login/passkey', { passkey, ...extra })

describe('adding a passkey', () => {
  test('keeps its name as text, and asks not to be given the same one again', async () => {
    const ada = await person(app)
    const name = '<img src=x> =1+1'
    const { key, codes } = await ada.addPasskey({ name })
    expect(codes).toHaveLength(10)
    expect((await app.auth.factors.list(ada.id)).factors).toMatchObject([{ kind: 'passkey', name, domain }])

    const options = await optionsFrom(ada.home, 'factors/passkeys')
    expect(options.excludeCredentials).toEqual([{ id: key.id, type: 'public-key', transports: ['usb'] }])
    const refused = await ada.home.post('/v2/auth/factors/passkeys', {
      passkey: key.create(options),
      name: 'a\0b',
    })
    expect(refused.body).toMatchObject({
      code: 'invalid_request',
      fields: [{ path: 'name' }, { path: 'name' }],
    })
  })

  test("cannot take over another user's, by giving its id", async () => {
    const [ada, bob] = [await person(app), await person(app)]
    const { key } = await ada.addPasskey()
    const passkey = key.create(await optionsFrom(bob.home, 'factors/passkeys'))
    expect((await bob.home.post('/v2/auth/factors/passkeys', { passkey })).outcome).toBe('409 conflict')
  })

  test('is refused for another origin, domain or session, a spent nonce, or garbage', async () => {
    const ada = await person(app)
    const options = await optionsFrom(ada.home, 'factors/passkeys')
    const add = async (passkey) => (await ada.home.post('/v2/auth/factors/passkeys', { passkey })).outcome
    const good = securityKey().create(options)
    const bad = [
      securityKey().create(options, { origin: 'https://other.example' }),
      securityKey().create(options, { rpId: 'other.example', origin: `https://${domain}` }),
      securityKey().create(await optionsFrom(await ada.signIn(), 'factors/passkeys')),
      { ...good, response: { ...good.response, attestationObject: 'AAAA' } },
      { ...good, response: { ...good.response, clientDataJSON: 'bnVsbA' } },
    ]
    for (const passkey of bad) expect(await add(passkey)).toBe('400 invalid_request')
    expect(await add(good)).toBe('201')
    expect(await add(securityKey().create(options))).toBe('400 invalid_request')
  })

  test('leaves an attestation unread', async () => {
    const ada = await person(app)
    const unreadable = { format: 'android-key', statement: new Map([['x5c', [new Uint8Array(8)]]]) }
    const passkey = securityKey().create(await optionsFrom(ada.home, 'factors/passkeys'), unreadable)
    expect((await ada.home.post('/v2/auth/factors/passkeys', { passkey })).outcome).toBe('201')
  })

  test('says what to do on a site that is reached by its address', async () => {
    const ada = await person(app)
    for (const host of ['203.0.113.7:3000', '[2001:db8::1]', 'not a host']) {
      const { body } = await ada.home.post('/v2/auth/factors/passkeys/options', undefined, { host })
      expect(body).toMatchObject({ code: 'invalid_request', message: expect.stringContaining('publicUrl') })
    }
  })
})

describe('a passkey alone', () => {
  test('signs in, with a cookie or tokens', async () => {
    const ada = await person(app)
    const { key } = await ada.addPasskey()
    const options = await signInOptions()
    expect(options).toMatchObject({ rpId: domain, userVerification: 'required', allowCredentials: [] })
    const visitor = browser(app)
    expect((await signInWith(key.get(options), visitor)).body.session.method).toBe('passkey')
    expect((await visitor.get('/private')).body.user.id).toBe(ada.id)

    const fromTrusted = key.get(await signInOptions(), { origin: `https://spa.${domain}` })
    expect((await signInWith(fromTrusted, browser(app), { mode: 'token' })).body).toHaveProperty(
      'refresh_token',
    )
    expect((await app.auth.factors.list(ada.id)).factors[0].lastUsedAt).toBeInstanceOf(Date)
  })

  test('is refused unless every part of its answer is right', async () => {
    const ada = await person(app)
    const { key } = await ada.addPasskey()
    const options = await signInOptions()
    const stale = seal(
      app.core.secrets.keyFor('passkey nonce'),
      new Date(Date.now() - 1000).toJSON(),
      'sign_in',
    )
    const bad = {
      'no PIN or fingerprint': key.get(options, { verified: false }),
      'another origin': key.get(options, { origin: 'https://other.example' }),
      'another domain': key.get(options, { rpId: 'other.example', origin: `https://${domain}` }),
      'another user handle': key.get(options, { userHandle: 'b3RoZXI' }),
      "another key's signature": { ...securityKey().get(options), id: key.id, rawId: key.id },
      'a nonce of its own': key.get({ ...options, challenge: 'bWFkZSB1cA' }),
      'a nonce that has run out': key.get({
        ...options,
        challenge: Buffer.from(stale).toString('base64url'),
      }),
      'a nonce for reauthentication': key.get(await optionsFrom(ada.home, 'reauthenticate/passkey')),
      'an unknown id': securityKey().get(options),
    }
    for (const [fault, passkey] of Object.entries(bad)) {
      expect((await signInWith(passkey)).outcome, fault).toBe('401 invalid_credentials')
    }
    expect(await ada.events('login.failure')).toHaveLength(8)
    expect((await signInWith(key.get(options))).outcome).toBe('200')
  })

  test('works only on the domain that it was made for, whatever the Host header says', async () => {
    const { key } = await (await person(app)).addPasskey()
    const elsewhere = browser(app, { host: 'other.example' })
    const passkey = key.get(await optionsFrom(elsewhere, 'login/passkey'))
    expect((await signInWith(passkey, elsewhere)).outcome).toBe('401 invalid_credentials')
  })

  test('gives an answer that works once, though it keeps no counter', async () => {
    const { key } = await (await person(app)).addPasskey({}, securityKey({ counts: false }))
    const passkey = key.get(await signInOptions())
    const answers = Array.from({ length: 3 }, () => signInWith(passkey))
    expect(await outcomes(answers)).toEqual(['200', '401 invalid_credentials', '401 invalid_credentials'])
    await app.core.housekeeping.runChores()
    expect((await signInWith(passkey)).outcome).toBe('401 invalid_credentials')
    expect((await signInWith(key.get(await signInOptions()))).outcome).toBe('200')
  })

  test("is refused where its counter has gone back, as a copy's does", async () => {
    const { key } = await (await person(app)).addPasskey()
    expect((await signInWith(key.get(await signInOptions(), { count: 7 }))).outcome).toBe('200')
    expect((await signInWith(key.get(await signInOptions(), { count: 7 }))).outcome).toBe(
      '401 invalid_credentials',
    )
  })

  test('is refused for a blocked user just as an unknown one is, and once it is removed', async () => {
    const ada = await person(app)
    const [kept, removed] = [await ada.addPasskey(), await ada.addPasskey()]
    const refusal = async (key) => (await signInWith(key.get(await signInOptions()))).body
    const unknown = await refusal(securityKey())
    await ada.home.delete(`/v2/auth/factors/${removed.id}`)
    expect(await refusal(removed.key)).toEqual(unknown)
    await app.auth.users.block(ada.id)
    expect(await refusal(kept.key)).toEqual(unknown)
  })
})

describe('a passkey as the second factor', () => {
  const send = (challenge, passkey) => browser(app).post('/v2/auth/login/mfa', { challenge, passkey })

  test('needs only a touch', async () => {
    const ada = await person(app)
    const { key } = await ada.addPasskey()
    const { challenge, methods } = (await ada.logIn(browser(app))).body
    expect(methods).toEqual(['passkey', 'recovery_code'])
    const options = await optionsFrom(browser(app), 'login/mfa', { challenge })
    expect(options.allowCredentials).toMatchObject([{ id: key.id }])
    expect((await send(challenge, key.get(options, { verified: false }))).body.user.id).toBe(ada.id)
  })

  test("must be the user's own, and have signed for this challenge", async () => {
    const [ada, bob] = [await person(app), await person(app)]
    const [hers, his] = [await ada.addPasskey(), await bob.addPasskey()]
    const challenge = await ada.challenge()
    const options = await optionsFrom(browser(app), 'login/mfa', { challenge })
    const refused = [
      send(challenge, his.key.get(options, { userHandle: null })),
      send(await ada.challenge(), hers.key.get(options)),
    ]
    expect(await outcomes(refused)).toEqual(Array(2).fill('401 invalid_credentials'))
  })
})

test('a passkey with its PIN makes the sign-in recent, for the session that asked', async () => {
  const ada = await person(app)
  const other = await ada.signIn()
  const { key } = await ada.addPasskey()
  await ada.age()
  const options = await optionsFrom(ada.home, 'reauthenticate/passkey')
  const confirm = async (visitor, how) =>
    (await visitor.post('/v2/auth/reauthenticate/passkey', { passkey: key.get(options, how) })).outcome
  const needsRecent = async () => (await ada.home.post('/v2/auth/factors/totp/options')).outcome

  expect(await confirm(other)).toBe('403 wrong_password')
  expect(await confirm(ada.home, { verified: false })).toBe('403 wrong_password')
  expect(await needsRecent()).toBe('401 reauthentication_required')
  expect(await confirm(ada.home)).toBe('204')
  expect(await needsRecent()).toBe('200')
})

test('a key that was added with no PIN does not sign in alone once its finder has set one', async () => {
  const ada = await person(app)
  const key = securityKey()
  const { options } = (await ada.home.post('/v2/auth/factors/passkeys/options')).body
  await ada.home.post('/v2/auth/factors/passkeys', { passkey: key.create(options, { verified: false }) })
  async function use(path, body = {}, verified = true) {
    const visitor = browser(app)
    const { options } = (await visitor.post(`${path}/options`, body)).body
    return (await visitor.post(path, { ...body, passkey: key.get(options, { verified }) })).outcome
  }

  expect(await use('/v2/auth/login/mfa', { challenge: await ada.challenge() }, false)).toBe('200')
  expect(await use('/v2/auth/login/passkey')).toBe('401 invalid_credentials')
  // Shown beside the password, the PIN is known to be the owner's.
  expect(await use('/v2/auth/login/mfa', { challenge: await ada.challenge() })).toBe('200')
  expect(await use('/v2/auth/login/passkey')).toBe('200')
})
