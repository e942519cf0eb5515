import { startApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { Server } from 'socket.io'
import { io } from 'socket.io-client'
import { expect, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { extract } from './extract.ts'

test.skipIf(!hasPostgres)(
  'the recipes connect again when a proof lapses, until the session ends',
  async () => {
    const page = await extract('live-connections.md', 'reconnect')
    const recipe = (name) => import(page.path(name))
    const app = await startApp({ users: 'host', policy: { cookieRotation: 1, cookieRotationGrace: 0 } })
    onTestFinished(() => app.close())
    const other = await app.addNode()
    const [{ serveWs }, { serveSocketIo }, { keepWs, keepSocketIo }] = await Promise.all(
      ['ws.ts', 'socket-io.ts', 'reconnect.ts'].map(recipe),
    )
    serveWs(app.server, app.auth)
    serveSocketIo(new Server(other.server), other.auth)

    const { cookieHeader: cookie, sessionId } = await app.signIn({ id: 'ada' })
    const opened = { ws: 0, io: 0 }
    keepWs(() =>
      new WebSocket(app.url, { headers: { cookie } }).on('open', () => opened.ws++).on('error', () => {}),
    )
    const socket = io(other.url, { forceNew: true, extraHeaders: { cookie } }).on(
      'connect',
      () => opened.io++,
    )
    onTestFinished(() => socket.close())
    keepSocketIo(socket)
    await expect.poll(() => Math.min(opened.ws, opened.io), { timeout: 10_000 }).toBeGreaterThan(2)

    await app.auth.sessions.revoke(sessionId)
    await expect.poll(() => app.core.watchers.size + other.core.watchers.size).toBe(0)
  },
)
