import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  type Config,
  type Core,
  hasSignedInAgain,
  isCookieDead,
  type Proof,
  proofMark,
  type SessionCookie,
  shownIn,
} from '@hallpass/core'
import type { Accepted } from '../identities.ts'
import { type Connection, header } from './connection.ts'
import {
  appendCookie,
  cookieValues,
  dropProofs,
  isProofId,
  mostProofs,
  type Placement,
  setProof,
} from './cookies.ts'
import { LateAnswers, setCookieLines } from './late-answers.ts'
import { trustProxyAdvice } from './tls.ts'

type Placements = [current: Placement, ...former: Placement[]]

function expire(res: ServerResponse, { name, attributes }: Placement): void {
  appendCookie(res, name, '', { ...attributes, maxAge: 0 })
}

/** Our session cookie, whose name and attributes depend on whether it is Secure and has a domain. */
export class SessionCookies {
  readonly late = new LateAnswers()
  /** Whether a browser may hold the cookie from before `cookie.domain` changed. */
  readonly mayHaveMoved: boolean
  private readonly options: Config['cookie']
  private readonly hostName: string
  private readonly domainName: string
  private readonly forced: boolean | undefined

  constructor(private readonly core: Core) {
    const { cookie, publicUrl } = core.config
    this.options = cookie
    this.hostName = `__Host-${cookie.name}`
    this.domainName = `__Secure-${cookie.name}`
    this.mayHaveMoved = Boolean(cookie.domain ?? cookie.previousDomain)
    this.forced =
      publicUrl?.startsWith('https:') || cookie.sameSite === 'none' || cookie.partitioned || cookie.secure
  }

  isSecure(connection: Connection): boolean {
    return this.forced ?? connection.secure
  }

  nameFor(connection: Connection): string {
    return this.placement(connection).name
  }

  /**
   * A sibling site can plant any name but `__Host-`. So where the cookie is Secure the plain name never counts, and
   * `__Secure-` only if the app says that it shares the cookie, or did.
   */
  read(req: IncomingMessage, connection: Connection): string[] {
    const { cookie } = req.headers
    let values = this.hostOnly(req)
    if (this.mayHaveMoved) values = union(values, cookieValues(cookie, this.domainName))
    return this.isSecure(connection) ? values : union(values, cookieValues(cookie, this.options.name))
  }

  /** The values that only this host can have set. */
  hostOnly(req: IncomingMessage): string[] {
    return cookieValues(req.headers.cookie, this.hostName)
  }

  placement(connection: Connection): Placement {
    return this.placementAt(connection, this.options.domain)
  }

  /** Today's, and then wherever else a browser may still hold the cookie and its proofs. */
  placements(connection: Connection): Placements {
    const { domain, previousDomain } = this.options
    const former = previousDomain ? [this.placementAt(connection, previousDomain)] : []
    if (domain && this.isSecure(connection)) former.push(this.placementAt(connection, undefined))
    return [this.placement(connection), ...former]
  }

  set(res: ServerResponse, connection: Connection, { value, maxAge }: SessionCookie): void {
    const placements = this.placements(connection)
    const [{ name, attributes }, ...former] = placements
    const before = setCookieLines(res).length
    for (const placement of former) {
      const shown = cookieValues(connection.message.headers.cookie, placement.name)
      // The same value stays under `__Host-`, which is all that a node without the domain reads during a deploy.
      if (shown.some((each) => each !== value || placement.attributes.domain)) expire(res, placement)
    }
    appendCookie(res, name, value, { ...attributes, maxAge })
    this.late.add(res, {
      lines: setCookieLines(res).slice(before),
      shown: this.read(connection.message, connection),
      isOvertaken: () => isCookieDead(this.core, value),
    })
    this.moveProofs(connection.message, res, placements)
  }

  /** Sets the cookie of an existing session, for as long as that has left. */
  setUntil(res: ServerResponse, connection: Connection, value: string, expiresAt: Date): void {
    const leftMs = expiresAt.getTime() - this.core.lease.databaseTime(this.core.clock())
    this.set(res, connection, { value, maxAge: Math.max(1, Math.round(leftMs / 1000)) })
  }

