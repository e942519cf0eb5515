import { once } from 'node:events'
import { Device } from '@hallpass/test-support/device'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { outcomeOf, startProofApp } from './proof-app.ts'

describe.skipIf(!hasPostgres)('what outlasts the proof that it showed', () => {
  let app
  beforeAll(async () => {
    app = await startProofApp({})
    await app.auth.tenants.updatePolicy('default', {
      sessionBindDevice: 'when_available',
      cookieRotation: 600,
    })
  })
  afterAll(() => app.close())

  const verify = (request, options?) =>
    app.auth.verify(request, options).then(
      () => 'accepted',
      (error) => error.code,
    )

  async function keep(visitor, path: string) {
    const [[req]] = await Promise.all([once(app.server, 'request'), visitor.copy().get(path)])
    return req
  }

  const webRequest = (visitor) =>
    new Request('http://localhost/', { headers: { cookie: visitor.cookieHeader } })

  test.each([
    ['a Web Request', webRequest, undefined],
    ['a request with ip', (owner) => keep(owner, '/cached'), { ip: '127.0.0.1' }],
    ['a request that a guard has seen', (owner) => keep(owner, '/private'), undefined],
  ])('%s is taken for one rotation and its grace, and never passes for a theft', async (_, make, options) => {
    const owner = await app.browser()
    await app.age(owner, 601)
    const request = await make(owner)
    expect(await verify(request, options)).toBe('accepted')
    expect([await outcomeOf(owner), await outcomeOf(owner)]).toEqual(['200', '200'])
    await app.age(owner, 600)
    expect(await verify(request, options)).toBe('accepted')
    await app.age(owner, 30)
    expect(await verify(request, options)).toBe('device_proof_required')
    expect(await outcomeOf(owner)).toBe('200')
  })

  test('a request of a bound session is refused once its proof has expired, and ends nothing', async () => {
    const [owner, device] = [await app.browser(), new Device()]
    await device.register(owner, owner.signedIn)
    await app.age(owner, 500)
    const req = await keep(owner, '/authenticate')
    expect(await verify(req)).toBe('accepted')
    await app.age(owner, 100)
    expect([await app.auth.authenticate(req), await verify(req)]).toEqual([null, 'device_proof_required'])
    await device.refresh(owner)
    expect(await outcomeOf(owner)).toBe('200')
  })

  test('a watch of a rotating session ends after one rotation and its grace, and the session goes on', async () => {
    const owner = await app.browser({}, await app.tenant({ cookieRotation: 1, cookieRotationGrace: 1 }))
    const openedAt = Date.now()
    const ended = app.auth.watch((await owner.get('/private')).body)
    await expect
      .poll(() => ended.reason, { timeout: 5000 })
      .toMatchObject({ code: 'rights_changed', reason: 'device_proof_required' })
    expect(Date.now() - openedAt).toBeGreaterThan(1500)
    expect(await outcomeOf(owner)).toBe('200')
  })

  test('a challenge of a bound session that has ended is refused', async () => {
    const owner = await app.browser()
    await new Device().register(owner, owner.signedIn)
    await owner.post('/v2/auth/logout')
    expect((await new Device().register(owner, owner.signedIn)).outcome).toBe('401 session_revoked')
  })
})
