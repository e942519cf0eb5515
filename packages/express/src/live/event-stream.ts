import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Server } from 'node:net'
import type { AnyAuth, Core, WatchEnded } from '@hallpass/core'

const checkMs = 250
/** Well within the minute after which proxies drop a silent connection. */
const heartbeatMs = 20_000

/** Tells a page, with one `ended` event, that its session has ended or lost a right. */
export function streamUntilEnded(
  { watchers }: Pick<Core, 'watchers'>,
  req: IncomingMessage,
  res: ServerResponse,
  auth: AnyAuth,
): void {
  // The client may have left while it was being identified, and then no `close` is to come.
  if (req.socket.destroyed) return
  res.setHeader('Content-Type', 'text/event-stream')
  // Compression and nginx would each hold the event back.
  res.setHeader('Cache-Control', 'no-store, no-transform')
  res.setHeader('X-Accel-Buffering', 'no')
  // Kept alive afterwards, the connection would hold up a server that is closing.
  res.setHeader('Connection', 'close')
  if (req.method === 'HEAD') return void res.end()
  res.write(': open\n\n')

  const over = new AbortController()
  const ended = watchers.watch(auth, over.signal)
  // `server.close()` waits for every answer, and has no event for its start.
  const server: Server | undefined = Reflect.get(req.socket, 'server')
  const wasListening = server?.listening
  let checks = 0
  const timer = setInterval(() => {
    if (res.writableEnded || (wasListening && !server.listening)) finish()
    else if (++checks % (heartbeatMs / checkMs) === 0) res.write(':\n\n')
  }, checkMs).unref()

  function finish(why?: WatchEnded) {
    clearInterval(timer)
    over.abort()
    if (res.writableEnded) return
    res.end(why && `event: ended\ndata: ${JSON.stringify({ code: why.code, reason: why.reason })}\n\n`)
  }

  res.once('close', () => finish())
  ended.addEventListener('abort', () => finish(ended.reason))
}
