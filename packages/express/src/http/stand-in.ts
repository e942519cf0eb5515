import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { http } from './node-http.ts'

/** A request as the host's framework sees it, once that has dealt with any proxies. */
export interface Described {
  method: string
  url: string
  headers: IncomingHttpHeaders
  host: string | undefined
  ip: string | null
  secure: boolean
}

export function describeWebRequest({ method, url, headers }: Request): Described {
  const { pathname, search, host, protocol } = new URL(url)
  const secure = protocol === 'https:' || protocol === 'wss:'
  return { method, url: pathname + search, headers: Object.fromEntries(headers), host, ip: null, secure }
}

/** That request as if its client had connected directly, for the checks that read an `IncomingMessage`. */
export function standIn({ method, url, headers, host, ip, secure }: Described): IncomingMessage {
  const socket = { remoteAddress: ip ?? undefined, destroyed: false, ...(secure && { encrypted: true }) }
  const own = Object.entries(headers).filter(([name]) => !name.startsWith('x-forwarded-'))
  return Object.assign(new http.IncomingMessage(socket as Socket), {
    method,
    url,
    headers: { ...Object.fromEntries(own), host },
  })
}
