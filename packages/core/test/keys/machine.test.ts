import { routes } from '@hallpass/contract'
import type { TestApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { eventsOf, holder, member, startKeyApp } from './key-app.ts'

let app: TestApp
let admin: Awaited<ReturnType<typeof member>>
beforeAll(async () => {
  app = await startKeyApp({ impersonation: true })
  admin = await member(app, { roles: ['admin'], tenantScope: 'all' })
})
afterAll(() => app.close())

test('a key opens only the routes that name its kind, where getKey gives its subject', async () => {
  const agent = await admin.machineKey('agent', { subject: 'web-1.example.com' })
  const collector = await admin.machineKey('collector', { prefix: 'logs' })
  expect(agent.token).toMatch(/^hallpass_agent_[A-Za-z\d]{49}$/)
  expect(collector.token).toMatch(/^hallpass_logs_[A-Za-z\d]{49}$/)
  expect(agent.key.expires_at).toBeNull()
  expect((await holder(app, agent).post('/agents')).body).toEqual({
    id: agent.key.id,
    kind: 'agent',
    name: null,
    scope: 'write',
    subject: 'web-1.example.com',
    tenantId: agent.key.tenant_id,
  })

  const opened = async (visitor) =>
    Promise.all(
      ['/agents', '/ingest', '/private', '/v2/auth/me'].map(async (path) => (await visitor.get(path)).status),
    )
  expect(await opened(holder(app, agent))).toEqual([200, 403, 403, 403])
  expect(await opened(holder(app, collector))).toEqual([403, 200, 403, 403])
  expect(await opened(admin)).toEqual([403, 403, 200, 200])
  expect((await holder(app, agent).get('/public')).body.auth).toBeNull()
})

test('a key works only in its own header, with a warm cache too, and never when mistyped', async () => {
  const keys = [
    await admin.personalKey(),
    await admin.machineKey('agent'),
    await admin.machineKey('collector'),
  ]
  for (const { key, token } of keys) {
    expect((await holder(app, { key, token }).get('/any')).outcome).toBe('200')
    const wrong = [
      ...keys.filter((other) => other.key !== key).map((other) => holder(app, { key: other.key, token })),
      holder(app, { key, token: token.slice(0, -1) }),
      holder(app, { key, token: key.id }),
      app.visitor({ cookie: `hallpass=${token}` }),
    ]
    for (const visitor of wrong) {
      const refused = await visitor.get('/any')
      expect(refused.outcome).toBe('401 invalid_token')
      expect(refused.headers).toHaveProperty('www-authenticate')
    }
  }
})

test('a host has one live key in a tenant, whatever its letter case, also where calls race', async () => {
  const create = (subject, body) => admin.post('/v2/admin/keys', { kind: 'agent', subject, ...body })
  const answers = await Promise.all(['db-1', 'DB-1', ' db-1 '].map((subject) => create(subject)))
  expect(answers.map(({ outcome }) => outcome).sort()).toEqual(['201', '409 conflict', '409 conflict'])

  await app.auth.tenants.create({ name: 'Northwind' })
  expect((await create('db-1', { tenant_id: 'northwind' })).outcome).toBe('201')
  expect((await create('db-1', { kind: 'collector' })).outcome).toBe('201')
  await admin.delete(`/v2/admin/keys/${answers.find(({ status }) => status === 201).body.key.id}`)
  expect((await create('db-1')).outcome).toBe('201')
})

test('a prefix cannot pass for another kind of credential', async () => {
  for (const prefix of ['pat', 'agent', 'pat_x', 'refresh', 'Logs', 'a b', '_a', '']) {
    const { body } = await admin.post('/v2/admin/keys', { kind: 'collector', subject: 'odd', prefix })
    expect(body.fields?.[0].path, prefix).toBe('prefix')
  }
  const made = await admin.machineKey('collector', { prefix: 'patrol_eu-1' })
  expect((await holder(app, made).get('/ingest')).outcome).toBe('200')
})

test.for([
  ['agent', 'agent_token'],
  ['collector', 'api_key'],
])("an %s's key is audited as %s, and belongs to the tenant, not its maker", async ([kind, family]) => {
  const maker = await member(app, { roles: ['keyholder'] })
  const made = await maker.machineKey(kind)
  await app.auth.users.delete(maker.id)
  expect((await holder(app, made).get('/any')).outcome).toBe('200')
  await admin.post(`/v2/admin/keys/${made.key.id}/rotate`)
  expect(await eventsOf(app, made)).toMatchObject([
    { action: `${family}.create`, actor_id: maker.id, details: { subject: made.key.subject } },
    { action: `${family}.revoke`, actor_id: admin.id, details: { reason: 'rotated' } },
  ])
})

test('nobody gets a token with a permission that they lack, by making or by rotating', async () => {
  const lesser = await member(app, { roles: ['keyholder'] })
  const wanted = { kind: 'agent', subject: 'strong', permissions: ['users:read'] }
  expect((await lesser.post('/v2/admin/keys', wanted)).outcome).toBe('403 forbidden')
  const made = await admin.machineKey('agent', wanted)
  expect((await lesser.post(`/v2/admin/keys/${made.key.id}/rotate`)).outcome).toBe('403 forbidden')
  expect((await holder(app, made).get('/v2/admin/users')).outcome).toBe('200')
  expect((await holder(app, made).get('/v2/admin/sessions')).outcome).toBe('403 forbidden')
})

test("another tenant's key is not found, and in no list", async () => {
  const { id: tenantId } = await app.auth.tenants.create({ name: 'Contoso' })
  const theirs = await member(app, { roles: ['admin'], tenantId })
  const { key } = await admin.machineKey('agent')
  const own = await theirs.machineKey('agent')
  expect(own.key.tenant_id).toBe(tenantId)
  const path = `/v2/admin/keys/${key.id}`
  const tried = [
    theirs.get(path),
    theirs.delete(path),
    theirs.post(`${path}/rotate`),
    theirs.delete(`${path}/flags/flg_1`),
    theirs.post('/v2/admin/keys', { kind: 'agent', subject: 'planted', tenant_id: key.tenant_id }),
  ]
  for (const { outcome } of await Promise.all(tried)) expect(outcome).toBe('404 not_found')
  expect((await theirs.get('/v2/admin/keys')).body.keys).toMatchObject([{ id: own.key.id }])
})

test('no key, whatever it holds, makes a session or a key, or changes a user, role or provider', async () => {
  const keys = [
    await admin.personalKey({ scope: 'write' }),
    await admin.machineKey('agent', { permissions: ['*'] }),
  ]
  const guarded = Object.entries(routes).filter(
    ([name, { access }]) =>
      access !== 'public' &&
      /^(POST|PUT|PATCH|DELETE) .*\/(keys|users|roles|providers|factors|password|reauthenticate)\b/.test(
        name,
      ) &&
      // Taking access away is allowed.
      !/^DELETE .*\/(keys\/\{id\}|sessions)$/.test(name),
  )
  expect(guarded.length).toBeGreaterThan(20)
  for (const made of keys) {
    for (const [name] of guarded) {
      const [method, path] = name.replace(/\{\w+\}/g, admin.id).split(' ')
      expect((await holder(app, made).send(method, path, {})).outcome, name).toBe('403 forbidden')
    }
    const signIn = await app
      .visitor()
      .post('/v2/auth/login', { identifier: admin.username, password: made.token })
    expect(signIn.outcome).toBe('401 invalid_credentials')
    const refresh = await app.visitor().post('/v2/auth/refresh', { refresh_token: made.token })
    expect(refresh.outcome).toBe('401 invalid_token')
  }
})

test.skipIf(!hasPostgres)(
  'a revoked key of each kind is refused at once on a node that had cached it',
  async () => {
    const other = await app.addNode()
    for (const made of [
      await admin.personalKey(),
      await admin.machineKey('agent'),
      await admin.machineKey('collector'),
    ]) {
      expect((await holder(other, made).get('/any')).outcome).toBe('200')
      await app.auth.keys.revoke(made.key.id)
      expect((await holder(other, made).get('/any')).outcome).toBe('401 invalid_token')
    }
  },
)

test('an ended key is kept for 90 days', async () => {
  const [recent, old] = [await admin.machineKey('agent'), await admin.machineKey('agent')]
  for (const [{ key }, days] of [
    [recent, 89],
    [old, 91],
  ]) {
    await app.sql('update hallpass.keys set revoked_at = now() - make_interval(days => $2) where id = $1', [
      key.id,
      days,
    ])
  }
  await app.core.housekeeping.runChores()
  expect(await app.auth.keys.get(recent.key.id)).toMatchObject({ status: 'revoked' })
  expect(await app.auth.keys.get(old.key.id)).toBeNull()
})
