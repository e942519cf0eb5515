import type { ServerResponse } from 'node:http'
import { HallpassError } from '@hallpass/contract'
import type { Core } from '@hallpass/core'
import { crossOriginRefusal } from './cross-origin.ts'

const deadCredential = new Set(['invalid_token', 'token_expired', 'session_revoked', 'session_expired'])

/** Anything unforeseen is logged, and tells the client nothing. */
export function asRefusal({ logger }: Pick<Core, 'logger'>, error: unknown): HallpassError {
  if (error instanceof HallpassError) return error
  logger.error({ err: error }, 'A request failed')
  return new HallpassError('internal_error', undefined, { cause: error })
}

/** Written by hand, so that the host's JSON settings cannot change our answers. */
export function sendJson(res: ServerResponse, status: number, body: unknown): void {
  const text = JSON.stringify(body)
  res.statusCode = status
  res.setHeader('Content-Type', 'application/json; charset=utf-8')
  res.setHeader('Content-Length', Buffer.byteLength(text))
  res.end(text)
}

/** Counts a refusal, and sets the headers that its status calls for. */
export function setRefusalHeaders(
  { metrics }: Pick<Core, 'metrics'>,
  res: ServerResponse,
  error: HallpassError,
): void {
  metrics.countRefusal(error.code)
  res.setHeader('Cache-Control', 'no-store')
  if (error.status === 401) {
    const detail = deadCredential.has(error.code) ? ', error="invalid_token"' : ''
    res.setHeader('WWW-Authenticate', `Bearer realm="hallpass"${detail}`)
  }
  // A 426 gets no `Upgrade`: nginx passes it on over HTTP/2, where clients take it for a protocol error.
  if (error.status === 429 || error.status === 503) {
    res.setHeader('Retry-After', Math.max(1, Math.ceil(error.retryAfter ?? 1)))
  }
}

export function sendRefusal(core: Pick<Core, 'metrics'>, res: ServerResponse, error: HallpassError): void {
  // An answer that has begun must not look complete.
  if (res.headersSent) return void res.destroy()
  setRefusalHeaders(core, res, error)
  sendJson(res, error.status, error.code === 'cross_origin' ? crossOriginRefusal(res.req) : error)
}
