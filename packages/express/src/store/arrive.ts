import type { Loaded } from '@hallpass/core'
import onHeaders from 'on-headers'
import { asRefusal } from '../http/refusal.ts'
import type { Instance } from '../instance.ts'
import type { SessionRequest, Visit } from './bridge.ts'
import type { Unmoved } from './migration.ts'

/**
 * Ties a stored session to the request that showed its cookie, and answers whether the request may have it.
 * Binding and proofs are judged here, since passport and the app read the session without asking a guard.
 */
export function arrive(
  instance: Instance,
  req: SessionRequest,
  read: (Loaded | Unmoved) & { sid: string },
): boolean {
  const { core } = instance
  const visit = instance.store.visit(req)
  if (visit.observed && !req.session) {
    instance.warnOnce('auth.middleware() ran before session(), so it saw no session. Put it after.')
  }
  if (!('seen' in read)) {
    Object.assign(visit, { unmoved: read, cameWithCookie: true })
    return true
  }
  const { seen, sid, grant } = read
  // `store.load` makes up a request, which has no client.
  if (grant && req.socket) {
    const connection = instance.connection(req)
    const { unclaimed } = seen
    // A client that has hung up has no address, which must not pass for a broken binding.
    if (!unclaimed && grant.session?.boundIp !== undefined && req.socket.destroyed && connection.ip === null)
      return false
    const admitted = unclaimed
      ? grant.session?.protection?.demand(connection)
      : core.authenticator.admit(grant, connection)
    if (admitted instanceof Promise) {
      visit.refusal = admitted.catch((error) => asRefusal(core, error))
      const { session } = grant
      if (session && (session.protection || session.boundAgent !== undefined)) {
        withhold(instance, req, { sid, sessionId: session.id })
      }
      return false
    }
    if (unclaimed) core.store.claim(seen, { ip: connection.ip, userAgent: connection.userAgent })
  }
  visit.seen = seen
  visit.sid = sid
  visit.unmoved = undefined
  visit.cameWithCookie = true
  return true
}

/** A missing proof or a media player ends nothing, so the empty session that stands in replaces the cookie only if the app uses it. */
function withhold({ store }: Instance, req: SessionRequest, withheld: Visit['withheld']): void {
  store.visit(req).withheld = withheld
  if (!req.res) return
  onHeaders(req.res, () => {
    if (Object.keys(req.session ?? {}).every((key) => key === 'cookie')) store.keepCookie(req)
  })
}
