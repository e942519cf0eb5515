import { HallpassError } from '@hallpass/contract'
import {
  type Actor,
  type Checked,
  keepsRights,
  needsSession,
  notWhileImpersonating,
  rightsIn,
} from '../access/actor.ts'
import type { WriteAs } from '../access/model.ts'
import type { Commit, Transaction } from '../revocation/commit.ts'
import type { SessionCore } from './feature.ts'
import { lockHolder } from './lock-holder.ts'

type Needs = Pick<SessionCore, 'authenticator'>

/**
 * The request was let in a moment ago, and a revocation may have returned since. The locks make one that comes
 * later wait for this transaction, and so see what it made. They are exclusive, since a stream of shared locks
 * could keep a revocation waiting for ever, and since the change may be to the actor's own rows.
 */
async function recheck({ authenticator }: Needs, tx: Transaction, actor: Actor): Promise<Checked> {
  if (!actor.auth) return actor
  await lockHolder(tx, actor.auth.user?.id ?? null)
  const { auth, pending } = await authenticator.hold(tx, actor.auth)
  if (pending !== null && pending !== actor.pending) throw new HallpassError(`${pending}_required`)
  // The route's own check was made on the old rights, so any loss refuses.
  if (!keepsRights(auth, actor.auth)) {
    throw new HallpassError('forbidden', 'Your permissions have just changed. Try again.')
  }
  return { ...actor, rights: rightsIn(auth), checked: true }
}

export function asActor(core: Needs, commit: Commit): WriteAs {
  return async (actor, work, { allowKeys, allowImpersonation, ...options } = {}) => {
    if (actor.kind === 'key' && !allowKeys) throw needsSession()
    if (actor.auth?.impersonator && !allowImpersonation) throw notWhileImpersonating()
    return commit(async (tx) => work(tx, await recheck(core, tx, actor)), options)
  }
}
