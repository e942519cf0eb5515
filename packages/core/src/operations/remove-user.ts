import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, inScope } from '../access/actor.ts'
import { requireAllRightsOf, requireAnotherAdmin, requireConsoleRightsOf } from '../accounts/authority.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import { impersonalDetails } from '../audit/personal-data.ts'
import { foldName } from '../base/fold-name.ts'
import { sql } from '../database/sql.ts'
import { deletionsOf } from '../events/deletions.ts'
import type { AuditEntry } from '../events/record.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endUserSessions } from '../sessions/end.ts'
import { userColumns } from '../users/find.ts'
import type { User } from '../users/user.ts'

type Needs = Pick<AccountsCore, 'config' | 'features' | 'revokeAs'>

const slow = { timeoutMs: 300_000 }

/** Deletes the user and all that hangs on them. Gives undefined where there is no such user to see. */
async function remove(core: Needs, tx: Transaction, actor: Checked, id: string): Promise<User | undefined> {
  const [user] = await tx.query<User>(sql`
    select ${userColumns} from hallpass.users u
    where u.id = ${id} and ${inScope(actor, sql`u.tenant_id`)}
    for update`)
  if (user === undefined) return undefined
  await requireConsoleRightsOf(core, tx, actor, user)
  // The host's next sign-in brings its user back unblocked, and confined to no tenant unless it names one.
  if (core.config.users === 'host') await requireAllRightsOf(core, tx, actor, { ...user, tenantScope: 'all' })
  await requireAnotherAdmin(tx, id)
  await endUserSessions(core, tx, { userId: id, reason: 'revoked', actor, everything: true })
  await tx.query(sql`delete from hallpass.users where id = ${id}`)
  return user
}

/** The tenant of a user who was removed earlier. One who was deleted in SQL has left only events to erase. */
async function formerTenant(tx: Transaction, actor: Checked, id: string): Promise<string | null> {
  const [former] = await tx.query<{ tenantId: string | null }>(sql`
    select tenant_id as "tenantId"
    from (
      select tenant_id, 'infinity'::timestamptz as at from ${deletionsOf('user', id)}
      union all
      select tenant_id, at from hallpass.audit_events where target_user_id = ${id}
    ) traces
    where ${inScope(actor, sql`tenant_id`)} and not exists (select from hallpass.users where id = ${id})
    order by at desc limit 1`)
  if (former === undefined) throw new HallpassError('not_found', 'No such user')
  return former.tenantId
}

/** The audit log keeps the user's events, and their name and email. */
export function deleteUser(core: Needs, actor: Actor, id: string): Promise<void> {
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      const user = await remove(core, tx, actor, id)
      if (user === undefined) return void (await formerTenant(tx, actor, id))
      const { username, email } = user
      const keys = [username, email].filter((name) => name !== null).map(foldName)
      const details = { username, email, name_keys: keys }
      tx.audit({ action: 'user.delete', actor, tenantId: user.tenantId, targetUserId: id, details })
    },
    slow,
  )
}

/** Deletes the user, if that is still to do, and strips the personal fields from their audit events. */
export function eraseUser(core: Needs, given: Actor, id: string): Promise<void> {
  const actor = given.id === id ? { ...given, ip: null } : given
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      // The events of this transaction are written at its end, after the others have been stripped.
      const audit: Transaction['audit'] = ({ details = {}, ...entry }) => {
        const kept = Object.entries(details).filter(([key]) => impersonalDetails.includes(key))
        tx.audit({ ...entry, details: Object.fromEntries(kept) } as AuditEntry)
      }
      const user = await remove(core, { ...tx, audit }, actor, id)
      const tenantId = user ? user.tenantId : await formerTenant(tx, actor, id)
      for (const feature of core.features) await feature.personalData?.erase?.(tx, id, user?.email)
      tx.audit({ action: 'user.erase', actor, tenantId, targetUserId: id })
    },
    slow,
  )
}
