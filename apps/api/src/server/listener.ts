import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import { createServer as createTlsServer, Server as TlsServer } from 'node:https'
import { type AddressInfo, isIPv6, type Socket } from 'node:net'
import { codeOf, OperatorError } from '../operator-error.ts'
import type { Certificate } from './certificate.ts'

interface Address {
  host: string
  port: number
  certificate?: Certificate
  /** What stands before HOST and PORT in the names of the settings, for messages. */
  prefix?: string
}

export interface Listener {
  url: string
  useCertificate(certificate: Certificate): void
  /** Takes no more connections and lets requests finish. False if some had to be cut off at the deadline. */
  drain(timeoutMs: number): Promise<boolean>
}

export async function listen(handler: RequestListener, address: Address): Promise<Listener> {
  const { host, port, certificate } = address
  const server = certificate
    ? createTlsServer({ cert: certificate.cert, key: certificate.key })
    : createServer()
  // Longer than a load balancer's usual minute, so that it never sends into a connection that we are closing.
  server.keepAliveTimeout = 75_000

  const latestResponse = new Map<Socket, ServerResponse | undefined>()
  const track = (socket: Socket) => {
    latestResponse.set(socket, undefined)
    socket.once('close', () => latestResponse.delete(socket))
  }
  server.on('connection', track).on('secureConnection', track)
  server.on('request', (request, response) => {
    latestResponse.set(request.socket, response)
    handler(request, response)
  })

  await once(server.listen({ host, port, backlog: 4096 }), 'listening').catch((error) => {
    throw cannotListen(error, address)
  })

  function windDown() {
    for (const [socket, response] of latestResponse) {
      if (socket.bytesRead === 0) socket.destroy()
      else if (response && !response.headersSent) response.setHeader('Connection', 'close')
      // A stream never finishes by itself. Its client reconnects, to another node.
      else if (response && isOpenStream(response)) response.on('error', () => {}).end()
    }
    server.closeIdleConnections()
  }

  const shownHost = host === '0.0.0.0' || host === '::' ? 'localhost' : isIPv6(host) ? `[${host}]` : host
  return {
    url: `${certificate ? 'https' : 'http'}://${shownHost}:${(server.address() as AddressInfo).port}`,

    useCertificate({ cert, key }) {
      if (server instanceof TlsServer) server.setSecureContext({ cert, key })
    },

    async drain(timeoutMs) {
      let finished = true
      const closed = once(server.close(), 'close')
      const sweep = setInterval(windDown, 50)
      const deadline = setTimeout(() => {
        finished = false
        for (const socket of latestResponse.keys()) socket.destroy()
      }, timeoutMs)
      await closed
      clearInterval(sweep)
      clearTimeout(deadline)
      return finished
    },
  }
}

function isOpenStream(response: ServerResponse): boolean {
  return !response.writableEnded && String(response.getHeader('content-type')).startsWith('text/event-stream')
}

function cannotListen(error: unknown, { host, port, prefix = '' }: Address): OperatorError {
  const advice: Record<string, string> = {
    EADDRINUSE: `the port is in use. Stop what uses it, or set ${prefix}PORT to another`,
    EACCES: `permission is denied. Set ${prefix}PORT to 1024 or above`,
  }
  const code = codeOf(error) ?? ''
  const reason =
    advice[code] ?? `${code}. Set ${prefix}HOST to an IP address of this machine, or to 0.0.0.0 for all`
  return new OperatorError(`Cannot listen on ${host}, port ${port}: ${reason}.`)
}
