import { HallpassError } from '@hallpass/contract'
import { type Connection, type Database, queryOne } from '../database/database.ts'
import { checkServer, migrate, migrateWithin, schemaVersion } from '../database/migrate.ts'
import { raw, sql } from '../database/sql.ts'

interface Table {
  name: string
  /** Quoted, with its schema. */
  identifier: string
  /** Quoted, with commas between, and without generated ones. */
  columns: string
}

export interface Moved {
  rows: number
  tables: Record<string, number>
}

type OnProgress = (done: number, total: number) => void

/** These describe one server: a transaction id in the change log means nothing on another. */
const leftBehind = ['migrations', 'changes', 'epoch']
/** A migration puts a row here, so that row is nobody's data. */
const seeded = ['installation', 'signing_settings']
const batchRows = 1000
const patience = { timeoutMs: 600_000 }

/** Makes the schema in `target` and copies every table into it, all in one transaction. */
export async function moveDatabase(
  source: Database,
  target: Database,
  onProgress: OnProgress,
): Promise<Moved> {
  await migrate(source)
  await checkServer(target)
  return target.transaction(async (to) => {
    await migrateWithin(to)
    const tables = await tablesOf(to)
    await refuseUnlessEmpty(to, tables)
    const restore = await loosen(to, tables)
    const moved = await source.transaction((from) => copy(from, to, tables, onProgress), patience)
    await to.script(restore)
    await to.script(`analyze ${tables.map((table) => table.identifier).join(', ')}`)
    return moved
  }, patience)
}

function tablesOf(db: Connection): Promise<Table[]> {
  return db.query<Table>(sql`
    select c.relname::text as name, format('hallpass.%I', c.relname) as identifier,
      string_agg(quote_ident(a.attname), ', ' order by a.attnum) as columns
    from pg_catalog.pg_class c
    join pg_catalog.pg_attribute a on a.attrelid = c.oid
    where c.relnamespace = 'hallpass'::regnamespace and c.relkind = 'r' and c.relname <> all (${leftBehind})
      and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
    group by c.relname
    order by c.relname`)
}

async function count(db: Connection, table: string): Promise<number> {
  return (await queryOne<{ rows: number }>(db, sql`select count(*)::float8 as rows from ${raw(table)}`)).rows
}

async function refuseUnlessEmpty(to: Connection, tables: Table[]): Promise<void> {
  if ((await count(to, 'hallpass.migrations')) !== schemaVersion) {
    throw new HallpassError(
      'conflict',
      'The target has the schema of a newer Hallpass. Move with that release.',
    )
  }
  // Locked first, so that nothing written after the count is wiped.
  await to.script(`lock table ${tables.map((table) => table.identifier).join(', ')}`)
  const holding: string[] = []
  for (const { name, identifier } of tables) {
    if (!seeded.includes(name) && (await count(to, identifier)) > 0) holding.push(name)
  }
  if (holding.length === 0) return
  throw new HallpassError(
    'conflict',
    `The target already contains Hallpass data (${holding.join(', ')}), and a move does not merge. Name an empty ` +
      'database. If that data is not needed, stop its servers and run "drop schema hallpass cascade" there.',
  )
}

/** Turns off triggers and foreign keys, so rows arrive unchanged in any order. Gives the SQL that undoes it. */
async function loosen(to: Connection, tables: Table[]): Promise<string> {
  const foreignKeys = await to.query<{ remove: string; restore: string }>(sql`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as remove,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as restore
    from pg_catalog.pg_constraint
    where connamespace = 'hallpass'::regnamespace and contype = 'f'`)
  const forEachTable = (statement: (table: string) => string) =>
    tables.map((table) => statement(table.identifier))
  await to.script(
    [
      ...foreignKeys.map((key) => key.remove),
      ...forEachTable((table) => `alter table ${table} disable trigger user`),
      ...forEachTable((table) => `delete from ${table}`),
    ].join(';'),
  )
  return [
    ...foreignKeys.map((key) => key.restore),
    ...forEachTable((table) => `alter table ${table} enable trigger user`),
  ].join(';')
}

async function copy(
  from: Connection,
  to: Connection,
  tables: Table[],
  onProgress: OnProgress,
): Promise<Moved> {
  const moved: Moved = { rows: 0, tables: {} }
  let total = 0
  for (const table of tables) total += await count(from, table.identifier)

  for (const { name, identifier, columns } of tables) {
    // A row's text form holds every type exactly, with no driver in between to round or reinterpret it.
    await from.script(
      `declare moving no scroll cursor for select each_row::text as text from ${identifier} each_row`,
    )
    for (;;) {
      const batch = await from.query<{ text: string }>(raw(`fetch ${batchRows} from moving`))
      if (batch.length === 0) break
      await to.query(sql`
        insert into ${raw(identifier)} (${raw(columns)}) overriding system value
        select ${raw(columns)} from unnest(${batch.map((row) => row.text)}::text[]::${raw(identifier)}[])`)
      moved.rows += batch.length
      onProgress(moved.rows, total)
    }
    await from.script('close moving')
    moved.tables[name] = await count(to, identifier)
  }

  const sequences = await from.query<{ statement: string }>(sql`
    select format('select setval(%L, %s)', format('hallpass.%I', sequencename), last_value) as statement
    from pg_catalog.pg_sequences
    where schemaname = 'hallpass' and last_value is not null`)
  for (const { statement } of sequences) await to.script(statement)
  return moved
}
