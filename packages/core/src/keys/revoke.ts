import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, viewerOf } from '../access/actor.ts'
import { type Sql, seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { type AuditedKey, auditedColumns, keyEvent } from './audit.ts'
import type { KeysCore } from './feature.ts'
import { isLiveKey } from './filter.ts'
import { getKey } from './list.ts'

export type KeyEndReason = 'revoked' | 'rotated'

/** Every way of ending keys comes here. `where` is SQL over `hallpass.keys k`. Gives how many were live. */
export async function endKeys(tx: Transaction, actor: Checked, where: Sql, reason: KeyEndReason) {
  const ended = await tx.query<AuditedKey>(sql`
    update hallpass.keys k set revoked_at = clock_timestamp(), end_reason = ${reason}
    where (${where}) and ${isLiveKey}
    returning ${auditedColumns}`)
  for (const key of ended) tx.audit(keyEvent('revoke', key, actor, { reason }))
  return ended.length
}

/** Answers whether it was live. One that is not the actor's to see, or not `userId`'s, is `not_found`. */
export function revokeKey(core: Pick<KeysCore, 'revokeAs'>, actor: Actor, id: string, userId?: string) {
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      await getKey(tx, actor, id, userId)
      return (await endKeys(tx, actor, sql`k.id = ${id}`, 'revoked')) > 0
    },
    { allowKeys: true },
  )
}

/** The same, but a key that had ended is a `conflict` whose `reason` says how. A rotated one has a successor. */
export async function revokeLiveKey(
  core: Pick<KeysCore, 'revokeAs' | 'db'>,
  actor: Actor,
  id: string,
  userId?: string,
) {
  if (await revokeKey(core, actor, id, userId)) return
  const reason = (await getKey(core.db, viewerOf(actor), id, userId)).endReason ?? 'expired'
  const message =
    reason === 'rotated'
      ? 'Nothing was revoked. This API key has been rotated, and its replacement may still work.'
      : 'This API key had already ended'
  throw new HallpassError('conflict', message, { reason })
}

/** Dead keys are kept for as long as ended sessions. */
export async function pruneKeys({ db, config }: Pick<KeysCore, 'db' | 'config'>): Promise<boolean> {
  const batch = 1000
  const deleted = await db.query(sql`
    delete from hallpass.keys
    where id = any(array(
      select id from hallpass.keys
      where least(revoked_at, expires_at) < now() - ${seconds(config.retention.sessions)}
      limit ${batch}
    ))
    returning true`)
  return deleted.length === batch
}
