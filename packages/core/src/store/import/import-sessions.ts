import { type Operator, system } from '../../access/actor.ts'
import { hashSecret } from '../../base/ids.ts'
import { type Queryable, queryOne } from '../../database/database.ts'
import { lockSetUp } from '../../database/migrate.ts'
import { epochMs, sql } from '../../database/sql.ts'
import type { StoreCore } from '../feature.ts'
import { passportPath } from '../owner.ts'
import { apply, endCopies, mirrorOwners } from './apply.ts'
import { connectPgSimple } from './connect-pg-simple.ts'
import { type Candidate, candidateOf, plan, type Run, type Step } from './plan.ts'

export interface SessionImport {
  /** Where connect-pg-simple's table is, if not in Hallpass's database. */
  source?: Queryable
  schema?: string
  table?: string
  /** Where a session's data has its owner's id, with dots. */
  userPath?: string
  dryRun?: boolean
  actor?: Operator
  onProgress?(done: number, total: number): void
}

export interface ImportedSessions {
  /** Live rows in the old table. */
  total: number
  copied: number
  /** Of the copied, those that have an owner. */
  signedIn: number
  /** Copied before, and changed in the old table since. */
  updated: number
  unchanged: number
  /** Copied before, and signed out in the old table since, so ended here too. */
  ended: number
  /** Left out, because they or all their owner's sessions were ended here. */
  alreadyEnded: number
  /** Left out, because their owner is blocked or has no account. */
  refused: number
  /** Left out, because they are no session's data, or what stands for the owner is no id. */
  unreadable: number
}

type Needs = Pick<StoreCore, 'db' | 'config' | 'secrets' | 'write'>

const tallies: Record<Step, keyof ImportedSessions> = {
  copy: 'copied',
  replace: 'copied',
  update: 'updated',
  unchanged: 'unchanged',
  end: 'ended',
  ended: 'alreadyEnded',
  refused: 'refused',
}
const slow = { timeoutMs: 120_000 }

function importBatch(core: Needs, candidates: Candidate[], run: Run): Promise<Map<Candidate, Step>> {
  if (run.dryRun) return plan(core.db, candidates, run)
  return core.write(async (tx) => {
    // Two imports at once take turns.
    await lockSetUp(tx)
    if (run.mirrors) await mirrorOwners(tx, candidates, run)
    const steps = await plan(tx, candidates, run)
    await apply(core, tx, steps, run)
    return steps
  }, slow)
}

/** A row that left the old table before its time was signed out by a node that still uses that table. */
async function endVanished(core: Needs, run: Run, present: Set<string>, startedAt: number): Promise<number> {
  const copies = await core.db.query<{ sid_hash: string }>(
    sql`
      select sid_hash from hallpass.store_imports i join hallpass.store_entries e using (sid_hash)
      where i.source = ${run.source} and e.data is not null and i.expires_at > now()
        and i.imported_at < to_timestamp(${startedAt}::float8 / 1000)`,
    slow,
  )
  const vanished = copies.map((row) => row.sid_hash).filter((sidHash) => !present.has(sidHash))
  for (let from = 0; from < vanished.length && !run.dryRun; from += 500) {
    await core.write((tx) => endCopies(core, tx, vanished.slice(from, from + 500)), slow)
  }
  return vanished.length
}

/** Copies connect-pg-simple's live sessions, and only reads its table. A later run brings the copies up to date. */
export async function importSessions(core: Needs, options: SessionImport = {}): Promise<ImportedSessions> {
  const { schema, table = 'session', userPath = passportPath, dryRun = false, actor = system } = options
  const source = await connectPgSimple(options.source ?? core.db, schema, table)
  const { now, first, unused } = await queryOne<{ now: number; first: number | null; unused: boolean }>(
    core.db,
    sql`
      select ${epochMs(sql`now()`)} as now, (select options is null from hallpass.installation) as unused,
        (select ${epochMs(sql`min(imported_at)`)} from hallpass.store_imports) as first`,
    slow,
  )
  // Before any app has started on this database there are no accounts, so the users can only be the host's.
  const mirrors = core.config.users === 'host' || unused
  const run = { source: source.name, firstAt: first ?? now, mirrors, dryRun }
  const counts: ImportedSessions = {
    ...{ total: 0, copied: 0, signedIn: 0, updated: 0, unchanged: 0 },
    ...{ ended: 0, alreadyEnded: 0, refused: 0, unreadable: 0 },
  }

  const present = new Set<string>()
  for await (const rows of source.batches()) {
    for (const { sid } of rows) present.add(hashSecret(sid))
    const candidates = rows.flatMap((row) => candidateOf(row, userPath) ?? [])
    for (const [{ owner }, step] of await importBatch(core, candidates, run)) {
      counts[tallies[step]]++
      if (tallies[step] === 'copied' && owner !== null) counts.signedIn++
    }
    counts.unreadable += rows.length - candidates.length
    counts.total += rows.length
    options.onProgress?.(counts.total, Math.max(source.total, counts.total))
  }
  counts.ended += await endVanished(core, run, present, now)

  if (!dryRun) {
    const { copied, updated, ended } = counts
    const details = { source: source.name, copied, updated, ended }
    await core.write(async (tx) => tx.audit({ action: 'session.import', actor, tenantId: null, details }))
  }
  return counts
}
