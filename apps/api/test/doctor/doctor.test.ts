import { randomBytes } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { Core } from '@hallpass/core/core'
import { makeCertificate, openssl } from '@hallpass/test-support/certificates'
import { freePort } from '@hallpass/test-support/free-port'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { judge } from '../../src/doctor/doctor.ts'
import { loadSettings } from '../../src/settings/load.ts'
import { runTask } from '../../src/tasks/run.ts'
import { useScratch } from '../scratch.ts'

const scratch = useScratch()
const newSecret = () => randomBytes(32).toString('hex')
const settingsOf = (env) => loadSettings({ env, directory: scratch() })
const byName = (outcomes) => Object.fromEntries(outcomes.map(({ name, status }) => [name, status]))

describe('from the settings alone', () => {
  const https = { PUBLIC_URL: 'https://auth.example.com' }

  test.each([
    [
      { ...https, TRUST_PROXY: '1' },
      { HTTPS: 'ok', Proxy: 'ok' },
    ],
    [https, { HTTPS: 'ok', Proxy: 'failed' }],
    [{ ...https, TRUST_PROXY: 'true' }, { Proxy: 'warning' }],
    [{ ...https, REQUIRE_TLS: 'false' }, { HTTPS: 'warning' }],
    [{ PUBLIC_URL: 'http://auth.example.com' }, { HTTPS: 'failed' }],
    [{ HOST: '0.0.0.0' }, { HTTPS: 'warning', Proxy: 'warning' }],
    [
      { JWT_SECRET: 'a'.repeat(32), DATABSE_URL: 'a' },
      { 'Cookie secret': 'warning', Settings: 'warning' },
    ],
  ])('%j gives %j', (env, expected) => {
    expect(byName(judge(settingsOf(env)))).toMatchObject(expected)
  })

  test.skipIf(!openssl)('a certificate must be in date, for the public host and for its key', () => {
    const files = makeCertificate(scratch())
    const status = (env) => byName(judge(settingsOf(env))).Certificate
    expect(status({ ...files, PUBLIC_URL: 'https://127.0.0.1' })).toBe('ok')
    expect(status({ ...files, ...https })).toBe('failed')
    expect(status(makeCertificate(scratch(), 3))).toBe('warning')
    expect(status({ ...files, TLS_KEY_FILE: makeCertificate(scratch()).TLS_KEY_FILE })).toBe('failed')
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 91 * 86_400_000)
    expect(status(files)).toBe('failed')
  })

  test('with nothing set it warns, creates no database, and fails only under --strict', async () => {
    const cwd = scratch()
    const [plain, strict] = await Promise.all([
      runCli(['doctor'], { cwd }),
      runCli(['doctor', '--strict'], { cwd }),
    ])
    expect(plain.stdout).toMatch(
      /^10 {2}warning {2}Cookie secret: JWT_SECRET is not set.*\n +Fix: Set JWT_SECRET/m,
    )
    expect([plain.code, strict.code]).toEqual([0, 1])
    expect(readdirSync(cwd)).toEqual([])
  })

  test('a database that is away fails check 2, with the reason and without the password', async () => {
    const env = { DATABASE_URL: `postgres://a:hunter2@127.0.0.1:${await freePort()}/a` }
    const { code, stdout } = await runCli(['doctor', '--json'], { env })
    expect(code).toBe(1)
    expect(JSON.parse(stdout).checks[1]).toMatchObject({
      status: 'failed',
      message: expect.stringContaining('ECONNREFUSED'),
    })
    expect(stdout).not.toContain('hunter2')
  })
})

