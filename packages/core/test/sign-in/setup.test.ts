import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { describe, expect, onTestFinished, test } from 'vitest'
import { otherPassword, outcomeOf, password, startAccountsApp, tally } from '../accounts/accounts-app.ts'

async function start(options = {}) {
  const app = await startAccountsApp(options)
  onTestFinished(app.close)
  return app
}

describe('the setup wizard', () => {
  async function startEmpty() {
    const app = await start({ admin: undefined })
    const token = app.logs.map(({ message }) => /this token: (\w+)$/.exec(message)?.[1]).find(Boolean)
    const setUp = (fields, visitor = app.client()) =>
      visitor.post('/v2/auth/setup', { token, username: 'ada', password, ...fields })
    const isRequired = async () => (await app.client().get('/v2/auth/config')).body.setup_required
    return { app, setUp, isRequired }
  }

  test('there is no account until the logged token makes an admin of all tenants, signed in', async () => {
    const { app, setUp, isRequired } = await startEmpty()
    expect((await app.auth.users.list()).users).toEqual([])
    expect((await setUp({ token: '' })).outcome).toBe('401 invalid_token')
    expect((await setUp({ token: 'f'.repeat(40) })).outcome).toBe('401 invalid_token')
    expect((await setUp({ password: 'password' })).outcome).toBe('400 weak_password')
    expect(await isRequired()).toBe(true)

    const visitor = app.client()
    expect((await setUp({}, visitor)).body.user).toMatchObject({ roles: ['admin'], tenant_scope: 'all' })
    expect((await visitor.get('/v2/admin/users')).outcome).toBe('200')
    expect(await isRequired()).toBe(false)
  })

  test('racing calls make one admin, and the token stays spent even with every user gone', async () => {
    const { app, setUp } = await startEmpty()
    const answers = await Promise.all(['a', 'b', 'c', 'd'].map((username) => setUp({ username })))
    expect(tally(answers)).toEqual({ 200: 1, '409 conflict': 3 })
    expect((await app.auth.users.list()).users).toHaveLength(1)
    await app.sql('delete from hallpass.users')
    expect((await setUp({})).outcome).toBe('409 conflict')
  })
})

test.each([
  [{ password: 'letmein1' }, 'ADMIN_PASS'],
  [{ password, reset: 'short' }, 'ADMIN_RESET'],
])('the admin option %j stops the start, and names %s', async (admin, name) => {
  await expect(startAccountsApp({ admin })).rejects.toThrow(name)
})

describe.skipIf(!hasPostgres)('a later start', () => {
  test('ignores the first password', async () => {
    const app = await start()
    await app.addNode({ admin: { username: 'second', password: otherPassword } })
    expect((await app.auth.users.list()).users).toMatchObject([{ username: 'root' }])
    expect((await app.tryLogin('root')).outcome).toBe('200')
  })

  test('with a reset value replaces the password, unblocks the admin, and ends their access', async () => {
    const app = await start()
    const admin = await app.login('root')
    const key = await app.keyOf(admin)
    await Promise.all([1, 2].map(() => app.addNode({ admin: { reset: otherPassword } })))
    expect([await outcomeOf(admin), await outcomeOf(key)]).toEqual([
      '401 session_revoked',
      '401 invalid_token',
    ])
    expect((await app.tryLogin('root')).outcome).toBe('401 invalid_credentials')
    expect((await app.tryLogin('root', otherPassword)).outcome).toBe('200')
    expect(await app.events(admin.id, 'admin.reset')).toHaveLength(1)

    await app.sql('update hallpass.users set active = false')
    await app.addNode({ admin: { reset: password } })
    expect((await app.tryLogin('root')).outcome).toBe('200')
  })

  test('with a reset value that was left set resets nothing again, and says so', async () => {
    const app = await start({ admin: { username: 'root', password, reset: otherPassword } })
    const admin = await app.login('root', otherPassword)
    await admin.put('/v2/auth/password', { current_password: otherPassword, new_password: password })
    const restarted = await app.addNode()
    expect(await outcomeOf(admin)).toBe('200')
    expect((await app.tryLogin('root', otherPassword)).outcome).toBe('401 invalid_credentials')
    expect(JSON.stringify(restarted.logs)).toContain('was applied before')
  })
})
