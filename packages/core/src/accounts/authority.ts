import { HallpassError, invalidField, permissionsInUse } from '@hallpass/contract'
import { type Checked, holds, type Rights } from '../access/actor.ts'
import { resolveRoles } from '../access/permissions.ts'
import { anyRow, type Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { findTenantId } from '../tenants/find.ts'
import type { TenantScope, User } from '../users/user.ts'
import type { AccountsCore } from './feature.ts'

type Needs = Pick<AccountsCore, 'config'>
type Holder = Pick<User, 'roles' | 'tenantScope'>

/** SQL over `u`. A password is the one way in that no outside provider can take away. */
export const isBuiltinAdmin = sql`
  (u.all_tenants and not u.mirrored and 'admin' = any(u.roles) and u.password_hash is not null)`

/** Whoever makes the first admin or removes one takes turns, or two could each count on the other. */
export async function lockAdmins(tx: Queryable): Promise<void> {
  await tx.query(sql`select pg_advisory_xact_lock(hashtext('hallpass'), hashtext('admins'))`)
}

export async function rightsOf({ config }: Needs, db: Queryable, user: Holder): Promise<Rights> {
  const { permissions, namedRoles } = await resolveRoles(config, db, user.roles)
  return { permissions, namedRoles, tenantScope: user.tenantScope }
}

const outranked = () =>
  new HallpassError('forbidden', 'This user has a permission, role or tenant that you lack')
const cannotGrant = () =>
  new HallpassError('forbidden', 'You cannot grant a permission, role or tenant that you lack')

/** For what could hand the account to the actor, such as a password, an email or a link. */
export async function requireAllRightsOf(core: Needs, db: Queryable, actor: Checked, user: Holder) {
  if (!holds(actor, await rightsOf(core, db, user))) throw outranked()
}

/** For what only takes access away. The host's own permissions do not shield a user from that. */
export async function requireConsoleRightsOf(core: Needs, db: Queryable, actor: Checked, user: Holder) {
  const held = (await rightsOf(core, db, user)).permissions
  // An app from before webhooks may have permissions of those names. Whoever can add a webhook has `audit:read` too.
  const shielding = permissionsInUse(core.config).filter((permission) => !permission.startsWith('webhooks:'))
  const permissions = ['*', ...shielding].filter((permission) => held.includes(permission))
  if (permissions.length > 0 && !holds(actor, { permissions, tenantScope: user.tenantScope }))
    throw outranked()
}

/** Checks the roles and tenants that a user is to have, and gives them as they are stored. */
export async function resolveGrant(
  { config }: Needs,
  tx: Queryable,
  actor: Checked,
  wanted: Holder,
  before?: Holder,
): Promise<Holder> {
  const roles = [...new Set(wanted.roles)]
  const { permissions, namedRoles, unknown } = await resolveRoles(config, tx, roles)
  const missing = unknown.find((role) => !before?.roles.includes(role))
  if (missing !== undefined) throw invalidField('roles', `there is no role "${missing}"`)

  const tenantScope = await resolveScope(tx, wanted.tenantScope, actor.rights.tenantScope)
  if (!holds(actor, { permissions, namedRoles, tenantScope })) throw cannotGrant()
  return { roles, tenantScope }
}

async function resolveScope(tx: Queryable, wanted: TenantScope, held: Rights['tenantScope']) {
  if (wanted === 'all') return wanted
  const ids = new Set<string>()
  for (const given of new Set(wanted)) {
    const id = await findTenantId(tx, given)
    // Someone who cannot see every tenant does not learn which of them exist.
    if (id === undefined && held !== 'all') throw cannotGrant()
    if (id === undefined) throw invalidField('tenant_scope', `there is no tenant "${given}"`)
    ids.add(id)
  }
  return [...ids]
}

/** Call it with the user locked, before they are blocked, demoted or deleted. */
export async function requireAnotherAdmin(tx: Queryable, userId: string): Promise<void> {
  const admins = sql`hallpass.users u where u.active and ${isBuiltinAdmin}`
  if (!(await anyRow(tx, sql`${admins} and u.id = ${userId}`))) return
  await lockAdmins(tx)
  if (await anyRow(tx, sql`${admins} and u.id <> ${userId}`)) return
  throw new HallpassError('conflict', 'This is the last admin of all tenants. Create another one first.')
}
