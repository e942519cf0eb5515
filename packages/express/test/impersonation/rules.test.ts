import { once } from 'node:events'
import { startApp } from '@hallpass/test-support/app'
import { backdate, member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import session from 'express-session'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { end, roles, startSite, viewAs, viewing, whoIs } from './viewing.ts'

let app
beforeAll(async () => {
  app = await startSite()
})
afterAll(() => app.close())

const refusal = ({ outcome, body }) => `${outcome} ${body.reason ?? ''}`.trim()
const notNow = '403 forbidden impersonation'

describe('starting', () => {
  test('the app sees the user, and is told who the admin is', async () => {
    const { user, admin } = await viewing(app, { roles: ['reader'] })
    const named = { id: admin.id, username: admin.username }
    const auth = { user: { id: user.id }, permissions: ['reports:read'], impersonator: named }
    for (const path of ['/private', '/verified', '/v2/auth/me']) {
      expect((await admin.get(path)).body, path).toMatchObject(auth)
    }
    const forwarded = async (browser) =>
      (await browser.get('/v2/auth/verify')).headers['x-auth-impersonator-id']
    expect([await forwarded(admin), await forwarded(user)]).toEqual([admin.id, ''])
    expect((await user.get('/v2/auth/me')).body.impersonator).toBeNull()
  })

  test.for([
    ['a permission', { roles: ['auditor'] }],
    ['a role that counts by its name', { roles: ['billing'] }],
    ['a tenant', { tenantScope: 'all' }],
  ])('a user is refused who has %s that the admin lacks', async ([, fields]) => {
    const [admin, user] = [await member(app, { roles: ['support'] }), await member(app, fields)]
    expect(refusal(await viewAs(admin, user.id))).toBe('403 forbidden outranked')
  })

  test('it needs a reason, a recent sign-in, a cookie, and another user who is not blocked', async () => {
    const [admin, user] = [await member(app, { roles: ['support'] }), await member(app)]
    const path = `/v2/admin/users/${user.id}/impersonate`
    expect((await admin.post(path, { reason: ' ' })).outcome).toBe('400 invalid_request')
    expect(refusal(await viewAs(admin, admin.id))).toBe('403 forbidden self')
    const withTokens = await admin.signIn({}, app, 'token')
    expect(refusal(await viewAs(withTokens, user.id))).toBe('403 forbidden cookie_session_needed')
    await app.auth.users.block(user.id)
    expect(refusal(await viewAs(admin, user.id))).toBe('403 forbidden blocked')
    await backdate(app, admin.sessionId, 'authenticated_at', 601)
    expect((await viewAs(admin, user.id)).outcome).toBe('401 reauthentication_required')
  })

  test('it is no sign-in: it evicts nothing, is not evicted, and makes no device known', async () => {
    const { id: tenantId } = await newTenant(app)
    await app.auth.tenants.updatePolicy(tenantId, { maxSessions: 1 })
    const { user, admin } = await viewing(app, { tenantId }, { tenantId })
    expect(await whoIs(user)).toBe(user.id)
    const root = await serverAdmin(app)
    const { last_sign_in_at } = (await root.get(`/v2/admin/users/${user.id}`)).body.user
    expect(last_sign_in_at).toBe(user.answer.session.created_at)

    const notices = async () =>
      (await app.auth.audit.list({ action: 'session.new_device', targetUserId: user.id })).events.length
    expect(await notices()).toBe(1)
    await user.signIn({ 'user-agent': 'curl/8.0' })
    expect(await notices()).toBe(2)
    expect(await whoIs(admin)).toBe(user.id)
  })

  test("a step that the user has pending is not the admin's", async () => {
    const { user, admin } = await viewing(app)
    await app.sql('update hallpass.users set must_change_password = true where id = $1', [user.id])
    expect([await whoIs(user), await whoIs(admin)]).toEqual(['403 password_change_required', user.id])
  })
})

describe('while it lasts', () => {
  test('a route can keep it out, and it never has a recent sign-in', async () => {
    const { user, admin } = await viewing(app)
    for (const path of [
      '/in-person',
      '/recent',
      '/verified?strict=1',
      '/v2/auth/verify?impersonation=false',
    ]) {
      expect([(await admin.get(path)).outcome, (await user.get(path)).outcome], path).toEqual([
        '403 forbidden',
        '200',
      ])
    }
  })

  test("the library turns it into no session or token of the user's", async () => {
    const { user, admin } = await viewing(app)
    for (const path of ['/tokens', '/confirm', '/host/sign-in']) {
      expect((await admin.post(path, { user: user.id })).outcome, path).toBe('403 forbidden')
      expect((await user.post(path, { user: user.id })).outcome, path).toBe('200')
    }
    expect(refusal(await viewAs(admin, user.id))).toBe(notNow)
  })

  test('as the actor of a library call, it creates and changes no credential', async () => {
    const { user, admin } = await viewing(app)
    const { users, keys, factors } = app.auth
    const by = { actor: (await admin.get('/private')).body }
    const newKey = {
      kind: 'personal',
      userId: user.id,
      name: 'Script',
      expiresAt: new Date(Date.now() + 60_000),
    }
    const { key } = await keys.create(newKey)
    const calls = [
      () => keys.rotate(key.id, by),
      () => keys.create(newKey, by),
      () => users.create({ username: `${user.username}-too` }, by),
      () => users.update(user.id, { email: 'other@example.com' }, by),
      () => users.createLink(user.id, { purpose: 'reset', ...by }),
      () => users.setPassword(user.id, 'plum orbit lantern 43', by),
      () => users.resetPassword(user.id, by),
      () => factors.reset(user.id, by),
    ]
    for (const call of calls) {
      const outcome = await call().catch((error) => error)
      expect.soft(outcome?.details?.reason, String(call)).toBe('impersonation')
    }
  })

  test('extending it adds nothing to the hour, and leaves the cookies alone', async () => {
    const { admin, session } = await viewing(app)
    expect(Date.parse(session.expires_at) - Date.parse(session.created_at)).toBe(3_600_000)
    const { body, headers } = await admin.post('/v2/auth/extend')
    expect([body.session.expires_at, headers['set-cookie']]).toEqual([session.expires_at, undefined])
  })

  test("its requests keep the admin's own session from idling", async () => {
    const { admin } = await viewing(app)
    await backdate(app, admin.sessionId, 'last_active_at', 300)
    await whoIs(admin)
    await app.core.activity.flush()
    const [{ idle }] = await app.sql(
      "select last_active_at < now() - interval '1 minute' as idle from hallpass.sessions where id = $1",
      [admin.sessionId],
    )
    expect(idle).toBe(false)
  })
})

describe('it ends, with its open connections, when', () => {
  const inSql =
    (change: string) =>
    ({ admin }) =>
      app.sql(`update hallpass.sessions set ${change} where id = $1`, [admin.sessionId])

  test.for([
    ["the admin's session is revoked in SQL", inSql('revoked_at = now()')],
    ['the admin loses the permission', ({ admin }) => app.auth.users.update(admin.id, { roles: ['reader'] })],
    ['the user gains a role', ({ user }) => app.auth.users.update(user.id, { roles: ['billing'] })],
    ['the admin is deleted', ({ admin }) => app.auth.users.delete(admin.id)],
    [
      'the admin comes to need a new password',
      ({ admin }) =>
        app.sql('update hallpass.users set must_change_password = true where id = $1', [admin.id]),
    ],
  ])('%s', async ([, lose]) => {
    const scene = await viewing(app)
    const signal = app.auth.watch((await scene.admin.get('/private')).body)
    const aborted = once(signal, 'abort')
    await lose(scene)
    expect(refusal(await scene.admin.get('/private'))).toBe('401 session_revoked impersonation_ended')
    await aborted
    expect(signal.reason.reason).toBe('impersonation_ended')
  })

  test("the admin's session runs out, with no change to any row", async () => {
    const scene = await viewing(app)
    await inSql("expires_at = clock_timestamp() + interval '1 second'")(scene)
    const signal = app.auth.watch((await scene.admin.get('/private')).body)
    await once(signal, 'abort')
    expect(await whoIs(scene.admin)).toBe('401 session_revoked')
  })
})

describe('undoing what ended it does not bring it back', () => {
  const setRoles = ({ id }, roles: string[]) => app.auth.users.update(id, { roles })
  const setActive = ({ id }, active: boolean) => app.auth.users.update(id, { active })

  test.for([
    ["the admin's role", ({ admin, role }, undo) => setRoles(admin, undo ? [role.name] : [])],
    [
      "the role's permission",
      ({ root, role }, undo) =>
        root.patch(`/v2/admin/roles/${role.name}`, { permissions: undo ? role.permissions : [] }),
    ],
    [
      "the admin's tenant",
      ({ admin, tenantId }, undo) => app.auth.users.update(admin.id, { tenantScope: undo ? [tenantId] : [] }),
    ],
    [
      'a second factor that the admin lacks',
      ({ tenantId }, undo) => app.auth.tenants.updatePolicy(tenantId, { requireMfa: !undo }),
    ],
    ["the user's promotion", ({ user }, undo) => setRoles(user, [undo ? 'user' : 'billing'])],
    ["the admin's block", ({ admin }, undo) => setActive(admin, undo)],
    ["the user's block", ({ user }, undo) => setActive(user, undo)],
  ])('%s, with no request in between', async ([, change]) => {
    const [root, { id: tenantId }] = [await serverAdmin(app), await newTenant(app)]
    const role = { name: `helper-${tenantId.slice(-8).toLowerCase()}`, permissions: ['users:impersonate'] }
    await root.post('/v2/admin/roles', role)
    const seen = await viewing(app, { tenantId }, { tenantId, roles: [role.name] })
    const { admin, user, sessionId } = seen
    await change({ ...seen, root, role, tenantId }, false)
    expect((await root.get(`/v2/admin/sessions/${sessionId}`)).body.session.status).toBe('revoked')
    const { events } = await app.auth.audit.list({ action: 'session.revoke', sessionId })
    expect(events).toMatchObject([{ details: { impersonator_id: admin.id, impersonated_id: user.id } }])
    await change({ ...seen, root, role, tenantId }, true)
    expect(await whoIs(admin)).toBe('401 session_revoked')
  })

  test('a change in SQL, once a request has met it', async () => {
    const { user, admin } = await viewing(app)
    const give = (role) => app.sql('update hallpass.users set roles = $2 where id = $1', [user.id, [role]])
    await give('billing')
    await whoIs(admin)
    await give('user')
    expect(await whoIs(admin)).toBe('401 session_revoked')
  })

  test('while a change that leaves the admin qualified ends nothing', async () => {
    const { user, admin } = await viewing(app)
    await setRoles(user, ['reader'])
    await setRoles(admin, ['support', 'billing'])
    expect(await whoIs(admin)).toBe(user.id)
  })
})

test.skipIf(!hasPostgres)(
  'a node with the option off refuses it, ends nothing, and knows no such permission',
  async () => {
    const off = await app.addNode({ impersonation: false })
    const { user, admin, own } = await viewing(app)
    expect([await whoIs(admin.copy(off.url)), await whoIs(admin)]).toEqual(['401 session_revoked', user.id])
    expect((await viewAs(own.copy(off.url), user.id)).outcome).toBe('404 not_found')

    const root = await serverAdmin(app)
    await root.post('/v2/admin/roles', { name: 'people', permissions: ['users:write'] })
    const manager = await member(app, { roles: ['people'] })
    const block = async ({ url }) =>
      (await manager.copy(url).patch(`/v2/admin/users/${admin.id}`, { active: false })).outcome
    expect([await block(app), await block(off)]).toEqual(['403 forbidden', '200'])
  },
)

test("an app's own user is loaded afresh, and their roles count by name", async () => {
  const people = { 7: { id: 7, username: 'ada', roles: ['reader'] }, 8: { id: 8, roles: ['unlisted'] } }
  const host = await startSite({ users: 'host', loadUser: (id) => people[id] })
  onTestFinished(() => host.close())
  const admin = await host.signIn({ id: 1, roles: ['support'] })
  expect((await viewAs(admin, '9')).outcome).toBe('404 not_found')
  expect(refusal(await viewAs(admin, '8'))).toBe('403 forbidden outranked')
  expect((await viewAs(admin, '7')).body.user.username).toBe('ada')
  expect(await whoIs(admin)).toBe('7')
  await host.auth.users.sync({ id: 1, roles: [] })
  expect(await whoIs(admin)).toBe('401 session_revoked')
  await end(admin)
  expect(await whoIs(admin)).toBe('1')
})

test('express-session neither starts one, nor turns one into a session of its own', async () => {
  const host = await startApp(
    {
      users: 'host',
      impersonation: true,
      roles,
      loadUser: (id) => ({ id, roles: id === '1' ? ['support'] : [] }),
    },
    {
      wire(site, auth) {
        const store = auth.sessionStore({ user: (data) => data.userId })
        site.use(session({ store, secret: 'for tests only', resave: false, saveUninitialized: false }))
        site.use(auth.middleware(), auth.router())
        site.post('/cookie', async (req, res) => res.json(await auth.signIn(req, res, '1')))
        site.post('/store/:id', (req, res, next) => {
          req.session.userId = req.params.id
          req.session.save((error) => (error ? next(error) : res.json({})))
        })
      },
    },
  )
  onTestFinished(() => host.close())
  const [stored, admin] = [host.visitor(), host.visitor()]
  await stored.post('/store/1')
  expect((await viewAs(stored, '2')).body).toMatchObject({
    reason: 'cookie_session_needed',
    message: expect.stringContaining('req.session'),
  })
  await admin.post('/cookie')
  expect((await viewAs(admin, '2')).outcome).toBe('200')
  expect((await admin.post('/store/2')).outcome).toBe('403 forbidden')
})
