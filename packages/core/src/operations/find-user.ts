import { HallpassError } from '@hallpass/contract'
import { typedNameKeys } from '../accounts/names.ts'
import type { Queryable } from '../database/database.ts'
import { allOf, sql } from '../database/sql.ts'

/** The one user whom an operator means by an id, a username or an email. It never picks among several. */
export async function findUserId(db: Queryable, given: string, tenantId?: string): Promise<string> {
  const names = sql`any(${typedNameKeys(given)}::text[])`
  const found = await db.query<{ id: string; tenant: string }>(sql`
    select u.id, t.name as tenant
    from hallpass.users u join hallpass.tenants t on t.id = u.tenant_id
    where ${allOf(
      sql`u.id = ${given} or u.username_key = ${names} or u.email_key = ${names}`,
      tenantId !== undefined && sql`u.tenant_id = ${tenantId}`,
    )}
    order by u.id = ${given} desc, t.name limit 10`)

  const [first] = found
  if (first === undefined) throw new HallpassError('not_found', `No such user: ${JSON.stringify(given)}.`)
  if (found.length === 1 || first.id === given) return first.id
  const candidates = found.map(({ id, tenant }) => `${id} in ${JSON.stringify(tenant)}`).join(', ')
  throw new HallpassError(
    'conflict',
    `Several users have that name: ${candidates}. Give an id, or the tenant.`,
  )
}
