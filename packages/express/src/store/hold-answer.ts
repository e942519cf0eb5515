import type { ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import type { HallpassError } from '@hallpass/contract'
import { http } from '../http/node-http.ts'

/** The app's headers tell of a success, except those that let a page of another origin read the answer. */
function rawAnswer(res: ServerResponse, error: HallpassError): string {
  const body = JSON.stringify(error)
  const headers = [
    ...Object.entries(res.getHeaders()).filter(([name]) => name.startsWith('access-control-')),
    ['Content-Type', 'application/json; charset=utf-8'],
    ['Content-Length', Buffer.byteLength(body)],
    ['Cache-Control', 'no-store'],
    ['Connection', 'close'],
    ...(error.status === 401 ? [['WWW-Authenticate', 'Bearer realm="hallpass"']] : []),
    ...(error.status === 503 ? [['Retry-After', 1]] : []),
  ]
  const head = headers.map(([name, value]) => `${name}: ${value}\r\n`).join('')
  return `HTTP/1.1 ${error.status} ${http.STATUS_CODES[error.status]}\r\n${head}\r\n${res.req.method === 'HEAD' ? '' : body}`
}

/**
 * express-session starts its own save only once the app has answered, and sends that answer beside it. This keeps
 * the answer's bytes back, so that a client acts on it only once it is true, and can be told if it is not.
 *
 * express-session writes through the `res.write` that it captured before any store is called, so the socket is the
 * only place left to hold them. `_write` and `_writev` are the documented hooks of a Writable. They are replaced on
 * this one socket, for the length of a save, and nowhere else. e2e/package tests it on each supported Node.
 */
export class HeldAnswer {
  private readonly own: Pick<Socket, '_write' | '_writev'>
  /** A stream hands on one write at a time, and queues the rest until that is done. */
  private resume: (() => void) | undefined
  private unwanted: string | undefined
  private released = false

  /** For an answer of which nothing is written yet. Undefined where it has no HTTP/1 connection to itself. */
  static of(res: ServerResponse): HeldAnswer | undefined {
    if (res.req.httpVersionMajor !== 1) return undefined
    return res.socket instanceof Socket ? new HeldAnswer(res, res.socket) : undefined
  }

  private constructor(
    private readonly res: ServerResponse,
    private readonly socket: Socket,
  ) {
    // `cork` would not do: `res.end` undoes it, and what it holds cannot be dropped.
    this.own = { _write: socket._write, _writev: socket._writev }
    const keep = (resume: () => void) => {
      this.resume = resume
      if (this.released) this.release()
    }
    socket._write = (chunk, ...rest) => keep(() => socket._write(this.edited(chunk), ...rest))
    socket._writev = (writes, done) =>
      keep(() => {
        for (const write of writes) write.chunk = this.edited(write.chunk)
        socket._writev?.(writes, done)
      })
  }

  /** Takes the `Set-Cookie` with this value out of the answer. */
  dropCookie(value: string): void {
    this.unwanted = value
  }

  release(): void {
    this.released = true
    // A compressed answer's headers are written only with its first bytes.
    if (this.unwanted !== undefined && !this.resume) return
    Object.assign(this.socket, this.own)
    this.resume?.()
  }

  /** Node writes the headers as one string, alone or at the start of the body's first chunk. */
  private edited(chunk: unknown): unknown {
    if (this.unwanted === undefined || typeof chunk !== 'string') return chunk
    const end = `: ${this.unwanted}\r\n`
    const at = chunk.indexOf(end)
    if (at < 0) return chunk
    this.unwanted = undefined
    return chunk.slice(0, chunk.lastIndexOf('\n', at) + 1) + chunk.slice(at + end.length)
  }

  /** Resolves once the error is sent, since Express closes the connection as soon as it hears of it. */
  async replace(error: HallpassError): Promise<void> {
    const { socket, res } = this
    if (socket.destroyed) return
    await new Promise((sent) => this.own._write.call(socket, rawAnswer(res, error), 'utf8', sent))
    socket.destroy()
  }
}

/** Holds a request's answer until everyone who holds it has released it. */
export function hold(visit: { held?: Held }, start: () => HeldAnswer | undefined) {
  visit.held ??= { answer: start(), holders: 0 }
  const { held } = visit
  held.holders++
  function release(): void {
    if (--held.holders > 0) return
    visit.held = undefined
    held.answer?.release()
  }
  return { answer: held.answer, release }
}

export interface Held {
  answer: HeldAnswer | undefined
  holders: number
}
