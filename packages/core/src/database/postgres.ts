import { hasCode } from '@hallpass/contract'
import pg from 'pg'
import { withDeadline } from '../deadline.ts'
import type { Logger } from '../logger.ts'
import { cancelStatement } from './cancel.ts'
import { connectionConfig, failureToConnect, TidyClient } from './connecting.ts'
import type { Connection, Database, Queryable } from './database.ts'
import { translate } from './failures.ts'
import { parsers } from './parsers.ts'
import type { PostgresPool } from './pool.ts'

const queryTimeoutMs = 4000
const syncTimeoutMs = 2000
/** Longer, since a statement in a transaction may have to wait for a lock. */
const transactionTimeoutMs = 15_000

/** One checked-out client, which goes back to its pool only if it is known to be sound. */
class Checkout {
  private broken = false
  // Without a listener, an error between two statements would end the process.
  private readonly onError = () => {
    this.broken = true
  }

  private constructor(private readonly client: pg.PoolClient) {
    client.on('error', this.onError)
  }

  static async from(pool: pg.Pool, timeoutMs: number): Promise<Checkout> {
    // In the callback, and not after a promise: the read that opens a connection can also hold the error that ends it.
    const connecting = new Promise<Checkout>((resolve, reject) => {
      pool.connect((error, client) => (error || !client ? reject(error) : resolve(new Checkout(client))))
    })
    try {
      return await withDeadline(connecting, timeoutMs)
    } catch (error) {
      connecting.then((late) => late.release()).catch(() => {})
      throw failureToConnect(error)
    }
  }

  async run<Row>(text: string, values: unknown[] | undefined, timeoutMs: number) {
    try {
      const types = parsers as pg.CustomTypesConfig
      return await withDeadline(this.client.query<Row & object>({ text, values, types }), timeoutMs)
    } catch (error) {
      // Only the deadline throws an error of ours.
      if (hasCode(error, 'store_unavailable')) cancelStatement(this.client)
      const failure = translate(error)
      if (hasCode(failure, 'store_unavailable')) this.broken = true
      throw failure
    }
  }

  async rollBack(): Promise<void> {
    if (this.broken) return
    await this.run('rollback', undefined, queryTimeoutMs).catch(this.onError)
  }

  release(): void {
    if (!this.broken) this.client.off('error', this.onError)
    this.client.release(this.broken)
  }
}

function queriesOn(checkOut: (timeoutMs: number) => Promise<Checkout>, usualTimeoutMs: number): Queryable {
  return {
    async query<Row>(...[statement, options]: Parameters<Queryable['query']>) {
      const timeoutMs = options?.timeoutMs ?? usualTimeoutMs
      const started = performance.now()
      const checkout = await checkOut(timeoutMs)
      try {
        const left = timeoutMs - (performance.now() - started)
        return (await checkout.run<Row>(statement.text, statement.values, left)).rows
      } finally {
        checkout.release()
      }
    },
  }
}

function ownPool(config: pg.PoolConfig, logger: Logger): pg.Pool {
  const pool = new pg.Pool({ application_name: 'hallpass', keepAlive: true, Client: TidyClient, ...config })
  pool.on('error', (error) => logger.info({ reason: error.message }, 'An idle database connection was lost'))
  return pool
}

// A node that freezes in a transaction must not hold its locks for good, and an acknowledged
// revocation must survive a crash whatever the pool's own settings are.
const begin = (idleMs: number) => `
  begin isolation level read committed;
  set local idle_in_transaction_session_timeout = ${Math.ceil(idleMs)};
  select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') = 'off'`

export function postgresDatabase(target: string | PostgresPool, logger: Logger): Database {
  const owned = typeof target === 'string'
  const pool = owned
    ? ownPool({ ...connectionConfig(target), connectionTimeoutMillis: queryTimeoutMs }, logger)
    : (target as pg.Pool)
  // The pool hides its password from a spread.
  const { password } = pool.options
  const syncPool = ownPool(
    { ...pool.options, password, min: 0, max: 1, connectionTimeoutMillis: syncTimeoutMs },
    logger,
  )
  // We leave idle clients in the host's pool, and their errors must not end its process.
  const ignoreIdleError = () => {}
  if (!owned) pool.on('error', ignoreIdleError)

  let uses = 0
  const from = (source: pg.Pool) => (timeoutMs: number) => {
    uses++
    return Checkout.from(source, timeoutMs)
  }

  return {
    embedded: false,
    ...queriesOn(from(pool), queryTimeoutMs),
    syncConnection: queriesOn(from(syncPool), syncTimeoutMs),
    uses: () => uses,
    hasOneNode: () => false,

    async transaction(work, { timeoutMs = transactionTimeoutMs } = {}) {
      const checkout = await from(pool)(queryTimeoutMs)
      const connection: Connection = {
        query: async <Row>(...[statement, options]: Parameters<Queryable['query']>) =>
          (await checkout.run<Row>(statement.text, statement.values, options?.timeoutMs ?? timeoutMs)).rows,
        script: async (text) => void (await checkout.run(text, undefined, timeoutMs)),
      }
      try {
        await checkout.run(begin(timeoutMs * 0.6), undefined, queryTimeoutMs)
        const result = await work(connection)
        const { command } = await checkout.run('commit', undefined, timeoutMs)
        if (command !== 'COMMIT') throw new Error('The transaction was rolled back after a failed statement')
        return result
      } catch (error) {
        await checkout.rollBack()
        throw error
      } finally {
        checkout.release()
      }
    },

    async open() {},

    async close() {
      if (!owned) pool.off('error', ignoreIdleError)
      await Promise.all([syncPool.end(), owned && pool.end()])
    },
  }
}
