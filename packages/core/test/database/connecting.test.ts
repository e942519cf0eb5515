import { once } from 'node:events'
import { chmod, chown, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Core } from '@hallpass/core/core'
import { sql } from '@hallpass/core/database/sql'
import { makeCertificate, openssl } from '@hallpass/test-support/certificates'
import { startCluster, unprivileged } from '@hallpass/test-support/postgres'
import { hasPostgres, postgresDirectory } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { deployment, outcomeOn } from './set-up.ts'

function coreOn(database) {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
  const core = new Core({ database, users: 'host', logger })
  onTestFinished(() => core.close())
  return core
}

describe.skipIf(!postgresDirectory || !openssl)('a Postgres with a private CA and a password', () => {
  let directory
  let cluster
  let ca
  const url = (query, login = 'app:right') =>
    `postgres://${login}@127.0.0.1:${cluster.port}/postgres?${query}`

  beforeAll(async () => {
    directory = await mkdtemp(join(tmpdir(), 'hallpass-tls-'))
    const { TLS_CERT_FILE, TLS_KEY_FILE } = makeCertificate(directory)
    ca = TLS_CERT_FILE
    const hba = join(directory, 'hba.conf')
    await writeFile(hba, 'host all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n')
    await chmod(TLS_KEY_FILE, 0o600)
    const owner = unprivileged()
    if (owner) for (const path of [directory, TLS_KEY_FILE]) await chown(path, owner.uid, owner.gid)
    cluster = await startCluster({
      ssl: 'on',
      ssl_cert_file: ca,
      ssl_key_file: TLS_KEY_FILE,
      hba_file: hba,
      password_encryption: 'scram-sha-256',
    })
    const client = new pg.Client(cluster.url)
    await client.connect()
    await client.query("create role app login superuser password 'right'")
    await client.end()
  })
  afterAll(async () => {
    await cluster.remove()
    await rm(directory, { recursive: true })
  })

  test.each([
    ['an untrusted certificate', () => url('sslmode=verify-full'), /self.signed.*sslrootcert=FILE/],
    ['one that the system does not trust', () => url('sslrootcert=system&sslmode=disable'), /self.signed/],
    ['a missing CA file', () => url(`sslrootcert=${directory}/none.pem`), /none\.pem.*must name PEM files/],
    ['a key that is none', () => url(`sslrootcert=${ca}&sslcert=${ca}&sslkey=${ca}`), /must name PEM files/],
    ['another host name', () => url(`sslrootcert=${ca}&host=localhost`), /use the hostname/],
    ['a missing password', () => url('', 'app'), /PGPASSWORD/],
    ['a wrong password', () => url('', 'app:wrong'), /PGPASSWORD/],
    ['an unknown setting', () => url('options=-c%20nonsense=1'), /nonsense.*Check the database URL/],
    ['a read-only database', () => url('options=-c%20default_transaction_read_only=on'), /primary/],
  ])('%s stops the start, with the cure', async (_, target, message) => {
    await expect(coreOn(target()).ready).rejects.toThrow(message)
  })

  test('the server exits at once for a missing password', async () => {
    const { code, stdout, stderr } = await runCli(['serve'], {
      env: { DATABASE_URL: url('', 'app'), PORT: '0' },
    })
    expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('PGPASSWORD')])
  })

  test('the CA file works, and so does sslrootcert=system where the system trusts it', async () => {
    const { db, ready } = coreOn(url(`sslmode=verify-full&sslrootcert=${ca}`))
    await ready
    expect(await db.query(sql`select ssl from pg_stat_ssl where pid = pg_backend_pid()`)).toEqual([
      { ssl: true },
    ])
    const env = { DATABASE_URL: url('sslmode=verify-full&sslrootcert=system'), NODE_EXTRA_CA_CERTS: ca }
    expect(await runCli(['migrate'], { env })).toMatchObject({ code: 0 })
  })
})

describe('a pooler that refuses the connection', () => {
  async function refusing(code, text) {
    const body = Buffer.from(`SFATAL\0C${code}\0M${text}\0\0`)
    const head = Buffer.from('E\0\0\0\0')
    head.writeInt32BE(body.length + 4, 1)
    const server = createServer((socket) =>
      socket.on('error', () => {}).once('data', () => socket.end(Buffer.concat([head, body]))),
    )
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    return coreOn(`postgres://nobody@127.0.0.1:${server.address().port}/none`)
  }

  test('because the database is asleep gives 503, and the start waits', async () => {
    const { db, logger } = await refusing('XX000', 'could not wake the database')
    await expect(db.query(sql`select 1`)).rejects.toMatchObject({ status: 503 })
    await expect.poll(() => logger.warn.mock.calls[0]?.[1]).toBe('Waiting for the database')
  })

  test.each([
    ['XX000', 'Tenant or user not found'],
    ['08P01', 'SASL authentication failed'],
  ])('with %s %s gives 503, and stops the start', async (code, text) => {
    const { db, ready } = await refusing(code, text)
    await expect(ready).rejects.toThrow('database URL')
    await expect(db.query(sql`select 1`)).rejects.toMatchObject({ status: 503 })
  })
})

test.skipIf(!hasPostgres)(
  'a database that stops allowing connections gives 503 until it allows them',
  async () => {
    const { start, database } = await deployment()
    const node = await start()
    const ada = await node.signIn({ id: 'ada' })
    const name = new URL(database.url).pathname.slice(1)
    const admin = new pg.Client(process.env.TEST_DATABASE_URL)
    await admin.connect()
    onTestFinished(() => admin.end())

    await admin.query(`alter database ${name} allow_connections false`)
    await admin.query('select pg_terminate_backend(pid) from pg_stat_activity where datname = $1', [name])
    const left = () => admin.query('select from pg_stat_activity where datname = $1', [name])
    await expect.poll(async () => (await left()).rowCount).toBe(0)
    for (let tries = 0; tries < 3; tries++) expect(await outcomeOn(node, ada)).toBe('503 store_unavailable')
    await admin.query(`alter database ${name} allow_connections true`)
    expect(await outcomeOn(node, ada)).toBe('200')
  },
)
