import type { Loaded } from '@hallpass/core'
import { asRefusal } from '../http/refusal.ts'
import type { Instance } from '../instance.ts'
import type { SessionRequest } from './bridge.ts'

/**
 * Ties a stored session to the request that showed its cookie, and answers whether the request may have it.
 * Binding is judged here, since passport and the app read the session without asking a guard.
 */
export function arrive(instance: Instance, req: SessionRequest, read: Loaded & { sid: string }): boolean {
  const { core } = instance
  const { seen, sid, grant } = read
  const visit = instance.store.visit(req)
  if (visit.observed && !req.session) {
    instance.warnOnce('auth.middleware() ran before session(), so it saw no session. Put it after.')
  }
  // `store.load` makes up a request, which has no client.
  if (grant && req.socket) {
    const connection = instance.connection(req)
    if (seen.unclaimed) {
      core.store.claim(seen, { ip: connection.ip, userAgent: connection.userAgent })
    } else {
      // A client that has hung up has no address, which must not pass for a broken binding.
      if (grant.session?.boundIp !== undefined && req.socket.destroyed && connection.ip === null) return false
      const admitted = core.authenticator.admit(grant, connection)
      if (admitted instanceof Promise) {
        visit.refusal = admitted.catch((error) => asRefusal(core, error))
        return false
      }
    }
  }
  visit.seen = seen
  visit.sid = sid
  visit.cameWithCookie = true
  return true
}
