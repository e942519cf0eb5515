import { ageProofs, Device, registrationIn } from '@hallpass/test-support/device'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { startPassportApp } from '../store/passport-app.ts'

describe.skipIf(!hasPostgres)("proofs in an app that reads express-session's session without a guard", () => {
  let app
  beforeAll(async () => {
    const policy = { cookieRotation: 600, sessionBindDevice: 'when_available' }
    const cookie = { maxAge: 3_600_000, domain: 'example.com', sameSite: 'none' }
    app = await startPassportApp(
      { policy },
      { sessionOptions: { name: 'shop', saveUninitialized: true, cookie } },
    )
  })
  afterAll(() => app.close())

  const status = async (visitor) => (await visitor.get('/me')).status
  const idOf = async (visitor) => (await visitor.copy().get('/guarded')).body.session.id

  async function age(sessionId: string, seconds: number) {
    await app.core.proofs.flush()
    await app.sql(ageProofs, [sessionId, seconds])
  }

  async function bound(username: string) {
    const [owner, device] = [app.visitor(), new Device()]
    const signedIn = await owner.post('/login', { username, password: 'right' })
    expect((await device.register(owner, signedIn)).outcome).toBe('200')
    return { owner, device, id: await idOf(owner) }
  }

  test("the proof goes where the app's cookie goes, and the older one ends the session", async () => {
    const owner = app.visitor()
    const { id } = (await owner.post('/login', { username: 'ann', password: 'right' })).body.auth.session
    const [line] = (await owner.get('/me')).headers['set-cookie']
    expect(line).toMatch(/^shop\.proof\.1-.*; Domain=example\.com; Path=\/; HttpOnly; SameSite=None$/)
    expect(await status(owner)).toBe(200)
    const thief = owner.copy()
    await age(id, 600)
    expect([await status(owner), await status(owner)]).toEqual([200, 200])
    await age(id, 30)
    expect((await thief.copy().get('/guarded')).body.reason).toBe('cookie_reused')
    expect([await status(thief), await status(owner)]).toEqual([401, 401])
  })

  test('a copy of a bound session gets neither the user nor the data, and the owner keeps both', async () => {
    const { owner, device, id } = await bound('bob')
    await owner.post('/data', { basket: 3 })
    const cookie = owner.cookies.get('shop')
    await age(id, 600)
    expect(await status(owner.copy())).toBe(401)
    expect((await owner.copy().get('/data')).body.basket).toBeUndefined()
    // As after a refresh that was skipped.
    expect((await owner.get('/guarded')).outcome).toBe('401 device_proof_required')
    const { body } = await device.refresh(owner)
    expect(body.credentials[0].attributes).toBe('Domain=example.com; Path=/; HttpOnly; Secure; SameSite=None')
    expect(owner.cookies.get('shop')).toBe(cookie)
    expect((await owner.get('/data')).body.basket).toBe(3)
  })

  test('regenerate frees no copy from the device', async () => {
    const { owner, device } = await bound('cy')
    expect(registrationIn(await owner.post('/rotate'))).toBeUndefined()
    await age(await idOf(owner), 600)
    expect(await status(owner)).toBe(401)
    await device.refresh(owner)
    expect(await status(owner)).toBe(200)
  })

  test('a refresh between the two halves of a regenerate keeps the key', async () => {
    const { owner, device, id } = await bound('di')
    await app.sql(`update hallpass.sessions set revoked_at = now(), end_reason = 'replaced' where id = $1`, [
      id,
    ])
    expect((await device.refresh(owner)).body.continue).toBeUndefined()
  })

  test('signing in again without the proof ends the session that was withheld', async () => {
    const { owner, id } = await bound('eve')
    await age(id, 600)
    expect(registrationIn(await owner.post('/login', { username: 'eve', password: 'right' }))).toBeDefined()
    expect(await status(owner)).toBe(200)
    expect(await app.sql('select from hallpass.sessions where id = $1 and revoked_at is null', [id])).toEqual(
      [],
    )
  })

  test.each(['/logout', '/destroy'])(
    '%s without the proof ends the session that was withheld',
    async (path) => {
      const { owner, device, id } = await bound(`gil${path.length}`)
      const before = owner.copy()
      await age(id, 600)
      expect((await owner.post(path)).outcome).toBe('200')
      expect((await device.refresh(owner)).body.continue).toBe(false)
      expect((await before.get('/guarded')).outcome).toBe('401 session_revoked')
    },
  )

  test('a refresh is no activity, although the middleware sees it', async () => {
    const { owner, device, id } = await bound('hal')
    const noted = vi.spyOn(app.core.activity, 'note')
    onTestFinished(() => noted.mockRestore())
    await age(id, 480)
    expect((await device.refresh(owner)).outcome).toBe('200')
    expect(noted).not.toHaveBeenCalled()
    await owner.post('/guarded')
    expect(noted).toHaveBeenCalled()
  })

  describe('a session that was never asked for a key, and is too old for it,', () => {
    async function unasked(user: string) {
      const owner = app.visitor()
      await owner.post('/data', { passport: { user } })
      const [{ id }] = await app.sql('select id from hallpass.sessions where user_id = $1', [user])
      await age(id, 301)
      return { thief: owner.copy(), id }
    }

    test("does not ask a copy after the owner's reauthentication", async () => {
      const { thief, id } = await unasked('ida')
      await app.sql('update hallpass.sessions set authenticated_at = now() where id = $1', [id])
      expect(registrationIn(await thief.get('/me'))).toBeUndefined()
    })

    test('does not ask a copy that reaches regenerate', async () => {
      const { thief } = await unasked('jo')
      expect(registrationIn(await thief.post('/rotate'))).toBeUndefined()
      expect(registrationIn(await thief.get('/me'))).toBeUndefined()
    })
  })

  test('under required, regenerate gives an unbound session no more time', async () => {
    await app.auth.tenants.updatePolicy('default', { sessionBindDevice: 'required' })
    onTestFinished(() => app.auth.tenants.updatePolicy('default', { sessionBindDevice: null }))
    const visitor = app.visitor()
    await visitor.post('/login', { username: 'kim', password: 'right' })
    await age(await idOf(visitor), 5)
    for (const _ of [1, 2]) await visitor.post('/rotate')
    await age(await idOf(visitor), 5)
    expect((await visitor.get('/guarded')).body.reason).toBe('device_unbound')
  })

  test('a sign-in that is saved after its answer is asked for a key by the next answer, and no other', async () => {
    const owner = app.visitor()
    expect(registrationIn(await owner.post('/data', { passport: { user: 'fay' } }))).toBeUndefined()
    expect(registrationIn(await owner.get('/me'))).toBeDefined()
    await age(await idOf(owner), 1)
    expect(registrationIn(await owner.get('/me'))).toBeUndefined()
  })
})
