import { hashSecret } from '../base/ids.ts'
import { anyRow, type Database } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Mail } from './options.ts'

export const mostEachHour = 5

/** Each kind is counted apart, so that a flood of one cannot hide another. A retry keeps its event's place. */
export function takePlace(db: Database, { kind, to }: Mail, eventId: string): Promise<boolean> {
  const key = hashSecret(`mail ${kind} ${to.toLowerCase()}`)
  return db.transaction(async (tx) => {
    await tx.query(sql`select pg_advisory_xact_lock(hashtext('hallpass.attempts'), hashtext(${key}))`)
    const others = sql`hallpass.attempts where key_hash = ${key} and id <> ${eventId} and at + keep_for > now()`
    if (await anyRow(tx, sql`${others} offset ${mostEachHour - 1}`)) return false
    await tx.query(sql`
      insert into hallpass.attempts (id, key_hash, keep_for) values (${eventId}, ${key}, interval '1 hour')
      on conflict (id, key_hash) do update set at = excluded.at`)
    return true
  })
}
