import { setTimeout as sleep } from 'node:timers/promises'
import { HallpassError } from '@hallpass/contract'
import { type AuditEntry, writeAuditEvents } from '../audit/record.ts'
import type { Core } from '../core.ts'
import { type Connection, type Queryable, type QueryOptions, queryOne } from '../database/database.ts'
import { isDeadlock } from '../database/failures.ts'
import { sql } from '../database/sql.ts'

export interface Transaction extends Queryable {
  /** Written with the transaction, and told to listeners once it holds on every node. */
  audit(entry: AuditEntry): void
}

/** `work` runs again after a deadlock, so it must do nothing outside the database that cannot be repeated. */
export type Commit = <T>(work: (tx: Transaction) => Promise<T>, options?: QueryOptions) => Promise<T>

type Needs = Pick<Core, 'db' | 'lease' | 'events' | 'metrics'>

const mostAttempts = 4

/** Returns when every node has either seen what is committed now, or lost its lease. */
async function outlastLeases({ db, lease }: Needs): Promise<void> {
  // The only node can sync in place of the wait. A failed sync flushes, which serves as well.
  if (db.hasOneNode()) return lease.renew().catch(() => {})

  const committedAt = performance.now()
  // Read after the commit: a node that raises the ceiling later syncs later too, and sees the change.
  const { ceiling } = await queryOne<{ ceiling: number }>(
    db,
    sql`select lease_ceiling_ms as ceiling from hallpass.installation`,
  )
  // The margin is for clocks that run at different rates. A timer can fire early, hence the loop.
  const until = committedAt + ceiling * 1.02 + (ceiling > 0 ? 3 : 0)
  while (performance.now() < until) await sleep(Math.max(until - performance.now(), 1))
}

async function attempt<T>(connection: Connection, work: (tx: Transaction) => Promise<T>) {
  const entries: AuditEntry[] = []
  const result = await work({ query: connection.query, audit: (entry) => void entries.push(entry) })
  const events = await writeAuditEvents(connection, entries)
  const { logged } = await queryOne<{ logged: boolean | null }>(
    connection,
    sql`select current_setting('hallpass.logged', true) = 'on' as logged`,
  )
  return { result, events, logged }
}

async function transact<T>(db: Core['db'], work: (tx: Transaction) => Promise<T>, options?: QueryOptions) {
  for (let attempts = 1; ; attempts++) {
    try {
      return await db.transaction((connection) => attempt(connection, work), options)
    } catch (error) {
      if (!isDeadlock(error)) throw error
      if (attempts === mostAttempts) throw new HallpassError('store_unavailable', undefined, { cause: error })
    }
  }
}

export function committer(core: Needs, wait: 'always' | 'if_logged'): Commit {
  return async (work, options) => {
    const startedAt = performance.now()
    const { result, events, logged } = await transact(core.db, work, options).catch(async (error) => {
      // "No such user" may mean that another call has just deleted them, and is still waiting.
      if (wait === 'always' && error instanceof HallpassError && error.status < 500) await outlastLeases(core)
      throw error
    })
    try {
      if (wait === 'always' || logged) {
        await outlastLeases(core)
        core.metrics.onRevocation((performance.now() - startedAt) / 1000)
      }
    } finally {
      for (const event of events) core.events.emit(event)
    }
    return result
  }
}
