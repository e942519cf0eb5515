import { foldName } from '../../base/fold-name.ts'
import { hashSecret } from '../../base/ids.ts'
import { anyRow } from '../../database/database.ts'
import { type Sql, sql } from '../../database/sql.ts'
import { defaultTenantName, tenantIdOf } from '../../tenants/find.ts'
import { lastCutoff } from '../cutoffs.ts'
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

/** Nothing tells when the session began, so a revocation at any time may have meant it. */
function runOf({ config }: StoreCore, dryRun: boolean): Run {
  return { source: oldStoreSource, firstAt: -Infinity, mirrors: config.users === 'host', dryRun }
}

async function isNew(core: StoreCore, candidate: Candidate): Promise<boolean> {
  return (await plan(core.db, [candidate], runOf(core, true))).get(candidate) === 'copy'
}

/** Copies the session, unless it was copied before, or was ended or revoked here. */
export async function adoptCopy(core: StoreCore, copy: OldCopy): Promise<void> {
  const candidate = candidateFor({ ...copy, lifetime: copy.lifetime ?? anonymousLifetime(core) }, copy.owner)
  // A cookie that is refused again and again takes no lock and writes nothing.
  if (!(await isNew(core, candidate))) return
  const run = runOf(core, false)
  await core.write(async (tx) => {
    if (run.mirrors) await mirrorOwners(tx, [candidate])
    const steps = await plan(tx, [candidate], run)
    if (steps.get(candidate) === 'copy') await apply(core, tx, steps, run)
  })
}

/** Whether Hallpass knows nothing against a session, so that the old store can go on serving it. It writes nothing. */
export async function mayStay(core: StoreCore, sid: string, owner: string | null): Promise<boolean> {
  await core.readiness.wait()
  if (!(await isNew(core, candidateFor({ sid, data: '', lifetime: 0 }, owner)))) return false
  if (owner === null) return true
  const user = await describeOwner(core, owner)
  if (user === undefined) return false

  const stored = (column: Sql) => sql`(select ${column} from hallpass.users where id = ${owner})`
  const folded = (name: unknown) => (typeof name === 'string' ? foldName(name) : null)
  const cutoff = lastCutoff({
    id: sql`${owner}`,
    tenant: sql`coalesce(
      ${tenantIdOf(String(user.tenantId ?? ''))}, ${stored(sql`tenant_id`)}, ${tenantIdOf(defaultTenantName)})`,
    username: sql`coalesce(${folded(user.username)}, ${stored(sql`username_key`)})`,
    email: sql`coalesce(${folded(user.email)}, ${stored(sql`email_key`)})`,
  })
  return !(await anyRow(core.db, sql`${cutoff} latest (at) where at is not null`))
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
