import type { IncomingMessage, ServerResponse } from 'node:http'
import { refreshedTokenHeader, type SignedInJson, type TokenFields } from '@hallpass/contract'
import {
  givePass,
  type Held,
  logOut,
  looksLikeAccessToken,
  protectionOf,
  type Rotated,
  requestLocale,
  type SignedIn,
  type SignInRequest,
  type Visitor,
  visitor,
} from '@hallpass/core'
import { isCrossOriginWrite } from './csrf.ts'
import { crossOriginRefusal } from './http/cross-origin.ts'
import { forbidCaching } from './http/no-store.ts'
import { lacksTls, tlsRequired } from './http/tls.ts'
import { dropWayBack, wayBack } from './impersonation/way-back.ts'
import type { Instance } from './instance.ts'
import { bearerOf } from './presented.ts'
import { askForKey } from './proofs/answer.ts'
import type { Call } from './routing/call.ts'
import { sessionJson, toWire } from './wire.ts'

export function assertTls(instance: Instance, req: IncomingMessage): void {
  if (lacksTls(instance.core.config, instance.connection(req))) throw tlsRequired()
}

/** A sign-in needs TLS, and another site must not sign the browser in to an account of its own. */
export function assertSafeSignIn(instance: Instance, req: IncomingMessage): void {
  assertTls(instance, req)
  if (isCrossOriginWrite(instance, req)) throw crossOriginRefusal(req)
}

/** Someone on a public route. */
export function visitorOf({ req, ip, locale }: Pick<Call<unknown>, 'req' | 'ip' | 'locale'>): Visitor {
  return { ...visitor(ip), locale, hasLeft: () => req.socket.destroyed }
}

function heldByBrowser(instance: Instance, req: IncomingMessage): Held {
  const sent = [...instance.cookies.read(req, instance.connection(req)), ...wayBack(instance, req)]
  // This very request may have signed in, with a cookie that the browser has yet to see.
  const known = instance.identities.known(req)
  return {
    cookies: known?.grant && known.channel === 'cookie' ? [...sent, known.credential] : sent,
    sessionIds: instance.store.sessionIds(req),
  }
}

/** What `startSession` needs to know of a request, from the `signInMode` fields of its body. */
export function signInRequest(
  instance: Instance,
  req: IncomingMessage,
  body: { mode?: 'cookie' | 'token'; client_id?: string; device_name?: string } = {},
): SignInRequest {
  const { ip, userAgent } = instance.connection(req)
  const kind = body.mode ?? 'cookie'
  const held = kind === 'cookie' ? heldByBrowser(instance, req) : undefined
  return {
    kind,
    ip,
    userAgent,
    locale: requestLocale(instance.core.config, req.headers['accept-language']),
    clientId: body.client_id,
    deviceName: body.device_name,
    held,
    takesProof: kind === 'cookie',
  }
}

/** Sets the cookie, if it is a cookie session, and gives what every way of signing in answers. */
export function answerSignIn(
  instance: Instance,
  req: IncomingMessage,
  res: ServerResponse,
  { user, session, policy, pending, cookie, proof, tokens }: SignedIn,
): SignedInJson {
  const connection = instance.connection(req)
  const warning = cookie && instance.cookies.problem(req, connection)
  if (warning) instance.warnOnce(warning)
  forbidCaching(res)
  if (cookie) {
    instance.cookies.set(res, connection, cookie)
    instance.cookies.replaceProofs(res, connection, proof)
    dropWayBack(instance, req, res)
    givePass(req, { sessionId: session.id })
    if (policy.session_bind_device !== 'off') askForKey(instance, req, res, session)
  }
  return { user: toWire(user), session: sessionJson(session, session.id), pending, ...tokens, warning }
}

/** Hands over what a reauthentication has replaced: it sets the cookie, or gives the tokens. It is also a session's second chance to be bound. */
export function answerRotation(
  { instance, req, res }: { instance: Instance; req: IncomingMessage; res: ServerResponse },
  { cookie, tokens }: Rotated,
  grant = instance.identities.known(req)?.grant,
): TokenFields | undefined {
  if (grant?.auth.session && protectionOf(grant)?.mayBind && !res.headersSent) {
    askForKey(instance, req, res, grant.auth.session)
  }
  if (cookie) instance.cookies.set(res, instance.connection(req), cookie)
  if (tokens) {
    // A token that slid on the way in has just ended with the others.
    res.removeHeader(refreshedTokenHeader)
    forbidCaching(res)
  }
  return tokens
}

/** Revokes first: if that fails the cookie stays, so the user is not told of a logout that did not happen. */
export async function signOut(
  instance: Instance,
  req: IncomingMessage,
  res: ServerResponse,
  refreshToken?: string,
): Promise<void> {
  const { core } = instance
  await core.readiness.wait()
  const connection = instance.connection(req)
  const bearer = bearerOf(req)
  const accessToken = bearer && looksLikeAccessToken(bearer) ? bearer : undefined
  // As everywhere, our token wins over the cookie, which may be another session of the same browser.
  if (accessToken ?? refreshToken) {
    const sessionIds = await core.tokens.sessionIdsOf({ accessToken, refreshToken })
    await logOut(core, { cookies: [], sessionIds }, connection.ip)
    if (accessToken ?? sessionIds[0]) return instance.identities.replace(req)
  }
  await logOut(core, heldByBrowser(instance, req), connection.ip)
  instance.store.signOut(req)
  instance.identities.replace(req)
  if (res.headersSent) return
  instance.cookies.clear(res, connection)
  dropWayBack(instance, req, res)
}
