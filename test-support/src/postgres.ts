import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { chown, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { type Child, runChild, startChild } from './child.ts'
import { freePort } from './free-port.ts'
import { postgresDirectory } from './prerequisites.ts'

export interface TestDatabase {
  url: string
  /** Runs on a connection of its own, so it works again after an outage. Gives pg's result, with `rows`. */
  query(text: string, values?: unknown[]): Promise<pg.QueryResult>
  drop(): Promise<void>
}

export interface Cluster {
  url: string
  port: number
  /** Shuts down cleanly, closing every connection. */
  stop(): Promise<void>
  /** Comes back on the same port. */
  start(): Promise<void>
  /** Crashes: nothing is flushed, and the next start recovers from the WAL. */
  kill(): Promise<void>
  remove(): Promise<void>
  /** Adds a synchronous standby, which reaches this server at `link`. */
  addStandby(link: string): Promise<Standby>
}

export interface Standby {
  /** Crashes the primary for good, and puts the promoted standby at its address. */
  promote(): Promise<void>
}

async function queryOnce(url: string, text: string, values?: unknown[]): Promise<pg.QueryResult> {
  const client = new pg.Client({ connectionString: url, application_name: 'tests' })
  // A lost connection rejects the query too.
  client.on('error', () => {})
  await client.connect()
  try {
    return await client.query(text, values)
  } finally {
    await client.end()
  }
}

/** A new, empty database, on the run's shared server unless another is named. */
export async function createDatabase(serverUrl = process.env.TEST_DATABASE_URL): Promise<TestDatabase> {
  if (!serverUrl) throw new Error('There is no Postgres. Put this test under describe.skipIf(!hasPostgres).')
  const name = `hallpass_test_${randomBytes(8).toString('hex')}`
  await queryOnce(serverUrl, `CREATE DATABASE ${name}`)
  const url = new URL(serverUrl)
  url.pathname = name
  return {
    url: url.href,
    query: (text, values) => queryOnce(url.href, text, values),
    async drop() {
      await queryOnce(serverUrl, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)
    },
  }
}

/** Spawn options for a program that refuses to run as root, as Postgres and PgBouncer do. */
export function unprivileged(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }))
  return { uid: id('-u'), gid: id('-g') }
}

type Settings = Record<string, string | number>

function program(name: string): string {
  if (!postgresDirectory) throw new Error('Put this test under describe.skipIf(!postgresDirectory).')
  return join(postgresDirectory, name)
}

/** A new data directory, which `initdb` or `pg_basebackup` fills. */
async function makeDirectory(maker: string, flags: string[]): Promise<string> {
  const path = program(maker)
  const directory = await mkdtemp(join(tmpdir(), 'hallpass-postgres-'))
  const owner = unprivileged()
  if (owner) await chown(directory, owner.uid, owner.gid)
  const made = await runChild(path, ['-D', directory, '--no-sync', ...flags], { ...owner, cwd: directory })
  if (made.code !== 0) throw new Error(`${maker} failed:\n${made.stderr}`)
  return directory
}

/** A running Postgres of the caller's own, with `settings` as in postgresql.conf. */
export async function startCluster(settings: Settings = {}): Promise<Cluster> {
  const locale = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8'
  const flags = ['-U', 'postgres', '--auth=trust', '--encoding=UTF8', `--locale=${locale}`]
  return serve(await makeDirectory('initdb', flags), settings)
}

async function serve(firstDirectory: string, settings: Settings): Promise<Cluster> {
  let directory = firstDirectory
  const port = await freePort()
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`
  const flags = Object.entries({
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    max_connections: 300,
    // What a killed server wrote is still in the kernel's cache, so only a power cut would show this.
    fsync: 'off',
    ...settings,
  }).map(([name, value]) => `--${name}=${value}`)

  let server: Child | undefined
  const standbys = new Set<Cluster>()

  async function start() {
    server ??= startChild(program('postgres'), ['-D', directory, ...flags], {
      ...unprivileged(),
      cwd: directory,
    })
    await server.waitUntil(() => queryOnce(url, 'SELECT 1').catch(() => false))
  }

  async function end(signal: NodeJS.Signals) {
    await server?.end(signal)
    server = undefined
  }

  async function remove() {
    await end('SIGQUIT')
    await rm(directory, { recursive: true, force: true })
  }

  async function addStandby(link: string): Promise<Standby> {
    const copy = await makeDirectory('pg_basebackup', [
      '-d',
      link,
      '--write-recovery-conf',
      '--checkpoint=fast',
    ])
    const standby = await serve(copy, { ...settings, wal_retrieve_retry_interval: 100 })
    standbys.add(standby)
    await queryOnce(url, "ALTER SYSTEM SET synchronous_standby_names = '*'")
    await queryOnce(url, 'SELECT pg_reload_conf()')
    const inStep = "SELECT FROM pg_stat_replication WHERE sync_state = 'sync'"
    await server?.waitUntil(async () => (await queryOnce(url, inStep)).rowCount)
    // The checkpointer is what turns the waiting on. After that, one commit takes all earlier ones across.
    await queryOnce(url, 'CHECKPOINT')
    await queryOnce(url, "SET synchronous_commit = on; SELECT pg_logical_emit_message(true, '', '')")
    return {
      async promote() {
        await remove()
        await queryOnce(standby.url, 'SELECT pg_promote()')
        await standby.stop()
        standbys.delete(standby)
        directory = copy
        await start()
      },
    }
  }

  await start()
  return {
    url,
    port,
    start,
    addStandby,
    stop: () => end('SIGINT'),
    kill: () => end('SIGQUIT'),
    async remove() {
      await Promise.all([remove(), ...[...standbys].map((standby) => standby.remove())])
    },
  }
}
