import type { Server } from 'node:http'
import type { Hallpass } from '@hallpass/express'
import { type WebSocket, WebSocketServer } from 'ws'

/** A room for each tenant's users. Returns a function that closes every connection. */
export function serveChat(server: Server, auth: Hallpass): () => void {
  const room = new WebSocketServer({ noServer: true, maxPayload: 4096 })
  const tenantOf = new WeakMap<WebSocket, string>()

  server.on('upgrade', async (req, socket, head) => {
    socket.on('error', () => socket.destroy())
    const who = await auth.authenticate(req)
    if (!who) return void socket.end('HTTP/1.1 401 Unauthorized\r\nConnection: close\r\n\r\n')

    room.handleUpgrade(req, socket, head, (ws) => {
      tenantOf.set(ws, who.tenantId)
      const closed = new AbortController()
      const access = auth.watch(who, { signal: closed.signal })
      access.addEventListener('abort', () => ws.close(4401, access.reason.code))
      ws.on('close', () => closed.abort())
      ws.on('error', () => ws.terminate())
      ws.on('message', (text) => {
        // A client can go on sending after it was told to close.
        if (access.aborted) return
        const message = JSON.stringify({ from: who.user.username, text: String(text) })
        for (const each of room.clients) if (tenantOf.get(each) === who.tenantId) each.send(message)
      })
    })
  })

  return () => {
    for (const ws of room.clients) ws.terminate()
  }
}
