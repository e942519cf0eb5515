import { EventEmitter, once } from 'node:events'
import { operator } from '@hallpass/core/access/actor'
import { revokeMatching } from '@hallpass/core/sessions/revoke'
import { hasPostgres, redisPath } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { addStoreNode, callOn, openPgSimple, openRedis, sidOf, startOldNode, whoOn } from './old-stores.ts'
import { callStore, chrome, hostOptions, logIn, startPassportApp } from './passport-app.ts'

/** Whoever's name begins with `acme` is in that tenant. */
async function loadUser(id) {
  const user = await hostOptions.loadUser(id)
  return user && id.startsWith('acme') ? { ...user, tenantId: 'acme' } : user
}

let count = 0
const newUser = (prefix = 'user') => `${prefix}${++count}`

describe.skipIf(!hasPostgres || !redisPath).each([
  ['connect-redis', openRedis],
  ['connect-pg-simple', openPgSimple],
])('migrateFrom %s', (name, open) => {
  /** `a` and `b` migrate, `plain` has no `migrateFrom`, and `old` has no Hallpass. */
  let a
  let b
  let plain
  let old
  let source
  /** What is decided in Hallpass alone needs only one of the old stores. */
  const isRedis = name === 'connect-redis'

  beforeAll(async () => {
    plain = await startPassportApp({ loadUser, leaseMs: 5 })
    await plain.auth.tenants.create({ name: 'acme' })
    source = await open(plain.databaseUrl)
    old = await startOldNode(source.store)
    a = await addStoreNode(plain, { migrateFrom: source.store })
    b = await addStoreNode(plain, { migrateFrom: source.store })
  })
  afterEach(async () => {
    vi.restoreAllMocks()
    await plain.sql('delete from hallpass.store_cutoffs')
  })
  afterAll(async () => {
    old.close()
    await source.close()
    await plain.close()
  })

  const bulk = (filter, actor = operator(null)) => revokeMatching(plain.core, actor, { filter })
  const sessionsOf = async (userId) => (await plain.auth.sessions.list({ userId })).sessions
  const failing = (method) =>
    vi.spyOn(source.store, method).mockImplementation((...given) => given.at(-1)(new Error('down')))

  /** The old copy is written back, and every trace that cleanup may delete is deleted. Neither may help the cookie. */
  async function expectEndedForGood(visitor, copy) {
    vi.restoreAllMocks()
    await callOn(source.store, 'set', sidOf(visitor), copy)
    expect([await whoOn(a, visitor), await whoOn(b, visitor)]).toEqual([401, 401])
    await plain.sql('delete from hallpass.sessions where revoked_at is not null or expired_at is not null')
    await plain.sql(
      "update hallpass.store_entries set expires_at = now() - interval '1s' where session_id is null or data is null",
    )
    await plain.core.store.chores[0]()
    expect(await plain.sql('select from hallpass.store_entries where data is null')).toEqual([])
    expect([await whoOn(a, visitor), await whoOn(b, visitor)]).toEqual([401, 401])
  }

  async function oldSession(userId = newUser()) {
    const visitor = await logIn(old, userId, { 'user-agent': chrome })
    return { visitor, userId, copy: await callOn(source.store, 'get', sidOf(visitor)) }
  }

  test('moves a session at its first request, with its data, owner and client, and keeps its cookie', async () => {
    const { visitor, userId } = await oldSession()
    await visitor.post('/data', { cart: 'tea' })
    const { body, headers } = await visitor.copy(a.url).get('/guarded')
    expect([body.user.username, headers['set-cookie']]).toEqual([`${userId}-name`, undefined])
    expect(await sessionsOf(userId)).toMatchObject([{ client: { browser: 'Chrome' } }])
    expect((await visitor.copy(plain.url).get('/data')).body.cart).toBe('tea')
    expect((await visitor.copy(b.url).get('/recent')).outcome).toBe('401 reauthentication_required')
    expect(await whoOn(old, visitor)).toBe(userId)

    const guest = new Visitor(old.url)
    await guest.post('/data', { cart: 'milk' })
    expect((await guest.copy(a.url).get('/data')).body.cart).toBe('milk')
  })

  test('gives first requests that race on two nodes one session', async () => {
    const { visitor, userId } = await oldSession()
    expect(await Promise.all([a, b, a, b].map((node) => whoOn(node, visitor)))).toEqual(Array(4).fill(userId))
    expect(await sessionsOf(userId)).toHaveLength(1)
  })

  test.each(['/logout', '/destroy', '/rotate'])('tells old nodes of %s', async (path) => {
    const { visitor } = await oldSession()
    await visitor.copy(a.url).post(path)
    expect(await whoOn(old, visitor)).toBe(401)
  })

  const onMoved = {
    'a logout': ({ visitor }) => visitor.copy(a.url).post('/logout'),
    'a regenerate': ({ visitor }) => visitor.copy(a.url).post('/rotate'),
    'a destroy': ({ visitor }) => visitor.copy(a.url).post('/destroy'),
    'the loss of its owner': ({ visitor }) => visitor.copy(a.url).post('/data', { passport: {} }),
    "Hallpass's logout": ({ visitor }) => visitor.copy(plain.url).post('/auth/v2/auth/logout'),
    'a revoke': async ({ userId }) => plain.auth.sessions.revoke((await sessionsOf(userId))[0].id),
    'its expiry': ({ userId }) =>
      plain.sql('update hallpass.sessions set expires_at = now() where user_id = $1', [userId]),
    'an erasure': ({ userId }) => plain.auth.users.erase(userId),
  }

  test.each(Object.entries(onMoved))(
    "does not undo %s, though the old store's destroy fails",
    async (_, end) => {
      const made = await oldSession()
      expect(await whoOn(b, made.visitor)).toBe(made.userId)
      failing('destroy')
      expect((await end(made))?.status ?? 200).toBeLessThan(300)
      await expectEndedForGood(made.visitor, made.copy)
    },
  )

  const onUnmoved = {
    'a destroy by id': ({ visitor }) => callStore(a, 'destroy', sidOf(visitor)),
    clear: () => callStore(plain, 'clear'),
    'a revoke-all': ({ userId }) => plain.auth.sessions.revokeAll({ userId }),
    'a block and an unblock': async ({ userId }) => {
      await plain.auth.users.block(userId)
      await plain.auth.users.unblock(userId)
    },
    'a block and an unblock in SQL': async ({ userId }) => {
      await logIn(plain, userId)
      for (const active of [false, true])
        await plain.sql('update hallpass.users set active = $1 where id = $2', [active, userId])
    },
    'an erasure': async ({ userId }) => {
      await logIn(plain, userId)
      await plain.auth.users.erase(userId)
    },
    'a revocation of all': () => bulk({}),
    'a revocation of its tenant': () => bulk({ tenantId: 'acme' }),
    "a revocation by its user's id": ({ userId }) => bulk({ userId }),
    "a revocation by its user's name": ({ userId }) => bulk({ user: `${userId}-NAME` }),
    'a revocation by search': ({ userId }) => bulk({ q: `${userId}-name` }),
    "an admin's revoke-all": async ({ userId }) => {
      const staff = await logIn(plain, 'staff1')
      expect((await staff.delete(`/auth/v2/admin/users/${userId}/sessions`)).status).toBe(204)
    },
    'a revocation by age': () => bulk({ createdBefore: new Date(), method: 'host' }),
  }

  test.each(Object.entries(onUnmoved))('does not move a session after %s', async (_, end) => {
    const made = await oldSession(newUser('acme'))
    failing('destroy')
    await end(made)
    await expectEndedForGood(made.visitor, made.copy)
  })

  /** Stops the next read of the old store once it has its answer. */
  async function firstRequest(visitor) {
    const gate = new EventEmitter()
    const get = source.store.get.bind(source.store)
    vi.spyOn(source.store, 'get').mockImplementationOnce((sid, done) =>
      get(sid, (...found) => gate.emit('read', () => done(...found))),
    )
    const answer = whoOn(b, visitor)
    const [release] = await once(gate, 'read')
    return () => {
      release()
      return answer
    }
  }

  if (isRedis)
    test.each(Object.entries({ ...onUnmoved, 'a logout on another node': onMoved['a logout'] }))(
      'refuses a first request that read the old copy before %s',
      async (_, end) => {
        const made = await oldSession(newUser('acme'))
        const finish = await firstRequest(made.visitor)
        await end(made)
        expect(await finish()).toBe(401)
      },
    )

  if (isRedis)
    test('makes a first request wait for a revocation that has yet to commit', async () => {
      const { visitor } = await oldSession(newUser('acme'))
      const waiting =
        "select from pg_locks where not granted and relation = 'hallpass.store_cutoffs'::regclass"
      let answer
      await plain.core.db.transaction(async (tx) => {
        await plain.core.store.onBulkRevoke(tx, operator(null), { tenantId: 'acme' })
        answer = whoOn(a, visitor)
        await expect.poll(() => b.sql(waiting), { timeout: 5000 }).toHaveLength(1)
      })
      expect(await answer).toBe(401)
    })

  if (isRedis)
    test('follows a revocation from the console and from the CLI', async () => {
      const staff = await logIn(plain, 'staff1')
      const [first, second] = [await oldSession(), await oldSession()]
      const body = { filter: { user_id: first.userId } }
      expect((await staff.post('/auth/v2/admin/sessions/revoke', body)).outcome).toBe('200')
      await expectEndedForGood(first.visitor, first.copy)
      const third = await oldSession()
      const byName = ['sessions', 'revoke', '--user', `${third.userId}-name`]
      expect((await runCli(byName, { env: { DATABASE_URL: plain.databaseUrl } })).code).toBe(0)
      expect(await whoOn(a, third.visitor)).toBe(401)
      const { code } = await runCli(['sessions', 'revoke', '--all'], {
        env: { DATABASE_URL: plain.databaseUrl },
      })
      expect(code).toBe(0)
      await expectEndedForGood(second.visitor, second.copy)
      expect(await whoOn(a, await logIn(b, second.userId))).toBe(second.userId)
    })

  if (isRedis)
    test("signs nobody out for another's revocation, or for a change of roles", async () => {
      const { visitor, userId } = await oldSession(newUser('acme'))
      const other = await logIn(old, userId)
      const { id: defaultTenant } = await plain.auth.tenants.get('default')
      await bulk({}, { ...operator(null), rights: { permissions: ['*'], tenantScope: [defaultTenant] } })
      for (const filter of [
        { tenantId: 'default' },
        { user: 'else' },
        { ip: '10.0.0.1' },
        { method: 'saml' },
        { ids: [] },
      ])
        await bulk(filter)
      expect(await whoOn(a, visitor)).toBe(userId)
      await plain.auth.users.sync({ id: userId, roles: ['staff'] })
      expect(await whoOn(a, other)).toBe(userId)
    })

  if (isRedis)
    test('keeps to max_sessions, for sessions that had moved and that had not', async () => {
      const capped = await addStoreNode(plain, { migrateFrom: source.store }, { policy: { maxSessions: 1 } })
      const moved = await oldSession()
      const unmoved = await oldSession(moved.userId)
      expect(await whoOn(capped, moved.visitor)).toBe(moved.userId)
      const latest = await logIn(capped, moved.userId)
      expect((await unmoved.visitor.copy(capped.url).get('/guarded')).body.reason).toBe('evicted')
      expect(await whoOn(capped, latest)).toBe(moved.userId)
      for (const { visitor, copy } of [moved, unmoved]) await expectEndedForGood(visitor, copy)
    })

  if (isRedis)
    test('refuses an owner whom loadUser does not know, and warns of the first', async () => {
      const warn = vi.fn()
      const logger = { info() {}, warn, error() {} }
      const node = await addStoreNode(plain, { migrateFrom: source.store }, { logger })
      expect(await whoOn(node, (await oldSession('ghost')).visitor)).toBe(401)
      expect(await whoOn(node, (await oldSession('ghost')).visitor)).toBe(401)
      expect(warn.mock.calls).toEqual([[{}, expect.stringContaining('loadUser("ghost") returned no user')]])
    })

  test('takes the old store at its word on expiry, since a touch leaves the cookie in the data behind', async () => {
    const [touched, expired] = [await oldSession(), await oldSession()]
    const until = (copy, ms) => ({ ...copy, cookie: { ...copy.cookie, expires: new Date(Date.now() + ms) } })
    await callOn(source.store, 'set', sidOf(expired.visitor), until(expired.copy, -5000))
    expect(await whoOn(a, expired.visitor)).toBe(401)

    vi.spyOn(source.store, 'get').mockImplementation((_, done) => done(null, until(touched.copy, -5000)))
    const untouching = await addStoreNode(plain, { migrateFrom: Object.create(source.store, { touch: {} }) })
    expect(await whoOn(untouching, touched.visitor)).toBe(401)
    expect(await whoOn(a, touched.visitor)).toBe(touched.userId)
    expect((await sessionsOf(touched.userId))[0].expiresAt - Date.now()).toBeGreaterThan(3_500_000)
  })

  test('returns 503 and sets no cookie while the old store fails, and serves sessions that have moved', async () => {
    const eager = await addStoreNode(plain, { migrateFrom: source.store }, {}, { saveUninitialized: true })
    const [moved, unmoved] = [await oldSession(), await oldSession()]
    await whoOn(a, moved.visitor)
    failing('get')
    const { outcome, headers } = await unmoved.visitor.copy(eager.url).get('/me')
    expect([outcome, headers['set-cookie']]).toEqual(['503 store_unavailable', undefined])
    expect(await whoOn(eager, moved.visitor)).toBe(moved.userId)
    expect((await moved.visitor.copy(eager.url).post('/logout')).status).toBe(200)
    await expectEndedForGood(moved.visitor, moved.copy)
    expect(await whoOn(eager, unmoved.visitor)).toBe(unmoved.userId)
  })

  if (isRedis)
    test('returns 503 while Redis is frozen, and signs nobody out', async () => {
      const { visitor, userId } = await oldSession()
      source.server.kill('SIGSTOP')
      onTestFinished(() => source.server.kill('SIGCONT'))
      expect(await whoOn(a, visitor)).toBe(503)
      source.server.kill('SIGCONT')
      expect(await whoOn(a, visitor)).toBe(userId)
    })

  test('writes nothing for a flood of unknown ids, and keeps nothing for good when they are destroyed', async () => {
    const rows = (table) => plain.sql(`select count(*) from hallpass.${table}`)
    const before = [await rows('store_entries'), await rows('store_imports')]
    const sids = Array.from({ length: 100 }, (_, index) => `unknown${index}`)
    expect(new Set(await Promise.all(sids.map((sid) => callStore(a, 'get', sid))))).toEqual(new Set([null]))
    expect([await rows('store_entries'), await rows('store_imports')]).toEqual(before)
    await new Visitor(a.url).post('/destroy')
    expect(await rows('store_imports')).toEqual(before[1])
  })

  if (isRedis)
    test('names a wrong option', () => {
      expect(() => a.auth.sessionStore({ migrateFrom: 'redis://' })).toThrow(/migrateFrom.*must be a store/)
      expect(() => a.auth.sessionStore({ adopt: false })).toThrow(/adopt.*needs migrateFrom/)
    })
})
