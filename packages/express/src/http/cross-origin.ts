import type { IncomingMessage, ServerResponse } from 'node:http'
import { HallpassError, passiveHeader, refreshedTokenHeader } from '@hallpass/contract'
import type { Config, Core } from '@hallpass/core'
import { type Connection, header } from './connection.ts'

type Origins = Pick<Config, 'trustedOrigins' | 'publicUrl'>

/** Whether a browser made this request for a page of another origin, which is not a trusted one. */
export function isCrossOrigin(config: Origins, req: IncomingMessage, connection: Connection): boolean {
  const site = header(req, 'sec-fetch-site')
  if (site === 'same-origin' || site === 'none') return false
  const { origin } = req.headers
  if (origin !== undefined && config.trustedOrigins.includes(origin)) return false
  if (site !== undefined) return true
  // With neither header it is no browser, and so holds nobody else's cookie.
  if (origin === undefined) return false
  if (!URL.canParse(origin)) return true
  if (config.publicUrl !== undefined && origin === new URL(config.publicUrl).origin) return false
  const { protocol, host } = new URL(origin)
  const ours = `${protocol}//${connection.host ?? ''}`
  return host === '' || !URL.canParse(ours) || new URL(ours).host !== host
}

/** `null` cannot be added to `trustedOrigins`, so the usual advice would not help. */
export function crossOriginRefusal(req: IncomingMessage): HallpassError {
  if (req.headers.origin !== 'null') return new HallpassError('cross_origin')
  return new HallpassError(
    'cross_origin',
    'Cross-origin request refused: its Origin is null. Browsers send that from a sandboxed frame, and from a page ' +
      "whose referrer policy is no-referrer, as Helmet sets it. If the page is yours, set 'Referrer-Policy: same-origin', " +
      "or 'strict-origin' if it is on a trusted origin.",
  )
}

/** Lets a trusted origin read the answer. Answers whether the request came from one. */
export function allowTrustedOrigin(config: Origins, req: IncomingMessage, res: ServerResponse): boolean {
  if (config.trustedOrigins.length === 0) return false
  res.appendHeader('Vary', 'Origin')
  const { origin } = req.headers
  if (origin === undefined || !config.trustedOrigins.includes(origin)) return false
  res.setHeader('Access-Control-Allow-Origin', origin)
  res.setHeader('Access-Control-Allow-Credentials', 'true')
  res.setHeader('Access-Control-Expose-Headers', `${refreshedTokenHeader}, retry-after, www-authenticate`)
  return true
}

export function answerPreflight(
  { config, authenticator }: Pick<Core, 'config' | 'authenticator'>,
  req: IncomingMessage,
  res: ServerResponse,
): void {
  if (allowTrustedOrigin(config, req, res)) {
    const ours = authenticator.inHeaders.map((kind) => kind.header)
    const headers = ['authorization', 'content-type', ...ours, passiveHeader].join(', ')
    res.setHeader('Access-Control-Allow-Methods', 'GET, POST, PUT, PATCH, DELETE')
    res.setHeader('Access-Control-Allow-Headers', headers)
    res.setHeader('Access-Control-Max-Age', '600')
  }
  res.writeHead(204).end()
}
