import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Config, type Proof, proofMark, type SessionCookie, shownIn } from '@hallpass/core'
import { type SerializeOptions, serialize } from 'cookie'
import { type Connection, header } from './connection.ts'
import { forbidCaching } from './no-store.ts'
import { trustProxyAdvice } from './tls.ts'

const longestAge = 400 * 86_400
const mostValues = 50

/** Every value under a name. A parser keeps only the first, which lets a stale cookie hide a good one. */
export function cookieValues(cookies: string | undefined, name: string): string[] {
  const values: string[] = []
  if (cookies === undefined) return values
  for (let at = cookies.indexOf(name); at !== -1; at = cookies.indexOf(name, at + name.length)) {
    if (cookies[at + name.length] !== '=') continue
    // Never an index below 0, which sends V8 down a slow path.
    let start = at
    while (start > 0 && cookies[start - 1] === ' ') start--
    if (start > 0 && cookies[start - 1] !== ';') continue
    const end = cookies.indexOf(';', at)
    const value = cookies.slice(at + name.length + 1, end === -1 ? undefined : end).trim()
    if (value !== '' && values.length < mostValues && !values.includes(value)) values.push(value)
  }
  return values
}

/** A session cookie's name and attributes, which its rotating proofs share. */
export interface Placement {
  name: string
  attributes: SerializeOptions
}

export function appendCookie(
  res: ServerResponse,
  name: string,
  value: string,
  options: SerializeOptions,
): void {
  const maxAge = Math.min(options.maxAge ?? longestAge, longestAge)
  const expires = maxAge === 0 ? new Date(0) : undefined
  // A new list, since the host may have set one that it shares between answers.
  const others = [res.getHeader('Set-Cookie') ?? []].flat().map(String)
  res.setHeader('Set-Cookie', [...others, serialize(name, value, { ...options, maxAge, expires })])
  forbidCaching(res)
}

/**
 * Each proof has a name of its own, so a late answer can put nothing over a newer one or another session's.
 * It is kept for as long as a browser allows, since it must outlast its session however that is extended.
 */
export function setProof(res: ServerResponse, { name, attributes }: Placement, { id, value }: Proof): void {
  appendCookie(res, name + proofMark + id, value, attributes)
}

export function dropProofs(res: ServerResponse, { name, attributes }: Placement, ids: string[]): void {
  // The ids are the client's words, and a proxy has only so much room for an answer's headers.
  for (const id of ids.filter((id) => /^[\w-]{1,24}$/.test(id)).slice(0, 8)) {
    appendCookie(res, name + proofMark + id, '', { ...attributes, maxAge: 0 })
  }
}

/** Our session cookie, whose name and attributes depend on whether it is Secure. */
export class SessionCookies {
  private readonly options: Config['cookie']
  private readonly secureName: string
  private readonly forced: boolean | undefined

  constructor({ cookie, publicUrl }: Pick<Config, 'cookie' | 'publicUrl'>) {
    this.options = cookie
    this.secureName = `${cookie.domain ? '__Secure-' : '__Host-'}${cookie.name}`
    this.forced = publicUrl?.startsWith('https:') || cookie.sameSite === 'none' || cookie.secure
  }

  isSecure(connection: Connection): boolean {
    return this.forced ?? connection.secure
  }

  nameFor(connection: Connection): string {
    return this.isSecure(connection) ? this.secureName : this.options.name
  }

  /** Where the cookie is Secure only the prefixed name counts, since a sibling site can plant the other. */
  read(req: IncomingMessage, connection: Connection): string[] {
    const { cookie } = req.headers
    const prefixed = cookieValues(cookie, this.secureName)
    if (this.isSecure(connection)) return prefixed
    const plain = cookieValues(cookie, this.options.name)
    return prefixed.length === 0 ? plain : [...new Set([...prefixed, ...plain])]
  }

  placement(connection: Connection): Placement {
    const { sameSite, domain } = this.options
    const attributes = { httpOnly: true, path: '/', secure: this.isSecure(connection), sameSite, domain }
    return { name: this.nameFor(connection), attributes }
  }

  set(res: ServerResponse, connection: Connection, { value, maxAge }: SessionCookie): void {
    const { name, attributes } = this.placement(connection)
    appendCookie(res, name, value, { ...attributes, maxAge })
  }

  /** For a sign-in or a logout, which has ended whatever session the request's proofs belong to. */
  replaceProofs(res: ServerResponse, connection: Connection, proof?: Proof): void {
    const placement = this.placement(connection)
    const shown = shownIn(connection.message.headers.cookie, placement.name + proofMark)
    dropProofs(
      res,
      placement,
      shown.map(({ id }) => id),
    )
    if (proof) setProof(res, placement, proof)
  }

  clear(res: ServerResponse, connection: Connection): void {
    this.set(res, connection, { value: '', maxAge: 0 })
    this.replaceProofs(res, connection)
  }

  /** Why the browser may drop the cookie, which would make signing in look broken. */
  problem(req: IncomingMessage, connection: Connection): string | undefined {
    if (!this.forced || connection.secure) return undefined
    const signs = [req.headers.origin, req.headers.referer, header(req, 'x-forwarded-proto')]
    if (signs.some((sign) => sign?.startsWith('https'))) return undefined
    const cause = this.options.secure
      ? 'cookie.secure (SECURE_COOKIE) is on'
      : 'publicUrl or cookie.sameSite makes the cookie Secure'
    return `${cause}, but this request came over HTTP, so the browser may drop the cookie. ${trustProxyAdvice}`
  }
}
