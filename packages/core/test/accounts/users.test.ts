import { databaseKinds } from '@hallpass/test-support/databases'
import { beforeAll, describe, expect, test } from 'vitest'
import { outcomeOf, password, useAccountsApp } from './accounts-app.ts'

describe.each(databaseKinds)('managing users on %s', (on) => {
  const app = useAccountsApp({}, { on })
  let admin
  beforeAll(async () => {
    admin = await app.login('root')
  })

  const create = (fields) => admin.post('/v2/admin/users', { password: null, ...fields })
  const list = async (query) => (await admin.get(`/v2/admin/users?${new URLSearchParams(query)}`)).body
  const names = async (query) => (await list(query)).users.map((user) => user.username)

  test('a new user has the role user, in and for their own tenant', async () => {
    const { status, body } = await create({ username: ' Ada ', email: 'ada@example.com', password })
    expect([status, Object.keys(body)]).toEqual([201, ['user']])
    const tenant = admin.signedIn.user.tenant_id
    expect(body.user).toMatchObject({
      username: 'Ada',
      roles: ['user'],
      tenant_id: tenant,
      tenant_scope: [tenant],
    })
    expect((await admin.get(`/v2/admin/users/${body.user.id}`)).body).toEqual(body)
  })

  test.each([
    ['username', ''],
    ['username', 'a\0b'],
    ['username', 'a\ud800'],
    ['username', 'line\nbreak'],
    ['username', 'ro\u200bot'],
    ['email', 'no address'],
    ['roles', ['wizard']],
    ['tenant_scope', ['nowhere']],
  ])('the %s %j is refused by name', async (field, value) => {
    const { outcome, body } = await create({ username: 'fine', [field]: value })
    expect([outcome, body.fields[0].path]).toEqual(['400 invalid_request', field])
  })

  test('a NUL in an id or a search is refused', async () => {
    expect((await admin.get('/v2/admin/users/%00')).outcome).toBe('400 invalid_request')
    expect((await admin.get('/v2/admin/users?q=%00')).outcome).toBe('400 invalid_request')
  })

  test('a search takes %, _ and \\ as text', async () => {
    for (const username of ['100%', 'a_b', 'a\\b', 'axb', '1000']) await create({ username })
    expect(await names({ q: '0%' })).toEqual(['100%'])
    expect(await names({ q: 'A_B' })).toEqual(['a_b'])
    expect(await names({ q: '\\' })).toEqual(['a\\b'])
  })

  test('pages hold every user once, newest first, and filters narrow them', async () => {
    for (const index of [1, 2, 3])
      await create({ username: `page${index}`, roles: index === 2 ? ['auditor'] : [] })
    const first = await list({ q: 'page', limit: '2' })
    const second = await list({ q: 'page', limit: '2', cursor: first.next_cursor })
    expect([...first.users, ...second.users].map((user) => user.username)).toEqual([
      'page3',
      'page2',
      'page1',
    ])
    expect(second.next_cursor).toBeNull()
    await app.auth.users.block(second.users[0].id)
    expect(await names({ q: 'page', role: 'auditor' })).toEqual(['page2'])
    expect(await names({ q: 'page', active: 'false' })).toEqual(['page1'])
  })

  test('an edit holds for live sessions at once, and a new email is unverified', async () => {
    const user = await app.member({ email: 'old@example.com', emailVerified: true, roles: ['auditor'] })
    expect((await user.get('/v2/admin/users')).outcome).toBe('200')
    const changes = { username: 'renamed', email: 'new@example.com', roles: [] }
    const { body } = await admin.patch(`/v2/admin/users/${user.id}`, changes)
    expect(body.user).toMatchObject({ ...changes, email_verified: false })
    expect((await user.get('/v2/admin/users')).outcome).toBe('403 forbidden')
    expect((await user.get('/private')).body.user).toMatchObject(changes)
    expect(await app.events(user.id, 'user.update')).toMatchObject([
      { actor_id: admin.id, details: { changes: { roles: { from: ['auditor'], to: [] } } } },
    ])
  })

  test('an edit that is refused in part changes nothing', async () => {
    const user = await app.member()
    const answer = await admin.patch(`/v2/admin/users/${user.id}`, { username: 'ROOT', active: false })
    expect([answer.outcome, await outcomeOf(user)]).toEqual(['409 conflict', '200'])
  })

  test('a block stops sessions and keys, and unblocking revives neither', async () => {
    const user = await app.member()
    const key = await app.keyOf(user)
    const outcomes = async () => [await outcomeOf(user), await outcomeOf(key)]
    expect(await outcomes()).toEqual(['200', '200'])
    await admin.patch(`/v2/admin/users/${user.id}`, { active: false, reason: 'lost laptop' })
    expect((await user.copy().get('/private')).body.reason).toBe('blocked')
    await admin.patch(`/v2/admin/users/${user.id}`, { active: true })
    expect(await outcomes()).toEqual(['401 session_revoked', '401 invalid_token'])
    expect((await app.tryLogin(user.username)).outcome).toBe('200')
    expect(await app.events(user.id, 'user.block')).toMatchObject([{ details: { reason: 'lost laptop' } }])
  })

  test('a deletion ends access, frees the name, keeps the events, and can be repeated', async () => {
    const user = await app.member()
    const path = `/v2/admin/users/${user.id}`
    expect(await outcomeOf(user)).toBe('200')
    expect([(await admin.delete(path)).status, (await admin.delete(path)).status]).toEqual([204, 204])
    expect([(await user.get('/private')).status, (await admin.get(path)).status]).toEqual([401, 404])
    expect((await create({ username: user.username })).status).toBe(201)
    expect(await app.events(user.id, 'user.delete')).toMatchObject([{ details: { username: user.username } }])
    expect((await admin.delete('/v2/admin/users/usr_never')).status).toBe(404)
  })

  test('preferences follow the user to another browser, and change one at a time', async () => {
    const user = await app.member()
    await user.patch('/v2/auth/preferences', { timezone: 'Asia/Tokyo', theme: 'dark' })
    await user.patch('/v2/auth/preferences', { palette: 'teal' })
    expect((await user.patch('/v2/auth/preferences', { timezone: 'Mars/Olympus' })).status).toBe(400)
    const { preferences } = (await app.login(user.username)).signedIn.user
    expect(preferences).toEqual({ timezone: 'Asia/Tokyo', theme: 'dark', palette: 'teal' })
    expect(
      (await user.patch('/v2/auth/preferences', { timezone: null })).body.user.preferences.timezone,
    ).toBeNull()
  })
})
