import { expect, test } from 'vitest'
import {
  otherPassword,
  outcomeOf,
  password,
  useAccountsApp,
} from '../../../core/test/accounts/accounts-app.ts'

const app = useAccountsApp()

test("a host's sign-up creates an account, signs it in and verifies its email", async () => {
  const { users } = app.auth
  const { user } = await users.create(
    { username: 'ada', email: 'ada@example.com', password },
    { actor: 'sign-up' },
  )
  expect(await outcomeOf(await app.signIn(user.id))).toBe('200')
  const link = await users.createLink(user.id, { purpose: 'verify', expiresIn: 600 })
  expect(link.url).toBe(`/link#token=${link.token}`)
  expect(Math.round((link.expiresAt - user.createdAt) / 60_000)).toBe(10)
  await app.client().post('/v2/auth/links/redeem', { token: link.token })
  expect(await users.get(user.id)).toMatchObject({ emailVerified: true, hasPassword: true })
  expect(await app.events(user.id, 'user.create')).toMatchObject([{ actor_id: 'sign-up' }])
})

test('find takes a whole username or email, as a sign-in does', async () => {
  const { users } = app.auth
  const tenantId = await app.addTenant('north')
  const { user } = await users.create({ username: 'Bob', email: 'bob@example.com', password: null, tenantId })
  expect(await users.find(' BOB@example.com', { tenantId: 'north' })).toEqual(user)
  expect([await users.find('bob'), await users.find('bo', { tenantId })]).toEqual([null, null])
  expect(await users.list({ tenantId })).toEqual({ users: [user], nextCursor: null })
})

test('setPassword ends every session', async () => {
  const user = await app.member()
  await app.auth.users.setPassword(user.id, otherPassword, { mustChange: true })
  expect(await outcomeOf(user)).toBe('401 session_revoked')
  expect((await app.tryLogin(user.username, otherPassword)).body.pending).toBe('password_change')
})

test.each([
  [{ username: 'ROOT', password }, 'conflict', 'username'],
  [{ username: 'eve', password: 'eve' }, 'weak_password', 'password'],
  [{ username: ['eve'], password }, 'invalid_request', 'username'],
  [{ username: 'eve', email: 'eve', password }, 'invalid_request', 'email'],
])('what a visitor typed, %j, gives an error to show them', async (fields, code, path) => {
  await expect(app.auth.users.create(fields)).rejects.toMatchObject({ code, details: { fields: [{ path }] } })
})

test("a misspelt key or an undefined id is the host's mistake, and a TypeError", async () => {
  const { users } = app.auth
  const { id } = await app.member()
  for (const call of [
    () => users.create({ username: 'eve', role: ['admin'] }),
    () => users.create({ username: 'eve', tenantId: undefined }),
    () => users.update(id, { activ: false }),
    () => users.list({ tenant: 'north' }),
    () => users.block(id, { why: 'spam' }),
    () => users.createLink(id, { purpose: 'login' }),
  ]) {
    await expect(call()).rejects.toThrow(TypeError)
  }
})

test('sync cannot overwrite a built-in account', async () => {
  const { id } = await app.member()
  await expect(app.auth.users.sync({ id, roles: ['admin'] })).rejects.toThrow('users.update')
})
