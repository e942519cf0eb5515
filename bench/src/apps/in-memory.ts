import { readFileSync } from 'node:fs'
import type { Server } from 'node:http'
import { Duplex } from 'node:stream'

export interface Turn {
  /** A rotation's file, and the line to begin at. */
  file: string
  position: number
  requests: number
}

const connections = 16
const success = Buffer.from('HTTP/1.1 200')
const lastByte = '}'.charCodeAt(0)
const requestsByFile = new Map<string, Buffer[]>()

function requestsIn(file: string): Buffer[] {
  const known = requestsByFile.get(file)
  if (known) return known
  const lines = readFileSync(file, 'latin1').trimEnd().split('\n')
  const requests = lines.map((line) =>
    Buffer.from(`GET /me HTTP/1.1\r\nHost: 127.0.0.1\r\n${line.replaceAll('\t', '\r\n')}\r\n\r\n`, 'latin1'),
  )
  requestsByFile.set(file, requests)
  return requests
}

/** A connection that sends each request once the last is answered, until `next` has no more. */
function converse(server: Server, next: () => Buffer | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    let atStart = true
    function send() {
      const request = next()
      if (request) return void socket.push(request)
      socket.destroy()
      resolve()
    }
    const socket = new Duplex({
      read() {},
      write(chunk: Buffer, _encoding, done) {
        done()
        if (chunk.length === 0) return
        if (atStart && success.compare(chunk, 0, success.length) !== 0) {
          return reject(new Error(`An answer was not 200: ${chunk.toString().split('\r', 1)[0]}`))
        }
        atStart = chunk.at(-1) === lastByte
        // Through the event loop, so that timers and the database's answers get their turn.
        if (atStart) setImmediate(send)
      },
    })
    server.emit('connection', Object.assign(socket, { remoteAddress: '127.0.0.1' }))
    send()
  })
}

/**
 * Feeds Node's HTTP parser from streams in memory, which leaves out the kernel and a load generator.
 * Gives the microseconds of CPU time that a request took, on all of the process's threads.
 */
export async function cpuMicrosEach(server: Server, { file, position, requests }: Turn): Promise<number> {
  const rotation = requestsIn(file)
  let sent = 0
  const next = () => (sent < requests ? rotation[(position + sent++) % rotation.length] : undefined)
  const before = process.cpuUsage()
  await Promise.all(Array.from({ length: connections }, () => converse(server, next)))
  const { user, system } = process.cpuUsage(before)
  return (user + system) / requests
}
