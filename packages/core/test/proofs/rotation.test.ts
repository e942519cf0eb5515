import { startSession } from '@hallpass/core/sessions/start'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { outcomeOf, proofsOf, startProofApp, withoutProofs } from './proof-app.ts'

const firefox = 'Mozilla/5.0 (X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0'
const elsewhere = {
  'x-forwarded-for': '198.51.100.9',
  'x-forwarded-proto': 'https',
  'user-agent': 'curl/8.5.0',
}

describe.skipIf(!hasPostgres)('a rotating proof', () => {
  let app
  beforeAll(async () => {
    app = await startProofApp({
      policy: { cookieRotation: 600 },
      reauth: { rotate: true },
      cookie: { secure: false },
    })
  })
  afterAll(() => app.close())

  /** Gets the successor, and uses it. */
  async function rotate(visitor, session = visitor, seconds = 600) {
    await app.age(session, seconds)
    expect([await outcomeOf(visitor), await outcomeOf(visitor)]).toEqual(['200', '200'])
    await app.settle()
  }

  /** Delivers an answer that was held up. */
  function deliver(visitor, { headers }) {
    for (const line of headers['set-cookie'] ?? []) visitor.keep(line)
  }

  test('the holder of the older one ends the session on every node, and both holders are recorded', async () => {
    const owner = await app.browser({ 'user-agent': firefox })
    const thief = owner.copy(app.other.url)
    Object.assign(thief.headers, elsewhere)
    const ended = app.other.auth.watch((await owner.get('/private')).body)
    const events = []
    app.auth.on('session.theft_detected', (event) => events.push(event))
    await rotate(thief, owner)
    await app.age(owner, 30)

    const answers = await Promise.all([owner.get('/private'), owner.get('/private')])
    for (const { body } of [...answers, await thief.get('/private')]) {
      expect(body).toMatchObject({ code: 'session_revoked', reason: 'cookie_reused' })
    }
    expect(events).toMatchObject([
      {
        targetUserId: owner.user.id,
        details: {
          session_id: owner.sessionId,
          older: { ip: '127.0.0.1', browser: 'Firefox', os: 'Linux', user_agent: firefox },
          newer: { ip: '198.51.100.9', user_agent: 'curl/8.5.0' },
        },
      },
    ])
    await expect.poll(() => ended.reason?.reason).toBe('cookie_reused')
  })

  test('two holders who take turns do not stay in step', async () => {
    const owner = await app.browser()
    const thief = owner.copy()
    Object.assign(thief.headers, elsewhere)
    await app.age(owner, 600)
    for (const each of [owner, thief, owner]) expect(await outcomeOf(each)).toBe('200')
    await app.age(owner, 30)
    expect(await outcomeOf(thief)).toBe('401 session_revoked')
  })

  test('one that is in its grace is taken, and gets no successor', async () => {
    const owner = await app.browser()
    const before = owner.copy(app.other.url)
    await rotate(owner)
    await app.age(owner, 20)
    const answer = await before.get('/private')
    expect([answer.outcome, answer.headers['set-cookie']]).toEqual(['200', undefined])
  })

  test("a jump of the node's clock does not cut the grace short", async () => {
    const owner = await app.browser()
    const before = owner.copy()
    await rotate(owner)
    vi.spyOn(app.core.lease, 'databaseTime').mockReturnValue(Date.now() + 3_600_000)
    expect(await outcomeOf(before)).toBe('200')
  })

  test('each has its own grace where they rotate faster than that', async () => {
    const owner = await app.browser({}, await app.tenant({ cookieRotation: 5 }))
    const first = owner.copy()
    for (let turn = 0; turn < 3; turn++) await rotate(owner, owner, 5)
    expect(await outcomeOf(first)).toBe('200')
    await app.age(owner, 20)
    expect(await outcomeOf(first)).toBe('401 session_revoked')
  })

  test('leaving it out, or forging it, downgrades nothing', async () => {
    const owner = await app.browser()
    const [name] = proofsOf(owner)
    const thief = withoutProofs(owner)
    for (const path of ['/private', '/v2/auth/me', '/v2/auth/verify', '/verify']) {
      expect(await outcomeOf(thief, path), path).toBe('401 device_proof_required')
    }
    expect(await outcomeOf(thief, '/authenticate')).toBe('401')
    expect((await thief.get('/public')).body.auth).toBeNull()
    expect((await thief.post('/confirm')).outcome).toBe('401 device_proof_required')

    for (const [key, value] of (await app.browser()).cookies)
      if (key !== 'hallpass') thief.cookies.set(key, value)
    thief.cookies.set(name, 'a'.repeat(22)).set('hallpass.proof.9-x', owner.cookies.get(name))
    expect(await outcomeOf(thief)).toBe('401 device_proof_required')
    expect(await outcomeOf(owner)).toBe('200')
  })

  test('it stays good until its successor is used, so lost answers and a long sleep are no theft', async () => {
    const owner = await app.browser()
    for (const seconds of [600, 40, 86_400]) {
      await app.age(owner, seconds)
      const lost = await owner.copy().get('/private')
      expect([lost.outcome, lost.headers['set-cookie'].length]).toEqual(['200', 1])
    }
    await rotate(owner)
    await app.age(owner, 40)
    expect(await outcomeOf(owner)).toBe('200')
    expect(proofsOf(owner)).toEqual([expect.stringMatching(/^hallpass\.proof\.2-/)])
  })

  test('racing requests get the same successor on any node', async () => {
    const owner = await app.browser()
    await app.sql(`update hallpass.sessions set created_at = now() - interval '600 s' where id = $1`, [
      owner.sessionId,
    ])
    const tabs = [owner.copy(), owner.copy(app.other.url)]
    await Promise.all(tabs.map((tab) => tab.get('/private')))
    expect(proofsOf(tabs[0])).toHaveLength(2)
    expect(tabs[0].cookieHeader).toBe(tabs[1].cookieHeader)
  })

  test("a late answer puts nothing over a newer proof, or over another session's", async () => {
    const owner = await app.browser()
    await app.age(owner, 600)
    const late = await owner.copy().get('/private')
    await rotate(owner)
    await rotate(owner)
    await app.age(owner, 40)
    deliver(owner, late)
    expect(await outcomeOf(owner)).toBe('200')

    await owner.post('/host/sign-in', { user: owner.user })
    expect(proofsOf(owner)).toHaveLength(1)
    deliver(owner, late)
    expect(await outcomeOf(owner)).toBe('200')
    expect(proofsOf(owner)).toHaveLength(1)
    await owner.post('/v2/auth/logout')
    expect(owner.cookieHeader).toBe('')
  })

  test('an answer that carries one is not cached, whatever the route says', async () => {
    const owner = await app.browser()
    expect((await owner.get('/cached')).headers['cache-control']).toBe('public, max-age=60')
    await app.age(owner, 600)
    expect((await owner.get('/cached')).headers['cache-control']).toBe('no-store')
  })

  test('it outlasts extend and a reauthentication that replaces the cookie', async () => {
    const owner = await app.browser()
    for (const path of ['/v2/auth/extend', '/confirm']) {
      await app.age(owner, 600)
      expect((await owner.post(path)).outcome).toBe('200')
      await rotate(owner)
      expect(await outcomeOf(withoutProofs(owner))).toBe('401 device_proof_required')
    }
  })

  test('verify hands the successor over, and forward auth one cookie at a time', async () => {
    const owner = await app.browser()
    await app.age(owner, 600)
    expect((await owner.copy().get('/verify')).body).toEqual([expect.stringMatching(/^hallpass\.proof\.2-/)])
    const bare = await app.addNode({}, { wire: (host, auth) => host.use(auth.router()) })
    const proxied = owner.copy(bare.url)
    proxied.cookies.set('hallpass.proof.1-spent', 'x')
    for (const start of [/^hallpass\.proof\.1-spent=;/, /^hallpass\.proof\.2-/]) {
      expect((await proxied.get('/v2/auth/verify')).headers['set-cookie']).toEqual([
        expect.stringMatching(start),
      ])
    }
  })

  test('a cached request makes no query, and a rotation waits for no lease', async () => {
    const owner = await app.browser()
    await app.age(owner, 600)
    await owner.get('/private')
    const { metrics } = app.core
    const before = metrics.cacheMisses
    let waits = 0
    metrics.onRevocation = () => waits++
    await owner.copy().get('/private')
    expect(metrics.cacheMisses).toBe(before)
    await app.core.proofs.flush()
    const [{ rotation }] = await app.sql('select rotation from hallpass.sessions where id = $1', [
      owner.sessionId,
    ])
    expect([rotation.generation, waits]).toEqual([2, 0])
  })

  test('turning it on or off signs nobody out, and a copy from before is still caught', async () => {
    // A node with no such option starts sessions as one of the first release does.
    const plain = await app.addNode({ policy: {} })
    const owner = (await plain.signIn({ id: 'early' })).copy(app.url)
    const session = { sessionId: (await owner.copy().get('/private')).body.session.id }
    const thief = owner.copy()
    await rotate(owner, session, 0)
    expect(await outcomeOf(thief)).toBe('200')
    await app.age(session, 3600)
    expect(await outcomeOf(thief.copy(plain.url))).toBe('200')
    expect(await outcomeOf(owner.copy(plain.url))).toBe('200')
    expect(await outcomeOf(owner)).toBe('200')
    expect(await outcomeOf(thief)).toBe('401 session_revoked')
  })

  test('a request that is kept from before it was turned on lapses, and raises no alarm', async () => {
    const plain = await startProofApp({ cookie: { secure: false } })
    onTestFinished(plain.close)
    const owner = await plain.browser()
    const kept = new Request('http://localhost/', { headers: { cookie: owner.cookieHeader } })
    await plain.auth.verify(kept)

    await plain.auth.tenants.updatePolicy('default', { cookieRotation: 600 })
    expect([await outcomeOf(owner), await outcomeOf(owner)]).toEqual(['200', '200'])
    await plain.age(owner, 3600)
    await expect(plain.auth.verify(kept)).rejects.toMatchObject({ details: { reason: 'proof_lapsed' } })
    expect(await outcomeOf(owner)).toBe('200')
  })

  test('tokens need none', async () => {
    const request = { kind: 'token', ip: null, userAgent: undefined }
    const { user } = await app.browser()
    const { tokens } = await app.core.write((tx) =>
      startSession(app.core, tx, { userId: user.id, method: 'host', request }),
    )
    const answer = await app.visitor({ authorization: `Bearer ${tokens.access_token}` }).get('/private')
    expect([answer.outcome, answer.headers['set-cookie']]).toEqual(['200', undefined])
  })
})
