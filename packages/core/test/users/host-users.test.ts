import { startApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { outcomeOf, password } from '../accounts/accounts-app.ts'

const hostTable = new Map()
let app
let staff
beforeAll(async () => {
  app = await startApp({
    users: 'host',
    roles: { staff: ['*'], helpdesk: ['users:write'], billing: ['invoices:read'] },
    loadUser: (id) => hostTable.get(id) ?? null,
  })
  staff = await app.signIn({ id: 1, username: 'grace', roles: ['staff'] })
})
afterAll(() => app.close())

test('there is no second way in: the routes and pages of built-in accounts are 404, even for staff', async () => {
  const body = { identifier: 'grace', username: 'new', password, token: 'x', purpose: 'reset' }
  for (const route of [
    'POST /v2/auth/login',
    'POST /v2/auth/setup',
    'PUT /v2/auth/password',
    'POST /v2/auth/reauthenticate',
    'POST /v2/auth/links/inspect',
    'POST /v2/auth/links/redeem',
    'POST /v2/admin/users',
    'POST /v2/admin/users/1/password-reset',
    'POST /v2/admin/users/1/links',
  ]) {
    expect((await staff.send(...route.split(' '), body)).outcome, route).toBe('404 not_found')
  }
  for (const page of ['/login', '/setup', '/link']) expect((await staff.get(page)).status, page).toBe(404)
  expect((await staff.get('/v2/auth/config')).body).toMatchObject({ users: 'host', setup_required: false })
  expect(JSON.stringify(app.logs)).not.toContain('setup')
})

test('the library makes no built-in account either', async () => {
  const { users } = app.auth
  for (const call of [
    () => users.create({ username: 'new', password }),
    () => users.setPassword(1, password),
    () => users.resetPassword(1),
    () => users.createLink(1, { purpose: 'invite' }),
  ]) {
    await expect(call()).rejects.toThrow("users: 'host'")
  }
})

test('a role named admin grants nothing, and the console cannot change roles', async () => {
  const user = await app.signIn({ id: 2, roles: ['admin'] })
  expect((await user.get('/v2/admin/users')).outcome).toBe('403 forbidden')
  expect((await staff.patch('/v2/admin/users/2', { roles: ['staff'] })).outcome).toBe('403 forbidden')
})

test('sync holds for live sessions at once, and an omitted field keeps its value', async () => {
  const user = await app.signIn({ id: 3, username: 'ada', email: 'ada@example.com', roles: ['staff'] })
  expect((await user.get('/v2/admin/sessions')).outcome).toBe('200')
  await app.auth.users.sync({ id: 3, roles: [], email: null })
  expect((await user.get('/v2/admin/sessions')).outcome).toBe('403 forbidden')
  expect((await user.get('/private')).body.user).toMatchObject({ id: '3', username: 'ada', email: null })
})

test('sync with an id alone asks loadUser', async () => {
  hostTable.set('4', { id: 4, username: 'loaded' })
  expect(await app.auth.users.sync(4)).toMatchObject({ id: '4', username: 'loaded' })
  await expect(app.auth.users.sync(404)).rejects.toMatchObject({ code: 'not_found' })
})

test('a block ends sessions and refuses sign-ins until an unblock, which revives nothing', async () => {
  const user = await app.signIn({ id: 5 })
  expect(await outcomeOf(user)).toBe('200')
  await app.auth.users.block(5, { actor: 1 })
  await app.auth.users.sync({ id: 5, username: 'still blocked' })
  await expect(app.signIn({ id: 5 })).rejects.toThrow('blocked')
  await app.auth.users.unblock('5')
  expect([await outcomeOf(user), await outcomeOf(await app.signIn({ id: 5 }))]).toEqual([
    '401 session_revoked',
    '200',
  ])
})

test('a user can be blocked before their first sign-in', async () => {
  await app.auth.users.block(6)
  await expect(app.signIn({ id: 6 })).rejects.toThrow('blocked')
})

test('staff block, export and erase a user whose id needs escaping', async () => {
  const user = await app.signIn({ id: 'org/7 ü', username: 'odd' })
  const path = `/v2/admin/users/${encodeURIComponent(user.userId)}`
  expect((await staff.patch(path, { active: false })).body.user.active).toBe(false)
  expect((await staff.get(`${path}/export`)).body.sessions).toMatchObject([{ end_reason: 'blocked' }])
  expect((await staff.post(`${path}/erase`)).outcome).toBe('204')
  expect(await app.auth.users.get(user.userId)).toBeNull()
})

test('erasing lifts neither a block nor a tenant that the eraser could not lift', async () => {
  await app.auth.tenants.create({ name: 'north' })
  const confined = await app.signIn({ id: 8, roles: ['staff'], tenantId: 'north' })
  expect((await confined.post('/v2/admin/users/8/erase')).outcome).toBe('403 forbidden')

  const helpdesk = await app.signIn({ id: 9, roles: ['helpdesk'] })
  await app.auth.users.sync({ id: 10, roles: ['billing'] })
  await app.auth.users.block(10)
  expect((await helpdesk.post('/v2/admin/users/10/erase')).outcome).toBe('403 forbidden')
})

test('erasing someone who never signed in succeeds, and an undefined id throws', async () => {
  await expect(app.auth.users.erase(999)).resolves.toBeUndefined()
  for (const call of ['block', 'unblock', 'erase', 'export', 'sync']) {
    await expect(app.auth.users[call](undefined)).rejects.toThrow(TypeError)
  }
})
