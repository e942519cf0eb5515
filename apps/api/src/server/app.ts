import type { RequestListener } from 'node:http'
import { HallpassError } from '@hallpass/contract'
import type { Core } from '@hallpass/core'
import { hallpassOver } from '@hallpass/express/hallpass'
import express, { type ErrorRequestHandler, type RequestHandler } from 'express'
import type { Values } from '../settings/schema.ts'
import { sendError } from './send-error.ts'

export function createApp(core: Core, values: Values, metrics?: RequestListener): RequestListener {
  const auth = hallpassOver(core)
  const app = express()
  app.disable('x-powered-by')
  app.set('trust proxy', values.TRUST_PROXY)

  app.get('/healthz', (_request, response) => {
    response.set('Cache-Control', 'no-store').json({ status: 'ok' })
  })
  app.get('/readyz', async (_request, response) => {
    if ((await auth.health()).ok) response.set('Cache-Control', 'no-store').json({ status: 'ok' })
    else sendError(response, new HallpassError('store_unavailable'))
  })
  if (metrics) app.get('/metrics', metrics)
  if (values.LOG_REQUESTS) app.use(logRequests(core))

  app.use((request, response, next) => {
    // Not for localhost, where a browser would then refuse every other project's plain HTTP too.
    if (request.secure && request.hostname !== 'localhost') {
      response.setHeader('Strict-Transport-Security', 'max-age=31536000')
    }
    next()
  })

  // Relative, so that it also works where a proxy serves us under a path.
  app.get('/', (_request, response) => response.redirect('admin'))
  app.use(auth.router())
  app.use((_request, response) => sendError(response, new HallpassError('not_found')))
  app.use(lastResort(core))
  return app
}

/** Without the query, which carries a provider's one-time code and what admins search for. */
function logRequests({ logger }: Pick<Core, 'logger'>): RequestHandler {
  return (request, response, next) => {
    const { method, path, ip } = request
    const startedAt = performance.now()
    response.once('close', () => {
      const ms = Math.round(performance.now() - startedAt)
      logger.info({ method, path, status: response.statusCode, ms, ip }, 'Request')
    })
    next()
  }
}

/** Express's own handler would answer with a stack trace. */
function lastResort({ logger }: Pick<Core, 'logger'>): ErrorRequestHandler {
  return (err, _request, response, _next) => {
    const isClientFault = err?.status >= 400 && err.status < 500
    if (!isClientFault) logger.error({ err }, 'A request failed')
    if (response.headersSent) response.destroy()
    else sendError(response, new HallpassError(isClientFault ? 'invalid_request' : 'internal_error'))
  }
}
