import { startApp, type TestApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

describe.skipIf(!hasPostgres)('the CLI', () => {
  let app: TestApp
  beforeAll(async () => {
    const routes = (host, auth) =>
      host.get('/ingest', auth.require({ via: 'collector_key' }), (_, res) => res.end())
    app = await startApp({ requireTls: false }, { routes })
    await app.auth.users.create({ username: 'ada', password: 'plum orbit lantern 42' })
  })
  afterAll(() => app.close())

  const cli = (line, ...more) =>
    runCli([...line.split(' '), ...more], { env: { DATABASE_URL: app.databaseUrl } })
  const json = async (line) => JSON.parse((await cli(`${line} --json`)).stdout)
  const use = async (token, address = '203.0.113.7') =>
    (await app.visitor({ 'x-api-key': token, 'x-forwarded-for': address }).get('/ingest')).status

  test('creates, lists, rotates and revokes a key, and a running server follows', async () => {
    const made = await json('keys create collector syslog --prefix logs --permission audit:read')
    expect(made.key).toMatchObject({ subject: 'syslog', prefix: 'logs', permissions: ['audit:read'] })
    expect([await use(made.token), await use(made.token, '198.51.100.9')]).toEqual([200, 200])
    await app.core.keys.flush()
    const { stdout } = await cli('keys list --flagged')
    expect(stdout).toMatch(new RegExp(`${made.key.id} +collector +syslog .* active`))
    expect(stdout).toMatch(/Flagged: .* was used from (?=.*203\.0\.113\.7)(?=.*198\.51\.100\.9)/)

    const next = await json(`keys rotate ${made.key.id}`)
    expect([await use(made.token), await use(next.token)]).toEqual([401, 200])
    expect(await json(`keys revoke ${next.key.id}`)).toEqual({ revoked: true })
    expect(await use(next.token)).toBe(401)
  })

  test("prints a personal key's token on the last line, and its name as text", async () => {
    const day = new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10)
    const { stdout } = await cli(`keys create personal ADA --expires-at ${day} --name`, 'report\u202egpj')
    const authorization = `Bearer ${stdout.trim().split('\n').at(-1)}`
    expect((await app.visitor({ authorization }).get('/private')).body.user.username).toBe('ada')
    expect((await cli('keys list --user ada')).stdout).toContain('report\\u202egpj')
  })

  test.for([
    ['keys create personal ada --name CI', '--expires-at'],
    ['keys revoke key_unknown', 'No such API key'],
  ])('refuses "%s", and says why', async ([line, why]) => {
    expect(await cli(line)).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(why) })
  })

  test("resets a user's second factors", async () => {
    await app.sql(`
      insert into hallpass.factors (id, user_id, kind, seed, last_step)
      select 'fac_1', id, 'totp', 'sealed', 0 from hallpass.users where username = 'ada'`)
    expect(await json('users reset-factors ada')).toEqual({ count: 1 })
    expect(await app.sql('select from hallpass.factors')).toEqual([])
  })
})
