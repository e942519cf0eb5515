import { startApp, type TestApp } from '@hallpass/test-support/app'
import {
  backdate,
  type Member,
  member,
  newTenant,
  password,
  serverAdmin,
} from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const firefox = (version: number) => ({
  'user-agent': `Mozilla/5.0 (X11; Linux x86_64; rv:${version}.0) Gecko/20100101 Firefox/${version}.0`,
})
const from = (address: string) => ({ 'x-forwarded-for': address, 'x-forwarded-proto': 'https' })
const lifeOf = (session) => (Date.parse(session.expires_at) - Date.parse(session.created_at)) / 1000

describe.skipIf(!hasPostgres)('the policy, set on one node and met on another', () => {
  let app: TestApp
  let other: Omit<TestApp, 'addNode'>
  let root: Member

  beforeAll(async () => {
    app = await startApp(
      {},
      {
        routes(app, auth) {
          app.get('/billing', auth.require({ recentAuth: 300 }), (_req, res) => void res.end())
        },
      },
    )
    other = await app.addNode()
    root = await serverAdmin(app)
  })
  afterAll(() => app.close())

  /** A user of a new tenant with this policy, whose session the other node has cached. */
  async function under(policy: object, headers = {}, roles = ['user']) {
    const { id } = await newTenant(app)
    const path = `/v2/admin/tenants/${id}/auth/config`
    const set = async (changes: object, by = root) =>
      expect((await by.patch(path, changes)).outcome).toBe('200')
    await set(policy)
    const user = await member(other, { tenantId: id, roles }, headers)
    expect((await user.get('/private')).outcome).toBe('200')
    return { user, set, withTokens: () => user.signIn({}, other, 'token') }
  }

  const refresh = (refresh_token: string) => other.visitor().post('/v2/auth/refresh', { refresh_token })

  test('session_ttl applies to what is issued or extended after it changes', async () => {
    const { user, set } = await under({ session_ttl: 600 })
    expect(lifeOf(user.answer.session)).toBe(600)
    await set({ session_ttl: 3600 })
    expect(lifeOf((await user.get('/v2/auth/me')).body.session)).toBe(600)
    expect(lifeOf((await user.post('/v2/auth/extend')).body.session)).toBeGreaterThanOrEqual(3600)

    await set({ session_ttl: 1 })
    const brief = await user.signIn()
    await expect.poll(async () => (await brief.get('/private')).outcome).toBe('401 session_expired')
    expect((await user.get('/private')).outcome).toBe('200')
    expect(lifeOf((await root.signIn()).answer.session)).toBe(86_400)
  })

  test('access_token_ttl is the life of an access token', async () => {
    const client = await (await under({ access_token_ttl: 120 })).withTokens()
    const { iat, exp } = JSON.parse(
      Buffer.from(client.answer.access_token.split('.')[1], 'base64url').toString(),
    )
    expect([client.answer.expires_in, exp - iat]).toEqual([120, 120])
  })

  test('refresh_token_ttl counts from the last refresh', async () => {
    const client = await (await under({ refresh_token_ttl: 5000 })).withTokens()
    expect(lifeOf(client.answer.session)).toBe(5000)
    await backdate(app, client.sessionId, 'expires_at', -100)
    const { body } = await refresh(client.answer.refresh_token)
    expect(lifeOf((await client.get('/v2/auth/me')).body.session)).toBeGreaterThanOrEqual(5000)
    await backdate(app, client.sessionId, 'expires_at', 1)
    expect((await refresh(body.refresh_token)).outcome).toBe('401 session_expired')
  })

  test.each([
    [300, '200'],
    [0, '401 refresh_token_reused'],
  ])('with a refresh_grace of %i, a refresh token used again gives %s', async (refresh_grace, outcome) => {
    const { answer } = await (await under({ refresh_grace })).withTokens()
    expect((await refresh(answer.refresh_token)).outcome).toBe('200')
    expect((await refresh(answer.refresh_token)).outcome).toBe(outcome)
  })

  test('sliding_tokens answers a token past half its life with a new one', async () => {
    const fixed = await (await under({ access_token_ttl: 6 })).withTokens()
    const { set, withTokens } = await under({ access_token_ttl: 6, sliding_tokens: true })
    const sliding = await withTokens()
    await set({ access_token_ttl: 600 })
    const renewed = async (client) => (await client.get('/private')).headers['x-refreshed-token']
    await expect.poll(() => renewed(sliding)).toBeTruthy()
    expect(await renewed(fixed)).toBeUndefined()
  })

  test.each([
    ['idle_timeout', 'last_active_at'],
    ['absolute_timeout', 'created_at'],
  ])('%s ends a live session at once', async (key, column) => {
    const { user, set } = await under({})
    const fresh = await user.signIn()
    await backdate(app, user.sessionId, column, 50)
    expect((await user.get('/private')).outcome).toBe('200')
    await set({ [key]: 45 })
    expect((await user.get('/private')).body).toMatchObject({ code: 'session_expired', reason: key })
    expect((await fresh.get('/private')).outcome).toBe('200')
  })

  test.each([
    ['idle_timeout', 'last_active_at', 0],
    ['idle_timeout', 'last_active_at', null],
    ['absolute_timeout', 'created_at', 9000],
  ])('a session past its %s (by %s) stays dead when that is loosened to %s', async (key, column, looser) => {
    const { user, set } = await under({ [key]: 600 })
    const fresh = await user.signIn()
    await backdate(app, user.sessionId, column, 601)
    await set({ [key]: looser })
    expect((await user.get('/private')).body).toMatchObject({ code: 'session_expired', reason: key })
    expect((await fresh.get('/private')).outcome).toBe('200')
  })

  test('a session that timed out stays dead when a node starts with a looser option', async () => {
    const strict = await startApp({ policy: { idleTimeout: 600 } })
    try {
      const user = await member(strict)
      await backdate(strict, user.sessionId, 'last_active_at', 601)
      const loose = await strict.addNode({ policy: {} })
      expect((await user.copy(loose.url).get('/private')).body.reason).toBe('idle_timeout')
    } finally {
      await strict.close()
    }
  })

  test('a request puts the idle timeout off', async () => {
    const { user } = await under({ idle_timeout: 600 })
    await backdate(app, user.sessionId, 'last_active_at', 500)
    await user.get('/private')
    await other.core.activity.flush()
    const aged =
      "update hallpass.sessions set last_active_at = last_active_at - interval '200 s' where id = $1"
    await app.sql(aged, [user.sessionId])
    expect((await user.get('/private')).outcome).toBe('200')
  })

  test('an admin who sets a short idle timeout stays signed in', async () => {
    const { user, set } = await under({}, {}, ['admin'])
    await backdate(app, user.sessionId, 'last_active_at', 50)
    await set({ idle_timeout: 45 }, user)
    expect((await user.get('/private')).outcome).toBe('200')
  })

  test('nothing extends a session past absolute_timeout', async () => {
    const { user, withTokens } = await under({ absolute_timeout: 1000 })
    expect(lifeOf((await user.post('/v2/auth/extend')).body.session)).toBe(1000)
    const client = await withTokens()
    await refresh(client.answer.refresh_token)
    expect(lifeOf((await client.get('/v2/auth/me')).body.session)).toBe(1000)
  })

  test('max_sessions ends the least recently active session', async () => {
    const { user: oldest } = await under({ max_sessions: 2 })
    const idlest = await oldest.signIn()
    await backdate(app, idlest.sessionId, 'last_active_at', 30)
    await idlest.get('/private')
    await oldest.signIn({}, app)
    expect((await idlest.get('/private')).body).toMatchObject({ code: 'session_revoked', reason: 'evicted' })
    expect((await oldest.get('/private')).outcome).toBe('200')
  })

  test('max_sessions holds under racing sign-ins on two nodes', async () => {
    const { user } = await under({ max_sessions: 3 })
    const racing = await Promise.all(
      Array.from({ length: 24 }, (_, n) => (n % 2 ? app : other).signIn(user.id)),
    )
    const answers = await Promise.all([user, ...racing].map((each) => each.get('/private')))
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(3)
  })

  test('session_bind_ip ends a live session that is used from another address', async () => {
    const { user, set } = await under({}, from('203.0.113.7'))
    expect((await user.get('/private', from('203.0.113.8'))).outcome).toBe('200')
    await set({ session_bind_ip: true })
    expect((await user.get('/private', from('::ffff:203.0.113.7'))).outcome).toBe('200')
    expect((await user.get('/private', from('203.0.113.8'))).body.reason).toBe('binding_mismatch')
    expect((await user.copy(app.url).get('/private')).outcome).toBe('401 session_revoked')
  })

  test('session_bind_user_agent lets a browser update, and ends the session for another client', async () => {
    const { user, set } = await under({}, firefox(131))
    expect((await user.get('/private', { 'user-agent': 'curl/8.5' })).outcome).toBe('200')
    await set({ session_bind_user_agent: true })
    expect((await user.get('/private', firefox(132))).outcome).toBe('200')
    expect((await user.get('/private', { 'user-agent': 'curl/8.5' })).body.reason).toBe('binding_mismatch')
    expect((await user.copy(app.url).get('/private')).outcome).toBe('401 session_revoked')
  })

  test('require_mfa holds back a live session whose user has no second factor', async () => {
    const { user, set } = await under({})
    await set({ require_mfa: true })
    expect((await user.get('/private')).outcome).toBe('403 mfa_enrollment_required')
    await set({ require_mfa: null })
    expect((await user.get('/private')).outcome).toBe('200')
  })

  test('reauth_to_revoke asks for the password before any way of revoking, but not for a logout', async () => {
    const { user, set } = await under({}, {}, ['admin'])
    const [first, second, third] = [await user.signIn(), await user.signIn(), await user.signIn()]
    for (const { sessionId } of [user, third]) await backdate(app, sessionId, 'authenticated_at', 601)
    expect((await user.delete(`/v2/auth/sessions/${first.sessionId}`)).outcome).toBe('204')

    await set({ reauth_to_revoke: true })
    const refused = [
      await user.delete(`/v2/auth/sessions/${second.sessionId}`),
      await user.delete('/v2/auth/sessions'),
      await user.delete(`/v2/admin/sessions/${second.sessionId}`),
      await user.delete(`/v2/admin/users/${user.id}/sessions`),
      await user.post('/v2/admin/sessions/revoke', { all: true }),
    ]
    expect(new Set(refused.map(({ outcome }) => outcome))).toEqual(new Set(['401 reauthentication_required']))
    expect((await third.post('/v2/auth/logout')).outcome).toBe('204')

    await user.post('/v2/auth/reauthenticate', { password })
    expect((await user.delete(`/v2/auth/sessions/${second.sessionId}`)).outcome).toBe('204')
  })

  test('a stale session cannot turn reauth_to_revoke off', async () => {
    const { user, set } = await under({ reauth_to_revoke: true }, {}, ['admin'])
    await backdate(app, user.sessionId, 'authenticated_at', 601)
    const path = `/v2/admin/tenants/${user.answer.user.tenant_id}/auth/config`
    expect((await user.patch(path, { reauth_to_revoke: null })).outcome).toBe('401 reauthentication_required')
    await user.post('/v2/auth/reauthenticate', { password })
    await set({ reauth_to_revoke: null }, user)
  })

  test('require({ recentAuth }) opens again after the password, for that session alone', async () => {
    const { user } = await under({})
    const elsewhere = await user.signIn()
    expect((await user.get('/billing')).outcome).toBe('200')
    for (const { sessionId } of [user, elsewhere]) await backdate(app, sessionId, 'authenticated_at', 301)
    await user.post('/v2/auth/extend')
    await user.post('/v2/auth/reauthenticate', { password: 'not the password' })
    expect((await user.get('/billing')).outcome).toBe('401 reauthentication_required')

    await user.copy(app.url).post('/v2/auth/reauthenticate', { password })
    expect((await user.get('/billing')).outcome).toBe('200')
    expect((await elsewhere.get('/billing')).outcome).toBe('401 reauthentication_required')
  })
})
