import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, viewerOf } from '../access/actor.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endUserSessions } from '../sessions/end.ts'
import { getUser } from '../users/find.ts'
import { requireBuiltinUsers } from './account.ts'
import { requireAllRightsOf } from './authority.ts'
import { hashNewPassword } from './create.ts'
import type { AccountsCore } from './feature.ts'
import { generatePassword } from './password-rules.ts'

type Needs = Pick<AccountsCore, 'config' | 'internals' | 'db' | 'features' | 'revokeAs'>

export interface NewPassword {
  userId: string
  hash: string
  mustChange: boolean
}

/** The new version voids each sign-in under way that checked the old password, and each link to replace it. */
export async function storePassword(
  tx: Transaction,
  { userId, hash, mustChange }: NewPassword,
): Promise<void> {
  const stored = await tx.query(sql`
    update hallpass.users
    set password_hash = ${hash}, password_version = password_version + 1, must_change_password = ${mustChange},
      password_set_at = clock_timestamp()
    where id = ${userId} and not mirrored
    returning true`)
  if (stored.length === 0) throw new HallpassError('conflict', 'This user is not a built-in account')
}

/** Every reset comes here. Whoever knew the old password may have made keys, so those go with the sessions. */
export async function applyReset(
  core: Pick<AccountsCore, 'config' | 'features'>,
  tx: Transaction,
  actor: Checked,
  password: NewPassword,
): Promise<void> {
  await storePassword(tx, password)
  await endUserSessions(core, tx, {
    userId: password.userId,
    reason: 'password_reset',
    actor,
    everything: true,
  })
}

export async function setPassword(
  core: Needs,
  actor: Actor,
  userId: string,
  password: string,
  { mustChange = false } = {},
): Promise<void> {
  requireBuiltinUsers(core)
  const hash = await hashNewPassword(core, password, await getUser(core.db, viewerOf(actor), userId), actor)
  await core.revokeAs(actor, async (tx, actor) => {
    const user = await getUser(tx, actor, userId, { lock: true })
    await requireAllRightsOf(core, tx, actor, user)
    await applyReset(core, tx, actor, { userId, hash, mustChange })
    tx.audit({ action: 'password.reset', actor, tenantId: user.tenantId, targetUserId: userId })
  })
}

/** Gives a generated password, which must be changed at first use. */
export async function resetPassword(core: Needs, actor: Actor, userId: string): Promise<string> {
  const password = generatePassword()
  await setPassword(core, actor, userId, password, { mustChange: true })
  return password
}
