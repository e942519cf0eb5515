import { buildIndex } from './build-index.ts'
import { type Connection, type Database, type Queryable, queryOne } from './database.ts'
import { type Ledger, prepareLedger, readLedger, record } from './ledger.ts'
import { type Migration, migrations } from './migrations/index.ts'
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

export async function checkServer(db: Queryable): Promise<void> {
  const { version, dates, readOnly } = await queryOne<{ version: number; dates: string; readOnly: boolean }>(
    db,
    sql`
      select current_setting('server_version_num')::int as version, current_setting('DateStyle') as dates,
        current_setting('transaction_read_only')::boolean as "readOnly"`,
  )
  if (version < 130_000) throw new Error('Hallpass needs Postgres 13 or later.')
  if (!dates.startsWith('ISO')) {
    throw new Error(`Hallpass reads times in DateStyle ISO, and this connection has ${dates}.`)
  }
  if (readOnly) throw new Error('The database is a replica, or is set to read-only. Connect to the primary.')
}

async function usableLedger(db: Queryable, known: readonly Migration[]): Promise<Ledger> {
  const ledger = await readLedger(db, known)
  if (ledger.oldestReader > known.length) {
    throw new Error(
      `This database needs a Hallpass that knows schema version ${ledger.oldestReader}, and this one knows ` +
        `${known.length}. Upgrade Hallpass.`,
    )
  }
  if (ledger.edited.length > 0) {
    throw new Error(
      `This database was migrated by a build of Hallpass with other migrations: ${ledger.edited.join(', ')}. ` +
        'Run that build, or restore a backup from before it.',
    )
  }
  return ledger
}

/** Applies what is pending, in the caller's transaction. Where others may be writing, it stops at an index. */
export async function migrateWithin(tx: Connection, { alone = true, known = migrations } = {}) {
  await lockSetUp(tx)
  const ledger = await usableLedger(tx, known)
  await prepareLedger(tx, ledger, known)
  const names: string[] = []
  for (const migration of known.slice(ledger.applied)) {
    if ('sql' in migration) await tx.script(migration.sql)
    else if (alone || ledger.applied === 0)
      await tx.script(`create index ${migration.index} on ${migration.on}`)
    else break
    await record(tx, ledger.applied + names.push(migration.name), migration)
  }
  return { names, version: ledger.applied + names.length }
}

/** Brings the schema up to date, and gives the names of what it applied. */
export async function migrate(db: Database, known = migrations): Promise<string[]> {
  await checkServer(db)
  const ledger = await usableLedger(db, known)
  if (ledger.applied >= known.length && !ledger.lacksChecksums) return []
  const applied: string[] = []
  for (;;) {
    const { names, version } = await db.transaction(
      (tx) => migrateWithin(tx, { alone: db.embedded, known }),
      {
        timeoutMs: 600_000,
      },
    )
    applied.push(...names)
    const next = known[version]
    if (next === undefined) return applied
    if ('index' in next && (await buildIndex(db, version + 1, next))) applied.push(next.name)
  }
}
