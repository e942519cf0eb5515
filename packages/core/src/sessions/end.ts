import type { AuditDetails, EndReason } from '@hallpass/contract'
import type { Checked } from '../access/actor.ts'
import { queryOne } from '../database/database.ts'
import { type Sql, sql } from '../database/sql.ts'
import { bothPeople } from '../events/record.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { SessionCore } from './feature.ts'
import { deadline, isOpen, timeoutReason } from './state.ts'

export interface Ending {
  /** SQL over `hallpass.sessions s`. It must hold the actor's tenant scope, where that matters. */
  where: Sql
  reason: EndReason
  actor: Checked
  details?: Pick<AuditDetails['session.revoke'], 'provider' | 'binding'>
  /** What chose the sessions, for the summary of a very large revocation. */
  filter?: AuditDetails['session.revoke_many']['filter']
}

interface Closed {
  byTenant: Record<string, number>
  ended: [id: string, userId: string, tenantId: string, adminId: string | null, client: object][] | null
}

/** Past this, one event for each tenant tells of them all. Each row still says why it ended, and by whom. */
const mostEvents = 10_000

/** Every way of ending sessions comes here, so one and many are treated alike. Gives how many were live. */
export async function endSessions(
  { config }: Pick<SessionCore, 'config'>,
  tx: Transaction,
  { where, reason, actor, details, filter }: Ending,
): Promise<number> {
  // One that has timed out is closed too: a node with a longer timeout could still accept it.
  const live = sql`${deadline(config)} > statement_timestamp()`
  const { byTenant, ended } = await queryOne<Closed>(
    tx,
    sql`
      with closed as (
        update hallpass.sessions s
        set revoked_at = case when ${live} then statement_timestamp() end,
          expired_at = case when not ${live} then ${deadline(config)} end,
          end_reason = case when ${live} then ${reason} else ${timeoutReason(config)} end,
          ended_by = case when ${live} then ${actor.id}::text end
        from hallpass.tenants t
        where t.id = s.tenant_id and (${where}) and ${isOpen}
        returning s.id, s.user_id, s.tenant_id, s.browser, s.os, s.ip_address, s.last_ip, s.impersonator_id,
          s.revoked_at is not null as was_live
      )
      select (
          select coalesce(json_object_agg(tenant_id, count), '{}')
          from (select tenant_id, count(*) from closed where was_live group by tenant_id) counts
        ) as "byTenant",
        (
          select json_agg(json_build_array(
            id, user_id, tenant_id, impersonator_id, json_build_object(
              'browser', browser, 'os', os,
              'session_ip', host(ip_address), 'session_last_ip', host(last_ip)
            )
          ))
          from (select * from closed where was_live limit ${mostEvents}) first
        ) as ended`,
  )

  const count = Object.values(byTenant).reduce((sum, each) => sum + each, 0)
  if (count > mostEvents) {
    for (const [tenantId, own] of Object.entries(byTenant)) {
      const all = { ...details, count: own, filter, reason, end_reason: reason }
      tx.audit({ action: 'session.revoke_many', actor, tenantId, details: all })
    }
    return count
  }
  for (const [id, targetUserId, tenantId, adminId, client] of ended ?? []) {
    // The details are the user's to see, and an impersonation's client is the admin's.
    const holder = adminId === null ? client : bothPeople(adminId, targetUserId)
    const self = id === actor.auth?.session?.id || reason === 'logout'
    // The actor's own words replace `reason`.
    const all = { ...details, ...holder, session_id: id, self, reason, end_reason: reason }
    tx.audit({ action: 'session.revoke', actor, tenantId, targetUserId, details: all })
  }
  return count
}

/** Users who are being signed out everywhere. */
export interface AccessLoss {
  /** SQL over `hallpass.users u`. */
  users: Sql
  actor: Checked
  /** What outlasts a sign-out, such as personal keys, goes too. */
  everything: boolean
}

/** Lets each feature end what it holds for these users, such as a sign-in that waits for its second factor. */
export async function announceLoss(
  { features }: Pick<SessionCore, 'features'>,
  tx: Transaction,
  loss: AccessLoss,
) {
  for (const feature of features) await feature.onAccessLost?.(tx, loss)
}

interface UserEnding extends Omit<Ending, 'where'> {
  userId: string
  /** A session to spare. */
  except?: string
  everything?: boolean
}

/**
 * Signs a user out everywhere. Writing the user's row first makes a sign-in that is under way either
 * finish, so that its session ends too, or wait and then see that it was checked too early.
 */
export async function endUserSessions(
  core: Pick<SessionCore, 'config' | 'features'>,
  tx: Transaction,
  { userId, except, everything = false, ...ending }: UserEnding,
): Promise<number> {
  await tx.query(sql`
    update hallpass.users set access_changed_at = clock_timestamp(), revoked_all_at = clock_timestamp()
    where id = ${userId}`)
  const where = sql`s.user_id = ${userId} and s.id is distinct from ${except ?? null}::text`
  const count = await endSessions(core, tx, { ...ending, where, filter: { user_id: userId } })
  await announceLoss(core, tx, { users: sql`u.id = ${userId}`, actor: ending.actor, everything })
  return count
}
