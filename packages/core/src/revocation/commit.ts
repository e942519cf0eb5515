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
import type { AuditEvent } from '../events/event.ts'
import type { Events } from '../events/events.ts'
import { type AuditEntry, readAuditEvents, writeAuditEvents } from '../events/record.ts'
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
  outbox: { subscribing: Promise<void> | undefined; wake(): void }
  followUp(tx: Transaction): Promise<boolean>
}

type Wait = 'always' | 'if_logged'

/** What triggers have noted of a transaction. */
interface Notes {
  /** It changed someone's access. */
  logged: boolean
  /** It has events to deliver. */
  queued: boolean
  /** The ids of the events that triggers wrote, between spaces. */
  recorded: string | null
}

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
 * Makes the commit wait for a synchronous standby, and reads the triggers' notes.
 * Postgres waits only for a transaction that wrote something, and a repeat may have found its work done by a
 * commit that the standby never got. The weakest row lock is such a write, and holds nobody up.
 */
function prepareCommit(connection: Connection, wait: Wait): Promise<Notes> {
  return queryOne<Notes>(
    connection,
    sql`
      select logged, current_setting('hallpass.queued', true) is not distinct from 'on' as queued,
        trim(current_setting('hallpass.recorded', true)) as recorded,
        case when (logged or ${wait === 'always'}) and current_setting('synchronous_commit') <> 'remote_apply'
          then set_config('synchronous_commit', 'on', true)
        end,
        case when not logged and current_setting('synchronous_standby_names') <> ''
          then (select only_row from hallpass.installation for key share)
        end
      from (select current_setting('hallpass.logged', true) is not distinct from 'on' as logged) flag`,
  )
}

async function attempt<T>(
  core: Needs,
  connection: Connection,
  wait: Wait,
  work: (tx: Transaction) => Promise<T>,
) {
  const entries: AuditEntry[] = []
  const written: AuditEvent[][] = []
  const tx: Transaction = { query: connection.query, audit: (entry) => void entries.push(entry) }
  async function finish() {
    written.push(await writeAuditEvents(connection, entries.splice(0)))
    return prepareCommit(connection, wait)
  }

  const result = await work(tx)
  const notes = await finish()
  const { logged, queued, recorded } = notes.logged && (await core.followUp(tx)) ? await finish() : notes
  const expiries =
    recorded && core.events.hearsExpiries ? await readAuditEvents(connection, recorded.split(' ')) : []
  const done = {
    result,
    events: [...expiries, ...written.flat()],
    queued,
    mustWait: wait === 'always' || logged,
    ceiling: 0,
  }
  if (!done.mustWait) return done
  // Read after the commit: a node that raises the ceiling later syncs later too, and sees the change.
  connection.afterCommit<{ ceiling: number }>({
    text: 'select lease_ceiling_ms as ceiling from hallpass.installation',
    receive: ([row]) => Object.assign(done, row),
  })
  return done
}

async function transact<T>(
  core: Needs,
  wait: Wait,
  work: (tx: Transaction) => Promise<T>,
  options?: QueryOptions,
) {
  for (let attempts = 1; ; attempts++) {
    try {
      return await core.db.transaction((connection) => attempt(core, connection, wait, work), options)
    } catch (error) {
      if (!isDeadlock(error)) throw error
      if (attempts === mostAttempts) throw new HallpassError('store_unavailable', undefined, { cause: error })
    }
  }
}

export function committer(core: Needs, wait: Wait, { isCounted = true } = {}): Commit {
  return async (work, options) => {
    if (core.outbox.subscribing) await core.outbox.subscribing
    const startedAt = performance.now()
    const done = await transact(core, wait, work, options).catch(async (error) => {
      // "No such user" may mean that another call has just deleted them, and is still waiting.
      if (wait === 'always' && error instanceof HallpassError && error.status < 500) {
        const { ceiling } = await transact(core, wait, async () => {})
        await outlastLeases(core, ceiling)
      }
      throw error
    })
    // The outbox makes a commit-wait of its own, so it need not wait for this one.
    if (done.queued) core.outbox.wake()
    if (done.mustWait) {
      await outlastLeases(core, done.ceiling)
      if (isCounted) core.metrics.onRevocation((performance.now() - startedAt) / 1000)
    }
    for (const event of done.events) core.events.emit(event)
    return done.result
  }
}
