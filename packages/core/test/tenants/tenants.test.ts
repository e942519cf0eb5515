import { sql } from '@hallpass/core/database/sql'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { databaseKinds } from '@hallpass/test-support/databases'
import { type Member, member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const tenants = '/v2/admin/tenants'

describe('tenants', () => {
  let app: TestApp
  let root: Member
  beforeAll(async () => {
    app = await startApp()
    root = await serverAdmin(app)
  })
  afterAll(() => app.close())

  test('one is created, found by id or name, and renamed', async () => {
    const created = await root.post(tenants, { name: '  Café Nord ' })
    expect(created.status).toBe(201)
    const { tenant } = created.body
    expect(tenant).toMatchObject({
      id: expect.stringMatching(/^ten_\w{26}$/),
      name: 'Café Nord',
      user_count: 0,
    })
    const user = await member(app, { tenantId: 'CAFE\u0301 nord' })
    const byName = await root.get(`${tenants}/${encodeURIComponent('café nord')}`)
    expect(byName.body.tenant).toEqual({ ...tenant, user_count: 1 })

    expect((await root.patch(`${tenants}/${tenant.id}`, { name: 'Nord' })).body.tenant.name).toBe('Nord')
    expect((await user.get('/private')).body.tenantId).toBe(tenant.id)
    const signIn = (tenant) => app.visitor().post('/v2/auth/login', { ...user.credentials, tenant })
    expect((await signIn('nord')).outcome).toBe('200')
    expect((await signIn('Café Nord')).outcome).toBe('401 invalid_credentials')
  })

  test('a name is taken once, whatever its case, even by racing calls', async () => {
    const answers = await Promise.all(['Acme', 'ACME', 'acme '].map((name) => root.post(tenants, { name })))
    expect(answers.map(({ outcome }) => outcome).sort()).toEqual(['201', '409 conflict', '409 conflict'])
    expect((await root.patch(`${tenants}/acme`, { name: 'Default' })).outcome).toBe('409 conflict')
  })

  test.each(['', ' ', 'a\0b', 'a\nb', 'x'.repeat(101), 'ten_01ABC', 'TEN_x', '..', 7, null])(
    'the name %j is refused',
    async (name) => {
      expect((await root.post(tenants, { name })).body.fields[0].path).toBe('name')
    },
  )

  test('the list is paged, and searched with wildcards as plain text', async () => {
    for (const name of ['paged 100%', 'paged 1000', 'paged_x']) await app.auth.tenants.create({ name })
    const names = ({ body }) => body.tenants.map(({ name }) => name)
    const first = await root.get(`${tenants}?q=PAGED&limit=2`)
    expect(names(first)).toEqual(['paged_x', 'paged 1000'])
    expect(names(await root.get(`${tenants}?q=paged&cursor=${first.body.next_cursor}`))).toEqual([
      'paged 100%',
    ])
    expect(names(await root.get(`${tenants}?q=100%25`))).toEqual(['paged 100%'])
  })

  test('the default tenant can be neither renamed nor deleted', async () => {
    expect((await root.patch(`${tenants}/default`, { name: 'Main' })).outcome).toBe('409 conflict')
    expect((await root.delete(`${tenants}/default`)).body.message).toMatch(/default tenant/)
  })

  test('one is deleted only when it is empty, and its events stay', async () => {
    const { id } = await newTenant(app)
    const user = await member(app, { tenantId: id })
    const { body } = await root.post('/v2/admin/keys', { kind: 'agent', subject: 'probe', tenant_id: id })
    const provider = { id: 'corp', type: 'oidc', issuer: `${app.url}/issuer`, client_id: 'x', tenant_id: id }
    await root.post('/v2/admin/providers', provider)
    const manager = await member(app, { roles: ['admin'], tenantScope: [id] })
    expect((await root.delete(`${tenants}/${id}`)).body).toEqual({
      code: 'conflict',
      message: 'This tenant still has users, active API keys and identity providers. Remove them first.',
    })
    expect((await user.get('/private')).outcome).toBe('200')

    await app.auth.users.delete(user.id)
    await root.delete('/v2/admin/providers/corp')
    await root.delete(`/v2/admin/keys/${body.key.id}`)
    expect((await root.delete(`${tenants}/${id}`)).outcome).toBe('204')
    expect((await root.delete(`${tenants}/${id}`)).outcome).toBe('204')
    expect((await root.delete(`${tenants}/never-was`)).outcome).toBe('404 not_found')
    expect((await root.get(`${tenants}/${id}`)).outcome).toBe('404 not_found')
    expect((await manager.get('/v2/auth/me')).body.user.tenant_scope).toEqual([])
    expect((await root.get(`/v2/admin/audit?tenant_id=${id}`)).body.events[0].action).toBe('tenant.delete')
  })

  test.skipIf(!hasPostgres)(
    'a user who is added while their tenant is being deleted is refused',
    async () => {
      const { id } = await newTenant(app)
      const waiting =
        "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"
      const { adding } = await app.core.write(async (tx) => {
        await tx.query(sql`delete from hallpass.tenants where id = ${id}`)
        const adding = root.post('/v2/admin/users', { username: 'late', tenant_id: id })
        await expect.poll(() => app.sql(waiting), { timeout: 10_000 }).toHaveLength(1)
        return { adding }
      })
      // If it has given up its first wait by then, it starts again and finds no tenant.
      expect(['409 conflict', '404 not_found']).toContain((await adding).outcome)
      expect(await app.sql("select from hallpass.users where username = 'late'")).toEqual([])
    },
  )

  test('an admin of two tenants sees those two, and loses one with their scope', async () => {
    const [a, b, c] = [await newTenant(app), await newTenant(app), await newTenant(app)]
    const manager = await member(app, { roles: ['admin'], tenantId: c.id, tenantScope: [a.id, b.name] })
    const seen = async () => (await manager.get(tenants)).body.tenants.map(({ id }) => id)
    expect(await seen()).toEqual([b.id, a.id])
    await app.auth.users.update(manager.id, { tenantScope: [a.id] })
    expect(await seen()).toEqual([a.id])
    expect((await manager.get(`${tenants}/${b.id}`)).outcome).toBe('404 not_found')
  })

  test('two tenants can each have a user of one name', async () => {
    const [a, b] = [await newTenant(app), await newTenant(app)]
    const first = await member(app, { username: 'sam', tenantId: a.id })
    const second = await member(app, { username: 'sam', tenantId: b.id })
    expect([first.answer.user.tenant_id, second.answer.user.tenant_id]).toEqual([a.id, b.id])
  })

  test('a wrong argument to the library is a TypeError, and a bad value a refusal', async () => {
    const { tenants } = app.auth
    await expect(tenants.get(undefined)).rejects.toThrow(TypeError)
    await expect(tenants.create({ nme: 'x' })).rejects.toThrow(/nme: no such option/)
    await expect(tenants.updatePolicy('default', { idle_timeout: 5 })).rejects.toThrow(
      /idle_timeout: no such/,
    )
    await expect(tenants.create({ name: '' })).rejects.toMatchObject({ code: 'invalid_request', status: 400 })
    await expect(tenants.updatePolicy('default', { sessionTtl: 0 })).rejects.toMatchObject({ status: 400 })
    await expect(tenants.getPolicy('nowhere')).rejects.toMatchObject({ code: 'not_found' })
  })
})

test.each(databaseKinds)("a host runs a tenant's whole life from the library, on %s", async (on) => {
  const app = await startApp({ users: 'host', roles: { staff: ['*'] } }, { on })
  try {
    const { tenants, audit, users } = app.auth
    const { id } = await tenants.create({ name: 'Acme' }, { actor: 7, reason: 'signed up' })
    await tenants.update('acme', { name: 'Acme Ltd' })
    expect(await tenants.updatePolicy(id, { idleTimeout: 600 })).toMatchObject({
      idleTimeout: 600,
      sessionTtl: 86_400,
      sources: { idleTimeout: 'tenant', sessionTtl: 'default' },
    })
    const staff = await app.signIn({ id: 1, roles: ['staff'], tenantId: id })
    expect((await staff.get('/v2/admin/tenants')).body.tenants).toMatchObject([{ id, user_count: 1 }])
    await app.core.housekeeping.runChores()
    const { points } = (await staff.get('/v2/admin/overview?range=30d')).body
    expect(points.at(-1)).toMatchObject({ active_sessions: 1, sign_ins: 1 })
    expect((await staff.get('/v2/admin/audit/export?action=tenant.*')).text).toContain('Acme Ltd')

    for (const time of ['0000-01-01T00:00:00Z', '9999-12-31T23:59:59-12:00']) {
      expect((await staff.get(`/v2/admin/audit?since=${time}`)).outcome).toBe('400 invalid_request')
    }

    await staff.post('/v2/auth/logout')
    await users.sync({ id: 1, tenantId: 'default' })
    await tenants.delete(id)
    expect(await tenants.get(id)).toBeNull()
    expect((await tenants.list()).tenants).toMatchObject([{ name: 'default' }])
    expect((await audit.list({ tenantId: id, action: 'tenant.*' })).events).toMatchObject([
      { action: 'tenant.delete' },
      { action: 'tenant.update', details: { changes: { name: { from: 'Acme', to: 'Acme Ltd' } } } },
      { action: 'tenant.create', actorId: '7', details: { reason: 'signed up' } },
    ])
    expect(app.logs.filter(({ level }) => level !== 'info')).toEqual([])
  } finally {
    await app.close()
  }
})
