import { parseInput, username as usernameRule } from '@hallpass/contract'
import * as z from 'zod'
import { type Checked, system } from '../access/actor.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { defaultTenantName, tenantIdOf } from '../tenants/find.ts'
import { isBuiltinAdmin, lockAdmins } from './authority.ts'
import { hashNewPassword, insertUser, type UserRow } from './create.ts'
import type { AccountsCore } from './feature.ts'

const hasAdmin = sql`exists (select from hallpass.users u where ${isBuiltinAdmin})`

export async function isSetUp(db: Queryable): Promise<boolean> {
  const statement = sql`select set_up_at is not null or ${hasAdmin} as done from hallpass.installation`
  return (await queryOne<{ done: boolean }>(db, statement)).done
}

/** Closes the wizard for good, if there is an admin by now, however they were made. */
export async function markSetUp(db: Queryable): Promise<void> {
  await db.query(
    sql`update hallpass.installation set set_up_at = now() where set_up_at is null and ${hasAdmin}`,
  )
}

/** Adds an admin of all tenants to the default tenant. The caller holds `lockAdmins`. */
export async function insertAdmin(
  tx: Transaction,
  actor: Checked,
  admin: Pick<UserRow, 'username' | 'email' | 'passwordHash' | 'mustChangePassword'>,
): Promise<string> {
  const { tenantId } = await queryOne<{ tenantId: string }>(
    tx,
    sql`select ${tenantIdOf(defaultTenantName)} as "tenantId"`,
  )
  const id = await insertUser(tx, actor, { ...admin, tenantId, roles: ['admin'], tenantScope: 'all' })
  await markSetUp(tx)
  tx.audit({ action: 'admin.setup', actor, tenantId, targetUserId: id })
  return id
}

export function adminName(given = 'admin'): string {
  return parseInput(z.object({ username: usernameRule }), { username: given }).username
}

/** Applies the `admin` option, on the first start only. */
export async function createConfiguredAdmin(
  core: Pick<AccountsCore, 'config' | 'internals' | 'db' | 'write'>,
) {
  const password = core.config.admin?.password
  if (password === undefined || (await isSetUp(core.db))) return
  const username = adminName(core.config.admin?.username)
  const passwordHash = await hashNewPassword(core, password, { username })
  await core.write(async (tx) => {
    await lockAdmins(tx)
    if (!(await isSetUp(tx))) await insertAdmin(tx, system, { username, passwordHash })
  })
}
