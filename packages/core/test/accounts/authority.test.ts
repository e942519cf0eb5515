import { beforeAll, describe, expect, test } from 'vitest'
import { outcomeOf, useAccountsApp } from './accounts-app.ts'

const pathOf = (user) => `/v2/admin/users/${user.id}`

describe('someone who manages users', () => {
  const app = useAccountsApp({
    roles: { helpdesk: ['users:read', 'users:write'], billing: ['invoices:read'], editor: [] },
  })
  let helpdesk
  let north
  beforeAll(async () => {
    helpdesk = await app.member({ roles: ['helpdesk'] })
    north = await app.addTenant('north')
  })

  test.each([
    { roles: ['admin'] },
    { roles: ['helpdesk', 'billing'] },
    { roles: ['editor'] },
    { tenant_scope: 'all' },
    { tenant_scope: ['north'] },
    { tenant_scope: ['nowhere'] },
  ])('cannot grant %j, which they lack', async (grant) => {
    const answers = [
      await helpdesk.post('/v2/admin/users', { username: 'climber', ...grant }),
      await helpdesk.patch(pathOf(await app.member()), grant),
      await helpdesk.patch(pathOf(helpdesk), grant),
    ]
    expect(answers.map(({ outcome }) => outcome)).toEqual(Array(3).fill('403 forbidden'))
  })

  test('can grant a role that has no permissions if they hold it, or every permission', async () => {
    for (const roles of [['helpdesk', 'editor'], ['admin']]) {
      const [actor, user] = [await app.member({ roles }), await app.member()]
      expect((await actor.patch(pathOf(user), { roles: ['user', 'editor'] })).outcome).toBe('200')
    }
  })

  const takeovers = (actor, user) => [
    actor.post(`${pathOf(user)}/password-reset`),
    actor.post(`${pathOf(user)}/links`, { purpose: 'reset' }),
    actor.patch(pathOf(user), { email: `${user.username}@example.com` }),
  ]
  const removals = (actor, user) => [
    actor.patch(pathOf(user), { active: false }),
    actor.delete(pathOf(user)),
    actor.post(`${pathOf(user)}/erase`),
  ]
  const statuses = async (calls) => (await Promise.all(calls)).map(({ status }) => status)

  test('can reset the credentials of an equal', async () => {
    expect(await statuses(takeovers(helpdesk, await app.member({ roles: ['helpdesk'] })))).toEqual([
      200, 201, 200,
    ])
  })

  test.each([
    { roles: ['admin'] },
    { roles: ['billing'] },
    { roles: ['editor'] },
    { roles: ['helpdesk'], tenantScope: 'all' },
  ])('cannot reset the credentials of a user with %j', async (rights) => {
    const user = await app.member(rights)
    expect(await statuses(takeovers(helpdesk, user))).toEqual([403, 403, 403])
    expect(await outcomeOf(user)).toBe('200')
  })

  test("cannot remove an admin, but can block someone who has only the host's permissions", async () => {
    expect(await statuses(removals(helpdesk, await app.member({ roles: ['admin'] })))).toEqual([
      403, 403, 403,
    ])
    const clerk = await app.member({ roles: ['billing'] })
    expect((await helpdesk.patch(pathOf(clerk), { active: false })).outcome).toBe('200')
  })

  test("does not see another tenant's user, or put one there", async () => {
    const [admin, user] = [await app.member({ roles: ['admin'] }), await app.member({ tenantId: north })]
    const reads = [admin.get(pathOf(user)), admin.get(`${pathOf(user)}/export`)]
    const creation = admin.post('/v2/admin/users', { username: 'planted', tenant_id: north })
    expect(await statuses([...reads, creation, ...takeovers(admin, user), ...removals(admin, user)])).toEqual(
      Array(9).fill(404),
    )
    expect((await admin.get(`/v2/admin/users?q=${user.id}`)).body.users).toEqual([])
  })

  test('is not told the name of an admin of another tenant who ended a session', async () => {
    const [admin, user] = [
      await app.member({ roles: ['admin'], tenantId: north }),
      await app.member({ tenantId: north }),
    ]
    const root = await app.login('root')
    await root.delete(`${pathOf(user)}/sessions`)
    const endedBy = async (reader) =>
      (await reader.get(`/v2/admin/sessions?include_ended=true&user_id=${user.id}`)).body.sessions[0].ended_by
    expect([await endedBy(root), await endedBy(admin)]).toEqual([
      { id: root.id, username: 'root' },
      { id: root.id, username: null },
    ])
  })

  test('can read users with a key, and change none', async () => {
    const [key, user] = [await app.keyOf(await app.login('root')), await app.member()]
    expect((await key.get(pathOf(user))).outcome).toBe('200')
    const creation = key.post('/v2/admin/users', { username: 'planted' })
    expect(await statuses([creation, ...takeovers(key, user), ...removals(key, user)])).toEqual(
      Array(7).fill(403),
    )
  })

  test('cannot export what they may not read', async () => {
    expect((await helpdesk.get(`${pathOf(await app.member())}/export`)).outcome).toBe('403 forbidden')
  })
})

describe('the last admin of all tenants', () => {
  const app = useAccountsApp()

  test('cannot be blocked, demoted or deleted, though lesser or passwordless admins exist', async () => {
    const root = await app.login('root')
    await app.member({ roles: ['admin'] })
    await app.auth.users.create({ username: 'invited', password: null, roles: ['admin'], tenantScope: 'all' })
    const answers = [
      await root.patch(pathOf(root), { active: false }),
      await root.patch(pathOf(root), { roles: ['auditor'] }),
      await root.patch(pathOf(root), { tenant_scope: ['default'] }),
      await root.delete(pathOf(root)),
      await root.post(`${pathOf(root)}/erase`),
    ]
    expect(answers.map(({ outcome }) => outcome)).toEqual(Array(5).fill('409 conflict'))
    await expect(app.auth.users.block(root.id)).rejects.toMatchObject({ code: 'conflict' })
  })

  test('remains when all the admins step down at once', async () => {
    const admins = [await app.login('root')]
    for (const _ of [1, 2, 3]) admins.push(await app.member({ roles: ['admin'], tenantScope: 'all' }))
    const answers = await Promise.all(admins.map((admin) => admin.patch(pathOf(admin), { roles: [] })))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 409])
  })
})
