import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import express, { type Express } from 'express'
import { cpuMicrosEach, type Turn } from './in-memory.ts'
import { type AppSpec, sampleId } from './spec.ts'

/** Each process loads only its own contender. */
async function mount(app: Express, server: Server, spec: AppSpec): Promise<unknown> {
  switch (spec.app) {
    case 'open':
      return app.get('/me', (_req, res) => res.json({ id: sampleId }))
    case 'floor':
      return (await import('./floor.ts')).mountFloor(app, spec)
    case 'hallpass':
      return (await import('./hallpass.ts')).mountHallpass(app, spec)
    case 'sockets':
      return (await import('./sockets.ts')).mountSockets(app, server, spec)
    case 'jsonwebtoken':
      return (await import('./jsonwebtoken.ts')).mountJsonwebtoken(app, spec)
    case 'eddsa':
      return (await import('./eddsa.ts')).mountEdDsa(app, spec)
    case 'express-session':
      return (await import('./express-session.ts')).mountExpressSession(app, spec)
    case 'better-auth':
      return (await import('./better-auth.ts')).mountBetterAuth(app, spec)
  }
}

const app = express().set('trust proxy', 'loopback')
const server = createServer(app)
await mount(app, server, JSON.parse(process.argv[2] ?? ''))
app.get('/cpu', (_req, res) => {
  const { user, system } = process.cpuUsage()
  res.json(user + system)
})
app.post('/turn', async (req, res) => res.json(await cpuMicrosEach(server, (await json(req)) as Turn)))
server.listen(0, '127.0.0.1', () => {
  console.log(`Listening on ${(server.address() as AddressInfo).port}`)
})

// A proper exit lets Node write a profile. The pipe closes if the benchmark itself is killed.
process.on('SIGTERM', () => process.exit())
process.stdin.on('end', () => process.exit()).resume()
