import { createSocket } from 'node:dgram'
import dns from 'node:dns/promises'
import { once } from 'node:events'
import { boundedFetch, boundsFor } from '@hallpass/core/sso/network/bounded-fetch'
import { resolveName } from '@hallpass/core/sso/network/resolve'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const fromSystem = [{ address: '127.0.0.2', family: 4 }]
let server
let slowQueries

/** It never answers for a name with "slow" in it. Any other has 127.0.0.1, and no IPv6 address. */
function answer(query, { port, address }) {
  if (query.includes('slow')) return void slowQueries++
  const end = query.indexOf(0, 12) + 5
  const isA = query.readUInt16BE(end - 4) === 1
  const header = [query[0], query[1], 0x81, 0x80, 0, 1, 0, Number(isA), 0, 0, 0, 0]
  const record = isA ? [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 0, 0, 4, 127, 0, 0, 1] : []
  server.send(Buffer.from([...header, ...query.subarray(12, end), ...record]), port, address)
}

beforeEach(async () => {
  slowQueries = 0
  server = createSocket('udp4', answer)
  await once(server.bind(0, '127.0.0.1'), 'listening')
  vi.spyOn(dns, 'lookup').mockResolvedValue(fromSystem)
  const { Resolver } = dns
  vi.spyOn(dns, 'Resolver').mockImplementation(function onLoopback(options) {
    const resolver = new Resolver(options)
    resolver.setServers([`127.0.0.1:${server.address().port}`])
    return resolver
  })
})
afterEach(() => {
  vi.restoreAllMocks()
  server.close()
})

test("a tenant's slow names hold one of the system's lookups, and delay no other name for long", async () => {
  let release
  dns.lookup.mockReturnValueOnce(new Promise((_, reject) => (release = reject)))
  const giveUp = new AbortController()
  const slow = Array.from({ length: 16 }, (_, n) =>
    boundedFetch(new URL(`https://slow${n}.test`), {}, { privateOrigin: null, signal: giveUp.signal }).catch(
      String,
    ),
  )
  await expect.poll(() => slowQueries, { timeout: 5000 }).toBeGreaterThanOrEqual(30)
  expect(await resolveName('hook.test', { isTrusted: false })).toEqual([{ address: '127.0.0.1', family: 4 }])
  await expect(boundedFetch(new URL('https://hook.test'), {}, boundsFor(null))).rejects.toThrow(
    'private IP address',
  )
  expect(dns.lookup).toHaveBeenCalledTimes(1)
  expect(await resolveName('own.test', { isTrusted: true })).toEqual(fromSystem)
  giveUp.abort()
  for (const error of await Promise.all(slow)) expect(error).toContain('did not respond in time')

  release(new Error('EAI_AGAIN'))
  expect(await resolveName('hook.test', { isTrusted: false })).toEqual(fromSystem)
})

test("tenants' names are resolved by the system, with its search domains, and judged as before", async () => {
  const found = await Promise.all(['a', 'b', 'c'].map((name) => resolveName(name, { isTrusted: false })))
  expect(found).toEqual([fromSystem, fromSystem, fromSystem])
  await expect(boundedFetch(new URL('https://idp'), {}, boundsFor(null))).rejects.toThrow(
    'private IP address',
  )
})

test("the operator's names are too, with one lookup at a time for each", async () => {
  const resolve = () => resolveName('hook.test', { isTrusted: true })
  expect(await Promise.all([resolve(), resolve()])).toEqual([fromSystem, fromSystem])
  expect(dns.lookup).toHaveBeenCalledTimes(1)
  await resolve()
  expect(dns.lookup).toHaveBeenCalledTimes(2)
})
