import { startApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { serve } from './counterparts/loopback.ts'
import { startSeaweed, weed } from './counterparts/seaweedfs.ts'

describe.skipIf(!hasPostgres || !weed)('signing in with S3 keys', () => {
  let store
  let app
  let addresses = 0
  const allowedKeys = ['ALICE', 'BOB', 'CAROL', 'DAVE']
  const s3 = (changes = {}) => ({ s3: { endpoint: store.endpoint, allowedKeys, primary: true, ...changes } })
  beforeAll(async () => {
    store = await startSeaweed(...allowedKeys, 'STRANGER')
    app = await startApp(s3())
  })
  afterAll(() => Promise.all([app?.close(), store?.close()]))

  const newVisitor = (node = app) =>
    node.visitor({ 'x-forwarded-for': `203.0.113.${++addresses}`, 'x-forwarded-proto': 'https' })
  async function logIn(keys, visitor = newVisitor()) {
    return Object.assign(visitor, { answer: await visitor.post('/v2/auth/login/s3', keys) })
  }

  test('listed keys give an admin session with no account set up, and one user for each key', async () => {
    expect((await app.visitor().get('/v2/auth/config')).body.setup_required).toBe(false)
    expect((await app.visitor().get('/v2/auth/sso')).body.s3).toBe('first')
    const { ALICE, BOB } = store.keys
    const [first, second, bob] = await Promise.all([ALICE, ALICE, BOB].map((keys) => logIn(keys)))
    expect(first.answer.body).toMatchObject({
      user: { id: second.answer.body.user.id, username: 'ALICE', roles: ['admin'], tenant_scope: 'all' },
      session: { method: 's3' },
    })
    expect(bob.answer.body.user.id).not.toBe(first.answer.body.user.id)
    expect((await first.get('/v2/admin/sessions')).body.sessions).toHaveLength(3)
  })

  test('they can ask for tokens in place of a cookie', async () => {
    const { answer } = await logIn({ ...store.keys.ALICE, mode: 'token' })
    expect(
      (await app.visitor({ authorization: `Bearer ${answer.body.access_token}` }).get('/private')).status,
    ).toBe(200)
  })

  test('a wrong secret, an unknown key and a valid key that is not on the list get one answer', async () => {
    const { ALICE, STRANGER } = store.keys
    for (const keys of [{ ...ALICE, secret_key: 'wrong' }, { ...ALICE, access_key: 'NOBODY' }, STRANGER]) {
      const { answer } = await logIn(keys)
      expect([answer.status, answer.body]).toEqual([
        401,
        {
          code: 'invalid_credentials',
          message: 'Wrong access key or secret key, or a key that may not sign in',
          reason: 'wrong_s3_keys',
        },
      ])
    }
  })

  test('the secret key is neither stored nor logged, even when it is typed as the access key', async () => {
    const { secret_key } = store.keys.ALICE
    await logIn(store.keys.ALICE)
    await logIn({ access_key: secret_key, secret_key })
    const tables = await app.sql("select tablename from pg_tables where schemaname = 'hallpass'")
    const rows = await Promise.all(
      tables.map(({ tablename }) => app.sql(`select * from hallpass.${tablename}`)),
    )
    expect(JSON.stringify([rows, app.logs])).toContain('ALICE')
    expect(JSON.stringify([rows, app.logs])).not.toContain(secret_key)
  })

  test('the sign-in limits apply', async () => {
    const visitor = newVisitor()
    for (let count = 0; count < 10; count++)
      await logIn({ ...store.keys.ALICE, secret_key: 'wrong' }, visitor)
    expect((await logIn(store.keys.ALICE, visitor)).answer.outcome).toBe('429 rate_limited')
  })

  test('reauthentication takes the keys of the session, and no others', async () => {
    const alice = await logIn(store.keys.ALICE)
    expect((await alice.get('/v2/auth/sso/identities')).body).toEqual({
      providers: [],
      s3: true,
      password: false,
    })
    expect((await alice.post('/v2/auth/reauthenticate/s3', store.keys.BOB)).outcome).toBe(
      '403 wrong_password',
    )
    expect((await alice.post('/v2/auth/reauthenticate/s3', store.keys.ALICE)).status).toBe(204)
  })

  test("taking a key off the list ends its sessions and personal keys, and putting it back lifts no admin's block", async () => {
    const [alice, carol, dave] = await Promise.all(
      ['ALICE', 'CAROL', 'DAVE'].map((name) => logIn(store.keys[name])),
    )
    const made = await carol.post('/v2/auth/keys', {
      name: 'script',
      expires_at: new Date(Date.now() + 86_400_000),
    })
    const script = app.visitor({ authorization: `Bearer ${made.body.token}` })
    await alice.patch(`/v2/admin/users/${dave.answer.body.user.id}`, { active: false })
    const statuses = () =>
      Promise.all([alice, carol, script].map(async (each) => (await each.get('/private')).status))
    expect(await statuses()).toEqual([200, 200, 200])

    await app.addNode(s3({ allowedKeys: ['ALICE', 'BOB'] }))
    expect(await statuses()).toEqual([200, 401, 401])
    expect((await logIn(store.keys.CAROL)).answer.status).toBe(401)

    const node = await app.addNode(s3({ allowedKeys: ['*'] }))
    expect(await statuses()).toEqual([200, 401, 401])
    expect((await logIn(store.keys.CAROL)).answer.body.user.id).toBe(carol.answer.body.user.id)
    expect((await logIn(store.keys.DAVE)).answer.status).toBe(401)
    expect((await logIn(store.keys.STRANGER, newVisitor(node))).answer.status).toBe(200)
  })

  test('keys are one factor, so they do not meet require_mfa', async () => {
    const { headers, cookieHeader } = await logIn(store.keys.ALICE)
    const node = await app.addNode({ ...s3(), policy: { requireMfa: true } })
    expect((await logIn(store.keys.ALICE, newVisitor(node))).answer.body.reason).toBe('no_second_factor')
    expect((await node.visitor({ ...headers, cookie: cookieHeader }).get('/private')).outcome).toBe(
      '403 mfa_enrollment_required',
    )
  })

  test('it is off by default, and cannot be turned on without a list', async () => {
    const node = await app.addNode({ s3: undefined }, { internals: { passive: true } })
    expect((await logIn(store.keys.ALICE, newVisitor(node))).answer.outcome).toBe('404 not_found')
    await expect(app.addNode(s3({ allowedKeys: undefined }))).rejects.toThrow(/s3\.allowedKeys/)
  })

  test('a clock that is far off is 503, not a wrong key', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() - 3_600_000, shouldAdvanceTime: true })
    onTestFinished(() => void vi.useRealTimers())
    expect((await logIn(store.keys.ALICE)).answer.status).toBe(503)
    expect(app.logs.at(-1).message).toMatch(/clocks/)
  })

  test.each([
    [
      'lists buckets for anyone',
      (_, response) => response.end('<ListAllMyBucketsResult/>'),
      /accepts any secret/,
    ],
    ['answers 200 with a web page', (_, response) => response.end('<html>'), /no S3 document/],
    ['answers 500', (_, response) => response.writeHead(500).end('<Code>InternalError</Code>'), /status 500/],
    ['hangs up', (request) => request.socket.destroy(), /could not be reached/],
  ])('an endpoint that %s is 503, and signs nobody in', async (_, handler, why) => {
    const site = await serve(handler)
    onTestFinished(site.close)
    const node = await app.addNode(s3({ endpoint: site.url }))
    const { answer } = await logIn(store.keys.ALICE, newVisitor(node))
    expect([answer.outcome, answer.headers['retry-after']]).toEqual(['503 store_unavailable', '5'])
    expect(answer.text).not.toContain('localhost')
    expect(node.logs.at(-1).message).toMatch(why)
  })
})
