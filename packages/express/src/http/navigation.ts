import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Instance } from '../instance.ts'
import { hasHeaderCredential } from '../presented.ts'
import { header } from './connection.ts'

/** A browser is loading a page, so a redirect serves it better than JSON. */
export function isNavigation(instance: Instance, req: IncomingMessage): boolean {
  if (req.method !== 'GET' && req.method !== 'HEAD') return false
  if (header(req, 'sec-fetch-mode') === 'navigate') return true
  // Some HTTP libraries accept HTML by default, and their users need the 401 to know when to refresh.
  return (req.headers.accept?.includes('text/html') ?? false) && !hasHeaderCredential(instance, req)
}

export function redirect(res: ServerResponse, location: string, status = 302): void {
  const encoded = location.replace(/[^\x21-\x7e]+/g, (text) => encodeURI(Buffer.from(text).toString()))
  res.writeHead(status, { Location: encoded, 'Cache-Control': 'no-store' }).end()
}

export function withQuery(url: string, query: Record<string, string>): string {
  const [address = '', fragment] = url.split('#')
  const joined = `${address}${address.includes('?') ? '&' : '?'}${new URLSearchParams(query)}`
  return fragment === undefined ? joined : `${joined}#${fragment}`
}

/** A link from another site arrives without a Strict cookie. The reload is our own, so it has it. */
export function reloadFromThisSite(res: ServerResponse): void {
  res.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' })
  res.end(
    '<!doctype html><html lang="en"><meta http-equiv="refresh" content="0"><meta name="robots" content="noindex">' +
      '<meta name="color-scheme" content="light dark"><title>One moment</title><a href="">Continue</a></html>',
  )
}
