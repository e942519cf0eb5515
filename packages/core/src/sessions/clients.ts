import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Chore } from '../kernel/service.ts'

/** SQL over `s`: what a search reads of its client. A trigger lists each such text in `hallpass.clients`. */
export const clientText = sql`
  hallpass.client_text(s.browser, s.browser_version, s.os, s.user_agent, s.client_id) collate "C"`
export const clientHash = sql`hashtextextended(${clientText}, 0)`

const batchSize = 1000

// "offset 0" keeps this a lookup in the index, where the planner might hash every session.
const inUse = sql`exists (select from hallpass.sessions s where ${clientHash} = c.hash offset 0)`

/** A client goes an hour after its last session, by when any sign-in that counted on its row has committed. */
export function forgetClients(db: Queryable): Chore {
  return async () => {
    const marked = await db.query(
      sql`
      update hallpass.clients set unused_since = case when unused_since is null then now() end
      where id = any(array(
        select id from hallpass.clients c where (unused_since is null) <> ${inUse} limit ${batchSize}
      ))
      returning true`,
      { timeoutMs: 30_000 },
    )
    const deleted = await db.query(sql`
      delete from hallpass.clients
      where id = any(array(
        select id from hallpass.clients c
        where unused_since < now() - interval '1 hour' and not ${inUse} limit ${batchSize}
      ))
      returning true`)
    return Math.max(marked.length, deleted.length) === batchSize
  }
}
