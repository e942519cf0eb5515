import { HallpassError, invalidField, parseInput } from '@hallpass/contract'
import * as z from 'zod'
import type { Actor } from '../access/actor.ts'
import { sql } from '../database/sql.ts'
import type { KeysCore } from './feature.ts'
import { checkedExpiry, issueKey, lockOwner, requirePersonalKeys } from './issue.ts'
import type { IssuedKey } from './key.ts'
import { getKey } from './list.ts'
import { endKeys } from './revoke.ts'

export interface Rotation {
  /** Makes another user's key, or a machine's, `not_found`. */
  userId?: string
  /** For a personal key. By default the new one expires when the old one would have. */
  expiresAt?: Date
}

const newExpiry = z.object({ expiresAt: z.date().optional() })

/** Ends a key and makes its successor, with a new id, in one transaction. */
export async function rotateKey(
  core: Pick<KeysCore, 'config' | 'revokeAs'>,
  actor: Actor,
  id: string,
  rotation: Rotation = {},
): Promise<IssuedKey> {
  const wanted = parseInput(newExpiry, rotation).expiresAt
  return core.revokeAs(actor, async (tx, actor) => {
    const old = await getKey(tx, actor, id, rotation.userId)
    const userId = old.user?.id ?? null
    if (userId !== null) requirePersonalKeys(core.config)
    else if (wanted)
      throw invalidField('expires_at', 'is for personal API keys: the other kinds do not expire')

    const { tenantId } = userId === null ? old : await lockOwner(tx, actor, userId)
    const expiresAt = wanted ? await checkedExpiry(tx, wanted) : old.expiresAt
    if ((await endKeys(tx, actor, sql`k.id = ${id}`, 'rotated')) === 0) {
      throw new HallpassError(
        'conflict',
        'This API key has ended, so it cannot be rotated. Create a new one.',
      )
    }
    return issueKey(tx, actor, { ...old, userId, tenantId, expiresAt, replaces: id })
  })
}
