import { type Actor, type Checked, sessionOf } from '../access/actor.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endUserSessions } from '../sessions/end.ts'
import type { Factor, FactorList } from './factor.ts'
import type { FactorsCore } from './feature.ts'
import { factorListOf } from './list.ts'

export type ChangeNeeds = Pick<FactorsCore, 'config' | 'secrets' | 'db' | 'features' | 'writeAs' | 'revokeAs'>

export interface ChangeOptions {
  revokeOtherSessions?: boolean
}

export interface Owner {
  id: string
  tenantId: string
}

/** How a user changes their own factors: in turn with their sign-ins, and only while their session is live. */
export function changeOwnFactors<T>(
  core: ChangeNeeds,
  actor: Actor,
  { revokeOtherSessions }: ChangeOptions,
  change: (tx: Transaction, actor: Checked, owner: Owner, before: FactorList) => Promise<T>,
): Promise<T> {
  const { user, session, tenantId } = sessionOf(actor)
  const commit = revokeOtherSessions ? core.revokeAs : core.writeAs
  return commit(actor, async (tx, actor) => {
    const result = await change(tx, actor, { id: user.id, tenantId }, await factorListOf(core, tx, user.id))
    if (revokeOtherSessions) {
      await endUserSessions(core, tx, { userId: user.id, except: session.id, reason: 'factor_change', actor })
    }
    return result
  })
}

export function auditFactor(
  tx: Transaction,
  verb: 'add' | 'remove',
  actor: Checked,
  owner: Owner,
  { id, kind, name }: Factor,
): void {
  const details = { factor_id: id, kind, name: name ?? undefined }
  tx.audit({ action: `factor.${verb}`, actor, tenantId: owner.tenantId, targetUserId: owner.id, details })
}
