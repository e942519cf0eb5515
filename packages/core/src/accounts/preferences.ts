import { invalidField, type Preferences } from '@hallpass/contract'
import { type Actor, system } from '../access/actor.ts'
import { jsonb, sql } from '../database/sql.ts'
import { getUser } from '../users/find.ts'
import type { User } from '../users/user.ts'
import type { AccountsCore } from './feature.ts'

export async function setPreferences(
  core: Pick<AccountsCore, 'config' | 'writeAs'>,
  actor: Actor,
  userId: string,
  changes: Partial<Preferences>,
): Promise<User> {
  const { locales } = core.config
  if (changes.locale && !locales.includes(changes.locale)) {
    throw invalidField('locale', `must be one of ${locales.join(', ')}`)
  }
  return core.writeAs(actor, async (tx, actor) => {
    await tx.query(
      sql`update hallpass.users set preferences = preferences || ${jsonb(changes)} where id = ${userId}`,
    )
    const user = await getUser(tx, system, userId)
    tx.audit({
      action: 'user.preferences',
      actor,
      tenantId: user.tenantId,
      targetUserId: userId,
      details: changes,
    })
    return user
  })
}
