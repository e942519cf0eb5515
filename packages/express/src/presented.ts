import type { IncomingMessage } from 'node:http'
import type { Channel } from '@hallpass/core'
import { type Connection, header } from './http/connection.ts'
import type { Instance } from './instance.ts'

/** A request's credential. Only cookies can have more than one value. */
export interface Presented {
  channel: Channel
  values: readonly string[]
}

export function bearerOf(req: IncomingMessage): string | undefined {
  const { authorization } = req.headers
  return authorization !== undefined && /^bearer /i.test(authorization)
    ? authorization.slice(7).trim()
    : undefined
}

/** A token or key of ours. A page of another origin cannot attach one, so it needs no CSRF check. */
export function inHeaders({ core }: Instance, req: IncomingMessage): Presented | undefined {
  const bearer = bearerOf(req)
  if (bearer && core.authenticator.recognises(bearer)) return { channel: 'bearer', values: [bearer] }
  for (const kind of core.authenticator.inHeaders) {
    const value = header(req, kind.header)
    if (value && kind.recognises(value)) return { channel: kind.channel, values: [value] }
  }
  return undefined
}

export function inCookies(
  instance: Instance,
  req: IncomingMessage,
  connection: Connection,
): Presented | undefined {
  const stored = instance.store.credential(req)
  if (stored !== undefined) return { channel: 'store', values: [stored] }
  const values = instance.cookies.read(req, connection)
  return values.length > 0 ? { channel: 'cookie', values } : undefined
}

export function hasHeaderCredential({ core }: Instance, req: IncomingMessage): boolean {
  if (bearerOf(req) !== undefined) return true
  return core.authenticator.inHeaders.some((kind) => req.headers[kind.header] !== undefined)
}

/** Whether the browser attached a session by itself, which is what another site could abuse. */
export function ridesOnCookie(instance: Instance, req: IncomingMessage, connection: Connection): boolean {
  if (inHeaders(instance, req)) return false
  return instance.store.holdsCookie(req) || instance.cookies.read(req, connection).length > 0
}
