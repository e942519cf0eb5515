import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Core } from '@hallpass/core/core'
import type { Internals } from '@hallpass/core/kernel/kernel'
import type { HallpassOptions } from '@hallpass/core/options'
import { type Hallpass, hallpassOver } from '@hallpass/express/hallpass'
import express, { type ErrorRequestHandler, type Express } from 'express'
import { type DatabaseKind, openDatabase } from './databases.ts'
import { Visitor } from './visitor.ts'

export interface AppSetup {
  /** Postgres where there is one. Ignored where `options.database` is given. */
  on?: DatabaseKind
  internals?: Internals
  express?: typeof express
  /** Replaces the usual middleware, router and routes. */
  wire?: (app: Express, auth: Hallpass) => void
  /** Adds to them. */
  routes?: (app: Express, auth: Hallpass) => void
}

/** The router at the root, and a few routes of a host's own. */
function usualWiring(app: Express, auth: Hallpass) {
  app.set('trust proxy', 'loopback')
  app.use(auth.middleware())
  app.use(auth.router())
  app.all('/public', (req, res) => void res.json({ auth: Reflect.get(req, 'auth') }))
  app.all('/private', auth.require(), (req, res) => void res.json(auth.get(req)))
  app.post('/host/sign-in', express.json(), (req, res, next) => {
    auth
      .signIn(req, res, req.body.user, { checkedAt: req.body.checkedAt })
      .then((done) => res.json(done), next)
  })
}

const showError: ErrorRequestHandler = (error, _req, res, _next) => {
  res.status(error.status ?? 500).json({ code: error.code ?? error.name, message: error.message })
}

export async function listen(app: Express): Promise<{ server: Server; url: string }> {
  const server = createServer(app).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` }
}

/** A host app in this process, on a database of its own unless `options` names one. */
export async function startApp(options: HallpassOptions = {}, setup: AppSetup = {}) {
  const own = options.database || options.dataDir ? undefined : await openDatabase(setup.on)
  const logs: { level: string; message: string; fields: object }[] = []
  const log = (level: string) => (fields: object, message: string) => {
    logs.push({ level, message, fields })
    if (message === 'A request failed') console.error(fields)
  }
  const logger = { info: log('info'), warn: log('warn'), error: log('error') }
  const database = options.database ?? own?.url
  const core = new Core(
    { logger, leaseMs: 20, ...options, database },
    { passwordCost: 4, database: own?.embedded, ...setup.internals },
  )
  const auth = hallpassOver(core)
  const app = (setup.express ?? express)()
  ;(setup.wire ?? usualWiring)(app, auth)
  setup.routes?.(app, auth)
  app.use(showError)
  const { server, url } = await listen(app)
  const others: { close(): Promise<void> }[] = []

  async function close() {
    await Promise.all(others.map((other) => other.close()))
    server.close()
    server.closeAllConnections()
    await auth.close()
    await own?.drop()
  }

  await auth.ready.catch(async (error) => {
    await close()
    throw error
  })

  return {
    url,
    app,
    server,
    auth,
    core,
    logs,
    /** Undefined on the embedded database. */
    databaseUrl: typeof database === 'string' ? database : undefined,
    close,
    /** A new client, with a cookie jar and these headers on every request. */
    visitor: (headers: Record<string, string> = {}) => new Visitor(url, headers),

    /** A client signed in through `auth.signIn`: as a host's user, or with the id of a built-in account. */
    async signIn(user: unknown, headers: Record<string, string> = {}) {
      const visitor = new Visitor(url, headers)
      const { status, body } = await visitor.post('/host/sign-in', { user })
      if (status !== 200) throw new Error(`Could not sign in: ${JSON.stringify(body)}`)
      return Object.assign(visitor, { sessionId: String(body.session.id), userId: String(body.user.id) })
    },

    /** Raw SQL with `$1` parameters. It returns once the change holds on every node. */
    sql: (text: string, values: unknown[] = []) =>
      core.write((tx) => tx.query<Record<string, unknown>>({ text, values } as never)),

    /** Another node on the same Postgres, which closes with this one. */
    async addNode(changes: HallpassOptions = {}, otherSetup: AppSetup = setup) {
      if (database === undefined) throw new Error('A second node needs Postgres.')
      const other: Omit<TestApp, 'addNode'> = await startApp({ ...options, database, ...changes }, otherSetup)
      others.push(other)
      return other
    },
  }
}

export type TestApp = Awaited<ReturnType<typeof startApp>>
