import { expect, test, vi } from 'vitest'
import { createClient, HallpassError } from '../src/index.ts'
import { baseUrl, fakeServer, gate, refusal } from './fake-server.ts'

const me = '/auth/v2/auth/me'
const someone = () => Response.json({ user: {}, session: {} })

function setUp(routes) {
  const server = fakeServer(routes)
  const onSignedOut = vi.fn()
  return { server, onSignedOut, client: createClient({ baseUrl, fetch: server.fetch, onSignedOut }) }
}

test('a call puts its parameters and query under the mount, as text', async () => {
  const { server, client } = setUp({ '/auth/v2/admin/users/a%2Fb%3F/sessions': someone })
  const options = { params: { id: 'a/b?' }, query: { keys: true, absent: undefined } }
  await client.call('DELETE /v2/admin/users/{id}/sessions', options)
  expect(server.requests[0]).toMatchObject({
    url: `${baseUrl}/v2/admin/users/a%2Fb%3F/sessions?keys=true`,
    credentials: 'include',
  })
})

test.each(['', '.', '..', undefined])(
  'the id %j cannot turn one revocation into another route',
  async (id) => {
    const { server, client } = setUp({})
    await expect(client.call('DELETE /v2/auth/sessions/{id}', { params: { id } })).rejects.toThrow(TypeError)
    expect(server.requests).toEqual([])
  },
)

test('a refusal is thrown with its code, details and Retry-After', async () => {
  const body = { code: 'rate_limited', message: 'Later', reason: 'address' }
  const limited = () => Response.json(body, { status: 429, headers: { 'retry-after': '7' } })
  const { client } = setUp({ '/auth/v2/auth/login': limited })
  const error = await client.login({ identifier: 'ada', password: 'x' }).catch((error) => error)
  expect(error).toBeInstanceOf(HallpassError)
  expect(error).toMatchObject({ code: 'rate_limited', retryAfter: 7, details: { reason: 'address' } })
})

test('a missing proof refuses the call and signs nobody out', async () => {
  const routes = { [me]: someone }
  const { client, onSignedOut } = setUp(routes)
  await client.call('GET /v2/auth/me')
  routes[me] = () => refusal('device_proof_required')
  await expect(client.call('GET /v2/auth/me')).rejects.toMatchObject({ code: 'device_proof_required' })
  routes[me] = someone
  await client.call('GET /v2/auth/me')
  expect(onSignedOut).not.toHaveBeenCalled()
})

test('finding nobody signed in is no sign-out, but losing a known session is', async () => {
  const routes = { [me]: () => refusal('unauthenticated') }
  const { client, onSignedOut } = setUp(routes)
  await expect(client.call('GET /v2/auth/me')).rejects.toMatchObject({ code: 'unauthenticated' })
  expect(onSignedOut).not.toHaveBeenCalled()
  routes[me] = someone
  await client.call('GET /v2/auth/me')
  routes[me] = () => refusal('session_expired')
  await expect(client.call('GET /v2/auth/me')).rejects.toMatchObject({ code: 'session_expired' })
  expect(onSignedOut.mock.calls).toEqual([[{ code: 'session_expired' }]])
})

test('invalid_token is a sign-out only if it is the session that is invalid', async () => {
  const routes = { '/api/invite': () => refusal('invalid_token'), [me]: someone }
  const { client, onSignedOut } = setUp(routes)
  await client.fetch('/api/invite')
  expect(onSignedOut).not.toHaveBeenCalled()
  routes[me] = () => refusal('invalid_token')
  await client.fetch('/api/invite')
  expect(onSignedOut).toHaveBeenCalledOnce()
})

test('a request that meets the old session during a password change signs nobody out', async () => {
  const { open, opened } = gate()
  const { server, client, onSignedOut } = setUp({
    '/auth/v2/auth/password': () => opened.then(someone),
    '/api': () => refusal('session_revoked'),
  })
  const change = client.call('PUT /v2/auth/password', { body: { current_password: 'a', new_password: 'b' } })
  const poll = client.fetch('/api')
  await expect.poll(() => server.requests).toHaveLength(2)
  open()
  await Promise.all([change, poll])
  expect(onSignedOut).not.toHaveBeenCalled()
})
