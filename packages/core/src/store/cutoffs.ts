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

async function note(tx: Queryable, subjects: Sql, tenants: Sql): Promise<void> {
  await tx.query(sql`
    insert into hallpass.store_cutoffs (subject, tenant)
    select subject, tenant from unnest(array[${subjects}]) subject, (${tenants}) tenants (tenant)
    on conflict (subject, tenant) do update set at = excluded.at`)
}

export const cutOffEveryone = (tx: Queryable) => note(tx, sql`'visitors'`, sql`select ''`)

/** Such a session has no id or IP address yet. Nor is its age known, so any `createdBefore` may mean it. */
export async function cutOffMatching(tx: Queryable, actor: Checked, filter: SessionFilter): Promise<void> {
  const { ids, id, ip, method = 'host', userId, tenantId } = filter
  if (ids !== undefined || id !== undefined || ip !== undefined || method !== 'host') return

  const name = filter.user ?? (filter.q?.trim() || undefined)
  let subjects = sql`'users'`
  if (userId !== undefined) subjects = byId(sql`${userId}`)
  else if (name !== undefined) subjects = sql`${byId(sql`${name}`)}, ${byName(sql`${foldName(name)}`)}`

  const scope = userId !== undefined && userId === actor.auth?.user?.id ? 'all' : actor.rights.tenantScope
  if (scope === 'all' && tenantId === undefined) return note(tx, subjects, sql`select ''`)
  const reached = allOf(
    scope !== 'all' && sql`id = any(${[...scope]}::text[])`,
    tenantId !== undefined && sql`id = ${tenantIdOf(tenantId)}`,
  )
  await note(tx, subjects, sql`select id from hallpass.tenants where ${reached}`)
}

/** Until `tx` ends, nobody notes a cutoff. So a revocation either is seen by `tx`, or sees what `tx` wrote. */
export async function holdCutoffs(tx: Queryable): Promise<void> {
  await tx.query(sql`lock table hallpass.store_cutoffs in share mode`)
}

/** SQL for whether this very user was ever deleted, blocked or named by a revocation in every tenant. */
export const wasCutOff = (id: Sql) =>
  sql`exists (select from hallpass.store_cutoffs where subject = ${byId(id)} and tenant = '')`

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
