import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, sessionOf } from '../access/actor.ts'
import type { Auth } from '../access/auth.ts'
import { hashSecret, newId, newSecret } from '../base/ids.ts'
import { impersonationMark, type SessionCookie, signCookie } from '../credentials/cookie.ts'
import type { Grant, Use } from '../credentials/grant.ts'
import { describeHolder, type HolderRow, holderColumns } from '../credentials/holder.ts'
import { queryOne } from '../database/database.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endSessions } from '../sessions/end.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { describeUser } from '../sessions/host-sign-in.ts'
import { mayViewAs, policyForBoth } from '../sessions/impersonator.ts'
import { getSession } from '../sessions/list.ts'
import { protectorOf, type SignedIn } from '../sessions/start.ts'
import { impersonationMethod, isImpersonation } from '../sessions/state.ts'
import { clipUserAgent, describeClient } from '../sessions/user-agent.ts'
import { getUser } from '../users/find.ts'
import { mirrorLoaded } from '../users/mirror.ts'

type Client = Pick<Use, 'ip' | 'userAgent'>

export interface Impersonation extends Pick<SignedIn, 'user' | 'session' | 'policy' | 'proof'> {
  /** The browser keeps it as long as the admin's own, since the way back needs it. */
  cookie: SessionCookie
}

const forbidden = (reason: string, message: string) => new HallpassError('forbidden', message, { reason })

function requireOurCookie({ session }: ReturnType<typeof sessionOf>): void {
  if (session.kind === 'cookie') return
  const why =
    session.kind === 'store'
      ? 'Yours belongs to express-session, where the app reads req.session and would go on treating you as yourself.'
      : 'Yours uses access tokens.'
  throw forbidden(
    'cookie_session_needed',
    `Viewing as a user needs a session in Hallpass's own cookie. ${why}`,
  )
}

async function lockUser(core: SessionCore, tx: Transaction, actor: Checked, admin: Grant<Auth>, id: string) {
  const user = await getUser(tx, actor, id, { lock: true })
  const row = await queryOne<HolderRow>(
    tx,
    sql`select ${holderColumns} from hallpass.users u join hallpass.tenants t on t.id = u.tenant_id where u.id = ${id}`,
  )
  if (!mayViewAs(core.config, admin, row)) {
    throw forbidden('outranked', 'This user has a permission, role or tenant that you lack')
  }
  if (!row.active) throw forbidden('blocked', 'This user is blocked')
  return { user, policy: policyForBoth(admin.policy, describeHolder(core.config, row).policy) }
}

/**
 * It is no sign-in, so it does not go through `startSession`: it evicts nothing, makes no device known, and has
 * never been authenticated.
 */
export async function startImpersonation(
  core: SessionCore,
  given: Actor,
  userId: string,
  request: Client,
): Promise<Impersonation> {
  const own = sessionOf(given)
  requireOurCookie(own)
  if (userId === own.user.id) throw forbidden('self', 'You cannot view as yourself')
  // As at a sign-in by id: what Hallpass last heard of an app's user may be out of date, or missing.
  const describedAt = Date.now()
  const loaded = core.config.users === 'host' && core.config.loadUser && (await describeUser(core, userId))

  return core.writeAs(given, async (tx, actor) => {
    const admin = await core.sessionLookup.hold(tx, own.session.id)
    if (loaded) await mirrorLoaded(core, tx, { ...loaded, id: userId, describedAt }, actor.ip, actor)
    const { user, policy } = await lockUser(core, tx, actor, admin, userId)
    const earlier = sql`${isImpersonation} and s.impersonator_session_id = ${own.session.id}`
    await endSessions(core, tx, { where: earlier, reason: 'replaced', actor })

    const id = newId('ses')
    const sid = impersonationMark + newSecret()
    const userAgent = clipUserAgent(request.userAgent)
    const client = describeClient(userAgent)
    const first = policy.cookie_rotation > 0 ? protectorOf(core).first(id, request) : undefined
    const adminsEnd = (admin.auth.session ?? own.session).expiresAt
    const end = sql`least(statement_timestamp() + interval '1 hour', ${adminsEnd}::timestamptz)`
    await tx.query(sql`
      insert into hallpass.sessions (
        id, sid_hash, user_id, tenant_id, kind, method, secret_id, authenticated_at, expires_at, not_after,
        ip_address, user_agent, browser, browser_version, os, device, rotation, impersonator_id, impersonator_session_id
      ) values (
        ${id}, ${hashSecret(sid)}, ${userId}, ${user.tenantId}, 'cookie', ${impersonationMethod},
        ${core.secrets.cookie[0].id}, 'epoch', ${end}, ${end},
        ${request.ip}::inet, ${userAgent}, ${client.browser}, ${client.browserVersion}, ${client.os}, ${client.device},
        ${first ? jsonb(first.rotation) : null}, ${own.user.id}, ${own.session.id}
      )`)

    const session = await getSession(core, tx, id)
    tx.audit({
      action: 'session.impersonate',
      actor: { ...actor, impersonation: { impersonator_id: own.user.id, impersonated_id: userId } },
      tenantId: user.tenantId,
      targetUserId: userId,
      details: { session_id: id, expires_at: session.expiresAt },
    })
    const cookie = await signCookie(core.secrets, sid, adminsEnd, session.createdAt)
    return { user, session, policy, cookie, proof: first?.proof }
  })
}
