import { setTimeout as sleep } from 'node:timers/promises'
import { HallpassError } from '@hallpass/contract'
import type { Metrics } from '../base/metrics.ts'
import {
  type Connection,
  type Database,
  type Queryable,
  type QueryOptions,
  queryOne,
} from '../database/database.ts'
import { isDeadlock } from '../database/failures.ts'
import { sql } from '../database/sql.ts'
import type { Events } from '../events/events.ts'
import { type AuditEntry, writeAuditEvents } from '../events/record.ts'
import type { Lease } from './lease.ts'

export interface Transaction extends Queryable {
  /** Written with the transaction, and told to listeners once it holds on every node. */
  audit(entry: AuditEntry): void
}

/** `work` runs again after a deadlock or a wait for a lock, so it must do nothing outside the database that cannot be repeated. */
export type Commit = <T>(work: (tx: Transaction) => Promise<T>, options?: QueryOptions) => Promise<T>

interface Needs {
  db: Database
  lease: Lease
  events: Events
  metrics: Metrics
}

type Wait = 'always' | 'if_logged'

const mostAttempts = 4

/** Returns when every node has either seen what is committed now, or lost its lease. It cannot fail. */
async function outlastLeases({ db, lease }: Needs, ceiling: number): Promise<void> {
  // The only node can sync in place of the wait. A failed sync flushes, which serves as well.
  if (db.hasOneNode()) return lease.renew().catch(() => {})

  // The margin is for clocks that run at different rates. A timer can fire early, hence the loop.
  const until = performance.now() + ceiling * 1.02 + (ceiling > 0 ? 3 : 0)
  while (performance.now() < until) await sleep(Math.max(until - performance.now(), 1))
}

/**
 * Makes the commit wait for a synchronous standby, and answers whether the transaction changed anyone's access.
 * Postgres waits only for a transaction that wrote something, and a repeat may have found its work done by a
 * commit that the standby never got. The weakest row lock is such a write, and holds nobody up.
 */
async function prepareCommit(connection: Connection, wait: Wait): Promise<boolean> {
  const { logged } = await queryOne<{ logged: boolean }>(
    connection,
    sql`
      select logged,
        case when (logged or ${wait === 'always'}) and current_setting('synchronous_commit') <> 'remote_apply'
          then set_config('synchronous_commit', 'on', true)
        end,
        case when not logged and current_setting('synchronous_standby_names') <> ''
          then (select only_row from hallpass.installation for key share)
        end
      from (select current_setting('hallpass.logged', true) is not distinct from 'on' as logged) flag`,
  )
  return logged
}

async function attempt<T>(connection: Connection, wait: Wait, work: (tx: Transaction) => Promise<T>) {
  const entries: AuditEntry[] = []
  const result = await work({ query: connection.query, audit: (entry) => void entries.push(entry) })
  const events = await writeAuditEvents(connection, entries)
  const logged = await prepareCommit(connection, wait)
  const done = { result, events, mustWait: wait === 'always' || logged, ceiling: 0 }
  if (!done.mustWait) return done
  // Read after the commit: a node that raises the ceiling later syncs later too, and sees the change.
  connection.afterCommit<{ ceiling: number }>({
    text: 'select lease_ceiling_ms as ceiling from hallpass.installation',
    receive: ([row]) => Object.assign(done, row),
  })
  return done
}

async function transact<T>(
  db: Database,
  wait: Wait,
  work: (tx: Transaction) => Promise<T>,
  options?: QueryOptions,
) {
  for (let attempts = 1; ; attempts++) {
    try {
      return await db.transaction((connection) => attempt(connection, wait, work), options)
    } catch (error) {
      if (!isDeadlock(error)) throw error
      if (attempts === mostAttempts) throw new HallpassError('store_unavailable', undefined, { cause: error })
    }
  }
}

export function committer(core: Needs, wait: Wait): Commit {
  return async (work, options) => {
    const startedAt = performance.now()
    const done = await transact(core.db, wait, work, options).catch(async (error) => {
      // "No such user" may mean that another call has just deleted them, and is still waiting.
      if (wait === 'always' && error instanceof HallpassError && error.status < 500) {
        const { ceiling } = await transact(core.db, wait, async () => {})
        await outlastLeases(core, ceiling)
      }
      throw error
    })
    if (done.mustWait) {
      await outlastLeases(core, done.ceiling)
      core.metrics.onRevocation((performance.now() - startedAt) / 1000)
    }
    for (const event of done.events) core.events.emit(event)
    return done.result
  }
}
