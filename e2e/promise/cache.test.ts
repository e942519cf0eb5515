import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { Visitor } from '@hallpass/test-support/visitor'
import { describe, expect, test, vi } from 'vitest'
import * as product from './harness/product.ts'
import { sharedDatabase } from './harness/shared-database.ts'
import { hold, Stage } from './harness/stage.ts'

const cookieOf = (visitor) => visitor.cookies.get('hallpass')

function unfrozen(value, path) {
  // Each read of a date gives a copy.
  if (typeof value !== 'object' || value === null || value instanceof Date) return []
  const inside = Object.entries(value).flatMap(([key, part]) => unfrozen(part, `${path}.${key}`))
  return Object.isFrozen(value) ? inside : [path, ...inside]
}

describe.skipIf(!hasPostgres)('the leased cache', () => {
  const database = sharedDatabase()

  async function warmNode(leaseMs = 100) {
    const stage = new Stage(product, await database())
    const node = await stage.steppedNode({ leaseMs })
    const ada = await stage.signIn(node)
    await node.warm(ada)
    const { db, authenticator } = node.core
    const read = (visitor = ada) => authenticator.cache.get('cookie', cookieOf(visitor))
    return {
      stage,
      node,
      ada,
      read,
      queries: vi.spyOn(db, 'query'),
      syncs: vi.spyOn(db.syncConnection, 'query'),
    }
  }

  test('answers with no promise under a lease, and renews it from half way without making a request wait', async () => {
    const { node, read, queries, syncs } = await warmNode()
    node.pass(49)
    expect(read()).not.toBeInstanceOf(Promise)
    expect(await node.ask(new Visitor(''))).toBe('401 unauthenticated')
    expect(syncs).not.toHaveBeenCalled()

    const { syncedAt } = node.core.lease
    node.pass(2)
    expect(read()).not.toBeInstanceOf(Promise)
    await expect.poll(() => node.core.lease.syncedAt).toBeGreaterThan(syncedAt)
    node.pass(49)
    expect(read()).not.toBeInstanceOf(Promise)
    expect([syncs.mock.calls.length, queries.mock.calls.length]).toEqual([1, 0])
  })

  test.each([100, 0])(
    'shares one sync among the requests that find a lease of %i ms run out',
    async (leaseMs) => {
      const { node, read, queries, syncs } = await warmNode(leaseMs)
      node.pass(leaseMs)
      await Promise.all(Array.from({ length: 50 }, () => read()))
      expect([syncs.mock.calls.length, queries.mock.calls.length]).toEqual([1, 0])
    },
  )

  test('reads concurrent misses in one query, with no sync', async () => {
    const { stage, node, read, queries, syncs } = await warmNode()
    const others = [await stage.signIn(node), await stage.signIn(node), await stage.signIn(node)]
    queries.mockClear()
    syncs.mockClear()
    node.pass(1000)
    await Promise.all(others.map((other) => read(other)))
    expect([syncs.mock.calls.length, queries.mock.calls.length]).toEqual([0, 1])
  })

  test("keeps one user's entry when another's session is revoked", async () => {
    const { stage, node, read, queries } = await warmNode()
    await node.auth.sessions.revoke((await stage.signIn(node)).sessionId)
    queries.mockClear()
    node.pass(100)
    await read()
    expect(queries).not.toHaveBeenCalled()
  })

  test('holds nothing that a handler could change, for any kind of credential', async () => {
    const { node, ada, read } = await warmNode()
    const { keys } = node.auth
    const expiresAt = new Date(Date.now() + 86_400_000)
    const tokens = await new Visitor(node.url).post('/v2/auth/login', { ...ada.login, mode: 'token' })
    const shown = [
      ['bearer', tokens.body.access_token],
      [
        'bearer',
        (await keys.create({ kind: 'personal', userId: ada.userId, name: 'script', expiresAt })).token,
      ],
      ['agent', (await keys.create({ kind: 'agent', subject: 'build', permissions: ['a'] })).token],
      ['collector', (await keys.create({ kind: 'collector', subject: 'logs' })).token],
    ]
    const grants = await Promise.all(shown.map((each) => node.core.authenticator.inspect(...each)))
    const { auth } = await read()
    expect([auth, ...grants.map((grant) => grant.auth)].flatMap((each) => unfrozen(each, each.via))).toEqual(
      [],
    )

    auth.session.expiresAt.setTime(0)
    expect((await read()).auth.session.expiresAt.getTime()).toBeGreaterThan(0)
  })

  test('tells listeners of a revocation only after the wait', async () => {
    const { node, ada, queries } = await warmNode()
    queries.mockRestore()
    const heard = []
    node.auth.on('session.revoke', () => heard.push(performance.now()))
    const waiting = hold(node.core.db, 'transaction', 'after')
    const revoking = node.auth.sessions.revoke(ada.sessionId)
    await waiting.reached
    expect(heard).toHaveLength(0)
    const committedAt = performance.now()
    waiting.release()
    await revoking
    expect(heard).toHaveLength(1)
    expect(heard[0] - committedAt).toBeGreaterThan(100)
  })
})
