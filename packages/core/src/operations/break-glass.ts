import { scrypt } from 'node:crypto'
import { HallpassError } from '@hallpass/contract'
import { type Operator, system } from '../access/actor.ts'
import { requireBuiltinUsers } from '../accounts/account.ts'
import { isBuiltinAdmin, lockAdmins } from '../accounts/authority.ts'
import { hashNewPassword } from '../accounts/create.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import { adminName, insertAdmin } from '../accounts/first-admin.ts'
import { getManagedUser, type ManagedUser } from '../accounts/list.ts'
import { nameKey } from '../accounts/names.ts'
import { generatePassword } from '../accounts/password-rules.ts'
import { applyReset } from '../accounts/reset-password.ts'
import { sql } from '../database/sql.ts'
import { clearFactors } from '../factors/remove.ts'
import type { Transaction } from '../revocation/commit.ts'
import { exemptFromSso } from '../tenants/method-allowed.ts'

type Needs = Pick<AccountsCore, 'config' | 'internals' | 'features' | 'revoke'>

interface Recovery {
  username: string | undefined
  /** Whether another admin will do, if none has that name. */
  orAnother: boolean
  hash: string
  mustChange: boolean
}

/** The admin of that name, or else the oldest who is not blocked, or else the oldest. */
async function chooseAdmin(tx: Transaction, username: string | undefined) {
  const key = nameKey(username)
  const [admin] = await tx.query<{ id: string; named: boolean }>(sql`
    select id, coalesce(${key} in (username_key, email_key, lower(id)), false) as named
    from hallpass.users u
    where ${isBuiltinAdmin}
    order by named desc, active desc, created_at, id
    limit 1`)
  return admin
}

async function recover(
  core: Needs,
  tx: Transaction,
  actor: Operator,
  recovery: Recovery,
): Promise<ManagedUser> {
  const { username, hash, mustChange } = recovery
  await lockAdmins(tx)
  const admin = await chooseAdmin(tx, username)
  if (admin && !admin.named && !recovery.orAnother) {
    throw new HallpassError('not_found', `No admin of all tenants is named "${username}"`)
  }
  const userId =
    admin?.id ?? (await insertAdmin(tx, actor, { username: adminName(username), passwordHash: hash }))

  await applyReset(core, tx, actor, { userId, hash, mustChange })
  await tx.query(sql`update hallpass.users set active = true where id = ${userId}`)
  await exemptFromSso(tx, userId)
  const user = await getManagedUser(tx, system, userId)
  await clearFactors(tx, actor, user)
  tx.audit({ action: 'admin.reset', actor, tenantId: user.tenantId, targetUserId: userId })
  return user
}

/**
 * Gives an admin of all tenants a new password, unblocks them, clears their second factors, and ends their
 * sessions and personal keys. With no admin left, it makes one.
 */
export async function resetAdmin(
  core: Needs,
  actor: Operator,
  given: { username?: string; password?: string } = {},
): Promise<{ user: ManagedUser; password: string }> {
  requireBuiltinUsers(core)
  const { username, password = generatePassword() } = given
  const hash = await hashNewPassword(core, password, { username })
  const recovery = {
    username,
    orAnother: username === undefined,
    hash,
    mustChange: given.password === undefined,
  }
  return { user: await core.revoke((tx) => recover(core, tx, actor, recovery)), password }
}

/** The value is a password, so its mark is as slow to guess from. One salt lets nodes agree on it. */
function markOf(core: Pick<AccountsCore, 'installationId'>, value: string): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(value.normalize('NFC'), core.installationId, 32, { N: 2 ** 14, p: 5 }, (error, key) =>
      error ? reject(error) : resolve(key.toString('base64url')),
    )
  })
}

/** Applies the `admin.reset` option, once for each value however many nodes start with it. */
export async function applyConfiguredReset(
  core: Needs & Pick<AccountsCore, 'db' | 'installationId' | 'logger'>,
) {
  const { username, reset } = core.config.admin ?? {}
  if (reset === undefined) return
  const mark = await markOf(core, reset)
  const applied = await core.db.query(sql`select from hallpass.admin_resets where value_hash = ${mark}`)
  if (applied.length > 0) {
    core.logger.warn({}, 'admin.reset (ADMIN_RESET) was applied before, and is ignored. Remove it.')
    return
  }

  const hash = await hashNewPassword(core, reset, { username })
  const user = await core.revoke(async (tx) => {
    const claimed = await tx.query(sql`
      insert into hallpass.admin_resets (value_hash) values (${mark}) on conflict do nothing returning true`)
    if (claimed.length === 0) return undefined
    return recover(core, tx, system, { username, orAnother: true, hash, mustChange: false })
  })
  if (user) {
    core.logger.warn(
      {},
      `Reset the admin ${JSON.stringify(user.username)}. Now remove admin.reset (ADMIN_RESET).`,
    )
  }
}
