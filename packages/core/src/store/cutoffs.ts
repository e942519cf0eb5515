import type { Checked } from '../access/actor.ts'
import { foldName } from '../base/fold-name.ts'
import type { Queryable } from '../database/database.ts'
import { allOf, type Sql, sql } from '../database/sql.ts'
import type { SessionFilter } from '../sessions/filter.ts'
import { tenantIdOf } from '../tenants/find.ts'

// A session that is still in another store has no row for a revocation to end. So every process notes what it revoked
// as a cutoff, and the session is checked against those when it arrives. Triggers note a block and a deletion.

const byId = (id: Sql) => sql`hallpass.store_subject('id', ${id})`
const byName = (folded: Sql) => sql`hallpass.store_subject('name', ${folded})`

/** How long a cutoff is kept while no move is under way, for one that is about to begin. */
export const leadTime = sql`interval '1 day'`

async function note(tx: Queryable, subjects: Sql, tenants: Sql, before?: Date): Promise<void> {
  await tx.query(sql`
    insert into hallpass.store_cutoffs as cutoff (subject, tenant, at)
    select subject, tenant, least(clock_timestamp(), ${before ?? null}::timestamptz)
    from unnest(array[${subjects}]) subject, (${tenants}) tenants (tenant)
    on conflict (subject, tenant) do update set at = greatest(cutoff.at, excluded.at)`)
}

export const cutOffEveryone = (tx: Queryable) => note(tx, sql`'visitors'`, sql`select ''`)

/** Such a session has no id or IP address yet. */
export async function cutOffMatching(tx: Queryable, actor: Checked, filter: SessionFilter): Promise<void> {
  const { ids, id, ip, method = 'host', userId, tenantId, createdBefore } = filter
  if (ids !== undefined || id !== undefined || ip !== undefined || method !== 'host') return

  const name = filter.user ?? (filter.q?.trim() || undefined)
  let subjects = sql`'users'`
  if (userId !== undefined) subjects = byId(sql`${userId}`)
  else if (name !== undefined) subjects = sql`${byId(sql`${name}`)}, ${byName(sql`${foldName(name)}`)}`

  const scope = userId !== undefined && userId === actor.auth?.user?.id ? 'all' : actor.rights.tenantScope
  if (scope === 'all' && tenantId === undefined) return note(tx, subjects, sql`select ''`, createdBefore)
  const reached = allOf(
    scope !== 'all' && sql`id = any(${[...scope]}::text[])`,
    tenantId !== undefined && sql`id = ${tenantIdOf(tenantId)}`,
  )
  await note(tx, subjects, sql`select id from hallpass.tenants where ${reached}`, createdBefore)
}

/** Until `tx` ends, nobody notes a cutoff. So a revocation either is seen by `tx`, or sees what `tx` wrote. */
export async function holdCutoffs(tx: Queryable): Promise<void> {
  await tx.query(sql`lock table hallpass.store_cutoffs in share mode`)
}

/** A cutoff may be all that is left of an erased user, so it is kept only while a session could still arrive. */
export async function pruneCutoffs(db: Queryable): Promise<boolean> {
  await db.query(sql`
    delete from hallpass.store_cutoffs
    where at < now() - ${leadTime} and case
      when exists (select from hallpass.store_cutoffs)
      then not exists (select from hallpass.store_imports where expires_at > now())
    end`)
  return false
}

/** Each is SQL. The id is null for a visitor, and the names are folded. */
interface Whose {
  id: Sql
  tenant?: Sql
  username?: Sql
  email?: Sql
}

const unknown = sql`null`

/** SQL for the time of the latest cutoff that applies, or null. */
export function lastCutoff({ id, tenant = unknown, username = unknown, email = unknown }: Whose): Sql {
  return sql`(
    select max(cutoff.at) from hallpass.store_cutoffs cutoff
    where cutoff.tenant in ('', ${tenant}) and cutoff.subject in (
      'visitors', case when ${id}::text is not null then 'users' end,
      ${byId(id)}, ${byName(username)}, ${byName(email)}
    ))`
}

/** SQL for whether one that applies is later than `time`, which is in milliseconds on the database's clock. */
export const isCutOffSince = (time: number, whose: Whose) =>
  sql`coalesce(${lastCutoff(whose)} > to_timestamp(${time}::float8 / 1000), false)`
