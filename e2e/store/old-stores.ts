import { listen } from '@hallpass/test-support/app'
import { startChild } from '@hallpass/test-support/child'
import { freePort } from '@hallpass/test-support/free-port'
import { redisPath } from '@hallpass/test-support/prerequisites'
import connectPgSimple from 'connect-pg-simple'
import { RedisStore } from 'connect-redis'
import express from 'express'
import session from 'express-session'
import { createClient } from 'redis'
import { wirePassport } from './passport-app.ts'

export async function openRedis() {
  const port = await freePort()
  const server = startChild(redisPath, ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''])
  const client = createClient({ socket: { host: '127.0.0.1', port, reconnectStrategy: 20 } })
  await client.on('error', () => {}).connect()
  return {
    store: new RedisStore({ client }),
    url: `redis://127.0.0.1:${port}`,
    server: server.process,
    async close() {
      client.destroy()
      await server.end('SIGKILL')
    },
  }
}

export async function openPgSimple(conString) {
  const store = new (connectPgSimple(session))({ conString, createTableIfMissing: true })
  return { store, close: () => store.close() }
}

/** A node that knows nothing of Hallpass. */
export async function startOldNode(store, sessionOptions = {}) {
  const app = express()
  wirePassport(app, store, undefined, sessionOptions)
  const { server, url } = await listen(app)
  return { url, close: () => server.close().closeAllConnections() }
}

/** Another node on `node`'s database, with a store of these options. */
export const addStoreNode = (node, storeOptions, options = {}, sessionOptions = {}) =>
  node.addNode(options, {
    wire: (app, auth) => wirePassport(app, auth.sessionStore(storeOptions), auth, sessionOptions),
  })

export const callOn = (store, method, ...args) =>
  new Promise((resolve, reject) =>
    store[method](...args, (error, value) => (error ? reject(error) : resolve(value))),
  )

export const sidOf = (visitor) => /^s:([^.]+)/.exec(decodeURIComponent(visitor.cookies.get('connect.sid')))[1]

/** Who the visitor's cookie is on that node, or the status. The visitor's own cookies stay as they are. */
export async function whoOn({ url }, visitor) {
  const { status, body } = await visitor.copy(url).get('/me')
  return body?.user?.id ?? status
}
