import { epochMs, seconds, sql } from '../database/sql.ts'
import type { Chore } from '../kernel/service.ts'
import { forgetClients } from './clients.ts'
import { expireTimedOut } from './expire.ts'
import type { SessionCore } from './feature.ts'
import { inTime, isOpen } from './state.ts'

/** Few enough that the nodes evict them by name rather than flush. */
const batchSize = 1000
const slow = { timeoutMs: 30_000 }

export function sessionChores({ db, config, write }: Pick<SessionCore, 'db' | 'config' | 'write'>): Chore[] {
  async function expire() {
    const rows = await db.query<{ id: string }>(
      sql`
        select s.id from hallpass.sessions s join hallpass.tenants t on t.id = s.tenant_id
        where ${isOpen} and not ${inTime(config)}
        limit ${batchSize}`,
      slow,
    )
    const ids = rows.map(({ id }) => id)
    if (ids.length > 0) await write((tx) => expireTimedOut(config, tx, sql`s.id = any(${ids}::text[])`))
    return ids.length === batchSize
  }

  /** Where the last full batch stopped, so that a backlog does not read the same live sessions for each batch. */
  let archivedUpTo = 0

  /** The index work that an end leaves for later. No check depends on it. */
  async function archive() {
    const rows = await db.query<{ began: number }>(
      sql`
        update hallpass.sessions set archived = true
        where id = any(array(
          select id from hallpass.sessions
          where not archived and coalesce(revoked_at, expired_at) is not null
            and created_at >= ${new Date(archivedUpTo)}::timestamptz
          order by created_at limit ${batchSize}
          for no key update skip locked
        ))
        returning ${epochMs(sql`created_at`)} as began`,
      slow,
    )
    const more = rows.length === batchSize
    archivedUpTo = more ? Math.max(...rows.map(({ began }) => began)) : 0
    return more
  }

  async function prune() {
    const cutoff = sql`now() - ${seconds(config.retention.sessions)}`
    const deleted = await db.query(
      sql`
        delete from hallpass.sessions
        where id = any(array(
          select id from hallpass.sessions
          where created_at < ${cutoff} and coalesce(expired_at, revoked_at) < ${cutoff}
          limit ${batchSize}
        ))
        returning true`,
      slow,
    )
    return deleted.length === batchSize
  }

  return [expire, archive, prune, forgetClients(db)]
}
