import { hashSecret } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'

/** What a mark stands for: its kind, the provider, and a value of the provider's or ours. */
export type Mark = [
  kind: 'flow' | 'logout' | 'signal' | 'subject out' | 'session out',
  provider: string,
  value: string,
]

const hashOf = (mark: Mark) => hashSecret(JSON.stringify(mark))

/** Answers true once, whichever nodes ask. To keep a mark for longer than an hour, it is dated ahead. */
export async function useOnce(db: Queryable, mark: Mark, extraSeconds = 0): Promise<boolean> {
  const made = await db.query(sql`
    insert into hallpass.sso_marks (hash, at) values (${hashOf(mark)}, clock_timestamp() + ${seconds(extraSeconds)})
    on conflict do nothing returning true`)
  return made.length > 0
}

export async function setMarks(db: Queryable, marks: Mark[]): Promise<void> {
  await db.query(sql`
    insert into hallpass.sso_marks (hash) select distinct unnest(${marks.map(hashOf)}::text[])
    on conflict (hash) do update set at = excluded.at`)
}

/** `time` is in milliseconds, on the database's clock. */
export async function isMarkedSince(db: Queryable, marks: Mark[], time: number): Promise<boolean> {
  const found = await db.query(sql`
    select from hallpass.sso_marks
    where hash = any(${marks.map(hashOf)}::text[]) and at >= to_timestamp(${time / 1000}::float8)`)
  return found.length > 0
}

/** An hour outlasts a flow, its second factor and a logout token together. */
export async function pruneMarks(db: Queryable): Promise<boolean> {
  const batch = 10_000
  const deleted = await db.query(sql`
    delete from hallpass.sso_marks
    where hash = any(array(
      select hash from hallpass.sso_marks where at < now() - interval '1 hour' limit ${batch}
    ))
    returning true`)
  return deleted.length === batch
}
