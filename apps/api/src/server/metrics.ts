import { timingSafeEqual } from 'node:crypto'
import type { RequestListener } from 'node:http'
import { HallpassError } from '@hallpass/contract'
import { type Core, hashSecret, prometheusText } from '@hallpass/core'
import { collectDefaultMetrics, Registry } from 'prom-client'
import { sendError } from './send-error.ts'

export function metricsHandler(core: Core, token: string | undefined): RequestListener {
  const registry = new Registry()
  collectDefaultMetrics({ register: registry })
  const digest = (text: string) => Buffer.from(hashSecret(text))

  return (request, response) => {
    const shown = /^bearer +(.*)/i.exec(request.headers.authorization ?? '')?.[1] ?? ''
    if (request.url?.split('?')[0] !== '/metrics') return sendError(response, new HallpassError('not_found'))
    if (token !== undefined && !timingSafeEqual(digest(shown), digest(token))) {
      response.setHeader('WWW-Authenticate', 'Bearer')
      return sendError(response, new HallpassError('unauthenticated', 'Send METRICS_TOKEN as a bearer token'))
    }
    registry.metrics().then(
      (text) =>
        response
          .writeHead(200, { 'Content-Type': registry.contentType, 'Cache-Control': 'no-store' })
          .end(`${text}\n${prometheusText(core)}`),
      () => sendError(response, new HallpassError('internal_error')),
    )
  }
}
