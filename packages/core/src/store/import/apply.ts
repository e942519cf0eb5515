import { system } from '../../access/actor.ts'
import { hashSecret, newId, newSecret } from '../../base/ids.ts'
import { seconds, sql } from '../../database/sql.ts'
import type { Transaction } from '../../revocation/commit.ts'
import { endSessions } from '../../sessions/end.ts'
import { isLive } from '../../sessions/state.ts'
import { defaultTenantName, tenantIdOf } from '../../tenants/find.ts'
import { isCutOffSince } from '../cutoffs.ts'
import { markEnded } from '../end.ts'
import type { StoreCore } from '../feature.ts'
import type { Candidate, Run, Step } from './plan.ts'

type Needs = Pick<StoreCore, 'config' | 'secrets'>

function rowsOf(candidates: (Candidate & { sessionId?: string | null })[]) {
  const texts = (name: 'sidHash' | 'data' | 'dataHash' | 'owner' | 'ownerHash' | 'sessionId') =>
    sql`${candidates.map((candidate) => candidate[name] ?? null)}::text[]`
  return sql`(
    select *, now() + ${seconds(sql`lifetime`)} as until
    from unnest(
      ${texts('sidHash')}, ${texts('data')}, ${texts('dataHash')}, ${texts('owner')}, ${texts('ownerHash')},
      ${texts('sessionId')}, ${candidates.map(({ lifetime }) => lifetime)}::float8[]
    ) as given (sid_hash, data, data_hash, owner, owner_hash, session_id, lifetime)
  )`
}

/** Gives each owner a row before the plan locks it, so that a block or revoke-all cannot slip in between. */
export async function mirrorOwners(tx: Transaction, candidates: Candidate[], run: Run): Promise<void> {
  // Not for an owner who may have been erased.
  await tx.query(sql`
    insert into hallpass.users (id, tenant_id, mirrored, all_tenants)
    select distinct c.owner, ${tenantIdOf(defaultTenantName)}, true, true from ${rowsOf(candidates)} c
    where c.owner is not null and not ${isCutOffSince(run.firstAt, { id: sql`c.owner` })} and not exists (
      select from hallpass.store_imports i where i.sid_hash = c.sid_hash and i.owner_hash = c.owner_hash
    )
    on conflict (id) do nothing`)
}

/** These are no sign-ins: they evict nothing, tell of no new device and count as no recent authentication. */
async function copy({ secrets }: Needs, tx: Transaction, candidates: Candidate[], replace: boolean) {
  if (candidates.length === 0) return
  const copies = rowsOf(candidates.map((each) => ({ ...each, sessionId: each.owner && newId('ses') })))
  // The plan could not lock an entry that did not exist. One that has appeared since, as by a logout, stays as it is.
  await tx.query(sql`
    with written as (
      insert into hallpass.store_entries as e (sid_hash, data, session_id, unclaimed, expires_at)
      select sid_hash, data, session_id, session_id is not null, case when session_id is null then until end
      from ${copies} c
      on conflict (sid_hash) do update
      set data = excluded.data, session_id = excluded.session_id, unclaimed = excluded.unclaimed,
        expires_at = excluded.expires_at, generation = e.generation + 1
      where ${replace}
      returning session_id
    )
    insert into hallpass.sessions (
      id, sid_hash, user_id, tenant_id, kind, method, secret_id, authenticated_at, expires_at
    )
    select c.session_id, ${hashSecret(newSecret())} || c.session_id, u.id, u.tenant_id, 'store', 'host',
      ${secrets.cookie[0].id}, 'epoch', c.until
    from ${copies} c join written using (session_id) join hallpass.users u on u.id = c.owner`)
}

/** Only where the old store has renewed it since the last run, so an expiry that was shortened here stays so. */
async function extend(core: Needs, tx: Transaction, candidates: Candidate[]): Promise<void> {
  const renewed = sql`(
    select c.sid_hash, c.until from ${rowsOf(candidates)} c join hallpass.store_imports i using (sid_hash)
    where c.until > i.expires_at + interval '0.9 seconds'
  )`
  await tx.query(sql`
    update hallpass.sessions s set expires_at = c.until
    from ${renewed} c join hallpass.store_entries e using (sid_hash), hallpass.tenants t
    where s.id = e.session_id and t.id = s.tenant_id and s.expires_at < c.until and ${isLive(core)}`)
  await tx.query(sql`
    update hallpass.store_entries e set expires_at = c.until from ${renewed} c
    where e.sid_hash = c.sid_hash and e.expires_at < c.until`)
}

async function refresh(core: Needs, tx: Transaction, changed: Candidate[], unchanged: Candidate[]) {
  if (changed.length + unchanged.length === 0) return
  await extend(core, tx, [...changed, ...unchanged])
  await tx.query(sql`
    update hallpass.store_entries e set data = c.data from ${rowsOf(changed)} c where e.sid_hash = c.sid_hash`)
  await tx.query(sql`
    update hallpass.store_imports i set expires_at = c.until from ${rowsOf(unchanged)} c
    where i.sid_hash = c.sid_hash`)
}

export async function endCopies(core: Needs, tx: Transaction, sidHashes: string[]): Promise<void> {
  if (sidHashes.length === 0) return
  const ids = await markEnded(tx, sidHashes)
  await endSessions(core, tx, { where: sql`s.id = any(${ids}::text[])`, reason: 'logout', actor: system })
}

export async function apply(
  core: Needs,
  tx: Transaction,
  steps: Map<Candidate, Step>,
  run: Run,
): Promise<void> {
  const those = (...wanted: Step[]) =>
    [...steps].flatMap(([each, step]) => (wanted.includes(step) ? each : []))
  await copy(core, tx, those('copy'), false)
  await copy(core, tx, those('replace'), true)
  await refresh(core, tx, those('update'), those('unchanged'))
  await endCopies(
    core,
    tx,
    those('end').map(({ sidHash }) => sidHash),
  )

  await tx.query(sql`
    insert into hallpass.store_imports (sid_hash, source, data_hash, owner_hash, expires_at, began_after)
    select sid_hash, ${run.source}, data_hash, owner_hash, until, to_timestamp(${run.firstAt}::float8 / 1000)
    from ${rowsOf(those('copy', 'replace', 'update'))} c
    on conflict (sid_hash) do update
    set data_hash = excluded.data_hash, owner_hash = excluded.owner_hash, expires_at = excluded.expires_at`)
}
