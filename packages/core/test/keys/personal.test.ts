import { createHash } from 'node:crypto'
import { actorOf } from '@hallpass/core/access/actor'
import { createKey } from '@hallpass/core/keys/create'
import { rotateKey } from '@hallpass/core/keys/rotate'
import type { TestApp } from '@hallpass/test-support/app'
import { dumpDatabase } from '@hallpass/test-support/dump'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { eventsOf, holder, inDays, member, password, startKeyApp } from './key-app.ts'

let app: TestApp
beforeAll(async () => {
  app = await startKeyApp()
})
afterAll(() => app.close())

const use = async (made, path = '/private', node = app) => (await holder(node, made).get(path)).outcome

test('a token is shown once, and only its SHA-256 is kept', async () => {
  const ada = await member(app)
  const created = await ada.post('/v2/auth/keys', { name: 'CI', expires_at: inDays(1) })
  const { key, token } = created.body
  // 43 characters of base 62 hold 32 bytes, and six more the checksum.
  expect(token).toMatch(/^hallpass_pat_[A-Za-z\d]{49}$/)
  expect(created.headers['cache-control']).toBe('no-store')
  expect(key).toMatchObject({
    kind: 'personal',
    scope: 'read',
    status: 'active',
    last_used_at: null,
    flags: [],
  })
  expect((await holder(app, created.body).get('/private')).body).toMatchObject({
    via: 'personal_key',
    user: { id: ada.id },
    session: null,
    key: { id: key.id },
  })
  await holder(app, created.body).get(`/${token}?token=${token}`)
  await app.core.keys.flush()

  const held = (await dumpDatabase(app)) + JSON.stringify(app.logs) + (await ada.get('/v2/auth/export')).text
  expect(held).toContain(createHash('sha256').update(token).digest('base64url'))
  expect(held.toLowerCase()).not.toContain(token.slice(13, 40).toLowerCase())
  expect(await eventsOf(app, created.body)).toMatchObject([{ action: 'api_key.create', actor_id: ada.id }])
})

test('an expiry is required, in the future and within a year, and ends a cached key', async () => {
  const ada = await member(app)
  for (const expires_at of [undefined, null, 'soon', inDays(-1), inDays(367)]) {
    const { body } = await ada.post('/v2/auth/keys', { name: 'CI', expires_at })
    expect(body).toMatchObject({ code: 'invalid_request', fields: [{ path: 'expires_at' }] })
  }
  const made = await ada.personalKey({ expires_at: inDays(365) })
  expect(await use(made)).toBe('200')
  await app.sql('update hallpass.keys set expires_at = now() where id = $1', [made.key.id])
  expect(await use(made)).toBe('401 invalid_token')
  await app.sql(`update hallpass.keys set expires_at = now() + interval '1 day' where id = $1`, [made.key.id])
  expect(await use(made)).toBe('401 invalid_token')
  expect((await ada.get('/v2/auth/keys?include_ended=true')).body.keys).toMatchObject([{ status: 'expired' }])
})

test('a read key allows only GET, HEAD and OPTIONS, with a warm cache too', async () => {
  const ada = await member(app)
  const [reader, writer] = [
    holder(app, await ada.personalKey()),
    holder(app, await ada.personalKey({ scope: 'write' })),
  ]
  for (const method of ['GET', 'HEAD', 'OPTIONS'])
    expect((await reader.send(method, '/private')).status).toBe(200)
  for (const method of ['POST', 'PUT', 'PATCH', 'DELETE']) {
    expect((await reader.send(method, '/private')).outcome).toBe('403 read_only_key')
    expect((await writer.send(method, '/private')).outcome).toBe('200')
  }
  expect((await reader.post('/public')).body.auth).toBeNull()
})

test('a key has the rights that its owner has now', async () => {
  const ada = await member(app, { roles: ['billing'] })
  const made = await ada.personalKey()
  expect(await use(made, '/invoices')).toBe('200')
  await app.auth.users.update(ada.id, { roles: [] })
  expect(await use(made, '/invoices')).toBe('403 forbidden')
  expect(await use(made, '/recent')).toBe('401 reauthentication_required')
})

