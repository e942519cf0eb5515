import { decodeJwt, jwtVerify } from 'jose'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { aged, startTokenApp } from './token-app.ts'

const day = 86_400
const secret = 'a shared secret of at least 32 characters'
const key = Buffer.from(secret)

let app
beforeAll(async () => {
  // The recipe of docs/tokens.md.
  app = await startTokenApp({
    tokens: { algorithm: 'HS256', privateKey: secret },
    policy: { slidingTokens: true, accessTokenTtl: 7 * day, refreshTokenTtl: 7 * day },
  })
})
afterEach(() => app.setPolicy({}))
afterAll(() => app.close())

/** A token and its session, as they are so many days after the sign-in. */
async function tokenAfter(days) {
  const { access_token, sessionId } = await app.issue()
  await app.sql(
    `update hallpass.sessions
     set created_at = created_at - $1 * interval '24 h', expires_at = expires_at - $1 * interval '24 h'
     where id = $2`,
    [days, sessionId],
  )
  return { token: await aged(access_token, key, days * day), sessionId }
}

const successorOf = async (token, headers) =>
  (await app.use(token, '/private', headers)).headers['x-refreshed-token']

test('in the first half of its life, a token is answered with no other', async () => {
  const { status, headers } = await app.use((await tokenAfter(3)).token)
  expect(status).toBe(200)
  expect(headers).not.toHaveProperty('x-refreshed-token')
})

test('past half its life it is answered with a new 7-day token, which renews the session', async () => {
  const { token, sessionId } = await tokenAfter(4)
  const { headers } = await app.use(token)
  expect(headers['cache-control']).toBe('no-store')
  const { payload } = await jwtVerify(headers['x-refreshed-token'], key, { algorithms: ['HS256'] })
  expect(payload).toMatchObject({ session_id: sessionId, exp: payload.iat + 7 * day })

  const renewed = await app.use(headers['x-refreshed-token'])
  expect(Math.round((Date.parse(renewed.body.session.expiresAt) - Date.now()) / 1000 / day)).toBe(7)
  expect(renewed.headers).not.toHaveProperty('x-refreshed-token')
  // Requests that were already under way still carry the old one.
  expect((await app.use(token)).outcome).toBe('200')
})

test('an idle client is signed out, and polling does not keep it in', async () => {
  const idle = await app.use((await tokenAfter(8)).token)
  expect(idle.outcome).toBe('401 session_expired')
  expect(idle.headers).not.toHaveProperty('x-refreshed-token')
  expect(await successorOf((await tokenAfter(4)).token, { 'x-hallpass-passive': '1' })).toBeUndefined()
})

test('no token slides past the absolute timeout', async () => {
  await app.setPolicy({ absolute_timeout: 5 * day })
  const { iat, exp } = decodeJwt(await successorOf((await tokenAfter(4)).token))
  expect(exp - iat).toBeLessThanOrEqual(day)
})

test('revoking the session stops the old token and the new', async () => {
  const { token, sessionId } = await tokenAfter(4)
  const successor = await successorOf(token)
  await app.auth.sessions.revoke(sessionId)
  for (const each of [token, successor]) expect((await app.use(each)).outcome).toBe('401 session_revoked')
})

test('a tenant that turns sliding off gets no new tokens', async () => {
  await app.setPolicy({ sliding_tokens: false })
  expect(await successorOf((await tokenAfter(4)).token)).toBeUndefined()
})

test('a reverse proxy is given the new token too', async () => {
  const { headers } = await app.use((await tokenAfter(4)).token, '/v2/auth/verify')
  expect((await app.use(headers['x-refreshed-token'])).outcome).toBe('200')
})
