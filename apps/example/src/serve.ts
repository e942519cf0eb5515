import { createServer } from 'node:http'
import type { Hallpass } from '@hallpass/express'
import type { Express } from 'express'
import { serveChat } from './chat.ts'

export const port = Number(process.env.PORT || 3001)

/** Serves the app and its chat until the process is told to stop. */
export function serve(app: Express, auth: Hallpass): void {
  const server = createServer(app)
  const stopChat = serveChat(server, auth)
  // The sample passwords are public, so only this machine may connect.
  server.listen(port, '127.0.0.1', () => console.log(`Open http://localhost:${port}`))

  function stop() {
    stopChat()
    server.close(() => auth.close())
    server.closeAllConnections()
  }
  process.on('SIGINT', stop).on('SIGTERM', stop)
}
