import { describe, expect, test } from 'vitest'
import { otherPassword, outcomeOf, password, useAccountsApp } from './accounts-app.ts'

const app = useAccountsApp(
  {},
  { routes: (host, auth) => host.get('/billing', auth.require({ recentAuth: 60 }), (_, res) => res.end()) },
)
const change = (user, next = otherPassword, current = password) =>
  user.put('/v2/auth/password', { current_password: current, new_password: next })

describe('a password change', () => {
  test('ends every session, starts a new one for the caller, and leaves keys alone', async () => {
    const user = await app.member()
    const key = await app.keyOf(user)
    const others = [
      user.copy(),
      await app.login(user.username),
      await app.login(user.username, password, { mode: 'token' }),
    ]
    expect((await change(user)).body.session.id).not.toBe(user.signedIn.session.id)
    for (const other of others) {
      expect((await other.get('/private')).body).toMatchObject({
        code: 'session_revoked',
        reason: 'password_change',
      })
    }
    expect([await outcomeOf(user), await outcomeOf(key)]).toEqual(['200', '200'])
    expect((await app.tryLogin(user.username)).outcome).toBe('401 invalid_credentials')
    expect((await app.tryLogin(user.username, otherPassword)).outcome).toBe('200')
    expect(await app.events(user.id, 'session.revoke')).toHaveLength(3)
  })

  test('gives a token session new tokens for the same device, and no cookie', async () => {
    const { username } = await app.member()
    const phone = await app.login(username, password, { mode: 'token', device_name: 'Phone' })
    const { body, headers } = await change(phone)
    expect([body.session.device_name, headers['set-cookie']]).toEqual(['Phone', undefined])
    expect(await outcomeOf(app.visitor({ authorization: `Bearer ${body.access_token}` }))).toBe('200')
  })

  test('needs the current password and a session', async () => {
    const user = await app.member()
    expect((await change(user, otherPassword, 'a guess')).outcome).toBe('403 wrong_password')
    expect((await change(await app.keyOf(user))).outcome).toBe('403 forbidden')
    expect(await outcomeOf(user)).toBe('200')
  })

  test.each([
    ['seven characters', 'k3#vq9z'],
    ['seven characters of two code units', '🦊🦉🦡🐝🐢🦔🐙'],
    ['257 characters', `${'long phrase '.repeat(21)}12345`],
    ['a common password', 'Password123'],
    ['the current password', password],
  ])('refuses %s', async (_, next) => {
    const { outcome, body } = await change(await app.member(), next)
    expect([outcome, body.fields[0].path]).toEqual(['400 weak_password', 'new_password'])
  })

  test('has no rules of composition', async () => {
    expect((await change(await app.member(), 'qmvhzkwt')).outcome).toBe('200')
  })
})

describe('a generated password', () => {
  test('has 20 characters, and opens nothing but its own change', async () => {
    const admin = await app.login('root')
    const made = await admin.post('/v2/admin/users', { username: 'newcomer', roles: ['admin'] })
    expect([made.body.password.length, made.headers['cache-control']]).toEqual([20, 'no-store'])
    const user = await app.login('newcomer', made.body.password)
    expect(user.signedIn.pending).toBe('password_change')
    for (const path of ['/private', '/v2/admin/users', '/v2/auth/export']) {
      expect((await user.get(path)).outcome).toBe('403 password_change_required')
    }
    expect((await change(user, otherPassword, made.body.password)).body.pending).toBeNull()
    expect(await outcomeOf(user)).toBe('200')
  })

  test('comes from a reset, which ends every session and personal key', async () => {
    const [admin, user] = [await app.login('root'), await app.member()]
    const key = await app.keyOf(user)
    expect(await outcomeOf(key)).toBe('200')
    const { body } = await admin.post(`/v2/admin/users/${user.id}/password-reset`)
    expect((await user.get('/private')).body.reason).toBe('password_reset')
    expect(await outcomeOf(key)).toBe('401 invalid_token')
    expect((await app.tryLogin(user.username)).outcome).toBe('401 invalid_credentials')
    expect((await app.tryLogin(user.username, body.password)).body.pending).toBe('password_change')
    expect(await app.events(user.id, 'password.reset')).toMatchObject([{ actor_id: admin.id }])
  })
})

test('reauthentication makes one session recent, and no other', async () => {
  const user = await app.member()
  const other = await app.login(user.username)
  await app.sql(
    "update hallpass.sessions set authenticated_at = now() - interval '1 hour' where user_id = $1",
    [user.id],
  )
  expect((await user.post('/v2/auth/reauthenticate', { password: otherPassword })).outcome).toBe(
    '403 wrong_password',
  )
  expect((await user.get('/billing')).outcome).toBe('401 reauthentication_required')
  expect((await user.post('/v2/auth/reauthenticate', { password })).outcome).toBe('204')
  expect((await user.get('/billing')).outcome).toBe('200')
  expect((await other.get('/billing')).outcome).toBe('401 reauthentication_required')
})
