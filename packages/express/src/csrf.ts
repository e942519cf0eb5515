import type { IncomingMessage } from 'node:http'
import { onlyReads } from '@hallpass/core'
import { isCrossOrigin } from './http/cross-origin.ts'
import type { Instance } from './instance.ts'
import { ridesOnCookie } from './presented.ts'

/** A write that a page of another origin asked for. */
export function isCrossOriginWrite(
  instance: Instance,
  req: IncomingMessage,
  method = req.method ?? 'GET',
): boolean {
  return !onlyReads(method) && isCrossOrigin(instance.core.config, req, instance.connection(req))
}

/** Such a write, with the user's session cookie on it. */
export function isForged(instance: Instance, req: IncomingMessage, method?: string): boolean {
  return isCrossOriginWrite(instance, req, method) && ridesOnCookie(instance, req, instance.connection(req))
}
