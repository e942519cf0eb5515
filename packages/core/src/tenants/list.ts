import { HallpassError } from '@hallpass/contract'
import { inScope, type Viewer } from '../access/actor.ts'
import { foldName } from '../base/fold-name.ts'
import type { Queryable } from '../database/database.ts'
import { newestFirst, type PageRequest } from '../database/paging.ts'
import { allOf, containing, sql } from '../database/sql.ts'
import { tenantIdOf } from './find.ts'
import type { Tenant } from './tenant.ts'

const selectTenants = sql`
  select t.id, t.name, t.created_at as "createdAt",
    (select count(*) from hallpass.users u where u.tenant_id = t.id) as "userCount"
  from hallpass.tenants t`

export const noSuchTenant = () => new HallpassError('not_found', 'No such tenant')

/** SQL over `hallpass.tenants t`: this one, if the actor may see it. */
export function isTenant(actor: Viewer, idOrName: string) {
  return sql`t.id = ${tenantIdOf(idOrName)} and ${inScope(actor, sql`t.id`)}`
}

export async function getTenant(db: Queryable, actor: Viewer, idOrName: string): Promise<Tenant> {
  const [tenant] = await db.query<Tenant>(sql`${selectTenants} where ${isTenant(actor, idOrName)}`)
  if (tenant === undefined) throw noSuchTenant()
  return tenant
}

export async function listTenants(db: Queryable, actor: Viewer, query: PageRequest & { q?: string }) {
  const paging = newestFirst(query, sql`t.created_at`, sql`t.id`)
  const q = query.q?.trim()
  const named = q ? sql`t.name_key like ${containing(foldName(q))} or t.id = ${q}` : undefined
  const fetched = await db.query<Tenant>(sql`
    ${selectTenants}
    where ${allOf(inScope(actor, sql`t.id`), named, paging.where)}
    ${paging.orderAndLimit}`)
  const { rows, nextCursor } = paging.page(fetched, (tenant) => tenant.createdAt)
  return { tenants: rows, nextCursor }
}
