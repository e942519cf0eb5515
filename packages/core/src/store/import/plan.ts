import { hashSecret } from '../../base/ids.ts'
import type { Queryable } from '../../database/database.ts'
import { epochMs, sql } from '../../database/sql.ts'
import { holdCutoffs, lastCutoff } from '../cutoffs.ts'
import { ownerId, valueAt } from '../owner.ts'
import type { SourceRow } from './connect-pg-simple.ts'

export interface Candidate {
  sidHash: string
  data: string
  dataHash: string
  owner: string | null
  ownerHash: string | null
  lifetime: number
  /** Seconds since the old store last renewed it, where its cookie tells. */
  idleFor: number
}

/** `unchanged` and `update` also take over a later expiry. `replace` is a copy over an entry that had no owner. */
export type Step = 'copy' | 'replace' | 'update' | 'unchanged' | 'end' | 'ended' | 'refused'

export interface Run {
  source: string
  /** When the move began, on the database's clock. A later revocation may have meant any session. */
  firstAt: number
  /** An owner who has no row gets a mirror. Otherwise they must have an account. */
  mirrors: boolean
  dryRun: boolean
}

export function candidateFor(
  { sid, data, lifetime }: SourceRow,
  owner: string | null,
  idleFor = 0,
): Candidate {
  const ownerHash = owner && hashSecret(sid + owner)
  return { sidHash: hashSecret(sid), data, dataHash: hashSecret(data), owner, ownerHash, lifetime, idleFor }
}

/** Undefined for a row that express-session could not load, or whose owner is no id. */
export function candidateOf(row: SourceRow, userPath: string): Candidate | undefined {
  try {
    const parsed = JSON.parse(row.data)
    const { originalMaxAge } = parsed.cookie
    const idleFor = typeof originalMaxAge === 'number' ? originalMaxAge / 1000 - row.lifetime : 0
    return candidateFor(row, ownerId(valueAt(parsed, userPath)), idleFor)
  } catch {
    return undefined
  }
}

interface Known {
  imported: boolean
  data_hash: string | null
  owner_hash: string | null
  has_entry: boolean
  data: string | null
  has_session: boolean
  had_session: boolean
  expired: boolean | null
  active: boolean | null
  revoked_at: number | null
  now: number
}

function stepForCopy({ owner, idleFor }: Candidate, known: Known, run: Run): Step {
  // The old store does not say when a session began, so one that a revoke-all may have meant stays out.
  const mayPredate = Math.min(run.firstAt, known.now - idleFor * 1000)
  if (owner !== null && known.active === false) return 'refused'
  if (known.revoked_at !== null && known.revoked_at > mayPredate) return 'ended'
  // Outside a dry run, every owner who may have a row has been given one.
  if (owner !== null && known.active === null && !(run.mirrors && run.dryRun)) return 'refused'
  return known.has_entry ? 'replace' : 'copy'
}

function stepFor(candidate: Candidate, known: Known, run: Run): Step {
  if (!known.imported && !known.has_entry) return stepForCopy(candidate, known, run)
  if (known.data === null || known.expired) return 'ended'
  if (!known.imported) return 'unchanged'
  if (known.owner_hash !== candidate.ownerHash) {
    if (known.has_session) return 'end'
    return known.had_session ? 'ended' : stepForCopy(candidate, known, run)
  }
  if (known.had_session && !known.has_session) return 'ended'
  const savedHere = hashSecret(known.data) !== known.data_hash
  return savedHere || known.data_hash === candidate.dataHash ? 'unchanged' : 'update'
}

/** Says what to do with each row. Outside a dry run, what that rests on stays locked. */
export async function plan(db: Queryable, candidates: Candidate[], run: Run): Promise<Map<Candidate, Step>> {
  const sidHashes = candidates.map(({ sidHash }) => sidHash)
  const owners = candidates.map(({ owner }) => owner)
  const entries = sql`hallpass.store_entries where sid_hash = any(${sidHashes}::text[])`
  const lock = sql`for no key update`
  if (!run.dryRun) {
    await db.query(sql`select from hallpass.users where id = any(${owners}::text[]) order by id ${lock}`)
    await holdCutoffs(db)
    await db.query(sql`select from hallpass.sessions where id in (select session_id from ${entries}) ${lock}`)
    await db.query(sql`select from ${entries} ${lock}`)
  }
  // A cutoff by tenant or name waits for `confirmOwner`, which knows those.
  const revokedAt = sql`greatest(u.revoked_all_at, ${lastCutoff({ id: sql`given.owner` })})`

  const rows = await db.query<Known>(sql`
    select i.sid_hash is not null as imported, i.data_hash, i.owner_hash, e.sid_hash is not null as has_entry,
      e.data, e.session_id is not null as has_session, e.former_session_id is not null as had_session,
      coalesce(e.expires_at, s.expires_at) <= now() as expired,
      u.active, ${epochMs(revokedAt)} as revoked_at, ${epochMs(sql`now()`)} as now,
      (select only_row from hallpass.epoch) as on_primary
    from unnest(${sidHashes}::text[], ${owners}::text[]) with ordinality as given (sid_hash, owner, position)
    left join hallpass.store_imports i on i.sid_hash = given.sid_hash
    left join hallpass.store_entries e on e.sid_hash = given.sid_hash
    left join hallpass.sessions s on s.id = e.session_id
    left join hallpass.users u on u.id = given.owner
    order by given.position`)
  return new Map(
    candidates.map((candidate, index) => {
      const known = rows[index]
      return [candidate, known ? stepFor(candidate, known, run) : 'refused']
    }),
  )
}