test("the key of an admin of all tenants reaches only its owner's own", async () => {
  const tenant = await app.auth.tenants.create({ name: 'Northwind' })
  const [admin, ada] = [
    await member(app, { roles: ['admin'], tenantScope: 'all' }),
    await member(app, { tenantId: tenant.id }),
  ]
  expect((await admin.get(`/v2/admin/users/${ada.id}`)).outcome).toBe('200')
  expect(await use(await admin.personalKey(), `/v2/admin/users/${ada.id}`)).toBe('404 not_found')
})

const endings = {
  'a block that is lifted': ({ id }) => app.auth.users.block(id).then(() => app.auth.users.unblock(id)),
  'a block in SQL that is lifted': async ({ id }) => {
    for (const active of [false, true])
      await app.sql('update hallpass.users set active = $2 where id = $1', [id, active])
  },
  'a password reset': ({ id }) => app.auth.users.setPassword(id, password),
  'signing out everywhere with keys': ({ id }) => app.auth.sessions.revokeAll({ userId: id, keys: true }),
  'the deletion of its owner': ({ id }) => app.auth.users.delete(id),
}

test.for(Object.keys(endings))('a key stops with %s', async (ending) => {
  const ada = await member(app)
  const made = await ada.personalKey()
  await app.auth.sessions.revokeAll({ userId: ada.id })
  expect(await use(made)).toBe('200')
  await endings[ending](ada)
  expect(await use(made)).toBe('401 invalid_token')
})

test('a request that was let in before a sign-out everywhere makes no key after it', async () => {
  const ada = await member(app, { roles: ['admin'] })
  const agent = await ada.machineKey('agent')
  const inFlight = actorOf({ auth: (await ada.get('/private')).body, pending: null }, null)
  await app.auth.sessions.revokeAll({ userId: ada.id, keys: true })
  const calls = await Promise.allSettled([
    createKey(app.core, inFlight, { kind: 'personal', userId: ada.id, name: 'CI', expiresAt: inDays(1) }),
    createKey(app.core, inFlight, { kind: 'agent', subject: 'late' }),
    rotateKey(app.core, inFlight, agent.key.id),
  ])
  expect(calls.map(({ reason }) => reason?.code)).toEqual(Array(3).fill('session_revoked'))
})

test('making or rotating a key needs a recent sign-in, and revoking one does not', async () => {
  const admin = await member(app, { roles: ['admin'] })
  const [own, agent] = [await admin.personalKey(), await admin.machineKey('agent')]
  await app.sql(
    `update hallpass.sessions set authenticated_at = now() - interval '1 hour' where user_id = $1`,
    [admin.id],
  )
  for (const path of [
    'auth/keys',
    'admin/keys',
    `auth/keys/${own.key.id}/rotate`,
    `admin/keys/${agent.key.id}/rotate`,
  ]) {
    expect((await admin.post(`/v2/${path}`, {})).outcome).toBe('401 reauthentication_required')
  }
  expect((await admin.delete(`/v2/auth/keys/${own.key.id}`)).outcome).toBe('204')
})

test("nobody reaches another user's key, and an admin can revoke it but not rotate it", async () => {
  const [ada, bob, admin] = [await member(app), await member(app), await member(app, { roles: ['admin'] })]
  const made = await ada.personalKey()
  const { id } = made.key
  for (const other of [bob, admin]) {
    expect((await other.get('/v2/auth/keys')).body.keys).toEqual([])
    expect((await other.delete(`/v2/auth/keys/${id}`)).outcome).toBe('404 not_found')
    expect((await other.post(`/v2/auth/keys/${id}/rotate`)).outcome).toBe('404 not_found')
  }
  expect((await admin.post(`/v2/admin/keys/${id}/rotate`)).outcome).toBe('403 forbidden')
  expect(await use(made)).toBe('200')

  for (const _ of [1, 2]) expect((await admin.delete(`/v2/admin/keys/${id}`)).outcome).toBe('204')
  expect(await use(made)).toBe('401 invalid_token')
  expect((await eventsOf(app, made)).slice(1)).toMatchObject([
    { action: 'api_key.revoke', actor_id: admin.id },
  ])
})

test('rotation keeps the name, scope and expiry, and racing ones give one successor', async () => {
  const ada = await member(app)
  const { key } = await ada.personalKey({ name: 'Deploy', scope: 'write' })
  const answers = await Promise.all([1, 2, 3].map(() => ada.post(`/v2/auth/keys/${key.id}/rotate`)))
  expect(answers.map(({ outcome }) => outcome).sort()).toEqual(['201', '409 conflict', '409 conflict'])
  expect((await ada.get('/v2/auth/keys?include_ended=true')).body.keys).toMatchObject([
    { name: 'Deploy', scope: 'write', expires_at: key.expires_at, status: 'active' },
    { id: key.id, status: 'revoked', end_reason: 'rotated' },
  ])
})

