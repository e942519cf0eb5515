import { invalidField } from '@hallpass/contract'
import { inScope, soleTenant, type Viewer } from '../access/actor.ts'
import { allOf, type Sql, sql } from '../database/sql.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { userIsNamed } from '../users/named.ts'
import { normalizeRange } from './address.ts'
import { lastAddressMentions, mentions } from './search.ts'

export interface SessionFilter {
  ids?: readonly string[]
  id?: string
  userId?: string
  /** A whole username, email or id. Several tenants may each have such a user. */
  user?: string
  /** An id or a name. */
  tenantId?: string
  /** An address or a CIDR range. */
  ip?: string
  /** Part of a username, an email, an address or a client, or a CIDR range. */
  q?: string
  /** Has `ip` and `q` match a session's latest address as well as its first. */
  includeLastIp?: boolean
  method?: string
  createdBefore?: Date
}

/** Whether an `inet` column is this address, or in this CIDR range. */
export function inRange(column: Sql, text: string): Sql {
  const range = normalizeRange(text)
  if (range === null)
    throw invalidField('ip', 'must be an IP address or a CIDR range, such as 203.0.113.0/24')
  return sql`${column} <<= ${range}::inet`
}

/** Only for `=` does the planner see that the tenant's index gives its sessions in order. */
function inOwnTenants(actor: Viewer): Sql {
  const sole = soleTenant(actor)
  return sole === null ? inScope(actor, sql`s.tenant_id`) : sql`s.tenant_id = ${sole}`
}

/** SQL over `hallpass.sessions s`, within the actor's tenants. */
export function matching(actor: Viewer, filter: SessionFilter): Sql {
  const { ids, id, userId, user, tenantId, ip, q, method, createdBefore } = filter
  const orLast = (first: Sql, last?: Sql) => (filter.includeLastIp && last ? sql`${first} or ${last}` : first)
  return allOf(
    // A user's own tenant need not be among those that they administer.
    (userId === undefined || userId !== actor.auth?.user?.id) && inOwnTenants(actor),
    ids !== undefined && sql`s.id = any(${[...ids]}::text[])`,
    userId !== undefined && sql`s.user_id = ${userId}`,
    id !== undefined && sql`s.id = ${id}`,
    user !== undefined &&
      sql`s.user_id = any(array(select u.id from hallpass.users u where ${userIsNamed(user)}))`,
    tenantId !== undefined && sql`s.tenant_id = ${tenantIdOf(tenantId)}`,
    ip !== undefined && orLast(inRange(sql`s.ip_address`, ip), inRange(sql`s.last_ip`, ip)),
    q !== undefined && orLast(mentions(q), lastAddressMentions(q)),
    method !== undefined && sql`s.method = ${method}`,
    createdBefore !== undefined && sql`s.created_at < ${createdBefore}::timestamptz`,
  )
}