describe.skipIf(!hasPostgres)('on Postgres', () => {
  const secrets = { JWT_SECRET: newSecret(), ENCRYPTION_KEY: newSecret() }
  let database

  async function examine(env = {}) {
    const settings = settingsOf({ DATABASE_URL: database.url, ...secrets, ...env })
    return byName(judge({ ...settings, ...(await runTask(settings, 'inspect', {})).json }))
  }

  beforeAll(async () => {
    database = await createDatabase()
    const core = new Core(
      {
        ...settingsOf({ DATABASE_URL: database.url, ...secrets }).options,
        logger: false,
      },
      { printsSetupLink: true },
    )
    await core.ready
    await core.close()
    await database.query(`
      insert into hallpass.users (id, tenant_id, roles, all_tenants) select 'a', id, '{admin}', true from hallpass.tenants`)
  })
  afterAll(() => database.drop())

  test('a sound deployment passes', async () => {
    const { Durability: _testServersSkipFsync, ...rest } = await examine({
      PUBLIC_URL: 'https://a.example.com',
      TRUST_PROXY: '1',
    })
    expect(Object.entries(rest).filter(([, status]) => status !== 'ok')).toEqual([['Certificate', 'skipped']])
  })

  test('it recommends protection against stolen cookies until that is on', async () => {
    const settings = settingsOf({ DATABASE_URL: database.url, ...secrets })
    const advice = async () =>
      judge({ ...settings, ...(await runTask(settings, 'inspect', {})).json }).find(
        ({ name }) => name === 'Stolen cookies',
      ).fix
    expect(await advice()).toContain('COOKIE_ROTATION')
    await database.query(`update hallpass.tenants set policy = '{"cookie_rotation": 600}'`)
    expect(await advice()).toBeUndefined()
  })

  test("it does not vouch for the options of an app, whatever the server's settings say", async () => {
    const own = await createDatabase()
    onTestFinished(() => own.drop())
    const core = new Core({ database: own.url, secret: newSecret(), requireTls: false, logger: false })
    await core.ready
    await core.close()
    const env = {
      DATABASE_URL: own.url,
      JWT_SECRET: '',
      PUBLIC_URL: 'https://a.example.com',
      TRUST_PROXY: '1',
    }
    expect(await examine(env)).toMatchObject({
      Settings: 'skipped',
      Schema: 'ok',
      Lease: 'skipped',
      'Cookie secret': 'skipped',
      'Encryption key': 'warning',
      HTTPS: 'skipped',
      Proxy: 'skipped',
    })

    const settings = settingsOf(env)
    const outcomes = judge({ ...settings, ...(await runTask(settings, 'inspect', {})).json })
    expect(Object.fromEntries(outcomes.map(({ name, fix }) => [name, fix]))).toMatchObject({
      Admin: expect.stringContaining('setup token that your app prints'),
      'Stolen cookies': expect.stringContaining('cookieRotation: 600'),
    })
  })

  test('an empty database is reported and left empty', async () => {
    const empty = await createDatabase()
    onTestFinished(() => empty.drop())
    expect(await examine({ DATABASE_URL: empty.url })).toMatchObject({ Database: 'ok', Schema: 'warning' })
    expect((await empty.query(`select from pg_namespace where nspname = 'hallpass'`)).rowCount).toBe(0)
  })

  test.each([
    ['Primary', 'default_transaction_read_only=on'],
    ['Triggers', 'session_replication_role=replica'],
  ])('%s fails under %s', async (name, setting) => {
    const DATABASE_URL = `${database.url}?options=${encodeURIComponent(`-c ${setting}`)}`
    expect((await examine({ DATABASE_URL }))[name]).toBe('failed')
  })

  test.each([
    [
      'Triggers',
      'failed',
      'alter table hallpass.sessions disable trigger log_update',
      'alter table hallpass.sessions enable trigger user',
    ],
    [
      'Schema',
      'failed',
      `insert into hallpass.migrations values (999, 'later', 999)`,
      'delete from hallpass.migrations where version = 999',
    ],
    [
      'Lease',
      'warning',
      'update hallpass.installation set lease_ceiling_ms = 5000',
      'update hallpass.installation set lease_ceiling_ms = 100',
    ],
    [
      'Housekeeping',
      'warning',
      `update hallpass.installation set housekeeping_at = '2020-01-01'`,
      'update hallpass.installation set housekeeping_at = now()',
    ],
    [
      'Admin',
      'warning',
      'update hallpass.users set active = false',
      'update hallpass.users set active = true',
    ],
  ])('%s is %s after %s', async (name, status, damage, repair) => {
    await database.query(damage)
    expect((await examine())[name]).toBe(status)
    await database.query(repair)
    expect((await examine())[name]).toBe('ok')
  })

  test('a secret that is missing or not the one on record fails, and one in rotation warns', async () => {
    expect(await examine({ JWT_SECRET: '', ENCRYPTION_KEY: newSecret() })).toMatchObject({
      'Cookie secret': 'failed',
      'Encryption key': 'failed',
    })
    expect(await examine({ JWT_SECRET: newSecret(), JWT_SECRET_PREVIOUS: secrets.JWT_SECRET })).toMatchObject(
      { 'Cookie secret': 'warning' },
    )
  })
})
