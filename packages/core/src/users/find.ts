import { HallpassError } from '@hallpass/contract'
import { inScope, type Viewer } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { empty, sql } from '../database/sql.ts'
import type { User } from './user.ts'

/** Selects a `User` from `hallpass.users u`. */
export const userColumns = sql`
  u.id, u.tenant_id as "tenantId",
  case when u.all_tenants then '"all"'::jsonb else to_jsonb(u.tenant_scope) end as "tenantScope",
  u.username, u.email, u.email_verified as "emailVerified", u.roles, u.active,
  '{"timezone": null, "theme": "system", "palette": "indigo"}'::jsonb || u.preferences as preferences,
  u.created_at as "createdAt"`

/**
 * Another tenant's user is `not_found`. With `lock`, sign-ins and other changes of this user wait for the
 * transaction. Lock a user before their sessions and keys, everywhere, or transactions deadlock.
 */
export async function getUser(
  db: Queryable,
  actor: Viewer,
  id: string,
  { lock = false } = {},
): Promise<User> {
  const [user] = await db.query<User>(sql`
    select ${userColumns} from hallpass.users u
    where u.id = ${id} and ${inScope(actor, sql`u.tenant_id`)}
    ${lock ? sql`for no key update` : empty}`)
  if (user === undefined) throw new HallpassError('not_found', 'No such user')
  return user
}
