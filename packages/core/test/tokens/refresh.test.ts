import { newRefreshToken } from '@hallpass/core/tokens/refresh-token'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { decodeJwt } from 'jose'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { startTokenApp } from './token-app.ts'

describe.skipIf(!hasPostgres)('a refresh token, over two nodes', () => {
  let a
  let b
  beforeAll(async () => {
    // Long, so that a slow machine cannot outlast it. The tests move the row's times instead of waiting.
    a = await startTokenApp({ policy: { refreshGrace: 300 } })
    b = await a.addNode()
  })
  afterEach(() => a.setPolicy({}))
  afterAll(() => a.close())

  const rotate = async (token) => (await a.refresh(token)).body

  const pass = (seconds, { sessionId }) =>
    a.sql(
      `update hallpass.refresh_tokens
       set rotated_at = rotated_at - $1 * interval '1 s', grace_ends_at = grace_ends_at - $1 * interval '1 s'
       where session_id = $2`,
      [seconds, sessionId],
    )

  const reuseEvents = ({ userId }) =>
    a.sql(
      `select details from hallpass.audit_events where action = 'refresh_token.reuse' and target_user_id = $1`,
      [userId],
    )

  async function daysLeft({ userId }) {
    const { sessions } = await a.auth.sessions.list({ userId })
    return Math.round((sessions[0].expiresAt - Date.now()) / 86_400_000)
  }

  test('is traded for a new one, and an access token of the same session', async () => {
    const first = await a.issue()
    const { body, headers } = await b.refresh(first.refresh_token)
    expect(body).toMatchObject({ token_type: 'Bearer', expires_in: 900 })
    expect(body.refresh_token).not.toBe(first.refresh_token)
    expect(headers['cache-control']).toBe('no-store')
    expect((await a.use(body.access_token)).body.session.id).toBe(first.sessionId)
  })

  test('may be sent as a form, as OAuth clients do', async () => {
    const form = `grant_type=refresh_token&refresh_token=${(await a.issue()).refresh_token}`
    const type = { 'content-type': 'application/x-www-form-urlencoded' }
    expect((await a.visitor().post('/v2/auth/refresh', form, type)).outcome).toBe('200')
  })

  test('lasts 30 days from its last use, and never past the absolute timeout', async () => {
    const first = await a.issue()
    const set = (change) => a.sql(`update hallpass.sessions set ${change} where id = $1`, [first.sessionId])
    await set(`expires_at = now() + interval '1 day'`)
    const second = await rotate(first.refresh_token)
    expect(await daysLeft(first)).toBe(30)

    await set(`created_at = now() - interval '90 days' + interval '5 minutes'`)
    const third = await rotate(second.refresh_token)
    expect(third.expires_in).toBeLessThanOrEqual(300)

    await set(`expires_at = now()`)
    expect((await b.refresh(third.refresh_token)).outcome).toBe('401 session_expired')
  })

  test('twenty racing refreshes all get the same successor, and sign nobody out', async () => {
    const first = await a.issue()
    const racers = Array.from({ length: 20 }, (_, index) => (index % 2 ? a : b).refresh(first.refresh_token))
    const answers = await Promise.all(racers)
    expect(answers.map(({ outcome }) => outcome)).toEqual(Array(20).fill('200'))
    expect(new Set(answers.map(({ body }) => body.refresh_token)).size).toBe(1)
    for (const { body } of answers) expect((await b.use(body.access_token)).outcome).toBe('200')
    expect((await b.refresh(answers[0].body.refresh_token)).outcome).toBe('200')
    expect(await reuseEvents(first)).toEqual([])
  })

  test('a retry gets the same successor, and does not move the end of the grace', async () => {
    const first = await a.issue()
    const lost = await rotate(first.refresh_token)
    await pass(200, first)
    expect((await b.refresh(first.refresh_token)).body.refresh_token).toBe(lost.refresh_token)
    await pass(101, first)
    expect((await b.refresh(first.refresh_token)).outcome).toBe('401 refresh_token_reused')
  })

  test('reuse after the grace ends the whole session on every node, and is audited once', async () => {
    const first = await a.issue()
    const second = await rotate(first.refresh_token)
    expect((await b.use(second.access_token)).outcome).toBe('200')
    await pass(301, first)

    expect((await a.refresh(first.refresh_token)).outcome).toBe('401 refresh_token_reused')
    expect((await b.use(second.access_token)).body).toMatchObject({
      code: 'session_revoked',
      reason: 'refresh_token_reused',
    })
    expect((await b.refresh(second.refresh_token)).outcome).toBe('401 session_revoked')
    expect((await b.refresh(first.refresh_token)).outcome).toBe('401 session_revoked')
    expect(await reuseEvents(first)).toEqual([{ details: { session_id: first.sessionId } }])
  })

  test('an older generation ends the session even within the grace', async () => {
    const first = await a.issue()
    const third = await rotate((await rotate(first.refresh_token)).refresh_token)
    expect((await b.refresh(first.refresh_token)).outcome).toBe('401 refresh_token_reused')
    expect((await a.use(third.access_token)).outcome).toBe('401 session_revoked')
  })

  test('a grace of 0 lets one of the racers through, and then ends the session', async () => {
    await a.setPolicy({ refresh_grace: 0 })
    const first = await a.issue()
    const answers = await Promise.all([a.refresh(first.refresh_token), b.refresh(first.refresh_token)])
    expect(answers.map(({ outcome }) => outcome).sort()).toEqual(['200', '401 refresh_token_reused'])
    expect((await a.use(first.access_token)).outcome).toBe('401 session_revoked')
  })

  test('one that was never issued ends nothing, even with the sid of a real access token', async () => {
    const first = await a.issue()
    const second = await rotate(first.refresh_token)
    const third = await rotate(second.refresh_token)
    const { sid } = decodeJwt(first.access_token)
    const oldGeneration = Buffer.concat([Buffer.from(sid, 'base64url'), Buffer.alloc(52)])
    const neverIssued = [
      'nonsense\u0000',
      first.access_token,
      `hallpass_refresh_${oldGeneration.toString('base64url')}`,
      // Signed with the installation's own key, which a dump may hold.
      ...[1, 2, 3].map((generation) => newRefreshToken(a.core.secrets, sid, generation)),
    ]
    for (const token of neverIssued) expect((await b.refresh(token)).outcome).toBe('401 invalid_token')
    expect((await b.refresh(third.refresh_token)).outcome).toBe('200')
  })

  test('the successor is stored encrypted, and only until the grace is over', async () => {
    const first = await a.issue()
    const second = await rotate(first.refresh_token)
    const stored = async () =>
      (
        await a.sql('select successor from hallpass.refresh_tokens where session_id = $1', [first.sessionId])
      )[0]
    await a.core.housekeeping.runChores()
    expect((await stored()).successor).not.toContain(second.refresh_token.slice(-40))
    await pass(301, first)
    await a.core.housekeeping.runChores()
    expect(await stored()).toEqual({ successor: null })
  })

  test('lowering the lifetimes changes only later tokens', async () => {
    const first = await a.issue()
    await a.setPolicy({ access_token_ttl: 1, refresh_token_ttl: 86_400 })
    const short = await a.issue()
    await expect.poll(async () => (await b.use(short.access_token)).outcome).toBe('401 token_expired')
    expect((await b.use(first.access_token)).outcome).toBe('200')
    expect(await daysLeft(first)).toBe(30)

    expect((await rotate(first.refresh_token)).expires_in).toBe(1)
    expect(await daysLeft(first)).toBe(1)
  })

  test('a bound session cannot be refreshed from another address', async () => {
    await a.setPolicy({ session_bind_ip: true })
    const { refresh_token } = await a.issue()
    const elsewhere = { 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'https' }
    expect((await b.refresh(refresh_token, elsewhere)).body.reason).toBe('binding_mismatch')
  })
})
