import type { Database, Queryable } from './database.ts'
import { queryOne } from './database.ts'
import { migrations } from './migrations/index.ts'
import { sql } from './sql.ts'

/** The newest migration that this release knows. */
export const schemaVersion = migrations.length

/**
 * For a step of the start that has found something to write: a node that freezes with it holds up the others.
 * Held to the end of the transaction, since PgBouncer loses track of a session's lock.
 */
export async function lockSetUp(connection: Queryable): Promise<void> {
  await connection.query(sql`select pg_advisory_xact_lock(hashtext('hallpass'), 0)`)
}

/** What is there, read with no lock. It throws where this release cannot run. */
async function readLedger(db: Queryable) {
  const found = await queryOne<{
    schema: boolean
    ledger: boolean
    version: number
    dates: string
    readOnly: boolean
  }>(
    db,
    sql`
      select exists (select from pg_catalog.pg_namespace where nspname = 'hallpass') as schema,
        exists (select from pg_catalog.pg_tables where schemaname = 'hallpass' and tablename = 'migrations') as ledger,
        current_setting('server_version_num')::int as version, current_setting('DateStyle') as dates,
        current_setting('transaction_read_only')::boolean as "readOnly"`,
  )
  if (found.version < 130_000) throw new Error('Hallpass needs Postgres 13 or later.')
  if (!found.dates.startsWith('ISO')) {
    throw new Error(`Hallpass reads times in DateStyle ISO, and this connection has ${found.dates}.`)
  }
  if (found.readOnly)
    throw new Error('The database is a replica, or is set to read-only. Connect to the primary.')
  if (!found.ledger) return { ...found, applied: 0 }
  const { applied, oldestReader } = await queryOne<{ applied: number; oldestReader: number }>(
    db,
    sql`
      select coalesce(max(version), 0) as applied, coalesce(max(oldest_reader), 0) as "oldestReader"
      from hallpass.migrations`,
  )
  if (oldestReader > schemaVersion) {
    throw new Error(
      `This database needs a Hallpass that knows schema version ${oldestReader}, and this one knows ` +
        `${schemaVersion}. Upgrade Hallpass.`,
    )
  }
  return { ...found, applied }
}

/** Brings the schema up to date in one transaction, and gives the names of what it applied. */
export async function migrate(db: Database): Promise<string[]> {
  if ((await readLedger(db)).applied >= schemaVersion) return []
  return db.transaction(
    async (connection) => {
      await lockSetUp(connection)
      const { schema, ledger, applied } = await readLedger(connection)
      // `if not exists` would ask for the right to create even where there is nothing to do.
      if (!schema) await connection.script('create schema hallpass')
      if (!ledger) {
        await connection.script(`
          create table hallpass.migrations (
            version integer primary key,
            name text not null,
            oldest_reader integer not null,
            applied_at timestamptz not null default now()
          )`)
      }
      const pending = migrations.slice(applied)
      for (const [index, migration] of pending.entries()) {
        await connection.script(migration.sql)
        await connection.query(sql`
          insert into hallpass.migrations (version, name, oldest_reader)
          values (${applied + index + 1}, ${migration.name}, ${migration.oldestReader})`)
      }
      return pending.map((migration) => migration.name)
    },
    { timeoutMs: 600_000 },
  )
}
