import { HallpassError } from '@hallpass/contract'
import type { Actor, Checked } from '../access/actor.ts'
import { requireBuiltinUsers } from '../accounts/account.ts'
import { requireAllRightsOf } from '../accounts/authority.ts'
import { anyRow } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { deletionsOf } from '../events/deletions.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endUserSessions } from '../sessions/end.ts'
import { getUser } from '../users/find.ts'
import { auditFactor, type ChangeNeeds, type ChangeOptions, changeOwnFactors, type Owner } from './change.ts'
import type { FactorsCore } from './feature.ts'

/** The recovery codes go with the last factor. */
export function removeFactor(core: ChangeNeeds, actor: Actor, id: string, options: ChangeOptions) {
  return changeOwnFactors(core, actor, options, async (tx, actor, owner, { factors, required }) => {
    const factor = factors.find((each) => each.id === id)
    if (factor === undefined) return requireRemovedBefore(tx, owner, id)
    if (required && factors.length === 1) {
      throw new HallpassError(
        'conflict',
        'A second factor is required. Add another before you remove this one.',
        { reason: 'last_factor' },
      )
    }
    await tx.query(sql`delete from hallpass.factors where id = ${id}`)
    auditFactor(tx, 'remove', actor, owner, factor)
  })
}

/** So that a repeated call succeeds, and one for another user's factor does not. */
async function requireRemovedBefore(tx: Transaction, owner: Owner, id: string): Promise<void> {
  if (await anyRow(tx, deletionsOf('factor', `${owner.id} ${id}`))) return
  throw new HallpassError('not_found', 'No such second factor')
}

/** The caller has locked the user. Gives how many there were. */
export async function clearFactors(tx: Transaction, actor: Checked, owner: Owner): Promise<number> {
  const { length: count } = await tx.query(sql`
    delete from hallpass.factors where user_id = ${owner.id} returning true`)
  if (count > 0) {
    tx.audit({
      action: 'factor.reset',
      actor,
      tenantId: owner.tenantId,
      targetUserId: owner.id,
      details: { count },
    })
  }
  return count
}

/** For a lost phone, which may well be signed in: the user's sessions end too. */
export async function resetFactors(
  core: Pick<FactorsCore, 'config' | 'features' | 'revokeAs'>,
  actor: Actor,
  userId: string,
): Promise<number> {
  requireBuiltinUsers(core)
  return core.revokeAs(actor, async (tx, actor) => {
    const user = await getUser(tx, actor, userId, { lock: true })
    await requireAllRightsOf(core, tx, actor, user)
    const count = await clearFactors(tx, actor, user)
    await endUserSessions(core, tx, { userId, reason: 'factor_change', actor })
    return count
  })
}
