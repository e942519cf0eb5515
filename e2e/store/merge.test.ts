import { promisify } from 'node:util'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { addStoreNode, whoOn } from './old-stores.ts'
import { callStore, inFlight, logIn, startPassportApp } from './passport-app.ts'

describe.skipIf(!hasPostgres)('a store with merge', () => {
  let a
  let b
  let meanwhile
  const call = (req, method) => promisify(req.session[method]).call(req.session)

  async function dataOf(visitor) {
    const { cookie: _, sid: __, passport: ___, ...data } = (await visitor.get('/data')).body
    return data
  }

  beforeAll(async () => {
    a = await startPassportApp({}, { storeOptions: { merge: true, maxBytes: 2000 } })
    b = await a.addNode()
    a.app.post('/delete', (req, res) => {
      delete req.session[req.body.name]
      res.json({})
    })
    a.app.post('/remember', (req, res) => {
      req.session.cookie.maxAge = 86_400_000
      req.session.save(() => res.json({}))
    })
    a.app.post('/steps', async (req, res) => {
      for (const step of req.body) {
        if (step === 'wait') await meanwhile()
        else if (typeof step === 'string') await call(req, step)
        else Object.assign(req.session, step)
      }
      res.json({})
    })
  })
  afterAll(() => a.close())

  test('is not the default, where the later save wins', async () => {
    const visitor = await logIn(await addStoreNode(a, {}), 'ada')
    const finish = await inFlight(visitor, '/data', { slow: 1 })
    await visitor.post('/data', { quick: 1 })
    await finish()
    expect(await dataOf(visitor)).toEqual({ slow: 1 })
  })

  test.each([
    ['signed in', () => logIn(a, 'bo')],
    ['anonymous', () => a.visitor()],
  ])('keeps the changes of parallel requests on two nodes, %s', async (_, start) => {
    const visitor = await start()
    await visitor.post('/data', { gone: 1, kept: { deep: 'a\0b' }, same: 0 })
    const pending = [await inFlight(visitor, '/delete', { name: 'gone' })]
    const expected = { kept: { deep: 'a\0b' }, same: 'last' }
    for (let n = 0; n < 8; n++) {
      pending.push(await inFlight(visitor.copy([a, b][n % 2].url), '/data', { [`n${n}`]: n, same: n + 1 }))
      expected[`n${n}`] = n
    }
    const last = await inFlight(visitor, '/data', { same: 'last' })
    await Promise.all(pending.map((finish) => finish()))
    await last()
    expect(await dataOf(visitor)).toEqual(expected)
  })

  test.each([
    ['does not repeat a change at a second save', [{ x: 1 }, 'save', 'wait', { z: 1 }], { x: 2, y: 2, z: 1 }],
    ['keeps what its first save merged', ['wait', { z: 1 }, 'save', { z: 2 }], { x: 2, y: 2, z: 2 }],
    ['saves a value that goes back to what was read', [{ x: 1 }, 'save', { x: 0 }], { x: 0 }],
    ['compares with what reload gave', ['wait', 'reload', { x: 0 }], { x: 0, y: 2 }],
    ['merges after a reload', ['reload', 'wait', { z: 1 }], { x: 2, y: 2, z: 1 }],
  ])('%s', async (_, steps, expected) => {
    const visitor = await logIn(a, 'cy')
    await visitor.post('/data', { x: 0 })
    meanwhile = () => visitor.copy(b.url).post('/data', { x: 2, y: 2 })
    await visitor.post('/steps', steps)
    expect(await dataOf(visitor)).toEqual(expected)
  })

  describe.each([
    ['a logout', {}, 401],
    ['another owner', { user: 'ed' }, 'ed'],
  ])('never merges %s', (_, passport, owner) => {
    test.each(['first', 'last'])('that is saved %s', async (order) => {
      const visitor = await logIn(a, 'di')
      const change = await inFlight(visitor, '/data', { passport })
      const write = await inFlight(visitor.copy(b.url), '/data', { private: 'to di' })
      for (const finish of order === 'first' ? [change, write] : [write, change]) await finish()
      expect([await whoOn(a, visitor), await dataOf(visitor)]).toEqual([owner, {}])
    })
  })

  test('makes no owner out of two changes', async () => {
    const user = (data) => data.verified && data.claimed
    const visitor = (await addStoreNode(a, { merge: true, user })).visitor()
    await visitor.post('/data', { n: 1 })
    const finish = await inFlight(visitor, '/data', { claimed: 'staff1' })
    await visitor.post('/data', { verified: true })
    await finish()
    expect((await visitor.get('/guarded')).status).toBe(401)
  })

  test("keeps another request's change to the cookie", async () => {
    const visitor = await logIn(a, 'fay')
    const finish = await inFlight(visitor, '/data', { n: 1 })
    await visitor.post('/remember')
    await finish()
    expect((await visitor.get('/data')).body.cookie.originalMaxAge).toBeGreaterThan(86_000_000)
  })

  test('applies maxBytes to the merged data', async () => {
    const visitor = await logIn(a, 'gus')
    const finish = await inFlight(visitor, '/save', { one: 'x'.repeat(1200) })
    await visitor.post('/save', { other: 'x'.repeat(1200) })
    expect((await finish()).outcome).toBe('413 too_large')
  })

  test('merges what get gave', async () => {
    await callStore(a, 'set', 'id', { cookie: {} })
    const [one, other] = [await callStore(a, 'get', 'id'), await callStore(b, 'get', 'id')]
    await callStore(a, 'set', 'id', Object.assign(one, { one: 1 }))
    await callStore(b, 'set', 'id', Object.assign(other, { other: 1 }))
    expect(await callStore(a, 'get', 'id')).toEqual({ cookie: {}, one: 1, other: 1 })
  })
})
