import { getEventListeners, once } from 'node:events'
import { suspendProofClock } from '@hallpass/core/revocation/clock'
import { startApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'

describe.skipIf(!hasPostgres)('watch', () => {
  const password = 'plum orbit lantern 42'
  let a
  let b
  let made = 0

  const signIn = async (roles = ['user']) => {
    const { user } = await a.auth.users.create({ username: `user${made++}`, password, roles })
    return a.signIn(user.id)
  }
  /** What the guard of `node` gives for this visitor. */
  const authOf = async (visitor, node = b) => {
    const [[req]] = await Promise.all([once(node.server, 'request'), visitor.copy(node.url).get('/private')])
    return node.auth.get(req)
  }
  const watch = (who, node = b) => {
    const over = new AbortController()
    onTestFinished(() => over.abort())
    return node.auth.watch(who, { signal: over.signal })
  }
  const ending = async (signal) => {
    await expect.poll(() => signal.aborted).toBe(true)
    return [signal.reason.code, signal.reason.reason].join(' ').trim()
  }
  /** Returns once the node has acted on all that came before. */
  const settled = async (node = b) => {
    const marker = await signIn()
    const signal = watch(await authOf(marker, node), node)
    await a.auth.sessions.revoke(marker.sessionId)
    await ending(signal)
  }
  const expireIn = (visitor, interval) =>
    a.sql('update hallpass.sessions set expires_at = now() + $2::interval where id = $1', [
      visitor.sessionId,
      interval,
    ])

  beforeAll(async () => {
    a = await startApp({ roles: { editor: ['posts:write'] } })
    b = await a.addNode()
  })
  afterAll(() => a.close())

  const losses = [
    ['a revoke', (visitor) => a.auth.sessions.revoke(visitor.sessionId), 'session_revoked revoked'],
    ['a logout', (visitor) => visitor.post('/v2/auth/logout'), 'session_revoked logout'],
    ['an erasure', (visitor) => a.auth.users.erase(visitor.userId), 'session_revoked'],
    ['expiry', (visitor) => expireIn(visitor, '300 ms'), 'session_expired lifetime'],
    ['a lost role', (visitor) => a.auth.users.update(visitor.userId, { roles: ['user'] }), 'rights_changed'],
    [
      'a block in SQL',
      (visitor) => a.sql('update hallpass.users set active = false where id = $1', [visitor.userId]),
      'session_revoked blocked',
    ],
  ]

  test.each(losses)('aborts on the other node after %s', async (_, lose, reason) => {
    const visitor = await signIn(['user', 'editor'])
    const signal = watch(await authOf(visitor))
    await settled()
    expect(signal.aborted).toBe(false)
    await lose(visitor)
    expect(await ending(signal)).toBe(reason)
  })

  test.each(losses)('aborts where %s came before it was called', async (_, lose, reason) => {
    const visitor = await signIn(['user', 'editor'])
    const who = await authOf(visitor)
    await lose(visitor)
    await b.core.lease.renew()
    expect(await ending(watch(who))).toBe(reason)
  })

  test.each([
    ['a revoke-all', (visitor) => a.auth.sessions.revokeAll({ userId: visitor.userId }), 'revoked'],
    ['a block', (visitor) => a.auth.users.block(visitor.userId), 'blocked'],
    [
      'a password change',
      (visitor) =>
        visitor.copy().put('/v2/auth/password', { current_password: password, new_password: `${password}!` }),
      'password_change',
    ],
  ])('%s does for three sessions all that a single revoke does', async (_, end, reason) => {
    const first = await signIn()
    const visitors = [first, await a.signIn(first.userId), await a.signIn(first.userId)]
    const ids = visitors.map(({ sessionId }) => sessionId).sort()
    const signals = []
    for (const visitor of visitors) signals.push(watch(await authOf(visitor)))
    const heard = []
    onTestFinished(a.auth.on('session.revoke', ({ details }) => heard.push(details.session_id)))

    await end(first)
    for (const visitor of visitors)
      expect((await visitor.copy(b.url).get('/private')).outcome).toBe('401 session_revoked')
    for (const signal of signals) expect(await ending(signal)).toBe(`session_revoked ${reason}`)
    expect(heard.sort()).toEqual(ids)
    const audited = await a.sql(
      "select details->>'session_id' as id from hallpass.audit_events where action = 'session.revoke' and target_user_id = $1",
      [first.userId],
    )
    expect(audited.map(({ id }) => id).sort()).toEqual(ids)
  })

  test.each([
    ['revoked', ({ userId }) => a.auth.sessions.revokeAll({ userId })],
    ['blocked', ({ userId }) => a.auth.users.block(userId)],
    [
      'password_change',
      (visitor) =>
        visitor.copy().put('/v2/auth/password', { current_password: password, new_password: `${password}!` }),
    ],
  ])('three sessions that end together (%s) each end as a single one does', async (reason, endAll) => {
    const first = await signIn()
    const visitors = [first, await a.signIn(first.userId), await a.signIn(first.userId)]
    const signals = []
    for (const visitor of visitors) signals.push(watch(await authOf(visitor)))
    await settled()
    const heard = []
    onTestFinished(a.auth.on('session.revoke', (event) => heard.push(event)))

    await endAll(first)

    for (const visitor of visitors) {
      expect((await visitor.copy(b.url).get('/private')).body).toMatchObject({
        code: 'session_revoked',
        reason,
      })
    }
    for (const signal of signals) expect(await ending(signal)).toBe(`session_revoked ${reason}`)
    const { events } = await a.auth.audit.list({ action: 'session.revoke', targetUserId: first.userId })
    const ids = visitors.map(({ sessionId }) => sessionId).sort()
    for (const told of [heard, events])
      expect(told.map(({ details }) => details.session_id).sort()).toEqual(ids)
  })

  test('stays through a new role, a new name and a flush', async () => {
    const visitor = await signIn()
    const signal = watch(await authOf(visitor))
    await a.auth.users.update(visitor.userId, { roles: ['user', 'editor'], email: 'new@example.com' })
    await a.sql("insert into hallpass.changes (kind) values ('flush')")
    await settled()
    expect(signal.aborted).toBe(false)
  })

  test('follows a token session past the life of its token, and a key to its revocation', async () => {
    let aged = 0
    const node = await a.addNode({}, { internals: { agedSince: () => aged } })
    const owner = await signIn()
    const identifier = `user${made - 1}`
    const { body } = await a.visitor().post('/v2/auth/login', { identifier, password, mode: 'token' })
    const bearer = node.visitor({ authorization: `Bearer ${body.access_token}` })
    const ofToken = watch(await authOf(bearer, node), node)
    const wanted = { name: 'script', expires_at: new Date(Date.now() + 86_400_000) }
    const { key, token } = (await owner.post('/v2/auth/keys', wanted)).body
    const ofKey = watch(await authOf(b.visitor({ authorization: `Bearer ${token}` })))

    aged = 901_000
    await a.sql("insert into hallpass.changes (kind) values ('flush')")
    await settled(node)
    expect((await bearer.get('/private')).outcome).toBe('401 token_expired')
    await owner.delete(`/v2/auth/keys/${key.id}`)
    expect(await ending(ofKey)).toMatch(/^session_revoked/)
    expect(ofToken.aborted).toBe(false)
    await a.auth.sessions.revoke(body.session.id)
    expect(await ending(ofToken)).toBe('session_revoked revoked')
  })

  test('costs no query for each watcher, and frees them all', async () => {
    const who = []
    for (let count = 0; count < 10; count++) who.push(await authOf(await signIn()))
    await b.core.lease.renew()
    const query = vi.spyOn(b.core.db, 'query')
    const over = new AbortController()
    for (let count = 0; count < 1000; count++) b.auth.watch(who[count % 10], { signal: over.signal })
    const { syncs } = b.core.metrics
    await expect.poll(() => b.core.metrics.syncs).toBeGreaterThan(syncs + 4)
    expect(query.mock.calls.filter(([{ text }]) => text.includes('on_primary'))).toHaveLength(1)
    over.abort()
    expect([b.core.watchers.size, getEventListeners(over.signal, 'abort')]).toEqual([0, []])
  })

  test('rides out a short outage, and gives up after five seconds without a sync', async () => {
    const real = suspendProofClock()
    let skipped = 0
    const node = await a.addNode({}, { internals: { clock: () => (skipped > 0 ? skipped : real()) } })
    const signal = watch(await authOf(await signIn(), node), node)
    await settled(node)
    const failures = async () => {
      const { failedSyncs } = node.core.metrics
      await expect.poll(() => node.core.metrics.failedSyncs).toBeGreaterThan(failedSyncs + 1)
    }
    const stoppedAt = real()
    vi.spyOn(node.core.db.syncConnection, 'query').mockRejectedValue(new Error('cut off'))
    skipped = stoppedAt + 1000
    await failures()
    expect(signal.aborted).toBe(false)
    skipped = stoppedAt + 5001
    expect(await ending(signal)).toBe('store_unavailable')
  })

  test('aborts when the instance closes, and refuses what is nobody', async () => {
    const node = await a.addNode()
    const who = await authOf(await signIn(), node)
    const signal = node.auth.watch(who)
    await node.auth.close()
    expect(signal.reason.code).toBe('store_unavailable')
    await once(node.auth.watch(who), 'abort')
    expect(() => b.auth.watch(null)).toThrow(/If that is null, refuse the connection/)
    expect(() => b.auth.watch(who, { signal: new AbortController() })).toThrow(/signal/)
  })
})
