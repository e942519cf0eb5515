import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Config, SessionCookie } from '@hallpass/core'
import { serialize } from 'cookie'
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

  set(res: ServerResponse, connection: Connection, { value, maxAge }: SessionCookie): void {
    const secure = this.isSecure(connection)
    const { sameSite, domain } = this.options
    const attributes = {
      httpOnly: true,
      path: '/',
      secure,
      sameSite,
      domain,
      maxAge: Math.min(maxAge, longestAge),
    }
    const expires = maxAge === 0 ? new Date(0) : undefined
    // A new list, since the host may have set one that it shares between answers.
    const others = [res.getHeader('Set-Cookie') ?? []].flat().map(String)
    res.setHeader('Set-Cookie', [
      ...others,
      serialize(this.nameFor(connection), value, { ...attributes, expires }),
    ])
    forbidCaching(res)
  }

  clear(res: ServerResponse, connection: Connection): void {
    this.set(res, connection, { value: '', maxAge: 0 })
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
