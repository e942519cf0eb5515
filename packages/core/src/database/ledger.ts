import { hashSecret } from '../base/ids.ts'
import { type Connection, type Queryable, queryOne } from './database.ts'
import type { Migration } from './migrations/index.ts'
import { sql } from './sql.ts'

export interface Ledger {
  hasSchema: boolean
  exists: boolean
  applied: number
  oldestReader: number
  /** The first release kept none. */
  lacksChecksums: boolean
  /** The names of migrations that were applied with another text than this release has. */
  edited: string[]
}

function checksumOf(migration: Migration): string {
  return hashSecret('sql' in migration ? migration.sql : `${migration.index} on ${migration.on}`)
}

/** Takes no lock, and works before any migration. */
export async function readLedger(db: Queryable, known: readonly Migration[]): Promise<Ledger> {
  const found = await queryOne<Pick<Ledger, 'hasSchema' | 'exists'>>(
    db,
    sql`
      select exists (select from pg_catalog.pg_namespace where nspname = 'hallpass') as "hasSchema",
        exists (select from pg_catalog.pg_tables where schemaname = 'hallpass' and tablename = 'migrations')`,
  )
  const rows = found.exists
    ? await db.query<{ version: number; oldest_reader: number; checksum: string | null }>(sql`
        select version, oldest_reader, to_jsonb(m) ->> 'checksum' as checksum
        from hallpass.migrations m order by version`)
    : []
  const ours = rows.flatMap(({ version, checksum }) => {
    const migration = known[version - 1]
    return migration ? { migration, checksum } : []
  })
  return {
    ...found,
    applied: rows.at(-1)?.version ?? 0,
    oldestReader: Math.max(0, ...rows.map((row) => row.oldest_reader)),
    lacksChecksums: ours.some(({ checksum }) => checksum === null),
    edited: ours
      .filter(({ migration, checksum }) => checksum !== null && checksum !== checksumOf(migration))
      .map(({ migration }) => migration.name),
  }
}

/** Makes the ledger, or adds its checksums. The column may be null, since older nodes write none. */
export async function prepareLedger(
  tx: Connection,
  ledger: Ledger,
  known: readonly Migration[],
): Promise<void> {
  // `if not exists` would ask for the right to create even where there is nothing to do.
  if (!ledger.hasSchema) await tx.script('create schema hallpass')
  if (!ledger.exists) {
    await tx.script(`
      create table hallpass.migrations (
        version integer primary key,
        name text not null,
        oldest_reader integer not null,
        applied_at timestamptz not null default now(),
        checksum text
      )`)
  }
  if (!ledger.lacksChecksums) return
  await tx.script('alter table hallpass.migrations add column if not exists checksum text')
  await tx.query(sql`
    update hallpass.migrations set checksum = (${known.map(checksumOf)}::text[])[version] where checksum is null`)
}

export async function record(tx: Queryable, version: number, migration: Migration): Promise<void> {
  await tx.query(sql`
    insert into hallpass.migrations (version, name, oldest_reader, checksum)
    values (${version}, ${migration.name}, ${migration.oldestReader}, ${checksumOf(migration)})`)
}
