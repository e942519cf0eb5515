import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, sessionOf } from '../access/actor.ts'
import type { Auth } from '../access/auth.ts'
import { newSecret } from '../base/ids.ts'
import { impersonationMark, type SessionCookie, signCookie } from '../credentials/cookie.ts'
import type { Grant, Use } from '../credentials/grant.ts'
import { describeHolder, type HolderRow, holderColumns } from '../credentials/holder.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { bothPeople } from '../events/record.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endSessions } from '../sessions/end.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { describeUser } from '../sessions/host-sign-in.ts'
import { impersonatorIn, mayViewAs, policyForBoth } from '../sessions/impersonator.ts'
import { insertSession, type SignedIn } from '../sessions/start.ts'
import { impersonationMethod, isImpersonation } from '../sessions/state.ts'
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
  { ip, userAgent }: Client,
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

    const sid = impersonationMark + newSecret()
    const adminsEnd = (admin.auth.session ?? own.session).expiresAt
    const row = {
      userId,
      tenantId: user.tenantId,
      sid,
      method: impersonationMethod,
      impersonator: impersonatorIn(own),
      request: { kind: 'cookie', ip, userAgent, takesProof: true },
      authenticatedAt: new Date(0),
      lifetime: 3600,
      notAfter: adminsEnd,
    } as const
    const { session, proof } = await insertSession(core, tx, row, policy)
    tx.audit({
      action: 'session.impersonate',
      actor: { ...actor, impersonation: bothPeople(own.user.id, userId) },
      tenantId: user.tenantId,
      targetUserId: userId,
      details: { session_id: session.id, expires_at: session.expiresAt },
    })
    const cookie = await signCookie(core.secrets, sid, adminsEnd, session.createdAt)
    return { user, session, policy, cookie, proof }
  })
}
