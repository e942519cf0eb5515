import type { Logger } from '../base/logger.ts'
import type { Queryable } from '../database/database.ts'
import { epochMs, type Sql, sql } from '../database/sql.ts'
import type { ReceiverKind } from './receiver.ts'

export interface Backlog {
  id: string
  kind: ReceiverKind
  /** Waiting for a first attempt or another. */
  pending: number
  /** Every attempt failed. */
  failed: number
  /** How long the oldest that is due has waited for a node to take it. */
  overdueMs: number
}

/** For each subscription that has one. */
export function readBacklogs(db: Queryable): Promise<Backlog[]> {
  return db.query<Backlog>(
    sql`
      select s.id, s.kind, count(due_at) as pending, count(*) - count(due_at) as failed,
        greatest(${epochMs(sql`now() - min(due_at)`)}, 0) as "overdueMs"
      from hallpass.deliveries d join hallpass.subscriptions s on s.id = d.subscription_id
      where s.enabled and not d.delivered
      group by s.id order by s.id`,
    slow,
  )
}

/** By kind. It reads only an index, so a node can repeat it while it works. */
export function countPending(db: Queryable, ids: string[]) {
  return db.query<{ kind: ReceiverKind; count: number }>(sql`
    select kind, sum((
      select count(*) from hallpass.deliveries where subscription_id = s.id and due_at is not null
    ))::int as count
    from hallpass.subscriptions s where id = any(${ids}::text[]) group by kind`)
}

const slow = { timeoutMs: 30_000 }
const batch = 5000
const weekAgo = sql`now() - interval '7 days'`

/** Bounds the queue: a subscription keeps a week of events, and at most `most` that are pending. */
export async function pruneDeliveries(
  { db, logger }: { db: Queryable; logger: Logger },
  most = 1_000_000,
): Promise<boolean> {
  // Nobody has served these for a week, or something would be claimed or waiting for a retry.
  // A node that does have one stores it again.
  await db.query(sql`
    delete from hallpass.subscriptions s
    where declared and exists (select from hallpass.deliveries where subscription_id = s.id and due_at < ${weekAgo})
      and not exists (select from hallpass.deliveries where subscription_id = s.id and due_at > now())`)

  const own = (rest: Sql) =>
    sql`(select ctid from hallpass.deliveries where subscription_id = queue.id ${rest})`
  const deleted = await db.query<{ id: string; wasPending: boolean }>(
    sql`
      with recursive queue (id) as (
        select min(subscription_id) from hallpass.deliveries
        union all
        select (select min(subscription_id) from hallpass.deliveries where subscription_id > queue.id)
        from queue where id is not null
      )
      delete from hallpass.deliveries
      where ctid = any(array(
        select old.ctid from queue, lateral (
          ${own(sql`and not exists (select from hallpass.subscriptions where id = queue.id)`)}
          union all ${own(sql`and at < ${weekAgo} and (due_at is null or attempts > 0 or due_at < ${weekAgo})`)}
          union all ${own(sql`and due_at is not null order by due_at desc offset ${most}`)}
        ) old
        limit ${batch}
      ))
      returning subscription_id as id, due_at is not null as "wasPending"`,
    slow,
  )
  const lost = deleted.filter(({ wasPending }) => wasPending).map(({ id }) => id)
  if (lost.length > 0) {
    logger.warn(
      { count: lost.length, subscriptions: [...new Set(lost)] },
      'Dropped events that were never delivered',
    )
  }
  return deleted.length > batch / 2
}
