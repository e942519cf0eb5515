import pg from 'pg'
import type { Logger } from '../base/logger.ts'
import { Checkout } from './checkout.ts'
import { connectionConfig, TidyClient } from './connecting.ts'
import type { AfterCommit, Connection, Database, QueryOptions } from './database.ts'
import { Blocked, LockWaits } from './lock-waits.ts'
import type { PostgresPool } from './pool.ts'
import type { Sql } from './sql.ts'

const queryTimeoutMs = 4000
const syncTimeoutMs = 2000
/** Longer, since a statement in a transaction may have to wait for a lock. */
const transactionTimeoutMs = 15_000

const mayLockRows = /\b(insert|update|delete)\b/i

function ownPool(config: pg.PoolConfig, logger: Logger): pg.Pool {
  const pool = new pg.Pool({ application_name: 'hallpass', keepAlive: true, Client: TidyClient, ...config })
  pool.on('error', (error) => logger.info({ reason: error.message }, 'An idle database connection was lost'))
  return pool
}

// A node that freezes in a transaction must not hold its locks for good, and an acknowledged
// revocation must survive a crash whatever the pool's own settings are.
const begin = (idleMs: number, lockMs: number | undefined) => `
  begin isolation level read committed;
  set local idle_in_transaction_session_timeout = ${Math.ceil(idleMs)};
  ${lockMs === undefined ? '' : `set local lock_timeout = ${lockMs};`}
  select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') = 'off'`

export function postgresDatabase(target: string | PostgresPool, logger: Logger): Database {
  const owned = typeof target === 'string'
  const pool = owned
    ? ownPool({ ...connectionConfig(target), connectionTimeoutMillis: queryTimeoutMs }, logger)
    : (target as pg.Pool)
  // The pool hides its password from a spread.
  const { password, max } = pool.options
  const poolLikeIt = (changes: pg.PoolConfig) =>
    ownPool({ ...pool.options, password, min: 0, ...changes }, logger)
  const syncPool = poolLikeIt({ max: 1, connectionTimeoutMillis: syncTimeoutMs })
  // We leave idle clients in the host's pool, and their errors must not end its process.
  const ignoreIdleError = () => {}
  if (!owned) pool.on('error', ignoreIdleError)
  const lockWaits = new LockWaits(max)
  let uses = 0

  async function queryOn<Row>(source: pg.Pool, { text, values }: Sql, timeoutMs: number): Promise<Row[]> {
    uses++
    const started = performance.now()
    const checkout = await Checkout.from(source, timeoutMs)
    try {
      return (await checkout.run<Row>(text, values, timeoutMs - (performance.now() - started))).rows
    } finally {
      checkout.release()
    }
  }

  function transaction<T>(
    work: (connection: Connection) => Promise<T>,
    { timeoutMs = transactionTimeoutMs }: QueryOptions = {},
  ): Promise<T> {
    async function attempt(lockMs: number | undefined, leftMs: number): Promise<T> {
      uses++
      const checkout = await Checkout.from(pool, queryTimeoutMs)
      const reads: AfterCommit<never>[] = []
      let isCommitting = false
      const connection: Connection = {
        query: async <Row>({ text, values }: Sql, options?: QueryOptions) =>
          (await checkout.run<Row>(text, values, options?.timeoutMs ?? leftMs)).rows,
        script: async (text) => void (await checkout.run(text, undefined, leftMs)),
        afterCommit: (read) => void reads.push(read),
      }
      try {
        await checkout.run(begin(timeoutMs * 0.6, lockMs), undefined, queryTimeoutMs)
        const result = await work(connection)
        isCommitting = !checkout.wasBlocked
        await checkout.commit(reads, timeoutMs)
        return result
      } catch (error) {
        await checkout.rollBack(queryTimeoutMs)
        throw lockMs !== undefined && checkout.wasBlocked && !isCommitting ? new Blocked() : error
      } finally {
        checkout.release()
      }
    }
    return lockWaits.run(attempt, timeoutMs, timeoutMs > transactionTimeoutMs)
  }

  return {
    embedded: false,
    transaction,
    syncConnection: {
      query: (statement, options) => queryOn(syncPool, statement, options?.timeoutMs ?? syncTimeoutMs),
    },
    uses: () => uses,
    hasOneNode: () => false,

    query<Row>(statement: Sql, { timeoutMs = queryTimeoutMs }: QueryOptions = {}) {
      const alone = () => queryOn<Row>(pool, statement, timeoutMs)
      if (!mayLockRows.test(statement.text)) return alone()
      // Only a transaction can limit its wait for a lock, and leave the connection's settings as they were.
      return lockWaits.seated(alone) ?? transaction((tx) => tx.query<Row>(statement), { timeoutMs })
    },

    async apart(work) {
      const noLimits = { statement_timeout: undefined, query_timeout: undefined, lock_timeout: undefined }
      const own = poolLikeIt({ max: 3, ...noLimits })
      const db = postgresDatabase(own, logger)
      try {
        return await work(db)
      } finally {
        await Promise.all([db.close(), own.end()])
      }
    },

    async open() {},

    async close() {
      if (!owned) pool.off('error', ignoreIdleError)
      await Promise.all([syncPool.end(), owned && pool.end()])
    },
  }
}
