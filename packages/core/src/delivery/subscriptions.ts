import { isDeepStrictEqual } from 'node:util'
import type { Queryable } from '../database/database.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { Declared } from './receiver.ts'

/** Writes only what differs, so that a start with nothing to change takes no lock. The last node to start wins. */
export async function storeDeclared(db: Queryable, declared: readonly Declared[]): Promise<void> {
  if (declared.length === 0) return
  const stored = await db.query(sql`
    select id, actions, settings from hallpass.subscriptions
    where id = any(${declared.map(({ id }) => id)}::text[])`)
  for (const { id, kind, actions, settings = {} } of declared) {
    if (stored.some((row) => isDeepStrictEqual(row, { id, actions, settings }))) continue
    await db.query(sql`
      insert into hallpass.subscriptions (id, kind, declared, actions, settings)
      values (${id}, ${kind}, true, ${[...actions]}::text[], ${jsonb(settings)})
      on conflict (id) do update set actions = excluded.actions, settings = excluded.settings`)
  }
}
