import { HallpassError, type Policy } from '@hallpass/contract'
import { type Actor, sessionOf } from '../access/actor.ts'
import { type SessionCookie, sidOfCookie, signCookie } from '../credentials/cookie.ts'
import type { SessionCore } from './feature.ts'
import { getSession } from './list.ts'
import { renewSession } from './renew.ts'
import type { Session } from './session.ts'

/** Renews the actor's session. `credential` is what they showed: a cookie comes back freshly signed. */
export function extendSession(
  core: Pick<SessionCore, 'config' | 'secrets' | 'writeAs'>,
  actor: Actor,
  policy: Policy,
  credential: string,
): Promise<{ session: Session; cookie: SessionCookie | undefined }> {
  return core.writeAs(
    actor,
    async (tx, actor) => {
      const current = sessionOf(actor).session
      // A token session is renewed by refreshing it, and an express-session one by its app's cookie.
      const lifetime = current.kind === 'cookie' ? policy.session_ttl : 0
      const renewed = await renewSession(core, tx, current.id, lifetime)
      if (!renewed) throw new HallpassError('session_revoked', undefined, { reason: 'revoked' })

      const session = await getSession(core, tx, current.id)
      const details = { session_id: session.id, expires_at: session.expiresAt }
      tx.audit({
        action: 'session.extend',
        actor,
        tenantId: session.tenantId,
        targetUserId: session.userId,
        details,
      })
      // An impersonation's cookie outlasts its session, since the way back needs it.
      const isResigned = current.kind === 'cookie' && !actor.impersonation
      const sid = isResigned ? await sidOfCookie(core.secrets, credential) : undefined
      return {
        session,
        cookie: sid ? await signCookie(core.secrets, sid, renewed.expiresAt, renewed.now) : undefined,
      }
    },
    { allowImpersonation: true },
  )
}
