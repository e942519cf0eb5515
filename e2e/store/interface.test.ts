import { system } from '@hallpass/core/access/actor'
import { revokeMatching } from '@hallpass/core/sessions/revoke'
import { databaseKinds } from '@hallpass/test-support/databases'
import session from 'express-session'
import express4 from 'express4'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { callOn } from './old-stores.ts'
import { callStore, logIn, startPassportApp } from './passport-app.ts'

// The embedded database runs under Express 4, so that both pairs are covered for the price of one.
describe.each(databaseKinds)('the store on %s', (on) => {
  let node
  const store = (method, ...args) => callStore(node, method, ...args)
  const lasting = (seconds, data = {}) => ({
    cookie: { expires: new Date(Date.now() + seconds * 1000) },
    ...data,
  })
  const owned = (user) => ({ passport: { user } })
  const hoursLeft = async (userId) => {
    await node.core.store.renewals.flush()
    const { sessions } = await node.auth.sessions.list({ userId })
    return sessions.map(({ expiresAt }) => Math.round((expiresAt - Date.now()) / 3_600_000))
  }

  beforeAll(async () => {
    node = await startPassportApp({}, { on, express: on === 'embedded' ? express4 : undefined })
  })
  afterAll(() => node.close())

  test("is one of express-session's, and signs in and out with passport", async () => {
    expect(node.app.locals.store).toBeInstanceOf(session.Store)
    const visitor = await logIn(node, 'ada')
    const stolen = visitor.copy()
    expect((await stolen.get('/guarded')).status).toBe(200)
    await visitor.post('/logout')
    expect((await stolen.get('/me')).status).toBe(401)
  })

  test('lists, counts and clears what is live, owned or not', async () => {
    await store('clear')
    await store('set', 'one', lasting(60, { n: 1 }))
    await store('set', 'two', lasting(60, { n: 2, ...owned('bo') }))
    await store('set', 'past', lasting(-1, { n: 3 }))
    await store('set', 'past, owned', lasting(-1, { n: 4, ...owned('bo') }))
    expect((await store('all')).map(({ n }) => n).sort()).toEqual([1, 2])
    expect(await store('length')).toBe(2)
    expect([await store('get', 'past'), await store('get', 'past, owned')]).toEqual([null, null])
    await store('clear')
    expect([await store('length'), await store('get', 'one'), await store('get', 'two')]).toEqual([
      0,
      null,
      null,
    ])
    expect(await hoursLeft('bo')).toEqual([])
  })

  test('destroys with no callback, and refuses a later save under that id', async () => {
    await store('set', 'three', lasting(60, owned('cy')))
    node.app.locals.store.destroy('three')
    await expect.poll(() => store('get', 'three')).toBe(null)
    await store('set', 'three', lasting(60, owned('cy')))
    expect(await store('get', 'three')).toBe(null)
    await store('destroy', 'never there')
  })

  test('saves what load gave', async () => {
    await store('set', 'four', { cookie: { originalMaxAge: null }, ...owned('di') })
    const loaded = await store('load', 'four')
    await new Promise((done) => Object.assign(loaded, { note: 'hello' }).save(done))
    expect((await store('get', 'four')).note).toBe('hello')
    expect(await hoursLeft('di')).toEqual([24])
  })

  test('gives back NUL, half a surrogate pair and a megabyte as they were', async () => {
    const data = { 'key\0': 'a\0b', half: '\ud83d', quote: `'"\\u0000`, big: 'x'.repeat(1_000_000) }
    for (const [sid, owner] of [
      ['odd\0id', {}],
      ['five', owned('ed')],
    ]) {
      await store('set', sid, lasting(60, { ...data, ...owner }))
      expect(await store('get', sid)).toMatchObject(data)
    }
  })

  test('moves a session from another store and merges its saves, until a revocation', async () => {
    const migrateFrom = new session.MemoryStore()
    const moving = node.auth.sessionStore({ migrateFrom, merge: true })
    for (const sid of ['moved', 'revoked']) migrateFrom.set(sid, lasting(60, owned('mover')))
    await node.sql('delete from hallpass.store_cutoffs')
    const [one, other] = [await callOn(moving, 'get', 'moved'), await callOn(moving, 'get', 'moved')]
    await callOn(moving, 'set', 'moved', Object.assign(one, { one: 1 }))
    await callOn(moving, 'set', 'moved', Object.assign(other, { other: 1 }))
    expect(await store('get', 'moved')).toMatchObject({ one: 1, other: 1 })
    await revokeMatching(node.core, system, { filter: { user: 'mover-name' } })
    expect(await callOn(moving, 'get', 'revoked')).toBe(null)
  })

  test('holds no id in the database', async () => {
    const { sid } = (await (await logIn(node, 'fay')).get('/data')).body
    for (const table of ['store_entries', 'sessions', 'audit_events']) {
      const rows = await node.sql(`select t::text from hallpass.${table} t`)
      expect(JSON.stringify(rows)).not.toContain(sid)
    }
  })

  test("follows the app's cookie lifetime: up, down, and past the policy's", async () => {
    const visitor = await logIn(node, 'gus')
    expect(await hoursLeft('gus')).toEqual([1])
    for (const hours of [720, 2]) {
      await visitor.post('/max-age', { ms: hours * 3_600_000 })
      expect(await hoursLeft('gus')).toEqual([hours])
    }
  })

  test("is renewed by a person's request, and not by a page's polling", async () => {
    const visitor = await logIn(node, 'poller')
    await node.sql(
      "update hallpass.sessions set expires_at = now() + interval '5 minutes' where user_id = 'poller'",
    )
    await visitor.get('/me', { 'x-hallpass-passive': '1' })
    await visitor.post('/data', { n: 1 }, { 'x-hallpass-passive': '1' })
    expect(await hoursLeft('poller')).toEqual([0])
    await visitor.get('/me')
    expect(await hoursLeft('poller')).toEqual([1])
  })

  test('renews by touch without changing data, and revives nothing by it', async () => {
    await store('set', 'six', lasting(3600, { n: 1, ...owned('hal') }))
    await store('touch', 'six', lasting(7200, { n: 2 }))
    expect(await hoursLeft('hal')).toEqual([2])
    const read = await store('get', 'six')
    expect(read.n).toBe(1)
    await node.sql("update hallpass.sessions set expires_at = now() where user_id = 'hal'")
    await store('touch', 'six', Object.assign(read, lasting(36_000)))
    expect(await hoursLeft('hal')).toEqual([])
    expect(await store('get', 'six')).toBe(null)
  })

  test('reads concurrent requests in one query, and writes nothing for their touches', async () => {
    const sids = Array.from({ length: 20 }, (_, index) => `many ${index}`)
    for (const sid of sids) await store('set', sid, lasting(3600))
    const query = vi.spyOn(node.core.db, 'query')
    await Promise.all(sids.map(async (sid) => store('touch', sid, await store('get', sid))))
    await node.core.store.renewals.flush()
    expect(query.mock.calls.filter(([{ text }]) => text.includes('store_entries'))).toHaveLength(1)
  })

  test("keeps the order of one request's unawaited saves", async () => {
    node.app.post('/hasty', (req, res) => {
      Object.assign(req.session, owned('ivy'), { step: 1 }).save()
      req.session.step = 2
      res.json({})
    })
    const visitor = node.visitor()
    await visitor.post('/hasty')
    expect((await visitor.get('/data')).body.step).toBe(2)
    expect(await hoursLeft('ivy')).toEqual([1])
  })
})