  /** For a sign-in or a logout, which has ended whatever session the request's proofs belong to. */
  replaceProofs(res: ServerResponse, connection: Connection, proof?: Proof): void {
    const req = connection.message
    const ids = shownIn(req.headers.cookie, proofMark).map(({ id }) => id)
    // On its way in, this request may have been given proofs of the session that has now ended.
    const given = this.nameFor(connection) + proofMark
    res.setHeader(
      'Set-Cookie',
      setCookieLines(res).filter((line) => !line.startsWith(given)),
    )
    dropProofs(req, res, this.placements(connection), ids)
    if (proof) setProof(res, this.placement(connection), proof)
  }

  clear(res: ServerResponse, connection: Connection): void {
    const { message: req, ip, userAgent } = connection
    const [current, ...former] = this.placements(connection)
    const before = setCookieLines(res).length
    expire(res, current)
    for (const placement of former) {
      if (cookieValues(req.headers.cookie, placement.name).length > 0) expire(res, placement)
    }
    const shown = this.read(req, connection)
    this.late.add(res, {
      lines: setCookieLines(res).slice(before),
      shown,
      isOvertaken: (agoMs) => hasSignedInAgain(this.core, { cookies: shown, ip, userAgent, agoMs }),
    })
    this.replaceProofs(res, connection)
  }

  /**
   * Moves a cookie from before `cookie.domain` changed. Otherwise a host that lacks it would send the user to a sign-in
   * page that has it, and sends them back.
   */
  move(res: ServerResponse, connection: Connection, { grant, channel, credential }: Accepted): void {
    const { session, impersonator } = grant.auth
    // An impersonation is short, and its other cookies stay where they are.
    if (channel !== 'cookie' || !session || impersonator || res.headersSent) return
    const req = connection.message
    // Left behind by a logout on another host, it would cost each request a query.
    if (
      this.options.domain &&
      this.isSecure(connection) &&
      this.hostOnly(req).some((each) => each !== credential)
    ) {
      expire(res, this.placementAt(connection, undefined))
    }
    if (this.isMisplaced(connection)) this.setUntil(res, connection, credential, session.expiresAt)
  }

  /** Wherever the cookie goes without its proofs, their absence would pass for a theft. */
  private moveProofs(req: IncomingMessage, res: ServerResponse, [current, ...former]: Placements): void {
    const proofs = former
      .flatMap(({ name }) => shownIn(req.headers.cookie, name + proofMark))
      .filter(({ id, value }) => isProofId(id) && isProofId(value))
      .slice(-mostProofs)
    dropProofs(
      req,
      res,
      former.filter(({ attributes }) => attributes.domain),
      proofs.map(({ id }) => id),
    )
    for (const proof of proofs) setProof(res, current, proof)
  }

  private isMisplaced(connection: Connection): boolean {
    const req = connection.message
    if (this.read(req, connection).length !== 1) return false
    const [current, previous] = this.placements(connection)
    if (previous === undefined) return false
    if (cookieValues(req.headers.cookie, current.name).length === 0) return true
    // A request does not show a cookie's domain. So under one name it is set anew where a sign-in page would look.
    return previous.name === current.name && !connection.passive && connection.url.endsWith('/v2/auth/me')
  }

  private placementAt(connection: Connection, domain: string | undefined): Placement {
    const { name, sameSite, partitioned } = this.options
    const secure = this.isSecure(connection)
    const attributes = { httpOnly: true, path: '/', secure, sameSite, domain, partitioned }
    if (!secure) return { name, attributes }
    return { name: domain ? this.domainName : this.hostName, attributes }
  }

  /** Why the browser may drop the cookie, which would make signing in look broken. */
  problem(req: IncomingMessage, connection: Connection): string | undefined {
    if (!this.forced || connection.secure) return undefined
    const signs = [req.headers.origin, req.headers.referer, header(req, 'x-forwarded-proto')]
    if (signs.some((sign) => sign?.startsWith('https'))) return undefined
    const cause = this.options.secure
      ? 'cookie.secure (SECURE_COOKIE) is on'
      : 'publicUrl, cookie.sameSite or cookie.partitioned makes the cookie Secure'
    return `${cause}, but this request came over HTTP, so the browser may drop the cookie. ${trustProxyAdvice}`
  }
}

function union(first: string[], second: string[]): string[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first
  return [...new Set([...first, ...second])]
}
