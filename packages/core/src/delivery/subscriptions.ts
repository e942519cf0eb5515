import type { Queryable } from '../database/database.ts'
import { jsonb, type Sql, sql } from '../database/sql.ts'
import type { Declared } from './receiver.ts'

/*
 * Nodes may differ in what they ask of one subscription, so it gets the actions of them all. Each node keeps its
 * own in `asked`. A node that finds others empties that list, and ten minutes later drops those that did not return.
 */
const isRoundOver = sql`s.asked_since < now() - interval '10 minutes'`

/** SQL over `hallpass.subscriptions s`: whether a node that has these subscriptions need not write this one. */
export function isStoredFor(declared: readonly Declared[]): Sql {
  return sql`exists (
    select from jsonb_to_recordset(${jsonb(declared.map(({ id, actions }) => ({ id, actions })))}) own (id text, actions text[])
    where own.id = s.id and own.actions <@ s.asked and (s.actions <@ own.actions or not ${isRoundOver}))`
}

const withOwn = (actions: Sql) =>
  sql`array(select distinct unnest(${actions} || excluded.actions) order by 1)`

/** Writes only what differs, so that a start with nothing to change takes no lock. */
export async function storeDeclared(db: Queryable, declared: readonly Declared[]): Promise<void> {
  if (declared.length === 0) return
  const stored = await db.query<{ id: string }>(
    sql`select id from hallpass.subscriptions s where declared and ${isStoredFor(declared)}`,
  )
  for (const { id, kind, actions, settings = {} } of declared) {
    if (stored.some((row) => row.id === id)) continue
    await db.query(sql`
      insert into hallpass.subscriptions as s (id, kind, declared, actions, asked, settings)
      values (${id}, ${kind}, true, ${[...actions]}::text[], ${[...actions]}::text[], ${jsonb(settings)})
      on conflict (id) do update
      set actions = ${withOwn(sql`case when ${isRoundOver} then s.asked else s.actions end`)},
        asked = ${withOwn(sql`case when ${isRoundOver} then '{}' else s.asked end`)},
        asked_since = case when ${isRoundOver} then now() else s.asked_since end`)
  }
}
