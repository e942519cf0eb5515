import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, covers, type Viewer, viewerOf, type Waiting } from '../access/actor.ts'
import { newId } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { findTenantId } from '../tenants/find.ts'
import type { TenantScope } from '../users/user.ts'
import { passwordCost, requireBuiltinUsers } from './account.ts'
import { resolveGrant } from './authority.ts'
import type { AccountsCore } from './feature.ts'
import { getManagedUser, type ManagedUser } from './list.ts'
import { awaitNames, nameKey, writeNames } from './names.ts'
import { hashPassword } from './password-hashes.ts'
import { generatePassword, type PasswordOwner, requireStrongPassword } from './password-rules.ts'

/** Applies the rules for a new password, and hashes it. Call it outside any transaction, since it is slow. */
export async function hashNewPassword(
  core: Pick<AccountsCore, 'config' | 'internals'>,
  password: string,
  owner: PasswordOwner,
  { field, hasLeft }: Waiting & { field?: string } = {},
): Promise<string> {
  await requireStrongPassword(core.config, password, owner, field)
  return hashPassword(password, passwordCost(core), { hasLeft })
}

export interface UserRow {
  tenantId: string
  username: string
  email?: string | null
  emailVerified?: boolean
  roles: readonly string[]
  /** By default the user's own tenant. */
  tenantScope?: TenantScope
  passwordHash?: string | null
  mustChangePassword?: boolean
  /** For the audit event, where no admin created it. */
  method?: string
}

/** Stores and audits a new account, and gives its id. The caller has checked the actor's authority. */
export async function insertUser(tx: Transaction, actor: Checked, row: UserRow): Promise<string> {
  const id = newId('usr')
  const { tenantId, username, email = null, roles, tenantScope = [tenantId] } = row
  const statement = sql`
    insert into hallpass.users (
      id, tenant_id, username, username_key, email, email_key, email_verified,
      password_hash, must_change_password, roles, all_tenants, tenant_scope
    ) values (
      ${id}, ${tenantId}, ${username}, ${nameKey(username)}, ${email}, ${nameKey(email)},
      ${email !== null && row.emailVerified === true},
      ${row.passwordHash ?? null}, ${row.mustChangePassword ?? false}, ${[...roles]}::text[],
      ${tenantScope === 'all'}, ${tenantScope === 'all' ? [] : tenantScope}::text[]
    )`
  await writeNames(tx, { id, tenantId, username, email }, statement)
  const details = { username, roles, tenant_scope: tenantScope, method: row.method }
  tx.audit({ action: 'user.create', actor, tenantId, targetUserId: id, details })
  return id
}

export interface NewUser {
  username: string
  email?: string | null
  emailVerified?: boolean
  /** Left out, one is generated. Null makes an account without one, to be sent an invitation. */
  password?: string | null
  /** Always on for a generated password. */
  mustChangePassword?: boolean
  /** By default `['user']`. */
  roles?: string[]
  /** An id or a name. */
  tenantId?: string
  /** Ids or names. By default the user's own tenant. */
  tenantScope?: TenantScope
}

export interface CreatedUser {
  user: ManagedUser
  /** Only where it was generated. */
  password?: string
}

async function chooseTenant(db: Queryable, actor: Viewer, given: string | undefined): Promise<string> {
  const id = await findTenantId(db, given ?? actor.auth?.tenantId)
  if (id === undefined || !covers(actor.rights, { permissions: [], tenantScope: [id] })) {
    throw new HallpassError('not_found', 'No such tenant')
  }
  return id
}

export async function createUser(
  core: Pick<AccountsCore, 'config' | 'internals' | 'db' | 'write' | 'writeAs'>,
  actor: Actor,
  given: NewUser,
): Promise<CreatedUser> {
  requireBuiltinUsers(core)
  const generated = given.password === undefined ? generatePassword() : undefined
  const password = generated ?? given.password
  const passwordHash =
    typeof password === 'string' ? await hashNewPassword(core, password, given, actor) : null
  const mustChangePassword = generated !== undefined || (passwordHash !== null && given.mustChangePassword)

  await awaitNames(core, await chooseTenant(core.db, viewerOf(actor), given.tenantId))
  const user = await core.writeAs(actor, async (tx, actor) => {
    const tenantId = await chooseTenant(tx, actor, given.tenantId)
    const { roles = ['user'], tenantScope = [tenantId] } = given
    const grant = await resolveGrant(core, tx, actor, { roles, tenantScope })
    const id = await insertUser(tx, actor, { ...given, ...grant, tenantId, passwordHash, mustChangePassword })
    return getManagedUser(tx, actor, id)
  })
  return generated === undefined ? { user } : { user, password: generated }
}
