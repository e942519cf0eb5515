import type { IncomingMessage, ServerResponse } from 'node:http'
import { HallpassError, type TokenFields } from '@hallpass/contract'
import {
  type AnyAuth,
  type Auth,
  type AuthKey,
  actorOf,
  type GivenId,
  type HostUser,
  hostSignIn,
  markReauthenticated,
  type Session,
  type User,
} from '@hallpass/core'
import * as z from 'zod'
import { isCrossOriginWrite, isForged } from '../csrf.ts'
import { crossOriginRefusal, isCrossOrigin } from '../http/cross-origin.ts'
import { userAuthOf } from '../identities.ts'
import { assertNotImpersonating } from '../impersonation/no-sign-in.ts'
import type { Instance } from '../instance.ts'
import type { SignInOptions } from '../options.ts'
import { ridesOnCookie } from '../presented.ts'
import { answerRotation, answerSignIn, assertTls, signInRequest, signOut } from '../sign-in.ts'
import { parseArguments } from './arguments.ts'

export interface RequestsLibrary {
  /**
   * Who the request is from. It throws where no guard or middleware has accepted it: on a public route,
   * read `req.auth`. Behind a guard that lets machine keys in, call `get<AnyAuth>(req)`, as they have no user.
   */
  get<Who extends AnyAuth = Auth>(req: IncomingMessage): NoInfer<Who>
  /** The agent or collector key that a guard accepted. It throws for any other request. */
  getKey(req: IncomingMessage): AuthKey
  /** Starts a session for a user whom the host has checked, and ends the one that the browser held. */
  signIn(
    req: IncomingMessage,
    res: ServerResponse,
    user: HostUser | GivenId,
    options?: SignInOptions,
  ): Promise<{ user: User; session: Session }>
  signOut(req: IncomingMessage, res: ServerResponse): Promise<void>
  /** For a host that has asked for the password again. Under `reauth.rotate` it sets a new cookie, or gives new tokens. */
  markReauthenticated(req: IncomingMessage): Promise<TokenFields | undefined>
  /** For a request outside Express, such as a WebSocket upgrade. With the database away it gives null. */
  authenticate(req: IncomingMessage, options?: { token?: string | null }): Promise<Auth | null>
}

const signInKeys = z.strictObject({ checkedAt: z.union([z.date(), z.number()]).optional() })

export function requestsLibrary(instance: Instance): RequestsLibrary {
  const { core, identities } = instance

  function accepted(req: IncomingMessage): AnyAuth {
    const grant = identities.known(req)?.grant
    if (grant?.pending === null) return grant.auth
    throw new HallpassError('unauthenticated', 'Nobody is signed in. Put auth.require() before this route.')
  }

  return {
    get: <Who extends AnyAuth>(req: IncomingMessage) => accepted(req) as Who,

    getKey(req) {
      const auth = accepted(req)
      if (auth.user === null) return auth.key
      throw new HallpassError(
        'forbidden',
        "getKey() needs an agent or collector API key. Protect the route with via: 'agent_key' or 'collector_key'.",
      )
    },

    async signIn(req, res, user, options = {}) {
      const { checkedAt } = parseArguments(signInKeys, options, 'signIn')
      if (res.headersSent) throw new TypeError('signIn sets a cookie, so call it before the response begins')
      assertTls(instance, req)
      if (isCrossOriginWrite(instance, req) && !instance.csrfExempt.has(req)) throw crossOriginRefusal(req)
      await core.readiness.wait()
      await assertNotImpersonating(instance, req)
      const signedIn = await hostSignIn(core, user, signInRequest(instance, req), checkedAt)
      answerSignIn(instance, req, res, signedIn)
      const values = [signedIn.cookie?.value ?? '']
      identities.replace(req, await identities.judge(req, undefined, { channel: 'cookie', values }))
      await instance.cookies.late.settle(res)
      return { user: signedIn.user, session: signedIn.session }
    },

    async signOut(req, res) {
      if (isForged(instance, req) && !instance.csrfExempt.has(req)) throw crossOriginRefusal(req)
      await signOut(instance, req, res)
      await instance.cookies.late.settle(res)
    },

    async markReauthenticated(req) {
      const identity = identities.known(req) ?? (await identities.judge(req))
      if (!identity.grant) throw identity.refusal
      const actor = actorOf(identity.grant, instance.connection(req).ip)
      const res: ServerResponse | undefined = Reflect.get(req, 'res')
      if (core.config.reauth.rotate && (!res || res.headersSent)) {
        throw new TypeError(
          'Under reauth.rotate, call markReauthenticated in a route, before the response begins',
        )
      }
      const rotated = await core.writeAs(actor, (tx, actor) =>
        markReauthenticated(core, tx, actor, 'host', { complete: true }),
      )
      const tokens = res && answerRotation({ instance, req, res }, rotated, identity.grant)
      const values = [rotated.cookie?.value ?? tokens?.access_token ?? identity.credential]
      identities.replace(req, await identities.judge(req, undefined, { channel: identity.channel, values }))
      if (res) await instance.cookies.late.settle(res)
      return tokens
    },

    async authenticate(req, { token } = {}) {
      if (token !== undefined && token !== null && token !== '') {
        // It comes from the client, as Socket.IO's `handshake.auth` does, so it could be anything.
        if (typeof token !== 'string' || !core.authenticator.recognises(token)) return null
        return userAuthOf(await identities.judge(req, undefined, { channel: 'bearer', values: [token] }))
      }
      instance.store.expectSession(req)
      // An upgrade is a GET, but what follows it can write.
      const connection = instance.connection(req)
      if (isCrossOrigin(core.config, req, connection) && ridesOnCookie(instance, req, connection)) return null
      return userAuthOf(await identities.judgeKept(req))
    },
  }
}
