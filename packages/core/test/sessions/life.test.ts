import { passiveHeader } from '@hallpass/contract'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { databaseKinds } from '@hallpass/test-support/databases'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'

const firefox = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 14.5; rv:131.0) Gecko/20100101 Firefox/131.0'
const hour = 3_600_000

describe.each(databaseKinds)('a cookie session on %s', (on) => {
  let app: TestApp
  beforeAll(async () => {
    app = await startApp({ users: 'host', roles: { staff: ['*'] } }, { on })
  })
  afterAll(() => app.close())

  const change = (id: string, to: string) => app.sql(`update hallpass.sessions set ${to} where id = $1`, [id])
  const revocationsOf = (userId: string) =>
    app.sql(
      "select actor_id, details from hallpass.audit_events where action = 'session.revoke' and target_user_id = $1",
      [userId],
    )

  test('opens a guarded route until it is revoked', async () => {
    const user = await app.signIn({ id: 42, username: 'ada', roles: ['staff'] }, { 'user-agent': firefox })
    expect((await user.get('/private')).body).toMatchObject({
      via: 'cookie',
      user: { id: '42', username: 'ada', roles: ['staff'] },
      session: { id: expect.stringMatching(/^ses_[0-9A-Z]{26}$/) },
      permissions: ['*'],
    })
    expect((await user.get('/v2/admin/sessions?q=firefox')).body.sessions).toMatchObject([
      { id: user.sessionId, current: true, status: 'active', client: { browser: 'Firefox', os: 'macOS' } },
    ])

    expect(await app.auth.sessions.revoke(user.sessionId)).toBe(true)
    const refused = await user.get('/private')
    expect(refused.body).toEqual({ code: 'session_revoked', message: 'Session revoked', reason: 'revoked' })
    expect(await app.auth.sessions.revoke(user.sessionId)).toBe(false)
    await app.core.housekeeping.runChores()
    expect(app.logs.filter(({ level }) => level !== 'info')).toEqual([])
  })

  test('lasts 24 hours, which Extend renews with a fresh cookie', async () => {
    const user = await app.signIn({ id: 'extends' })
    const { session } = (await user.get('/v2/auth/me')).body
    expect(Date.parse(session.expires_at) - Date.parse(session.created_at)).toBe(24 * hour)

    await change(user.sessionId, "expires_at = now() + interval '1 minute'")
    const { body, headers } = await user.post('/v2/auth/extend')
    expect(Date.parse(body.session.expires_at)).toBeGreaterThan(Date.parse(session.expires_at))
    expect(headers['set-cookie'][0]).toContain('Max-Age=86400')
    expect((await user.get('/private')).body.session.expiresAt).toBe(body.session.expires_at)
  })

  test('once expired, cannot be extended or brought back', async () => {
    const user = await app.signIn({ id: 'expires' })
    await change(user.sessionId, 'expires_at = now()')
    expect((await user.post('/v2/auth/extend')).outcome).toBe('401 session_expired')
    await change(user.sessionId, "expires_at = now() + interval '1 day'").catch(() => {})
    expect((await user.get('/private')).outcome).toBe('401 session_expired')
  })

  test('ends on the server at logout, which can be repeated', async () => {
    const user = await app.signIn({ id: 'leaves' })
    const stolen = user.copy()
    expect((await stolen.get('/private')).outcome).toBe('200')
    expect((await user.post('/v2/auth/logout')).outcome).toBe('204')
    expect(user.cookies.size).toBe(0)
    expect((await stolen.get('/private')).body).toMatchObject({ code: 'session_revoked', reason: 'logout' })
    for (const again of [user, stolen]) expect((await again.post('/v2/auth/logout')).outcome).toBe('204')
    expect(await revocationsOf('leaves')).toMatchObject([{ actor_id: 'leaves', details: { self: true } }])
  })

  test('keeps its cookie where the logout could not be stored', async () => {
    const user = await app.signIn({ id: 'stays' })
    vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.spyOn(app.core, 'revoke').mockRejectedValueOnce(new Error('lost'))
    expect((await user.post('/v2/auth/logout')).outcome).toBe('500 internal_error')
    expect(user.cookies.size).toBe(1)
  })

  test('ends when the same browser signs in again, as anyone', async () => {
    const browser = await app.signIn({ id: 'first' })
    const planted = browser.copy()
    await browser.post('/host/sign-in', { user: { id: 'second' } })
    expect((await browser.get('/private')).body.user.id).toBe('second')
    expect((await planted.get('/private')).body).toMatchObject({
      code: 'session_revoked',
      reason: 'replaced',
    })
    // The second user may be of another tenant, and is none of the first one's business.
    const { events } = await app.auth.audit.list({ targetUserId: 'first', action: 'session.revoke' })
    expect(events).toMatchObject([{ actorId: null, ipAddress: null }])
    expect((await app.auth.users.export('first')).sessions).toMatchObject([{ endedBy: null }])
  })

  test('is ended by its owner: one, the others, or all', async () => {
    const [mine, second, third, fourth] = await Promise.all(
      [1, 2, 3, 4].map(() => app.signIn({ id: 'many' })),
    )
    const stranger = await app.signIn({ id: 'stranger' })
    const everyone = [mine.copy(), second, third, fourth, stranger]
    const statuses = () => Promise.all(everyone.map(async (each) => (await each.get('/private')).status))

    expect((await mine.delete(`/v2/auth/sessions/${stranger.sessionId}`)).outcome).toBe('404 not_found')
    expect((await mine.delete('/v2/auth/sessions/')).status).toBe(404)
    for (const _ of [1, 2])
      expect((await mine.delete(`/v2/auth/sessions/${second.sessionId}`)).status).toBe(204)
    expect(await statuses()).toEqual([200, 401, 200, 200, 200])

    await mine.delete('/v2/auth/sessions?keep_current=true')
    expect(await statuses()).toEqual([200, 401, 401, 401, 200])
    expect((await mine.get('/v2/auth/sessions')).body.sessions).toMatchObject([{ current: true }])

    await mine.delete('/v2/auth/sessions')
    expect(await statuses()).toEqual([401, 401, 401, 401, 200])
    expect(mine.cookies.size).toBe(0)
  })

  test("is ended by an admin, which is audited with the target and whether it was the admin's own", async () => {
    const admin = await app.signIn({ id: 'boss', username: 'boss', roles: ['staff'] })
    const user = await app.signIn({ id: 'target' })
    await admin.delete(`/v2/admin/sessions/${user.sessionId}`)
    expect(
      (await admin.get('/v2/admin/sessions?user_id=target&include_ended=true')).body.sessions,
    ).toMatchObject([
      { status: 'revoked', end_reason: 'revoked', ended_by: { id: 'boss', username: 'boss' } },
    ])
    await admin.delete(`/v2/admin/sessions/${admin.sessionId}`)
    expect(await revocationsOf('target')).toMatchObject([{ actor_id: 'boss', details: { self: false } }])
    expect(await revocationsOf('boss')).toMatchObject([{ actor_id: 'boss', details: { self: true } }])
  })

  test("records activity at most once a minute, and none for the pages' own polling", async () => {
    const user = await app.signIn({ id: 'active' })
    async function movesLastActive(secondsAgo: number, headers = {}) {
      const [before] = await app.sql(
        'update hallpass.sessions set last_active_at = now() - make_interval(secs => $2) where id = $1 returning last_active_at',
        [user.sessionId, secondsAgo],
      )
      // Activity alone evicts nothing from the cache.
      await change(user.sessionId, "expires_at = expires_at + interval '1 second'")
      await user.get('/private', headers)
      await app.core.activity.flush()
      const { sessions } = await app.auth.sessions.list({ userId: 'active' })
      return sessions[0].lastActiveAt > before.last_active_at
    }
    expect(await movesLastActive(10)).toBe(false)
    expect(await movesLastActive(61, { [passiveHeader]: '1' })).toBe(false)
    expect(await movesLastActive(61)).toBe(true)
  })
})
