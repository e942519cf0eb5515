import { createHash } from 'node:crypto'
import { migrate } from '@hallpass/core/database/migrate'
import { migrations } from '@hallpass/core/database/migrations/index'
import { postgresDatabase } from '@hallpass/core/database/postgres'
import { sql } from '@hallpass/core/database/sql'
import { openDatabase } from '@hallpass/test-support/databases'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { pgbouncerPath, startPgBouncer } from '../../../../e2e/faults/harness/pgbouncer.ts'

const before = [{ name: 'table', sql: 'create table hallpass.things (n int)', oldestReader: 1 }]
const after = [
  ...before,
  { name: 'column', sql: 'alter table hallpass.things add m int', oldestReader: 1 },
  { name: 'index', index: 'things_n', on: 'hallpass.things (n)', oldestReader: 1 },
  { name: 'last', sql: 'create table hallpass.last ()', oldestReader: 1 },
]
const indexes = sql`
  select indexrelid::regclass::text as name, indisvalid as valid
  from pg_index where indrelid = 'hallpass.things'::regclass`
const built = [{ name: 'hallpass.things_n', valid: true }]

async function site({ pooled = false } = {}) {
  const database = await createDatabase()
  onTestFinished(database.drop)
  const pooler = pooled && (await startPgBouncer(database.url))
  if (pooler) onTestFinished(pooler.close)
  function node() {
    const pool = new pg.Pool({ connectionString: (pooler || database).url, max: 1 })
    const db = postgresDatabase(pool, { info() {} })
    onTestFinished(() => Promise.all([db.close(), pool.on('error', () => {}).end()]))
    return db
  }
  return { database, node, db: node() }
}

/** A write that stays open, which a build has to wait for. */
async function holdBuild({ database, db }) {
  await migrate(db, after.slice(0, 2))
  const writer = new pg.Client(database.url)
  await writer.connect()
  onTestFinished(() => writer.end())
  await writer.query('begin; insert into hallpass.things values (1)')
  const builders =
    'from pg_stat_progress_create_index where datname = current_database() and index_relid <> 0'
  return {
    reached: () => expect.poll(async () => (await database.query(`select ${builders}`)).rowCount).toBe(1),
    kill: () => database.query(`select pg_terminate_backend(pid) ${builders}`),
    release: () => writer.query('commit'),
  }
}

describe.skipIf(!hasPostgres)('checksums', () => {
  test('a migration that was edited after it ran is refused, by name', async () => {
    const { db } = await site()
    await migrate(db, before)
    await expect(migrate(db, [{ ...before[0], sql: 'select' }])).rejects.toThrow('other migrations: table')
  })

  test("the first release's ledger gets them, and its nodes can still write to it", async () => {
    const { db, database } = await site()
    await migrate(db)
    const read = 'select version, checksum from hallpass.migrations order by 1'
    const { rows } = await database.query(read)
    await database.query('alter table hallpass.migrations drop checksum')
    expect(await migrate(db)).toEqual([])
    expect((await database.query(read)).rows).toEqual(rows)

    await database.query(`
      delete from hallpass.migrations where version = 10;
      insert into hallpass.migrations (version, name, oldest_reader) values (10, 'store', 1)`)
    await migrate(db)
    expect((await database.query(read)).rows).toEqual(rows)
  })
})

test('the released migrations are not edited', () => {
  const text = migrations
    .slice(0, 10)
    .map((migration) => migration.sql)
    .join('')
  expect(createHash('sha256').update(text).digest('hex')).toBe(
    'c48a6ede185cdbbaa3918cf9208ad37a5ec0157ba6d18cce30d2a71e8ae6ef4c',
  )
})

describe.skipIf(!hasPostgres)('an index migration', () => {
  test.for([false, true])(
    'blocks no write, and of three nodes one builds it (PgBouncer: %s)',
    async (pooled, { skip }) => {
      skip(pooled && !pgbouncerPath)
      const place = await site({ pooled })
      const build = await holdBuild(place)
      const starts = [1, 2, 3].map(() => migrate(place.node(), after))
      await build.reached()
      await place.database.query("set lock_timeout = '2s'; insert into hallpass.things values (2)")
      // Long enough for the builder to have kept its turn alive, and for the others to have polled.
      await place.database.query('select pg_sleep(0.8)')
      await build.release()
      expect((await Promise.all(starts)).flat().sort()).toEqual(['index', 'last'])
      expect(await place.db.query(indexes)).toEqual(built)
    },
  )

  test('that was killed leaves an invalid index, which the next start replaces', async () => {
    const place = await site()
    const build = await holdBuild(place)
    const killed = migrate(place.db, after).catch(({ code }) => code)
    await build.reached()
    await build.kill()
    expect(await killed).toBe('store_unavailable')
    await build.release()
    expect(await place.db.query(indexes)).toEqual([{ ...built[0], valid: false }])
    expect(await migrate(place.db, after)).toEqual(['index', 'last'])
    expect(await place.db.query(indexes)).toEqual(built)
  })

  test('waits for a build that has outlived its node, and keeps the result', async () => {
    const place = await site()
    const build = await holdBuild(place)
    const orphan = place.database.query('create index concurrently things_n on hallpass.things (n)')
    await build.reached()
    const id = sql`select 'hallpass.things_n'::regclass::oid::text`
    const first = await place.db.query(id)
    const start = migrate(place.db, after)
    await place.database.query('select pg_sleep(0.8)')
    await build.release()
    await Promise.all([orphan, start])
    expect([await place.db.query(id), await place.db.query(indexes)]).toEqual([first, built])
  })

  test('on an empty database is part of the one transaction', async () => {
    const { db, database } = await site()
    const failing = [...after, { name: 'bad', sql: 'select 1 / 0', oldestReader: 1 }]
    await expect(migrate(db, failing)).rejects.toThrow('division by zero')
    expect((await database.query("select from pg_namespace where nspname = 'hallpass'")).rowCount).toBe(0)
  })
})

test('an index migration runs on the embedded database', async () => {
  const { embedded: db } = await openDatabase('embedded')
  await db.open()
  onTestFinished(() => db.close())
  await migrate(db, before)
  expect(await migrate(db, after)).toEqual(['column', 'index', 'last'])
  expect(await db.query(indexes)).toEqual(built)
})
