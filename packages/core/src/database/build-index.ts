import { setTimeout as sleep } from 'node:timers/promises'
import { type Connection, type Database, type Queryable, queryOne } from './database.ts'
import { sqlState } from './failures.ts'
import { record } from './ledger.ts'
import type { IndexMigration } from './migrations/index.ts'
import { raw, sql } from './sql.ts'

const pollMs = 250
const slow = { timeoutMs: 6 * 3_600_000 }

/** One step towards a valid index. It answers whether there is one. */
async function advance(db: Queryable, { index, on }: IndexMigration): Promise<boolean> {
  const [found] = await db.query<{ valid: boolean; building: boolean }>(sql`
    select indisvalid as valid, exists (
      select from pg_catalog.pg_stat_progress_create_index
      where index_relid = indexrelid and datname = current_database()
    ) as building
    from pg_catalog.pg_index where indexrelid = to_regclass(${`hallpass.${index}`})`)
  if (found?.valid) return true
  try {
    // Postgres goes on with the build of a node that was killed. One that it gave up leaves an invalid index.
    if (found?.building) await sleep(pollMs)
    else if (found) await db.query(raw(`drop index concurrently if exists hallpass.${index}`), slow)
    else await db.query(raw(`create index concurrently if not exists ${index} on ${on}`), slow)
  } catch (error) {
    // A deadlock, with such a build that had not yet shown itself.
    if (sqlState(error) !== '40P01') throw error
  }
  return false
}

/**
 * Keeps the transaction from timing out while `work` runs, so that only a frozen node loses its turn. The build waits
 * for every older snapshot, so the statement for that must be one that takes none.
 */
async function keepingAlive<T>(turn: Connection, work: Promise<T>): Promise<T> {
  const settled = Promise.allSettled([work])
  while (!(await Promise.race([settled, sleep(pollMs)]))) await turn.script('set local lock_timeout = 0')
  return work
}

/**
 * Builds an index while its table takes writes, and answers whether this node did. Nodes take turns through a lock
 * in a second connection's transaction, which works through PgBouncer. They poll for it, because a statement that
 * waited would hold a snapshot.
 */
export function buildIndex(database: Database, version: number, migration: IndexMigration): Promise<boolean> {
  return database.apart(async (db) => {
    for (;;) {
      const built = await db.transaction(async (turn) => {
        // With no parameter, since a statement that has one keeps its snapshot until the next.
        const tryLock = sql`select pg_try_advisory_xact_lock(hashtext('hallpass'), 1) as mine`
        if (!(await queryOne<{ mine: boolean }>(turn, tryLock)).mine) return undefined
        const recorded = await db.query(sql`select from hallpass.migrations where version = ${version}`)
        if (recorded.length > 0) return false
        if (!(await keepingAlive(turn, advance(db, migration)))) return undefined
        await record(turn, version, migration)
        return true
      })
      if (built !== undefined) return built
      await sleep(pollMs)
    }
  })
}
