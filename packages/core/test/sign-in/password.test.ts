import { system } from '@hallpass/core/access/actor'
import { importUsers } from '@hallpass/core/accounts/import'
import { databaseKinds } from '@hallpass/test-support/databases'
import { describe, expect, test } from 'vitest'
import {
  otherPassword,
  outcomeOf,
  password,
  startAccountsApp,
  tally,
  useAccountsApp,
} from '../accounts/accounts-app.ts'

describe.each(databaseKinds)('signing in on %s', (on) => {
  const app = useAccountsApp({}, { on })

  test('a username or an email opens a session, whatever its letter case and surrounding spaces', async () => {
    await app.auth.users.create({ username: 'Émile', email: 'Emile@Example.com', password })
    for (const identifier of ['Émile', ' éMILE ', 'E\u0301mile', 'emile@example.COM\t']) {
      const visitor = await app.login(identifier)
      expect((await visitor.get('/private')).body.user.username).toBe('Émile')
    }
  })

  test.each([
    ['email', { username: 'ann1', email: 'Ann@Example.com' }, { username: 'ann2', email: 'ann@example.com' }],
    ['username', { username: 'Ölaf' }, { username: 'ölaf' }],
    [
      'name, as a username and as an email',
      { username: 'Bo@example.com' },
      { username: 'b', email: 'bo@example.com' },
    ],
  ])('two accounts made at once with one %s become one', async (_, ...users) => {
    const admin = await app.login('root')
    const answers = await Promise.all(
      users.map((user) => admin.post('/v2/admin/users', { ...user, password: null })),
    )
    expect(tally(answers)).toEqual({ 201: 1, '409 conflict': 1 })
  })

  test('an unknown, blocked, passwordless or wrong-password sign-in gets one and the same answer', async () => {
    const [wrong, blocked] = [await app.member(), await app.member()]
    await app.auth.users.block(blocked.id)
    await app.auth.users.create({ username: 'invited', password: null })
    const answers = [
      await app.tryLogin('nobody'),
      await app.tryLogin(blocked.username),
      await app.tryLogin('invited', ''),
      await app.tryLogin(wrong.username, otherPassword),
      await app.tryLogin(wrong.username, password, { tenant: 'no such tenant' }),
    ].map(({ outcome, text, headers }) => ({ outcome, text, headers: { ...headers, date: undefined } }))
    expect(answers[0].outcome).toBe('401 invalid_credentials')
    expect(answers).toEqual(answers.map(() => answers[0]))
    expect(await app.events(blocked.id, 'login.failure')).toMatchObject([{ details: { reason: 'blocked' } }])
  })

  test('what was typed as the name is in no table or log, since it is often a password', async () => {
    await app.tryLogin('my secret in the wrong field')
    const rows = await app.sql(
      'select e::text from hallpass.audit_events e union all select a::text from hallpass.attempts a',
    )
    expect(JSON.stringify([rows, app.logs])).not.toContain('my secret')
  })

  test.each(['ro\0ot', 'ro\ud800ot'])(
    'the identifier or tenant %j is refused, and is no error',
    async (text) => {
      expect((await app.tryLogin(text)).outcome).toBe('400 invalid_request')
      expect((await app.tryLogin('root', password, { tenant: text })).outcome).toBe('400 invalid_request')
      expect((await app.tryLogin('root', text)).outcome).toBe('401 invalid_credentials')
    },
  )

  test('an accent in a password matches however it is typed', async () => {
    await app.auth.users.create({ username: 'chef', password: 'caf\u00e9 on the corner' })
    expect((await app.tryLogin('chef', 'cafe\u0301 on the corner')).outcome).toBe('200')
    expect((await app.tryLogin('chef', 'cafe on the corner')).outcome).toBe('401 invalid_credentials')
  })

  test('the last of 256 characters counts', async () => {
    const long = 'a rather long phrase '.repeat(13).slice(0, 255)
    await app.auth.users.create({ username: 'verbose', password: `${long}1` })
    expect((await app.tryLogin('verbose', `${long}2`)).outcome).toBe('401 invalid_credentials')
    expect((await app.tryLogin('verbose', `${long}1`)).outcome).toBe('200')
  })

  test('one name in two tenants is two accounts', async () => {
    const tenantId = await app.addTenant('north')
    await app.auth.users.create({ username: 'twin', password })
    await app.auth.users.create({ username: 'twin', password: otherPassword, tenantId })
    expect((await app.tryLogin('twin', otherPassword)).outcome).toBe('401 invalid_credentials')
    expect((await app.tryLogin('twin', otherPassword, { tenant: 'North' })).body.user.tenant_id).toBe(
      tenantId,
    )
  })

  test('a sign-in ends the session that the browser held, and a failed one does not', async () => {
    const visitor = await app.member()
    const before = visitor.copy()
    await visitor.post('/v2/auth/login', { identifier: visitor.username, password: otherPassword })
    expect(await outcomeOf(before)).toBe('200')
    await visitor.post('/v2/auth/login', { identifier: visitor.username, password })
    expect([await outcomeOf(before), await outcomeOf(visitor)]).toEqual(['401 session_revoked', '200'])
  })

  test('another site cannot sign the browser in', async () => {
    const headers = { 'sec-fetch-site': 'cross-site', origin: 'https://elsewhere.example' }
    const answer = await app.client().post('/v2/auth/login', { identifier: 'root', password }, headers)
    expect(answer.outcome).toBe('403 cross_origin')
  })

  // Made with libc's crypt and Python's hashlib, not with the libraries under test.
  test.each([
    ['php', '$2y$04$abcdefghijklmnopqrstuuSoOlk1LNpF32Fwhyu5QVqEG5VgA28C.'],
    ['django', 'pbkdf2_sha256$1000$Zk3vQ9xLp2Ab$DL1Ya38p74Ta5e19GGSm9cYobsuyVfHvMt8ZrRx7Xzg='],
    ['passlib', '$pbkdf2-sha256$2900$................AQIDBA$qPGn.6ClB7/oLwxzv8yAIp4wekqIKqOCQ5m3oSZ6v2M'],
  ])('a hash imported from %s signs in, and is replaced by one of ours', async (username, passwordHash) => {
    await importUsers(app.core, system, [{ username, passwordHash }])
    const stored = async () =>
      (await app.sql('select password_hash from hallpass.users where username = $1', [username]))[0]
        .password_hash
    expect((await app.tryLogin(username)).outcome).toBe('401 invalid_credentials')
    expect(await stored()).toBe(passwordHash)
    const first = await app.login(username, 'moss on the north side')
    expect(await stored()).toMatch(/^\$hallpass1\$/)
    await app.login(username, 'moss on the north side')
    expect(await outcomeOf(first)).toBe('200')
  })
})

test('a password is stored with bcrypt at cost 12', async ({ onTestFinished }) => {
  const app = await startAccountsApp({}, { internals: { passwordCost: undefined } })
  onTestFinished(app.close)
  expect(await app.sql('select password_hash from hallpass.users')).toEqual([
    { password_hash: expect.stringMatching(/^\$hallpass1\$2b\$12\$.{53}$/) },
  ])
})
