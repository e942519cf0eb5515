import { generateKeyPairSync } from 'node:crypto'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { deployment, outcomeOn } from './set-up.ts'

const secret = (name) => `${name}-secret-for-tests`.padEnd(32, '.')
const provider = (id, more) => ({
  id,
  type: 'oidc',
  issuer: 'https://idp.example.com',
  clientId: 'a',
  ...more,
})
const everything = {
  users: 'builtin',
  secret: [secret('new'), secret('old')],
  encryptionKey: secret('data'),
  admin: { password: 'a long first password', reset: 'a long second password' },
  tokens: { privateKey: generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }) },
  providers: [provider('one', { clientSecret: 'hush' }), provider('lost', { tenant: 'nobody' })],
}

describe.skipIf(!hasPostgres)('a start with nothing to write', () => {
  test.each([
    ['no options', {}, false],
    ['every option that a start applies', everything, false],
    ['a command of the CLI', everything, true],
  ])('is not held up by a frozen node: %s', async (_, options, passive) => {
    const { start, database } = await deployment()
    await start(options)
    const frozen = new pg.Client(database.url)
    await frozen.connect()
    onTestFinished(() => frozen.end())
    const tables = [
      'migrations',
      'installation',
      'secrets',
      'tenants',
      'users',
      'providers',
      'signing_settings',
      'signing_keys',
    ]
    await frozen.query(`
      begin;
      select pg_advisory_xact_lock(hashtext('hallpass'), 0);
      select pg_advisory_xact_lock(hashtext('hallpass'), hashtext('admins'));
      ${tables.map((table) => `select from hallpass.${table} for update;`).join('')}`)

    const { core } = await start(options, { internals: { passive } })
    expect(core.readiness.isReady).toBe(true)
  })
})

describe.skipIf(!hasPostgres)('an idle node', () => {
  async function idleNode() {
    const { start, database } = await deployment()
    const pool = new pg.Pool({ connectionString: database.url })
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    const node = await start({ database: pool })
    onTestFinished(async () => {
      vi.useRealTimers()
      await node.close()
      await pool.end()
    })
    const statements = vi.spyOn(pg.Client.prototype, 'query')
    const turns = vi.spyOn(node.core.housekeeping, 'takeTurn')
    async function sentIn(minutes) {
      statements.mockClear()
      await vi.advanceTimersByTimeAsync(minutes * 60_000)
      await Promise.all(turns.mock.results.map(({ value }) => value))
      return statements.mock.calls.length
    }
    return { node, sentIn }
  }

  test('sends nothing for an hour, then cleans up, and rests again', async () => {
    const { sentIn } = await idleNode()
    expect(await sentIn(60)).toBe(0)
    expect(await sentIn(1)).toBeGreaterThan(0)
    expect(await sentIn(60)).toBe(0)
  })

  test('cleans up within a minute of serving a request, and rests again', async () => {
    const { node, sentIn } = await idleNode()
    expect(await outcomeOn(node, await node.signIn({ id: 'ada' }))).toBe('200')
    expect(await sentIn(1)).toBeGreaterThan(0)
    expect(await sentIn(60)).toBe(0)
  })
})
