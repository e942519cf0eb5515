import { raw, seconds, sql } from '../database/sql.ts'
import type { Keys } from '../keys/feature.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { StoreCore } from '../store/feature.ts'

// These rewrite every table behind the triggers' backs, so they are only for a throwaway database in memory.

type Needs = Pick<StoreCore, 'activity' | 'store' | 'revoke'> & { keys: Keys }

interface Table {
  name: string
  columns: string[]
  times: string[]
}

function tables(tx: Transaction): Promise<Table[]> {
  return tx.query<Table>(sql`
    select quote_ident(table_name) as name, array_agg(quote_ident(column_name)) as columns,
      coalesce(array_agg(quote_ident(column_name)) filter (where udt_name = 'timestamptz'), '{}') as times
    from information_schema.columns join information_schema.tables using (table_schema, table_name)
    where table_schema = 'hallpass' and table_type = 'BASE TABLE' and is_generated = 'NEVER'
      and table_name not in ('changes', 'epoch', 'migrations')
    group by table_name`)
}

async function rewrite(core: Needs, work: (tx: Transaction, all: Table[]) => Promise<void>): Promise<void> {
  await Promise.all([core.activity.flush(), core.store.renewals.flush(), core.keys.flush()])
  await core.revoke(async (tx) => {
    await tx.query(sql`set local session_replication_role = replica`)
    await work(tx, await tables(tx))
    await tx.query(sql`insert into hallpass.changes (kind) values ('flush')`)
  })
}

/** Moves every stored time back, which comes to the same as moving the clock on. */
export function ageTables(core: Needs, by: number): Promise<void> {
  return rewrite(core, async (tx, all) => {
    for (const { name, times } of all.filter((table) => table.times.length > 0)) {
      const aged = raw(times.map((column) => `${column} = ${column} - age.by`).join(', '))
      await tx.query(sql`update hallpass.${raw(name)} set ${aged} from (select ${seconds(by)} as by) age`)
    }
  })
}

export function copyTables(core: Needs): Promise<void> {
  return rewrite(core, async (tx, all) => {
    await tx.query(sql`create schema hallpass_copy`)
    for (const { name } of all)
      await tx.query(raw(`create table hallpass_copy.${name} as table hallpass.${name}`))
  })
}

/** Puts back what `copyTables` found. */
export function restoreTables(core: Needs): Promise<void> {
  return rewrite(core, async (tx, all) => {
    for (const { name, columns } of all) {
      await tx.query(raw(`delete from hallpass.${name}`))
      await tx.query(
        raw(
          `insert into hallpass.${name} (${columns}) overriding system value select ${columns} from hallpass_copy.${name}`,
        ),
      )
    }
  })
}
