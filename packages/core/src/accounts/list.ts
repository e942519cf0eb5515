import { HallpassError } from '@hallpass/contract'
import { inScope, type Viewer } from '../access/actor.ts'
import { anyRow, type Queryable } from '../database/database.ts'
import { newestFirst, type PageRequest } from '../database/paging.ts'
import { allOf, sql } from '../database/sql.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { userColumns } from '../users/find.ts'
import { userIsNamed } from '../users/named.ts'
import { userMentionsByIndex } from '../users/search.ts'
import type { User } from '../users/user.ts'
import type { AccountsCore } from './feature.ts'

/** A user as an admin sees them. */
export interface ManagedUser extends User {
  tenantName: string
  hasPassword: boolean
  mustChangePassword: boolean
  /** They have no way of signing in yet: no password, passkey or provider. */
  invited: boolean
  /** Of the sessions that are still kept. */
  lastSignInAt: Date | null
}

const ownColumns = sql`
  ${userColumns},
  (select name from hallpass.tenants where id = u.tenant_id) as "tenantName",
  u.password_hash is not null as "hasPassword"`

/** A user as they see themselves. */
export async function getOwnUser(db: Queryable, id: string) {
  const [user] = await db.query<User & Pick<ManagedUser, 'tenantName' | 'hasPassword'>>(sql`
    select ${ownColumns} from hallpass.users u where u.id = ${id}`)
  // They were deleted after the request was let in.
  if (user === undefined) throw new HallpassError('session_revoked', undefined, { reason: 'revoked' })
  return user
}

// "offset 0" keeps the planner from walking everyone's sessions, newest first, for a user who has none.
const signIns = sql`
  select created_at from hallpass.sessions where user_id = u.id and impersonator_id is null offset 0`

const selectUsers = sql`
  select ${ownColumns},
    u.must_change_password as "mustChangePassword",
    not u.mirrored and u.password_hash is null and not u.has_factor
      and not exists (select from hallpass.identities where user_id = u.id offset 0)
      and not exists (${signIns}) as invited,
    (select max(created_at) from (${signIns}) own)
      as "lastSignInAt"
  from hallpass.users u`

export async function getManagedUser(db: Queryable, actor: Viewer, id: string): Promise<ManagedUser> {
  const [user] = await db.query<ManagedUser>(sql`
    ${selectUsers} where u.id = ${id} and ${inScope(actor, sql`u.tenant_id`)}`)
  if (user === undefined) throw new HallpassError('not_found', 'No such user')
  return user
}

export interface UserQuery extends PageRequest {
  /** Part of a username or an email, or a whole id. */
  q?: string
  /** Where `q` is a whole username, email or id, lists only that user. */
  preferWhole?: boolean
  /** An id or a name. */
  tenantId?: string
  role?: string
  active?: boolean
}

export async function listUsers({ db }: Pick<AccountsCore, 'db'>, actor: Viewer, query: UserQuery) {
  const { tenantId, role, active } = query
  const text = query.q?.trim()
  const paging = newestFirst(query, sql`u.created_at`, sql`u.id`)
  const visible = inScope(actor, sql`u.tenant_id`)
  const whole =
    text && query.preferWhole
      ? await anyRow(db, sql`hallpass.users u where ${userIsNamed(text)} and ${visible}`)
      : undefined
  const where = allOf(
    visible,
    paging.where,
    text ? (whole ? userIsNamed : userMentionsByIndex)(text) : undefined,
    tenantId !== undefined && sql`u.tenant_id = ${tenantIdOf(tenantId)}`,
    role !== undefined && sql`${role} = any(u.roles)`,
    active !== undefined && sql`u.active = ${active}`,
  )
  const fetched = await db.query<ManagedUser>(sql`${selectUsers} where ${where} ${paging.orderAndLimit}`)
  const { rows, nextCursor } = paging.page(fetched, (user) => user.createdAt)
  return { users: rows, nextCursor, ...(whole !== undefined && { whole }) }
}
