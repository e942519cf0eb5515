import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

export const webhookSecret = `whsec_${Buffer.from('a secret that only the tests use').toString('base64')}`

export interface Received {
  path: string
  headers: IncomingHttpHeaders
  text: string
  body: ReturnType<typeof JSON.parse>
  /** On `performance.now()`. */
  at: number
}

/** A webhook's receiver on loopback. Replace `answer` to have it fail or hang. */
export async function startReceiver() {
  const server = createServer(async (req, res) => {
    const body = await text(req).catch(() => undefined)
    if (body === undefined) return
    const got = {
      path: req.url ?? '',
      headers: req.headers,
      text: body,
      body: JSON.parse(body),
      at: performance.now(),
    }
    receiver.received.push(got)
    receiver.answer(res, got)
  })
  server.on('connection', () => receiver.connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    received: [] as Received[],
    connections: 0,
    answer: (res: ServerResponse, _got: Received): unknown => res.end('thanks'),
    types: () => receiver.received.map(({ body }) => body.type),
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
  return receiver
}
