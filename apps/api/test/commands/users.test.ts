import { startApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { dispatch } from '../../src/tasks/index.ts'
import { useScratch } from '../scratch.ts'

const password = 'plum orbit lantern 42'
const scratch = useScratch()

describe.skipIf(!hasPostgres)('beside an app on Postgres', () => {
  let app
  beforeAll(async () => {
    app = await startApp({ admin: { username: 'root', password }, publicUrl: 'http://localhost/id' })
    await app.sql("insert into hallpass.tenants (id, name, name_key) values ('ten_north', 'north', 'north')")
  })
  afterAll(() => app.close())

  const cli = (line, options = {}) =>
    runCli(line.split(' '), { env: { DATABASE_URL: app.databaseUrl }, ...options })
  /** A command's work without its process, which takes a second to start. */
  const task = (name, input) => dispatch(app.core, name, input, () => {})
  const login = (identifier, secret = password) =>
    app.visitor().post('/v2/auth/login', { identifier, password: secret })

  async function signedIn(username, fields = {}) {
    return app.signIn((await app.auth.users.create({ username, password, ...fields })).user.id)
  }

  test('create takes a piped password, less its line end, and prints JSON', async () => {
    const line =
      'users create ada --email ada@example.com --role admin --role user --all-tenants --password-stdin --json'
    const { stdout } = await cli(line, { input: `${password}\r\n` })
    expect(JSON.parse(stdout)).toEqual({
      user: expect.objectContaining({
        email: 'ada@example.com',
        roles: ['admin', 'user'],
        tenant_scope: 'all',
      }),
    })
    expect((await login('ada')).body.pending).toBeNull()
  })

  test('a block holds in the app by the time the command exits', async () => {
    const user = await signedIn('bob')
    expect((await user.get('/private')).outcome).toBe('200')
    expect(await cli('users block BOB --reason spam')).toMatchObject({ code: 0, stdout: 'Blocked "bob".\n' })
    expect((await user.get('/private')).outcome).toBe('401 session_revoked')
    expect((await task('listUsers', { blocked: true })).json.users).toMatchObject([{ username: 'bob' }])
    await task('setUserActive', { user: 'bob', active: true })
    expect((await login('bob')).outcome).toBe('200')
  })

  test('admin reset prints a password for one use, and ends the sessions', async () => {
    const [root] = (await app.auth.users.list({ q: 'root' })).users
    const session = await app.signIn(root.id)
    const { stdout } = await cli('admin reset')
    expect((await session.get('/private')).outcome).toBe('401 session_revoked')
    expect((await login('root', /: (\w{20})\n$/.exec(stdout)[1])).body.pending).toBe('password_change')
    expect(await app.sql("select actor_id from hallpass.audit_events where action = 'admin.reset'")).toEqual([
      { actor_id: 'cli' },
    ])
    await expect(task('resetAdmin', { username: 'bob' })).rejects.toThrow('No admin of all tenants is named')
  })

  test('a failure exits with 1, and with --json gives its code', async () => {
    const { code, stdout, stderr } = await cli('users delete nobody --json')
    expect([code, stdout, JSON.parse(stderr).code]).toEqual([1, '', 'not_found'])
  })

  test('a name that two tenants have needs --tenant', async () => {
    await task('createUser', { username: 'twin' })
    await task('createUser', { username: 'twin', tenant: 'north' })
    await expect(task('deleteUser', { user: 'twin' })).rejects.toThrow('Several users have that name')
    const { json } = await task('deleteUser', { user: 'twin', tenant: 'north' })
    expect((await task('listUsers', { search: 'twin' })).json.users).toMatchObject([
      { tenant_name: 'default' },
    ])

    await task('deleteUser', { user: json.id, erase: true })
    const events = await app.sql('select details from hallpass.audit_events where target_user_id = $1', [
      json.id,
    ])
    expect(JSON.stringify(events)).not.toContain('twin')
  })

  test('an invitation, an update, a reset and an export do as they say', async () => {
    const { json } = await task('createUser', { username: 'guest', invite: true })
    expect(json.link.url).toBe(`http://localhost/id/link#token=${json.link.token}`)
    await app.visitor().post('/v2/auth/links/redeem', { token: json.link.token, password })
    await task('updateUser', { user: 'guest', role: ['auditor'] })
    expect((await login('guest')).body.user.roles).toEqual(['auditor'])
    await expect(task('updateUser', { user: 'guest' })).rejects.toThrow('Say what to change')

    const reset = await task('resetUserPassword', { user: 'guest' })
    expect((await login('guest', reset.json.password)).outcome).toBe('200')
    const { sessions } = JSON.parse((await task('exportUser', { user: 'guest' })).text)
    expect(sessions.map((session) => session.end_reason)).toEqual([null, 'password_reset'])
  })

  test("a host's username cannot command the terminal", async () => {
    const user = await signedIn('plain')
    await app.sql('update hallpass.users set username = $1 where id = $2', [
      '\u001b[2Jeve\nroot',
      user.userId,
    ])
    for (const name of ['listUsers', 'listSessions']) {
      expect((await task(name, {})).text).toContain('\\u001b[2Jeve\\u000aroot')
    }
  })

  describe('sessions', () => {
    test('are listed and revoked by user, and refused in the app by the time the command exits', async () => {
      const [user, bystander] = [await signedIn('cy'), await signedIn('di')]
      const listed = JSON.parse((await cli('sessions list --user cy --json')).stdout)
      expect(listed.sessions).toMatchObject([{ id: user.sessionId }])
      expect((await task('revokeSessions', { ids: [], user: 'cy', dryRun: true })).text).toBe(
        'Would revoke 1 session.',
      )
      expect((await user.get('/private')).outcome).toBe('200')
      expect((await cli('sessions revoke --user cy')).stdout).toBe('Revoked 1 session.\n')
      expect([(await user.get('/private')).status, (await bystander.get('/private')).status]).toEqual([
        401, 200,
      ])
    })

    test('stay as they are with no filter, an empty one, or a mistyped id among others', async () => {
      const user = await signedIn('ed')
      await expect(task('revokeSessions', { ids: [] })).rejects.toThrow('one of the three')
      await expect(task('revokeSessions', { ids: [user.sessionId, 'ses_x'] })).rejects.toThrow(
        'Nothing was revoked',
      )
      expect((await cli('sessions revoke --user=')).code).toBe(1)
      expect((await user.get('/private')).outcome).toBe('200')
    })
  })

  describe('import', () => {
    const hash = 'pbkdf2_sha256$1000$Zk3vQ9xLp2Ab$DL1Ya38p74Ta5e19GGSm9cYobsuyVfHvMt8ZrRx7Xzg='
    const importing = (text, flags = '') =>
      cli(`users import users.csv${flags}`, { cwd: scratch({ 'users.csv': text }) })
    const stored = async (prefix) =>
      (await app.sql('select count(*) from hallpass.users where username like $1', [`${prefix}%`]))[0].count

    test("a spreadsheet's file is checked by a dry run, and then imported with progress", async () => {
      const rows = Array.from(
        { length: 2500 },
        (_, index) => `many${index};${hash};${index === 7 ? 'FALSE' : ''};x`,
      )
      const text = `\uFEFFStaff list\r\n\r\nUsername;Password Hash;Active;Desk\r\n${rows.join('\r\n')}\r\n;;;\r\n`
      expect((await importing(text, ' --dry-run')).stdout).toBe('Would import 2,500 users.\nBlocked: 1.\n')
      expect(await stored('many')).toBe(0)

      const { stderr } = await importing(text)
      expect(stderr).toBe('Ignoring the columns ["Desk"].\n2,000 of 2,500 rows\n2,500 of 2,500 rows\n')
      expect(await stored('many')).toBe(2500)
      expect((await login('many2499', 'moss on the north side')).outcome).toBe('200')
      expect((await login('many7', 'moss on the north side')).outcome).toBe('401 invalid_credentials')
    })

    test("Firebase's export signs in, keeps out whom it kept out, and says what was left behind", async () => {
      // Firebase's published test vector.
      const key = 'jxspr8Ki0RYycVU8zykbdLGjFQ3McFUH0uiiTvC8pVMXAn210wjLNmdZJzxUECKbm0QsEmYUSDzZvpjeJ9WmXA=='
      const passwordHash =
        'lSrfV15cpx95/sZS2W9c9Kp6i/LVgQNDNC/qzrCnh1SAyZvqmZqAjTdn3aoItz+VHjoZilo78198JAdRuid5lQ=='
      const user = { localId: 'u', passwordHash, salt: '42xEC+ixf3L2lw==', status: 'On holiday' }
      const users = [
        { ...user, email: 'in@example.com', phoneNumber: '+15555550100' },
        { ...user, email: 'out@example.com', banned_until: '2124-01-01 10:00:00+00' },
      ]
      const cwd = scratch({
        'users.json': JSON.stringify({ users }),
        'hash.txt': `base64_signer_key: ${key},\nbase64_salt_separator: Bw==,\nrounds: 8,\nmem_cost: 14,`,
      })
      const { stdout } = await cli(
        'users import users.json --firebase-hash-config hash.txt --ignore-column status',
        { cwd },
      )
      expect(stdout.split('\n').slice(0, 4)).toEqual([
        'Imported 2 users from Firebase.',
        'Blocked: 1.',
        'Left behind:',
        '  Users with a phone number: 1.',
      ])
      expect((await login('in@example.com', 'user1password')).outcome).toBe('200')
      expect((await login('out@example.com', 'user1password')).outcome).toBe('401 invalid_credentials')
    })

    test('a role is found whatever its letter case, and --tenant places the rows that name none', async () => {
      const users = [
        { username: 'cased1', roles: ['Auditor'] },
        { username: 'cased2', tenant: 'default' },
      ]
      await task('importUsers', { file: 'users.csv', users, lines: [2, 3], tenant: 'north' })
      expect(await app.auth.users.find('cased1', { tenantId: 'north' })).toMatchObject({ roles: ['auditor'] })
      expect(await app.auth.users.find('cased2')).toMatchObject({ roles: ['user'] })
    })

    test('each bad row is named by its line, no password is shown, and nothing is imported', async () => {
      const rows = [
        'few1,,,',
        '',
        'few2,hunter2-in-the-clear,,',
        'FEW1,,,',
        'root,,,',
        'few3,,wizard,',
        'few4,,,south',
      ]
      const { code, stderr } = await importing(`username,password,roles,tenant\n${rows.join('\n')}`)
      expect([code, await stored('few')]).toEqual([1, 0])
      expect(stderr.trimEnd().split('\n')).toEqual([
        'Nothing was imported. Fix these in users.csv:',
        '  line 4: password_hash: must be a bcrypt, argon2, scrypt or PBKDF2 hash, in a form that Hallpass knows',
        '  line 5: "FEW1" is also in an earlier row, on line 2',
        '  line 6: "root" belongs to an existing user',
        '  line 7: there is no role "wizard"',
        '  line 8: there is no tenant "south"',
      ])
    })
  })
})
