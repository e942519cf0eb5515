import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, test } from 'vitest'
import { listen } from '../../src/server/listener.ts'

const anyPort = { host: '127.0.0.1', port: 0 }
const aMinute = 60_000

test('a drain lets a request finish, and takes no new one', async () => {
  const waiting = []
  const listener = await listen((_, response) => waiting.push(response), anyPort)
  const answer = fetch(listener.url)
  await expect.poll(() => waiting.length).toBe(1)

  const drained = listener.drain(aMinute)
  await expect(fetch(listener.url)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } })
  await expect.poll(() => waiting[0].getHeader('connection')).toBe('close')
  waiting[0].end('whole')
  expect(await (await answer).text()).toBe('whole')
  expect(await drained).toBe(true)
})

test('a drain ends event streams, idle connections and those that never sent a byte', async () => {
  const streams = []
  const listener = await listen((request, response) => {
    if (request.url === '/') return response.end()
    response.setHeader('Content-Type', 'text/event-stream; charset=utf-8').write('data: 1\n\n')
    streams.push(response)
  }, anyPort)
  await once(connect(Number(new URL(listener.url).port), anyPort.host), 'connect')
  const stream = await fetch(`${listener.url}/events`)
  await (await fetch(listener.url)).text()
  // Its owner has not heard of the end yet, and writes once more.
  streams[0].once('prefinish', () => streams[0].write('data: 2\n\n'))

  expect(await listener.drain(aMinute)).toBe(true)
  expect(await stream.text()).toBe('data: 1\n\n')
})

test('a request that outlasts the deadline is cut off', async () => {
  let arrived = false
  const listener = await listen(() => {
    arrived = true
  }, anyPort)
  const answer = fetch(listener.url).catch((error) => error.cause.code)
  await expect.poll(() => arrived).toBe(true)
  expect(await listener.drain(10)).toBe(false)
  expect(await answer).toBe('UND_ERR_SOCKET')
})

test('a port that is in use is named, with the setting to change', async () => {
  const first = await listen(() => {}, anyPort)
  const port = Number(new URL(first.url).port)
  await expect(listen(() => {}, { ...anyPort, port, prefix: 'METRICS_' })).rejects.toThrow(
    `port ${port}: the port is in use. Stop what uses it, or set METRICS_PORT`,
  )
  await first.drain(0)
})
