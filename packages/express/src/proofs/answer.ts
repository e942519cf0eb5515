import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  type CookieReach,
  deviceAlgorithms,
  type Grant,
  givePass,
  passOf,
  protectionOf,
  registrationChallenge,
} from '@hallpass/core'
import { dropProofs, type Placement, setProof } from '../http/cookies.ts'
import { forbidCaching } from '../http/no-store.ts'
import { forImpersonationProofs } from '../impersonation/way-back.ts'
import type { Instance } from '../instance.ts'
import type { SessionRequest } from '../store/bridge.ts'

type Attributes = Placement['attributes']

/** A proof must go wherever express-session's cookie goes, or its absence would pass for a theft. */
function storeAttributes({ session }: SessionRequest): Attributes {
  const { path, domain, secure, sameSite, partitioned }: Attributes =
    Reflect.get(Object(session), 'cookie') ?? {}
  return { httpOnly: true, path, domain, secure: secure === true, sameSite, partitioned }
}

/** Only the request tells what the app has named that cookie, so a sign-in that sets it has no placement yet. */
function storePlacements(req: SessionRequest): Placement[] {
  const start = `=${encodeURIComponent(`s:${req.sessionID}.`)}`
  const pair = req.headers.cookie?.split(';').find((each) => each.includes(start))
  const name = pair?.slice(0, pair.indexOf('=')).trim()
  return name && /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? [{ name, attributes: storeAttributes(req) }] : []
}

function reachOf({ domain, sameSite }: Attributes): CookieReach {
  const named = sameSite === true ? 'strict' : String(sameSite).toLowerCase()
  return { domain: domain || undefined, sameSite: named === 'strict' || named === 'none' ? named : 'lax' }
}

/** Asks the browser to bind the session. Only for the answer to someone who has just proved who they are. */
export function askForKey(
  instance: Instance,
  req: IncomingMessage,
  res: ServerResponse,
  { id, kind }: { id: string; kind: string },
): void {
  const { core, mount, cookies } = instance
  if (mount.path === undefined) {
    instance.warnOnce('session_bind_device needs auth.router(). Mount it, and set basePath if it is nested.')
    return
  }
  const attributes =
    kind === 'store' ? storeAttributes(req) : cookies.placement(instance.connection(req)).attributes
  if (attributes.partitioned) {
    instance.warnOnce('Browsers cannot bind a partitioned cookie to a device. Use cookie_rotation instead.')
    return
  }
  const challenge = registrationChallenge(core, id, reachOf(attributes))
  const path = JSON.stringify(`${mount.path}/v2/auth/device/register`)
  res.setHeader(
    'Secure-Session-Registration',
    `(${deviceAlgorithms.join(' ')});path=${path};challenge="${challenge}"`,
  )
  forbidCaching(res)
}

/** express-session may sign a user in once the answer has left, so there the next answer asks. */
export function askStoredForKey(instance: Instance, req: IncomingMessage, res: ServerResponse, grant: Grant) {
  const { session } = grant.auth
  if (session?.kind !== 'store' || res.headersSent || !protectionOf(grant)?.takeTurnToAsk()) return
  askForKey(instance, req, res, session)
}

/**
 * Gives the answer to an accepted request what the session's protection has for the browser. An answer that never
 * gets there loses nothing. `oneCookie` is for a proxy, which passes on no more than that.
 */
export function answerProofs(
  instance: Instance,
  req: IncomingMessage,
  res: ServerResponse,
  grant: Grant,
  oneCookie = false,
): void {
  const { session } = grant.auth
  if (session?.kind === 'store') askStoredForKey(instance, req, res, grant)
  const pass = passOf(req)
  if (!pass?.spent || pass.sessionId !== session?.id || res.headersSent) return
  givePass(req, { sessionId: pass.sessionId, ageMs: pass.ageMs })
  const usual =
    session.kind === 'store' ? storePlacements(req) : instance.cookies.placements(instance.connection(req))
  const placements = grant.auth.impersonator ? usual.map(forImpersonationProofs) : usual
  const [placement] = placements
  if (placement === undefined) return
  const dropped = dropProofs(req, res, placements, pass.spent, oneCookie ? 1 : undefined)
  if (pass.successor && !(oneCookie && dropped)) setProof(res, placement, pass.successor)
}
