import { hasPostgres, redisPath } from '@hallpass/test-support/prerequisites'
import { Visitor } from '@hallpass/test-support/visitor'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { addStoreNode, callOn, openPgSimple, openRedis, sidOf, startOldNode, whoOn } from './old-stores.ts'
import { inFlight, logIn, startPassportApp } from './passport-app.ts'

describe.skipIf(!hasPostgres || !redisPath).each([
  ['connect-redis', openRedis],
  ['connect-pg-simple', openPgSimple],
])("the guide's rolling deploy from %s", (_, open) => {
  /** A node before the move, and after each of its three deploys. */
  let old
  let first
  let second
  let last
  let source

  beforeAll(async () => {
    last = await startPassportApp({ leaseMs: 5 })
    source = await open(last.databaseUrl)
    old = await startOldNode(source.store)
    first = await addStoreNode(last, { migrateFrom: source.store, adopt: false })
    second = await addStoreNode(last, { migrateFrom: source.store })
  })
  afterAll(async () => {
    old.close()
    await source.close()
    await last.close()
  })

  /** One browser, whose requests a load balancer sends to any node. */
  function browser() {
    const jar = new Visitor('')
    const on = ({ url }) => Object.assign(new Visitor(url), { cookies: jar.cookies })
    return { jar, on }
  }

  test('keeps everyone signed in, with their data, whichever node each request reaches', async () => {
    const signedIn = []
    const deploys = [
      [old, first],
      [first, second],
      [second, last],
    ]
    for (const [step, nodes] of deploys.entries()) {
      for (const [one, other] of [nodes, nodes.toReversed()]) {
        const [{ jar, on }, username] = [browser(), `user${signedIn.length}`]
        await on(one).post('/data', { token: 'of the form' })
        expect((await on(other).get('/data')).body.token).toBe('of the form')
        await on(one).post('/login', { username, password: 'right' })
        signedIn.push({ jar, on, username })

        for (const each of signedIn) {
          await each.on(one).post('/data', { step })
          expect((await each.on(other).get('/data')).body).toMatchObject({
            step,
            passport: { user: each.username },
          })
          await each.on(other).post('/rotate')
          expect(await whoOn(one, each.jar)).toBe(each.username)
        }

        for (const [path, data] of [['/logout'], ['/destroy'], ['/data', { passport: {} }]]) {
          const leaving = await logIn(other, 'leaving')
          expect(await whoOn(one, leaving)).toBe('leaving')
          await leaving.copy(one.url).post(path, data)
          expect([await whoOn(one, leaving), await whoOn(other, leaving)]).toEqual([401, 401])
        }
      }
    }
  })

  test('would sign someone out without the first deploy', async () => {
    expect(await whoOn(old, await logIn(second, 'hasty'))).toBe(401)
  })

  test('renews a session in the old store, and moves none, under adopt: false', async () => {
    const visitor = await logIn(first, 'ada')
    const touch = vi.spyOn(source.store, 'touch')
    onTestFinished(() => touch.mockRestore())
    expect(await whoOn(first, visitor)).toBe('ada')
    expect(touch).toHaveBeenCalledOnce()
    expect(await whoOn(last, visitor)).toBe(401)
  })

  test.each(
    Object.entries({
      'a revoke-all': (userId) => last.auth.sessions.revokeAll({ userId }),
      'a revocation by name': async (userId) => {
        const staff = await logIn(last, 'staff1')
        await staff.post('/auth/v2/admin/sessions/revoke', { filter: { q: `${userId}-name` } })
      },
    }),
  )('follows %s under adopt: false, and lets the user sign in again', async (userId, end) => {
    const visitor = await logIn(first, userId)
    const slow = visitor.copy()
    const finish = await inFlight(slow, '/rotate')
    await end(userId)
    await finish()
    expect([await whoOn(first, visitor), await whoOn(first, slow), await whoOn(second, slow)]).toEqual([
      401, 401, 401,
    ])
    const again = await logIn(first, userId)
    for (const node of [old, first, second]) expect(await whoOn(node, again)).toBe(userId)
  })

  test('follows a session that moves during a request', async () => {
    const visitor = await logIn(first, 'bo')
    const finish = await inFlight(visitor, '/data', { note: 'kept' })
    await whoOn(second, visitor)
    await finish()
    expect((await visitor.copy(second.url).get('/data')).body.note).toBe('kept')
  })

  test('takes no session that was moved and revoked during a request to a new id', async () => {
    const visitor = await logIn(first, 'cy')
    const finish = await inFlight(visitor, '/rotate')
    await last.auth.sessions.revoke((await visitor.copy(second.url).get('/guarded')).body.session.id)
    await finish()
    expect(await whoOn(first, visitor)).toBe(401)
  })

  test('keeps a logout under adopt: false, though the old copy is written back', async () => {
    const visitor = await logIn(first, 'di')
    const copy = await callOn(source.store, 'get', sidOf(visitor))
    await visitor.post('/data', { passport: {} })
    await callOn(source.store, 'set', sidOf(visitor), copy)
    expect([await whoOn(first, visitor), await whoOn(second, visitor)]).toEqual([401, 401])
  })
})
