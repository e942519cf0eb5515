import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { Core } from '@hallpass/core/core'
import type { Internals } from '@hallpass/core/kernel/kernel'
import type { HallpassOptions } from '@hallpass/core/options'
import { hallpassOver } from '@hallpass/express/hallpass'
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express'
import session from 'express-session'

const everyVia = ['cookie', 'token', 'personal_key', 'agent_key', 'collector_key'] as const

const done: RequestHandler = (_req, res) => void res.json({})

const showError: ErrorRequestHandler = (error, _req, res, _next) => {
  if (!error.status) console.error(error)
  res.status(error.status ?? 500).json({ code: error.code, message: error.message })
}

export interface HostSetup {
  internals?: Internals
  port?: number
  routes?: (app: Express) => void
}

/** An app on loopback that takes every kind of credential, and lets a test call its library. */
export async function startHost(options: HallpassOptions, { internals, port = 0, routes }: HostSetup = {}) {
  const core = new Core(
    { logger: false, impersonation: true, roles: { staff: [] }, ...options },
    { passwordCost: 4, ...internals },
  )
  const auth = hallpassOver(core)
  const app = express()
  routes?.(app)
  const store = auth.sessionStore({ user: (data) => data.userId })
  app.use(session({ store, secret: 'for tests only', resave: false, saveUninitialized: false }))
  app.use(auth.middleware())

  app.get('/private', auth.require({ via: everyVia }), done)
  app.get('/staff', auth.require({ role: 'staff' }), done)
  app.get('/careless', auth.require(), (req, res) => {
    const { roles } = auth.get(req).user
    Reflect.set(roles, roles.length, 'staff')
    res.json({})
  })

  app.post('/host/sign-in', express.json(), async (req, res) => {
    res.json(await auth.signIn(req, res, req.body.user))
  })
  app.post('/host/tokens', express.json(), async (req, res) => {
    res.json(await auth.issueTokens(req, req.body.user))
  })
  app.post('/store/sign-in', express.json(), (req, res, next) => {
    req.session.userId = req.body.user
    req.session.save((error) => (error ? next(error) : res.json({})))
  })
  app.post('/store/destroy', (req, res, next) => {
    req.session.destroy((error) => (error ? next(error) : res.json({})))
  })
  app.post('/library/:part/:method', express.json(), async (req, res) => {
    res.json((await auth[req.params.part][req.params.method](...req.body)) ?? {})
  })
  app.get('/ready', async (_req, res) => {
    await auth.ready
    res.json({})
  })
  app.use(auth.router())
  app.use(showError)

  const server = app.listen(port, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    core,
    auth,
    async close() {
      server.close()
      server.closeAllConnections()
      await auth.close()
    },
  }
}

export type Host = Awaited<ReturnType<typeof startHost>>
