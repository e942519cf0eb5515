import type { IncomingMessage, ServerResponse } from 'node:http'
import { HallpassError, refreshedTokenHeader } from '@hallpass/contract'
import { type Channel, type Grant, givePass, type Use } from '@hallpass/core'
import { toDictionaryMode } from './http/dictionary-mode.ts'
import { forbidCaching } from './http/no-store.ts'
import { asRefusal } from './http/refusal.ts'
import { lacksTls, tlsRequired } from './http/tls.ts'
import type { Instance } from './instance.ts'
import { hasHeaderCredential, inCookies, inHeaders, type Presented } from './presented.ts'
import { answerProofs } from './proofs/answer.ts'

export interface Accepted {
  grant: Grant
  channel: Channel
  credential: string
}

export interface Refused {
  grant?: undefined
  refusal: HallpassError
}

export type Identity = Accepted | Refused

type Remembering = IncomingMessage & { [slot: symbol]: Identity | Promise<Identity> | undefined }

// Made once, since a stack trace would cost every request to a public route.
const anonymous: Refused = { refusal: new HallpassError('unauthenticated') }
const foreign: Refused = { refusal: new HallpassError('invalid_token') }

/**
 * Of several cookies under our name, a stale one hides no good one, and two good ones give none.
 * But a good one that only this host can have set wins over one that a sibling may have planted.
 */
function chooseAmong(identities: Identity[], hostOnly: readonly string[]): Identity {
  const unknown = identities.find((each) => !each.grant && each.refusal.status >= 500)
  const good = identities.filter((each) => each.grant !== undefined)
  const own = good.filter(({ credential }) => hostOnly.includes(credential))
  const accepted = own.length > 0 ? own : good
  if (unknown) return unknown
  if (new Set(accepted.map(({ grant }) => grant.session?.id)).size > 1) return foreign
  return (
    accepted[0] ?? identities.find((each) => !each.grant && each.refusal.code !== 'invalid_token') ?? foreign
  )
}

function passUnprotected(req: IncomingMessage, identity: Identity | undefined): void {
  const session = identity?.grant?.session
  if (session && !session.protection) givePass(req, { sessionId: session.id })
}

/** Works out who a request is from, once however many guards ask. It never throws or rejects. */
export class Identities {
  private readonly slot = Symbol('hallpass')

  constructor(private readonly instance: Instance) {}

  /** A cached credential is answered with no promise. */
  of(req: IncomingMessage, res: ServerResponse): Identity | Promise<Identity> {
    const known = (req as Remembering)[this.slot]
    if (known !== undefined) return known
    if (this.instance.usesDictionaryMode) toDictionaryMode(req, res)
    const found = this.judge(req)
    // express-session may yet run, and find a session.
    if (found === anonymous || found === foreign) return found
    if (found instanceof Promise || found.grant?.policy.sliding_tokens) return this.settle(req, res, found)
    if (found.grant) this.answerCookies(req, res, found)
    this.remember(req, found)
    return found
  }

  /** What `of` has found, if it has finished. */
  known(req: IncomingMessage): Identity | undefined {
    const known = (req as Remembering)[this.slot]
    return known instanceof Promise ? undefined : known
  }

  /** For a request that has just signed in or out. `req.auth` follows, unless it is another library's. */
  replace(req: IncomingMessage, identity: Identity = anonymous): void {
    const current = Reflect.get(req, 'auth')
    if (current == null || current === this.known(req)?.grant?.auth)
      Reflect.set(req, 'auth', userAuthOf(identity))
    this.remember(req, identity)
  }

  /**
   * Judges afresh, with TLS, binding, proofs and a key's scope but not CSRF. `use` stands in for the request's own
   * method and address, and `given` for the credential in its headers.
   */
  judge(req: IncomingMessage, use?: Use, given?: Presented): Identity | Promise<Identity> {
    const { instance } = this
    const connection = instance.connection(req)
    const presented = given ?? inHeaders(instance, req) ?? inCookies(instance, req, connection)
    if (presented === undefined && !hasHeaderCredential(instance, req)) {
      return instance.store.refusal(req)?.then((refusal) => ({ refusal })) ?? anonymous
    }
    if (lacksTls(instance.core.config, connection)) return { refusal: tlsRequired() }
    if (presented === undefined) return foreign
    // A client that has hung up has no address, which must not pass for a broken binding.
    if (req.socket.destroyed && connection.ip === null) return anonymous

    const { channel, values } = presented
    if (values.length === 1) return this.verify(channel, values[0] ?? '', use ?? connection)
    return Promise.all(values.map((value) => this.verify(channel, value, use ?? connection))).then(
      (identities) => chooseAmong(identities, instance.cookies.hostOnly(req)),
    )
  }

  /**
   * For a request that the host may keep and ask about again, as it may a socket's. If its session gains protection
   * meanwhile, it then lapses, where its lack of a proof would pass for a theft.
   */
  async judgeKept(req: IncomingMessage, use?: Use): Promise<Identity> {
    passUnprotected(req, this.known(req))
    const identity = await this.judge(req, use)
    passUnprotected(req, identity)
    return identity
  }

  private verify(channel: Channel, credential: string, use: Use): Identity | Promise<Identity> {
    const { core } = this.instance
    try {
      const grant = core.authenticator.authenticate(channel, credential, use)
      if (!(grant instanceof Promise)) return { grant, channel, credential }
      return grant.then(
        (found) => ({ grant: found, channel, credential }),
        (error) => ({ refusal: asRefusal(core, error) }),
      )
    } catch (error) {
      return { refusal: asRefusal(core, error) }
    }
  }

  private settle(req: IncomingMessage, res: ServerResponse, found: Identity | Promise<Identity>) {
    const settled = Promise.resolve(found).then(async (identity) => {
      if (identity.grant?.token && identity.grant.policy.sliding_tokens) await this.slide(req, res, identity)
      if (identity.grant) this.answerCookies(req, res, identity)
      this.remember(req, identity)
      return identity
    })
    this.remember(req, settled)
    return settled
  }

  private answerCookies(req: IncomingMessage, res: ServerResponse, accepted: Accepted): void {
    const { instance } = this
    if (instance.cookies.mayHaveMoved) instance.cookies.move(res, instance.connection(req), accepted)
    if (accepted.grant.session?.protection) answerProofs(instance, req, res, accepted.grant)
  }

  private async slide(req: IncomingMessage, res: ServerResponse, { grant, credential }: Accepted) {
    const { core } = this.instance
    if (this.instance.connection(req).passive) return
    // The token that was shown is still good, and the next request tries again.
    const fresh = await core.tokens.slide(grant, credential)?.catch((error) => void asRefusal(core, error))
    if (fresh === undefined || res.headersSent) return
    res.setHeader(refreshedTokenHeader, fresh)
    forbidCaching(res)
  }

  private remember(req: IncomingMessage, identity: Identity | Promise<Identity>): void {
    ;(req as Remembering)[this.slot] = identity
  }
}

/** The value of `req.auth`: null for a machine key, and for a session that has a step pending. */
export function userAuthOf({ grant }: Identity) {
  return grant?.pending === null && grant.auth.user !== null ? grant.auth : null
}
