import { boundedFetch, boundsFor } from '@hallpass/core/sso/network/bounded-fetch'
import { fetchDocument, maxAge } from '@hallpass/core/sso/network/documents'
import { expect, onTestFinished, test } from 'vitest'
import { serve } from './counterparts/loopback.ts'

async function site(handler) {
  const started = await serve(handler)
  const seen = { connections: 0 }
  started.server.on('connection', () => seen.connections++)
  onTestFinished(started.close)
  return { ...started, seen }
}

const fetchNamed = (url) => fetchDocument(new URL(url), boundsFor(new URL(url).origin), maxAge.fresh)

test.each(['localhost', '127.0.0.1'])('%s is not connected to unless it was named', async (host) => {
  const { port, seen } = await site((_, response) => response.end('inside'))
  const url = new URL(`http://${host}:${port}`)
  await expect(boundedFetch(url, {}, boundsFor(null))).rejects.toThrow(/private IP address/)
  expect(seen.connections).toBe(0)
  expect((await boundedFetch(url, {}, boundsFor(url.origin))).body).toBe('inside')
})

test('a redirect cannot lead to another private IP address', async () => {
  const inner = await site((_, response) => response.end('inside'))
  const outer = await site((_, response) => response.writeHead(302, { location: inner.url }).end())
  await expect(fetchNamed(outer.url)).rejects.toThrow(/private IP address/)
  expect(inner.seen.connections).toBe(0)
})

test('a copy of a private document is not given to a caller who may not fetch it', async () => {
  const { url } = await site((_, response) => response.end('inside'))
  await fetchNamed(url)
  await expect(fetchDocument(new URL(url), boundsFor(null), maxAge.usual)).rejects.toThrow(
    /private IP address/,
  )
})

test('three redirects are followed, and no more', async () => {
  const { url } = await site((request, response) => {
    const left = Number(request.url.slice(1))
    left === 0 ? response.end('here') : response.writeHead(302, { location: `/${left - 1}` }).end()
  })
  expect(await fetchNamed(`${url}/3`)).toBe('here')
  await expect(fetchNamed(`${url}/4`)).rejects.toThrow(/more than 3 times/)
})

test('an answer over 1 MB is refused', async () => {
  const { url } = await site((_, response) => response.end(Buffer.alloc(1024 * 1024 + 1)))
  await expect(fetchNamed(url)).rejects.toThrow(/larger than 1 MB/)
})

test('the deadline also covers a body that never ends', async () => {
  const { url } = await site((_, response) => response.write('{'))
  const bounds = { privateOrigin: url, signal: AbortSignal.timeout(300) }
  await expect(boundedFetch(new URL(url), {}, bounds)).rejects.toThrow(/did not respond in time/)
})

test('an answer that switches protocols is a failure, not a hang', async () => {
  const { url } = await site((request) =>
    request.socket.write('HTTP/1.1 101 Switching Protocols\r\nUpgrade: other\r\nConnection: upgrade\r\n\r\n'),
  )
  await expect(fetchNamed(url)).rejects.toThrow(/closed with no response/)
})
