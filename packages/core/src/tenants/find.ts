import { foldName } from '../base/fold-name.ts'
import { newId } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { type Sql, sql } from '../database/sql.ts'

export const defaultTenantName = 'default'

export async function createDefaultTenant(db: Queryable): Promise<void> {
  await db.query(sql`
    insert into hallpass.tenants (id, name, name_key)
    values (${newId('ten')}, ${defaultTenantName}, ${defaultTenantName})
    on conflict do nothing`)
}

/** A subquery for a tenant's id. An id wins over a name that looks like it. */
export function tenantIdOf(idOrName: string): Sql {
  return sql`(
    select id from hallpass.tenants
    where id = ${idOrName} or name_key = ${foldName(idOrName)}
    order by id = ${idOrName} desc limit 1)`
}

export async function findTenantId(db: Queryable, idOrName = defaultTenantName): Promise<string | undefined> {
  const [row] = await db.query<{ id: string | null }>(sql`select ${tenantIdOf(idOrName)} as id`)
  return row?.id ?? undefined
}

export async function hasSeveralTenants(db: Queryable): Promise<boolean> {
  return (await db.query(sql`select from hallpass.tenants limit 2`)).length > 1
}
