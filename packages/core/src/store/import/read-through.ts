import { foldName } from '../../base/fold-name.ts'
import { hashSecret } from '../../base/ids.ts'
import { anyRow, type Queryable, queryOne } from '../../database/database.ts'
import { epochMs, type Sql, sql } from '../../database/sql.ts'
import { defaultTenantName, tenantIdOf } from '../../tenants/find.ts'
import { isCutOffSince, leadTime } from '../cutoffs.ts'
import { anonymousLifetime } from '../entry.ts'
import type { StoreCore } from '../feature.ts'
import { describeOwner } from '../owner.ts'
import { apply, mirrorOwners } from './apply.ts'
import { type Candidate, candidateFor, plan, type Run } from './plan.ts'

// `migrateFrom` is an import of one session at a time, which copies it once and never brings the copy up to date.

export const oldStoreSource = 'migrateFrom'

/** A session in the app's old store. */
export interface OldCopy {
  sid: string
  /** JSON. */
  data: string
  owner: string | null
  /** Seconds, where its cookie tells. */
  lifetime: number | undefined
}

/**
 * Notes that `migrateFrom` is in use, in a row that stands for the whole old store. That keeps cutoffs from being
 * cleaned up for as long as a browser can keep a cookie. Gives the time from which revocations count: the old store
 * went on serving its sessions after any earlier one.
 */
export async function noteMove(core: StoreCore): Promise<number> {
  await core.readiness.wait()
  const noting = sql`
    insert into hallpass.store_imports (sid_hash, source, data_hash, expires_at)
    values (${oldStoreSource}, ${oldStoreSource}, '', now() + interval '400 days')
    on conflict (sid_hash) do update set expires_at = excluded.expires_at
    returning ${epochMs(sql`imported_at - ${leadTime}`)} as since`
  return (await core.write((tx) => queryOne<{ since: number }>(tx, noting))).since
}

/** Whether a user whom Hallpass has never seen may still have sessions, in an old store. */
export const isMoving = (db: Queryable) =>
  anyRow(db, sql`hallpass.store_imports where sid_hash = ${oldStoreSource} and expires_at > now()`)

function runOf({ config }: StoreCore, since: number, dryRun: boolean): Run {
  return { source: oldStoreSource, firstAt: since, mirrors: config.users === 'host', dryRun }
}

async function isNew(core: StoreCore, since: number, candidate: Candidate): Promise<boolean> {
  return (await plan(core.db, [candidate], runOf(core, since, true))).get(candidate) === 'copy'
}

/** Copies the session, unless it was copied before, or was ended or revoked here. `since` is from `noteMove`. */
export async function adoptCopy(core: StoreCore, since: number, copy: OldCopy): Promise<void> {
  const candidate = candidateFor({ ...copy, lifetime: copy.lifetime ?? anonymousLifetime(core) }, copy.owner)
  // A cookie that is refused again and again takes no lock and writes nothing.
  if (!(await isNew(core, since, candidate))) return
  const run = runOf(core, since, false)
  await core.write(async (tx) => {
    if (run.mirrors) await mirrorOwners(tx, [candidate], run)
    const steps = await plan(tx, [candidate], run)
    if (steps.get(candidate) === 'copy') await apply(core, tx, steps, run)
  })
}

/** Whether Hallpass knows nothing against a session, so that the old store can go on serving it. It writes nothing. */
export async function mayStay(
  core: StoreCore,
  since: number,
  sid: string,
  owner: string | null,
): Promise<boolean> {
  if (!(await isNew(core, since, candidateFor({ sid, data: '', lifetime: 0 }, owner)))) return false
  if (owner === null) return true
  const user = await describeOwner(core, owner)
  if (user === undefined) return false

  const stored = (column: Sql) => sql`(select ${column} from hallpass.users where id = ${owner})`
  const folded = (name: unknown) => (typeof name === 'string' ? foldName(name) : null)
  const isCutOff = isCutOffSince(since, {
    id: sql`${owner}`,
    tenant: sql`coalesce(
      ${tenantIdOf(String(user.tenantId ?? ''))}, ${stored(sql`tenant_id`)}, ${tenantIdOf(defaultTenantName)})`,
    username: sql`coalesce(${folded(user.username)}, ${stored(sql`username_key`)})`,
    email: sql`coalesce(${folded(user.email)}, ${stored(sql`email_key`)})`,
  })
  return (await queryOne<{ stays: boolean }>(core.db, sql`select not ${isCutOff} as stays`)).stays
}

/** From now on the old store's copy under this id counts for nothing, even once its entry here has been cleaned up. */
export async function disownCopy(core: StoreCore, sid: string): Promise<void> {
  await core.readiness.wait()
  await core.write((tx) =>
    tx.query(sql`
      insert into hallpass.store_imports (sid_hash, source, data_hash, expires_at)
      values (${hashSecret(sid)}, ${oldStoreSource}, '', now())
      on conflict do nothing`),
  )
}
