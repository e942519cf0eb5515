import { isDeepStrictEqual } from 'node:util'
import { HallpassError, invalidField } from '@hallpass/contract'
import { type Actor, type Checked, system, viewerOf } from '../access/actor.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endUserSessions } from '../sessions/end.ts'
import { getUser } from '../users/find.ts'
import { reserveUser } from '../users/mirror.ts'
import type { TenantScope, User } from '../users/user.ts'
import { requireAllRightsOf, requireAnotherAdmin, requireConsoleRightsOf, resolveGrant } from './authority.ts'
import type { AccountsCore } from './feature.ts'
import { getManagedUser, type ManagedUser } from './list.ts'
import { awaitNames, nameKey, writeNames } from './names.ts'

type Needs = Pick<AccountsCore, 'config' | 'db' | 'features' | 'write' | 'revokeAs'>

/** An omitted field keeps its value. */
export interface UserChanges {
  username?: string
  /** A new address is unverified, unless `emailVerified` comes with it. */
  email?: string | null
  emailVerified?: boolean
  active?: boolean
  roles?: string[]
  /** Ids or names. */
  tenantScope?: TenantScope
}

export async function updateUser(
  core: Needs,
  actor: Actor,
  id: string,
  changes: UserChanges,
): Promise<ManagedUser> {
  const { active, ...edits } = changes
  const isEdited = Object.values(edits).some((value) => value !== undefined)
  if (isEdited && core.config.users === 'host') {
    throw new HallpassError('forbidden', 'The app owns this user. Change them there, and call users.sync.')
  }
  if (edits.username !== undefined || edits.email !== undefined) {
    await awaitNames(core, (await getUser(core.db, viewerOf(actor), id)).tenantId)
  }
  return core.revokeAs(actor, async (tx, actor) => {
    await reserveUser(core, tx, actor, id)
    const user = await getUser(tx, actor, id, { lock: true })
    if (isEdited) await edit(core, tx, actor, user, edits)
    if (active === false && user.active) await blockUser(core, tx, actor, user)
    if (active === true && !user.active) await unblock(core, tx, actor, user)
    return getManagedUser(tx, system, id)
  })
}

async function edit(core: Needs, tx: Transaction, actor: Checked, user: User, changes: UserChanges) {
  await requireAllRightsOf(core, tx, actor, user)
  const wanted = { roles: changes.roles ?? user.roles, tenantScope: changes.tenantScope ?? user.tenantScope }
  const isRegranted = changes.roles !== undefined || changes.tenantScope !== undefined
  const { roles, tenantScope } = isRegranted ? await resolveGrant(core, tx, actor, wanted, user) : user
  if (!roles.includes('admin') || tenantScope !== 'all') await requireAnotherAdmin(tx, user.id)

  const { username = user.username, email = user.email } = changes
  const emailVerified =
    changes.emailVerified ?? (user.emailVerified && nameKey(email) === nameKey(user.email))
  if (emailVerified && email === null) throw invalidField('email_verified', 'needs an email')

  const compared = {
    username: [user.username, username],
    email: [user.email, email],
    email_verified: [user.emailVerified, emailVerified],
    roles: [user.roles, roles],
    tenant_scope: [user.tenantScope, tenantScope],
  }
  const changed = Object.entries(compared).filter(([, [from, to]]) => !isDeepStrictEqual(from, to))
  if (changed.length === 0) return

  const statement = sql`
    update hallpass.users
    set username = ${username}, username_key = ${nameKey(username)},
      email = ${email}, email_key = ${nameKey(email)}, email_verified = ${emailVerified},
      roles = ${roles}::text[], all_tenants = ${tenantScope === 'all'},
      tenant_scope = ${tenantScope === 'all' ? [] : tenantScope}::text[]
    where id = ${user.id}`
  // Taking a role away must not wait behind an import, which holds the tenant's names.
  if (username === user.username && email === user.email) await tx.query(statement)
  else await writeNames(tx, { ...changes, id: user.id, tenantId: user.tenantId }, statement)
  const details = { changes: Object.fromEntries(changed.map(([field, [from, to]]) => [field, { from, to }])) }
  tx.audit({ action: 'user.update', actor, tenantId: user.tenantId, targetUserId: user.id, details })
}

export async function blockUser(core: Needs, tx: Transaction, actor: Checked, user: User) {
  await requireConsoleRightsOf(core, tx, actor, user)
  await requireAnotherAdmin(tx, user.id)
  // First, since the trigger for a block made in SQL would end them with no audit event.
  await endUserSessions(core, tx, { userId: user.id, reason: 'blocked', actor, everything: true })
  await tx.query(sql`update hallpass.users set active = false where id = ${user.id}`)
  tx.audit({ action: 'user.block', actor, tenantId: user.tenantId, targetUserId: user.id })
}

async function unblock(core: Needs, tx: Transaction, actor: Checked, user: User) {
  await requireAllRightsOf(core, tx, actor, user)
  await tx.query(sql`update hallpass.users set active = true where id = ${user.id}`)
  tx.audit({ action: 'user.unblock', actor, tenantId: user.tenantId, targetUserId: user.id })
}
