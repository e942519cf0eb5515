import { HallpassError } from '@hallpass/contract'
import { stamp } from '@hallpass/core/proofs/signing'
import { challengeIn, Device, registrationIn } from '@hallpass/test-support/device'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { outcomeOf, proofsOf, startProofApp, withoutProofs } from './proof-app.ts'

const refused = '401 device_proof_required'
const navigation = { 'sec-fetch-mode': 'navigate' }

describe.skipIf(!hasPostgres)('a session that is bound to a device', () => {
  let app
  beforeAll(async () => {
    app = await startProofApp({ loginUrl: '/login' })
    await app.auth.tenants.updatePolicy('default', {
      sessionBindDevice: 'when_available',
      cookieRotation: 600,
    })
  })
  afterAll(() => app.close())

  async function bound(tenantId?: string, device = new Device()) {
    const owner = await app.browser({}, tenantId)
    expect((await device.register(owner, owner.signedIn)).outcome).toBe('200')
    return { owner, device }
  }

  const keys = () => app.sql('select * from hallpass.device_keys order by id')

  test.each(['ES256', 'RS256'])(
    'with %s, a whole copy stops within the lifetime and the owner goes on',
    async (alg) => {
      const { owner, device } = await bound(undefined, new Device(alg))
      expect(owner.signedIn.body.session.protection).toBe('rotating')
      expect((await owner.get('/v2/auth/me')).body.session.protection).toBe('device')
      const thief = owner.copy(app.other.url)
      await app.age(owner, 590)
      expect(await outcomeOf(thief)).toBe('200')
      await app.age(owner, 10)
      for (const path of ['/private', '/v2/auth/me', '/v2/auth/verify', '/verify']) {
        expect(await outcomeOf(thief, path), path).toBe(refused)
      }
      expect(await outcomeOf(thief, '/authenticate')).toBe('401')
      expect((await thief.get('/public')).body.auth).toBeNull()

      const { headers } = await device.refresh(owner)
      expect(headers['cache-control']).toBe('no-store')
      expect(headers['set-cookie'][0]).toContain('Max-Age=570;')
      expect([await outcomeOf(owner), await outcomeOf(thief)]).toEqual(['200', refused])
    },
  )

  test('a partial or forged copy is no better, and ends nothing', async () => {
    const { owner } = await bound()
    const [rotating, name] = proofsOf(owner)
    const thief = withoutProofs(owner)
    thief.cookies.set(rotating, owner.cookies.get(rotating))
    // As the requests do that left while the browser was registering.
    expect(await outcomeOf(thief)).toBe('200')
    await app.age(owner, 30)
    const skipped = { 'secure-session-skipped': `unreachable;session_identifier="${owner.sessionId}"` }
    expect(await outcomeOf(thief, '/private', skipped)).toBe(refused)
    expect((await thief.get('/private', navigation)).headers.location).toBe('/login?next=%2Fprivate')

    const { owner: another } = await bound()
    for (const value of [
      `9${owner.cookies.get(name)}`,
      another.cookies.get(proofsOf(another)[1]),
      'NaN.',
      '',
    ]) {
      thief.cookies.set(name, value)
      expect(await outcomeOf(thief)).toBe(refused)
    }
    expect(await outcomeOf(owner)).toBe('200')
  })

  test('only a sign-in or a reauthentication asks for a key, and a session takes one', async () => {
    const owner = await app.browser()
    expect(registrationIn(await owner.get('/private'))).toBeUndefined()
    expect(registrationIn(await owner.post('/v2/auth/extend'))).toBeUndefined()
    expect((await new Device().register(owner, await owner.post('/confirm'))).outcome).toBe('200')
    const before = await keys()
    expect((await new Device().register(owner.copy(), owner.signedIn)).outcome).toBe('409 conflict')
    expect(registrationIn(await owner.post('/confirm'))).toBeUndefined()
    expect(await keys()).toEqual(before)
  })

  test('a bad registration is refused, and changes nothing', async () => {
    const owner = await app.browser()
    const [path, challenge] = registrationIn(owner.signedIn)
    const device = new Device()
    const content = { id: owner.sessionId, at: Date.now(), reach: { sameSite: 'lax' } }
    const othersKey = JSON.parse(
      atob(new Device().sign('', {}).split('.')[0].replace(/-/g, '+').replace(/_/g, '/')),
    ).jwk
    const before = await keys()
    for (const [proof, why] of [
      ['nonsense', 'is not a JWT'],
      [device.sign(undefined, {}), 'is not a JWT'],
      [device.sign(`${challenge}x`, {}), 'a challenge that Hallpass issued'],
      [device.sign(stamp(app.core.secrets, 'refresh', content), {}), 'a challenge that Hallpass issued'],
      [
        device.sign(stamp(app.core.secrets, 'register', { ...content, at: content.at - 301_000 }), {}),
        'expired',
      ],
      [device.sign(challenge, { alg: 'none' }), 'must use ES256 or RS256'],
      [device.sign(challenge, { alg: 'HS256' }), 'must use ES256 or RS256'],
      [device.sign(challenge, { typ: 'JWT' }), 'has signed'],
      [device.sign(challenge, { jwk: othersKey }), 'has signed'],
      [device.sign(challenge), 'has signed'],
    ]) {
      const { outcome, body } = await owner.post(path, undefined, { 'secure-session-response': proof })
      expect([outcome, body.message]).toEqual(['401 invalid_token', expect.stringContaining(why)])
    }
    expect(await keys()).toEqual(before)
    const quoted = { 'secure-session-response': `"${device.sign(challenge, {})}"` }
    expect((await owner.post(path, undefined, quoted)).outcome).toBe('200')
  })

  test('a challenge works once, for its own session and key, even after others were issued', async () => {
    const { owner, device } = await bound()
    const another = await bound()
    const thief = app.other.visitor()
    const challenge = challengeIn(await device.send(owner))
    await device.send(thief)
    expect((await device.send(thief, new Device().sign(challenge, {}))).outcome).toBe('401 invalid_token')
    const old = stamp(app.core.secrets, 'refresh', { id: device.id, at: Date.now() - 61_000 })
    for (const wrong of [old, challengeIn(await another.device.send(thief))]) {
      expect(challengeIn(await device.send(thief, device.sign(wrong)))).toBeDefined()
    }

    const proof = device.sign(challenge)
    expect((await device.send(owner, proof)).outcome).toBe('200')
    const replayed = await device.send(thief, proof)
    expect([replayed.outcome, thief.cookieHeader]).toEqual(['403 forbidden', ''])
    expect(challengeIn(replayed)).toBeDefined()
  })

  test('the browser keeps its key through an outage, and drops it after a logout', async () => {
    const { owner, device } = await bound()
    const query = vi.spyOn(app.core.db, 'query').mockRejectedValue(new HallpassError('store_unavailable'))
    expect((await device.refresh(owner)).outcome).toBe('503 store_unavailable')
    query.mockRestore()
    expect((await device.refresh(owner)).body.credentials).toHaveLength(1)
    await owner.post('/v2/auth/logout')
    expect((await device.refresh(owner)).body).toEqual({ session_identifier: device.id, continue: false })
  })

  test('turning binding off lifts the demand, and turning it on again signs nobody out', async () => {
    const tenant = await app.tenant({ sessionBindDevice: 'when_available' })
    const { owner, device } = await bound(tenant)
    await app.auth.tenants.updatePolicy(tenant, { sessionBindDevice: 'off' })
    expect((await owner.get('/v2/auth/me')).body.session.protection).toBe('none')
    await app.age(owner, 700)
    expect(await outcomeOf(owner)).toBe('200')
    const unasked = await app.browser({}, tenant)
    expect(Object.keys(unasked.signedIn.headers)).not.toContain('secure-session-registration')
    await device.refresh(owner)
    await app.auth.tenants.updatePolicy(tenant, { sessionBindDevice: 'when_available' })
    expect([await outcomeOf(owner), await outcomeOf(unasked)]).toEqual(['200', '200'])
  })

  test('required refuses a session that is not bound, with a page that says why', async () => {
    const tenant = await app.tenant({ sessionBindDevice: 'required' })
    const [{ owner }, safari] = [await bound(tenant), await app.browser({}, tenant)]
    const ended = app.auth.watch((await safari.get('/private')).body)
    for (const each of [owner, safari]) await app.age(each, 10)
    expect([await outcomeOf(owner), await outcomeOf(safari)]).toEqual(['200', refused])
    const { location } = (await safari.get('/private', navigation)).headers
    expect((await safari.get(location)).text).toContain('binds each session to the device')
    await expect.poll(() => ended.reason?.reason).toBe('device_proof_required')
  })

  test('a live connection must be opened again after the lifetime', async () => {
    const { owner, device } = await bound(
      await app.tenant({ sessionBindDevice: 'when_available', deviceProofTtl: 2 }),
    )
    const openedAt = Date.now()
    const ended = app.auth.watch((await owner.get('/private')).body)
    await expect
      .poll(() => ended.reason)
      .toMatchObject({ code: 'rights_changed', reason: 'device_proof_required' })
    expect(Date.now() - openedAt).toBeGreaterThan(1500)
    expect(await outcomeOf(owner)).toBe(refused)
    await device.refresh(owner)
    expect(await outcomeOf(owner)).toBe('200')
  })

  test("the operator's choice is a floor", async () => {
    const policy = { sessionBindDevice: 'when_available', deviceProofTtl: 600, cookieRotation: 600 }
    const { tenants } = (await app.addNode({ policy })).auth
    const tenant = await app.tenant({})
    for (const looser of [{ sessionBindDevice: 'off' }, { deviceProofTtl: 601 }, { cookieRotation: 0 }]) {
      await expect(tenants.updatePolicy(tenant, looser)).rejects.toThrow('the operator has set that')
    }
    const stricter = { sessionBindDevice: 'required', deviceProofTtl: 300, cookieRotation: 60 }
    expect(await tenants.updatePolicy(tenant, stricter)).toMatchObject(stricter)
  })
})