test('a name stays text, in a search too, and one that cannot be stored is refused', async () => {
  const admin = await member(app, { roles: ['admin'] })
  const names = ['<script>alert(1)</script>', "=1+1'; --", '100%', 'a_b', 'back\\slash']
  for (const name of names) expect((await admin.personalKey({ name })).key.name).toBe(name)
  const found = async (q) =>
    (await admin.get(`/v2/admin/keys?user_id=${admin.id}&q=${encodeURIComponent(q)}`)).body.keys.map(
      (key) => key.name,
    )
  expect([await found('%'), await found('_'), await found('\\')]).toEqual([
    ['100%'],
    ['a_b'],
    ['back\\slash'],
  ])

  for (const name of ['a\u0000b', '\ud800', 'two\nlines', '  ', 'x'.repeat(101)]) {
    expect((await admin.post('/v2/auth/keys', { name, expires_at: inDays(1) })).outcome).toBe(
      '400 invalid_request',
    )
    expect((await admin.post('/v2/admin/keys', { kind: 'agent', subject: name.repeat(3) })).outcome).toBe(
      '400 invalid_request',
    )
  }
  for (const path of ['keys?q=%00', 'keys?subject=%00', 'keys/%00']) {
    expect((await admin.get(`/v2/admin/${path}`)).outcome).toBe('400 invalid_request')
  }
})

test('a user has at most 100 live keys, listed a page at a time', async () => {
  const ada = await member(app)
  const wanted = { kind: 'personal', userId: ada.id, name: 'CI', expiresAt: inDays(1) }
  const made = await Promise.allSettled(Array.from({ length: 102 }, () => app.auth.keys.create(wanted)))
  expect(made.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['conflict', 'conflict'])
  const first = (await ada.get('/v2/auth/keys?limit=60')).body
  const second = (await ada.get(`/v2/auth/keys?limit=60&cursor=${first.next_cursor}`)).body
  expect(new Set([...first.keys, ...second.keys].map(({ id }) => id)).size).toBe(100)
  expect(second.next_cursor).toBeNull()
})

test('the library narrows by userId, and a misspelt or undefined one throws', async () => {
  const [ada, bob] = [await member(app), await member(app)]
  const { keys } = app.auth
  const made = await ada.personalKey()
  const { id } = made.key
  expect(await keys.get(id, { userId: bob.id })).toBeNull()
  expect(await keys.revoke(id, { userId: bob.id })).toBe(false)
  await expect(keys.rotate(id, { userId: bob.id })).rejects.toMatchObject({ code: 'not_found' })
  for (const options of [{ userID: bob.id }, { userId: undefined }]) {
    for (const call of [
      keys.list(options),
      keys.get(id, options),
      keys.revoke(id, options),
      keys.rotate(id, options),
    ].map((call) => call.catch((error) => error))) {
      expect(await call).toBeInstanceOf(TypeError)
    }
  }
  expect(await keys.revoke(id, { userId: ada.id, actor: 'support', reason: 'Leaked' })).toBe(true)
  expect((await eventsOf(app, made)).at(-1)).toMatchObject({
    actor_id: 'support',
    details: { reason: 'Leaked' },
  })
})

test.skipIf(!hasPostgres)('turning personalKeys off stops those that exist', async () => {
  const ada = await member(app)
  const made = await ada.personalKey()
  const off = await app.addNode({ personalKeys: false })
  expect(await use(made, '/private', off)).toBe('401 invalid_token')
  const refused = await ada.copy(off.url).post('/v2/auth/keys', { name: 'CI', expires_at: inDays(1) })
  expect(refused.body).toEqual({ code: 'not_found', message: expect.stringContaining('personalKeys') })
})

test("personal keys are off for a host's users unless asked for", async () => {
  const host = await startKeyApp({ users: 'host' })
  onTestFinished(() => host.close())
  const ada = await host.signIn({ id: 1 })
  expect((await ada.post('/v2/auth/keys', { name: 'CI', expires_at: inDays(1) })).outcome).toBe(
    '404 not_found',
  )
})
