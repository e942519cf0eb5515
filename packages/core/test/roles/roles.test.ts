import { startApp, type TestApp } from '@hallpass/test-support/app'
import { type Member, member, serverAdmin } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const roles = '/v2/admin/roles'

describe.skipIf(!hasPostgres)('roles', () => {
  let app: TestApp
  let other: Omit<TestApp, 'addNode'>
  let root: Member
  let manager: Member
  const create = (name: string, permissions: string[], by = root) => by.post(roles, { name, permissions })

  beforeAll(async () => {
    app = await startApp(
      { roles: { billing: ['invoices:read'] } },
      {
        routes(app, auth) {
          app.get('/reports', auth.require({ permission: 'reports:read' }), (_req, res) => void res.end())
        },
      },
    )
    other = await app.addNode()
    root = await serverAdmin(app)
    await create('role manager', ['roles:write', 'users:read', 'users:write'])
    manager = await member(app, { roles: ['role manager'], tenantScope: 'all' })
  })
  afterAll(() => app.close())

  test('the list has the built-in ones, those of the option and the custom ones', async () => {
    const { body } = await root.get(roles)
    expect(body.roles.map(({ name, source }) => `${name}: ${source}`)).toEqual([
      'admin: builtin',
      'auditor: builtin',
      'user: builtin',
      'billing: option',
      'role manager: custom',
    ])
    const first = (await root.get(`${roles}?limit=3`)).body
    const rest = (await root.get(`${roles}?cursor=${first.next_cursor}`)).body
    expect([...first.roles, ...rest.roles, rest.next_cursor]).toEqual([...body.roles, null])
  })

  test("a change to a role's permissions holds on the other node when the call returns", async () => {
    expect((await create('analyst', ['reports:read'])).status).toBe(201)
    const there = (await member(app, { roles: ['analyst'] })).copy(other.url)
    expect((await there.get('/reports')).outcome).toBe('200')
    await root.patch(`${roles}/analyst`, { permissions: [] })
    expect((await there.get('/reports')).outcome).toBe('403 forbidden')
    await root.patch(`${roles}/analyst`, { permissions: ['reports:read'] })
    await root.patch(`${roles}/analyst`, { description: 'Reads reports' })
    expect((await there.get('/reports')).outcome).toBe('200')
  })

  test('a deleted role leaves its holders, and a new one of its name does not reach them', async () => {
    await create('temp', ['reports:read'])
    const holder = await member(app, { roles: ['user', 'temp'] })
    const there = holder.copy(other.url)
    expect((await there.get('/reports')).outcome).toBe('200')
    expect((await root.delete(`${roles}/temp`)).outcome).toBe('204')
    expect((await there.get('/reports')).outcome).toBe('403 forbidden')
    expect((await root.delete(`${roles}/temp`)).outcome).toBe('204')
    expect((await root.delete(`${roles}/never-was`)).outcome).toBe('404 not_found')

    await create('temp', ['reports:read'])
    expect((await there.get('/private')).body).toMatchObject({ user: { roles: ['user'] }, permissions: [] })
    const { events } = await app.auth.audit.list({ targetUserId: holder.id, action: 'user.update' })
    expect(events).toMatchObject([{ actorId: root.id, details: { changes: { roles: { to: ['user'] } } } }])
  })

  test.each([
    { default_roles: ['mapped'] },
    { group_roles: [{ group: 'staff', roles: ['user', 'mapped'] }] },
  ])('a role is not deleted while a provider has %j', async (mapping) => {
    await create('mapped', [])
    const provider = {
      id: 'corp',
      type: 'oidc',
      issuer: `${app.url}/issuer`,
      client_id: 'hallpass',
      ...mapping,
    }
    expect((await root.post('/v2/admin/providers', provider)).status).toBe(201)
    expect((await root.delete(`${roles}/mapped`)).body.message).toContain('provider corp grants this role')
    await root.delete('/v2/admin/providers/corp')
    expect((await root.delete(`${roles}/mapped`)).outcome).toBe('204')
  })

  test('a role that is deleted while it is handed out on another node stays with nobody', async () => {
    await create('fleeting', ['reports:read'])
    const there = (await serverAdmin(app)).copy(other.url)
    const give = (n: number) =>
      there.post('/v2/admin/users', { username: `fleeting${n}`, password: null, roles: ['fleeting'] })
    const [before, deleted, after] = [
      [1, 2, 3].map(give),
      root.delete(`${roles}/fleeting`),
      [4, 5, 6].map(give),
    ]
    for (const { status } of await Promise.all([...before, ...after])) expect([201, 400]).toContain(status)
    expect((await deleted).outcome).toBe('204')
    expect((await app.auth.users.list({ role: 'fleeting' })).users).toEqual([])
  })

  test('nobody puts in a role a permission that they lack', async () => {
    expect((await create('wider', ['audit:read'], manager)).outcome).toBe('403 forbidden')
    expect((await create('wider', ['*'], manager)).outcome).toBe('403 forbidden')
    const widened = await manager.patch(`${roles}/role%20manager`, { permissions: ['roles:write', '*'] })
    expect(widened.outcome).toBe('403 forbidden')
    expect((await create('narrower', ['users:read'], manager)).outcome).toBe('201')
  })

  test('nobody changes, deletes or hands out a role that has a permission that they lack', async () => {
    await create('senior', ['audit:read'])
    expect((await manager.patch(`${roles}/senior`, { permissions: [] })).outcome).toBe('403 forbidden')
    expect((await manager.delete(`${roles}/senior`)).outcome).toBe('403 forbidden')
    const granted = await manager.patch(`/v2/admin/users/${manager.id}`, { roles: ['senior'] })
    expect(granted.outcome).toBe('403 forbidden')
  })

  test('a role that has no permissions is not taken by editing it, or through a provider', async () => {
    await create('moderator', [])
    await create('sign-on', ['tenants:write'])
    const edited = await manager.patch(`${roles}/moderator`, { permissions: ['users:read'] })
    const deleted = await manager.delete(`${roles}/moderator`)
    const owner = await member(app, { roles: ['sign-on'], tenantScope: 'all' })
    const provider = { id: 'own', type: 'oidc', issuer: `${app.url}/issuer`, client_id: 'hallpass' }
    const mapped = await owner.post('/v2/admin/providers', { ...provider, default_roles: ['moderator'] })
    expect([edited, deleted, mapped].map(({ outcome }) => outcome)).toEqual(Array(3).fill('403 forbidden'))
    expect((await owner.post('/v2/admin/providers', provider)).outcome).toBe('201')
  })

  test('a built-in role, or one from the option, is neither changed nor imitated', async () => {
    for (const name of ['admin', 'billing']) {
      expect((await root.patch(`${roles}/${name}`, { permissions: [] })).outcome).toBe('409 conflict')
      expect((await root.delete(`${roles}/${name}`)).outcome).toBe('409 conflict')
      expect((await create(name.toUpperCase(), [])).outcome).toBe('409 conflict')
    }
  })

  test('a role named like a property of every object is a role like any other', async () => {
    await create('constructor', ['reports:read'])
    expect((await (await member(app, { roles: ['constructor'] })).get('/reports')).outcome).toBe('200')
  })

  test.each([
    ['a/b', [], 'name'],
    ['..', [], 'name'],
    ['a\0', [], 'name'],
    ['wild', ['users:*'], 'permissions.0'],
    ['two', ['a, b'], 'permissions.0'],
  ])('%j with %j is refused', async (name, permissions, path) => {
    expect((await create(name, permissions)).body.fields[0].path).toBe(path)
  })
})

test("with users: 'host' the roles are the option's, and read-only", async () => {
  const app = await startApp({ users: 'host', roles: { staff: ['*'] } })
  onTestFinished(app.close)
  const staff = await app.signIn({ id: 1, roles: ['staff'] })
  expect((await staff.get(roles)).body.roles).toMatchObject([{ name: 'staff', source: 'option' }])
  expect((await staff.post(roles, { name: 'extra', permissions: [] })).outcome).toBe('403 forbidden')
  expect((await staff.patch(`${roles}/staff`, { permissions: [] })).outcome).toBe('403 forbidden')
  expect((await staff.delete(`${roles}/staff`)).outcome).toBe('403 forbidden')

  const namedAdmin = await app.signIn({ id: 2, roles: ['admin'] })
  expect((await namedAdmin.get('/private')).body.permissions).toEqual([])
})
