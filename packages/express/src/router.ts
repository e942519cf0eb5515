import { HallpassError, type HttpMethod, type Route, type Routes, routes } from '@hallpass/contract'
import { csrfTokenHeader } from '@hallpass/contract/headers'
import express, {
  type Application,
  type ErrorRequestHandler,
  type Request,
  type RequestHandler,
  type Response,
} from 'express'
import { answerPreflight } from './http/cross-origin.ts'
import { translateProxyDialect } from './http/proxy-dialects.ts'
import { sendRefusal } from './http/refusal.ts'
import type { Instance } from './instance.ts'
import { handlers } from './routes/index.ts'
import { dispatch } from './routing/dispatch.ts'
import { serveAssets, servePages } from './routing/pages.ts'
import { securityHeaders } from './routing/security-headers.ts'

/** CSRF middleware ahead of the router, such as csurf, refuses the client's writes until they carry its token. */
function offerCsrfToken(req: Request, res: Response): void {
  if (req.headers[csrfTokenHeader] !== 'fetch' || req.path !== '/v2/auth/me') return
  if ('csrfToken' in req && typeof req.csrfToken === 'function')
    res.setHeader(csrfTokenHeader, req.csrfToken())
}

function apiRouter(instance: Instance): RequestHandler {
  const { core } = instance
  const router = express.Router()
  router.get('/v2/auth/verify', translateProxyDialect)
  // A fixed path goes before one with a parameter, which would match it too.
  const table = Object.entries<Route>(routes).sort(([a], [b]) => a.split('{').length - b.split('{').length)
  for (const [key, route] of table) {
    const [method, path = ''] = key.split(' ')
    const handler = handlers[key as keyof Routes]
    const endpoint = router.route(path.replace(/\{(\w+)\}/g, ':$1'))
    endpoint[method?.toLowerCase() as Lowercase<HttpMethod>](
      securityHeaders,
      dispatch(instance, route, handler),
    )
    endpoint.options((req, res) => answerPreflight(core, req, res))
  }

  const refuseBadPath: ErrorRequestHandler = (error, _req, res, next) => {
    if (!(error instanceof URIError)) return next(error)
    sendRefusal(core, res, new HallpassError('invalid_request', 'The path is not validly percent-encoded'))
  }
  router.use(refuseBadPath)

  // Mounted at the root, this sees all of the host's requests, which should not walk our table.
  const ours = /^\/(v2\/|\.well-known\/|openapi\.json)/i
  return (req, res, next) => {
    // Express ignores a last slash, so "end the session with this empty id" would become "end them all".
    const lacksId = req.method === 'DELETE' && req.path.endsWith('/')
    if (!ours.test(req.path) || lacksId) return next()
    offerCsrfToken(req, res)
    return router(req, res, next)
  }
}

export function createRouter(instance: Instance): RequestHandler {
  const router = express.Router()
  router.use(apiRouter(instance), servePages(instance))
  router.use('/assets', serveAssets())

  // `app.use` tells what looks like an app where it was mounted, which guards need for the sign-in page.
  // A real app would not do: inside another router it would lose the host's `trust proxy`.
  const handle: RequestHandler = (req, res, next) => router(req, res, next)
  instance.mount.routers.add(handle)
  return Object.assign(handle, {
    handle,
    set() {},
    emit(this: { mountpath: unknown }, _event: 'mount', parent: Application) {
      instance.mount.declare(parent, this.mountpath)
    },
  })
}
