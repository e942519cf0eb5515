import type { RequestHandler } from 'express'
import { header } from './connection.ts'

const queryOf = (url: string) => url.replace(/^[^?]*\??/, '')

/** These only ever refuse more, and a misspelling of one must stay an error. */
const restricts = /role|permis/i

/**
 * Caddy passes the client's query on where its own `uri` has none. A client can also repeat the proxy's query
 * on purpose, so whatever restricts access is kept.
 */
function withoutClientQuery(url: string, clientUrl: string | undefined): string {
  const query = queryOf(url)
  if (query === '' || clientUrl === undefined || query !== queryOf(clientUrl)) return url
  const kept = [...new URLSearchParams(query)].filter(
    ([name, value]) => restricts.test(name) || (name === 'redirect' && value === 'true'),
  )
  return `${url.slice(0, -query.length)}${new URLSearchParams(kept)}`
}

/** ingress-nginx sends one URL in place of these headers. As ever, they count only from a trusted proxy. */
function forwardedHeadersOf(originalUrl: string | undefined) {
  const [, proto, host, uri] = /^(https?):\/\/([^/?#\s,]+)(\/.*)$/i.exec(originalUrl ?? '') ?? []
  return uri && { 'x-forwarded-proto': proto, 'x-forwarded-host': host, 'x-forwarded-uri': uri }
}

/** Rewrites a forward-auth request from the form that some proxies send to the one that its route reads. */
export const translateProxyDialect: RequestHandler = (req, _res, next) => {
  req.url = withoutClientQuery(req.url, header(req, 'x-forwarded-uri'))
  if (!header(req, 'x-forwarded-proto')) {
    Object.assign(req.headers, forwardedHeadersOf(header(req, 'x-original-url')))
  }
  next()
}
