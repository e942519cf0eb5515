import { startApp, type TestApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

let app: TestApp
beforeAll(async () => {
  app = await startApp(
    { users: 'host', loadUser: (id) => (id === '7' ? { id, username: 'loaded' } : null) },
    {
      routes(host, auth) {
        host.post('/in-and-out', async (req, res) => {
          await auth.signIn(req, res, { id: 'brief' })
          const during = req.auth.user.id
          await auth.signOut(req, res)
          res.json({ during, after: req.auth })
        })
      },
    },
  )
})
afterAll(() => app.close())

describe('signIn', () => {
  const attempt = (body: object) => app.visitor().post('/host/sign-in', body)

  test('keeps a field that is left out', async () => {
    await app.signIn({ id: 1, username: 'ada', email: 'ada@example.com', roles: ['staff'] })
    const { body } = await attempt({ user: { id: '1', email: null } })
    expect(body.user).toMatchObject({ id: '1', username: 'ada', email: null, roles: ['staff'] })
  })

  test('takes roles of null, as from an empty column, for none', async () => {
    await app.signIn({ id: 2, roles: ['staff'] })
    expect((await attempt({ user: { id: 2, roles: null } })).body.user.roles).toEqual([])
  })

  test('asks loadUser where only an id is at hand', async () => {
    expect((await attempt({ user: 7 })).body.user.username).toBe('loaded')
    expect((await attempt({ user: 8 })).outcome).toBe('404 not_found')
  })

  test.each([[undefined], [null], [{}], [{ id: '' }], [{ id: { $ne: 1 } }]])(
    'throws for %j',
    async (user) => {
      expect((await attempt({ user })).body.code).toBe('TypeError')
    },
  )

  test('refuses a user who was checked before their sessions were all revoked', async () => {
    const checkedAt = Date.now() - 1
    await app.auth.sessions.revokeAll({ userId: 'late' })
    expect((await attempt({ user: { id: 'late' }, checkedAt })).status).toBe(401)
    expect((await attempt({ user: { id: 'late' }, checkedAt: Date.now() })).status).toBe(200)
  })

  test('and signOut show in req.auth at once', async () => {
    const visitor = app.visitor()
    expect((await visitor.post('/in-and-out')).body).toEqual({ during: 'brief', after: null })
    expect(visitor.cookies.size).toBe(0)
    expect((await app.auth.sessions.list({ userId: 'brief' })).sessions).toEqual([])
  })
})

describe('sessions', () => {
  test("revoke with a userId leaves anyone else's alone", async () => {
    const { sessionId } = await app.signIn({ id: 10 })
    expect(await app.auth.sessions.revoke(sessionId, { userId: 11 })).toBe(false)
    expect(await app.auth.sessions.revoke('ses_unknown')).toBe(false)
    expect(await app.auth.sessions.revoke(sessionId, { userId: 10 })).toBe(true)
  })

  test('revokeAll counts what it ended, spares one, and records who asked and why', async () => {
    const [kept] = await Promise.all([1, 2, 3].map(() => app.signIn({ id: 20 })))
    const events = []
    onTestFinished(app.auth.on('session.revoke', (event) => void events.push(event)))
    const options = { userId: 20, except: kept.sessionId, actor: 99, reason: 'lost laptop' }
    expect(await app.auth.sessions.revokeAll(options)).toEqual({ count: 2 })
    expect((await app.auth.sessions.list({ userId: 20 })).sessions).toMatchObject([{ id: kept.sessionId }])
    await expect.poll(() => events).toHaveLength(2)
    expect(events[0]).toMatchObject({ actorId: '99', targetUserId: '20' })
    expect(JSON.stringify(events[0].details)).toContain('lost laptop')
  })

  test('an undefined or misspelt userId throws, rather than meaning everyone', async () => {
    const { sessions } = app.auth
    for (const options of [{ userId: undefined }, { user_id: 1 }]) {
      await expect(sessions.list(options)).rejects.toThrow(TypeError)
      await expect(sessions.revoke('ses_1', options)).rejects.toThrow(TypeError)
      await expect(sessions.revokeAll(options)).rejects.toThrow(TypeError)
    }
  })
})
