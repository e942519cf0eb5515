import { startApp, type TestApp } from '@hallpass/test-support/app'
import { backdate, type Member, member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { afterAll, beforeAll, expect, test } from 'vitest'

const chrome =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36'
const from = (ip) => ({ 'x-forwarded-for': ip, 'user-agent': chrome })

let app: TestApp
let root: Member
beforeAll(async () => {
  app = await startApp({ requireTls: false, policy: { idleTimeout: 3600 } })
  root = await serverAdmin(app)
})
afterAll(() => app.close())

const read = async (path, as = root) => (await as.get(`/v2/admin/${path}`)).body
const ids = ({ sessions }) => sessions.map(({ id }) => id)

test('a session shows its deadlines, and a latest address that no node has to hear of', async () => {
  const user = await member(app, {}, from('192.0.2.1'))
  await backdate(app, user.sessionId, 'last_active_at', 100)
  const logged = () => app.sql('select count(*) from hallpass.changes')
  const before = await logged()
  await user.get('/private', from('2001:db8::7'))
  await app.core.activity.flush()
  expect(await logged()).toEqual(before)

  const { session } = await read(`sessions/${user.sessionId}`)
  const after = (time, seconds) => new Date(Date.parse(time) + seconds * 1000).toISOString()
  expect(session).toMatchObject({
    ip_address: '192.0.2.1',
    last_ip_address: '2001:db8::7',
    location: null,
    ends_at: after(session.last_active_at, 3600),
    idle_expires_at: session.ends_at,
    absolute_expires_at: after(session.created_at, 90 * 86_400),
  })

  const settled = await member(app, {}, from('192.0.2.2'))
  await backdate(app, settled.sessionId, 'last_active_at', 100)
  await settled.get('/private')
  await app.core.activity.flush()
  const stored =
    "select last_ip from hallpass.sessions where id = $1 and last_active_at > now() - interval '1 min'"
  expect(await app.sql(stored, [settled.sessionId])).toEqual([{ last_ip: null }])
})

test('a whole name, address or id means that one, and a revocation cannot widen', async () => {
  const kit = await member(app, { username: 'Kit' }, from('10.0.0.1'))
  const kitty = await member(app, { username: 'kitty' }, from('10.0.0.12'))
  for (const [name, search] of Object.entries({ user: 'kit', ip: '10.0.0.1', id: kit.sessionId })) {
    const found = await read(`sessions?search=${search}&count=true`)
    expect([ids(found), found.searched, found.total]).toEqual([
      [kit.sessionId],
      { [name]: search, ...(name === 'ip' && { include_last_ip: true }) },
      { count: 1, exact: true },
    ])
  }
  expect(ids(await read('sessions?search=kitt'))).toEqual([kitty.sessionId])
  expect(ids(await read('sessions?q=kit'))).toContain(kitty.sessionId)
  expect((await root.get('/v2/admin/sessions?search=10.0.0.1&ip=10.0.0.12')).status).toBe(400)

  const outsider = await member(app, { roles: ['admin'], tenantId: (await newTenant(app)).id })
  for (const search of ['kit', kit.sessionId]) {
    expect(await read(`sessions?search=${search}`, outsider)).toMatchObject({
      sessions: [],
      searched: { q: search },
    })
  }

  const revoke = async () => (await root.post('/v2/admin/sessions/revoke', { filter: { user: 'kit' } })).body
  expect(await revoke()).toEqual({ count: 1 })
  expect(ids(await read(`sessions?search=${kit.sessionId}`))).toEqual([kit.sessionId])
  await root.delete(`/v2/admin/users/${kit.id}`)
  expect(await revoke()).toEqual({ count: 0 })
})

async function usedFrom(ip, fields = {}) {
  const user = await member(app, fields, from('192.0.2.50'))
  await backdate(app, user.sessionId, 'last_active_at', 100)
  await user.get('/private', from(ip))
  await app.core.activity.flush()
  return user
}

test('a session is found and revoked by its latest address, which ip and q alone leave out', async () => {
  const { sessionId } = await usedFrom('203.0.113.66')
  const revoke = (body) => root.post('/v2/admin/sessions/revoke', body)
  const outsider = await member(app, { roles: ['admin'], tenantId: (await newTenant(app)).id })
  for (const search of ['203.0.113.66', '203.0.113.0/24', '0.113.6', '192.0.2.50']) {
    const found = await read(`sessions?search=${search}&count=true`)
    expect([ids(found), found.total.count], search).toEqual([[sessionId], 1])
    expect((await revoke({ filter: found.searched, dry_run: true })).body).toEqual({ count: 1 })
    expect(ids(await read(`sessions?search=${search}`, outsider))).toEqual([])
  }
  for (const name of ['ip', 'q']) {
    expect(ids(await read(`sessions?${name}=203.0.113.66`))).toEqual([])
    expect((await revoke({ filter: { [name]: '203.0.113.66' } })).body).toEqual({ count: 0 })
  }
  expect((await revoke({ filter: { include_last_ip: true }, dry_run: true })).status).toBe(400)
  expect((await revoke({ filter: { ip: '203.0.113.66', include_last_ip: true } })).body).toEqual({ count: 1 })
})

test('the log finds a revocation by the latest address, until the user is erased', async () => {
  const { id, sessionId } = await usedFrom('203.0.114.9')
  await root.delete(`/v2/admin/sessions/${sessionId}`)
  expect((await read('audit?ip=203.0.114.9')).events).toMatchObject([
    { details: { session_id: sessionId, session_ip: '192.0.2.50', session_last_ip: '203.0.114.9' } },
  ])
  await root.post(`/v2/admin/users/${id}/erase`)
  expect(await read('audit?ip=203.0.114.9')).toMatchObject({ events: [] })
})

test('a deleted user is named in exports, and found by any spelling of their name or email', async () => {
  const { id } = (
    await app.auth.users.create({ username: 'İpek', email: 'Ipek@example.com', password: null })
  ).user
  await root.delete(`/v2/admin/users/${id}`)
  await root.post('/v2/admin/roles', { name: 'only-logs', permissions: ['audit:read'] })
  const reader = await member(app, { roles: ['only-logs'] })
  const count = async (user, as) => (await read(`audit?user=${encodeURIComponent(user)}`, as)).events.length
  for (const name of ['İpek', 'i\u0307pek', 'İｐｅｋ', 'ipek@EXAMPLE.com'])
    expect(await count(name), name).toBe(2)
  expect([await count('i\u0307pek', reader), await count('ipek@example.com', reader)]).toEqual([2, 0])
  const exported = (as) => read(`audit/export?format=json&user_id=${id}`, as)
  expect((await exported(root)).events).toMatchObject(Array(2).fill({ target_name: 'İpek' }))
  expect(JSON.stringify(await exported(reader))).not.toContain('@example.com')

  await root.post(`/v2/admin/users/${id}/erase`)
  expect(JSON.stringify(await exported(root))).not.toMatch(/pek\b/)
})

test('a list of keys can prefer a whole name, owner or address', async () => {
  const make = async (subject, ip) => {
    const { key } = (await root.post('/v2/admin/keys', { kind: 'agent', subject })).body
    await app.sql('update hallpass.key_usage set last_ip = $2 where key_id = $1', [key.id, ip])
  }
  await make('db-1', '10.1.1.1')
  await make('db-12', '10.1.1.12')
  await app.auth.users.create({ username: 'db-', password: null })
  const found = async (q, more = '&prefer_whole=true') => {
    const { keys, whole } = await read(`keys?q=${q}${more}`)
    return [keys.map(({ subject }) => subject).sort(), whole]
  }
  expect([await found('DB-1'), await found('10.1.1.1')]).toEqual(Array(2).fill([['db-1'], true]))
  expect(await found('db-')).toEqual([[], true])
  expect(await found('b-1')).toEqual([['db-1', 'db-12'], false])
  expect(await found('db-1', '')).toEqual([['db-1', 'db-12'], undefined])
})

test('a list of users can prefer a whole name', async () => {
  for (const username of ['Lou', 'louise']) await app.auth.users.create({ username, password: null })
  const found = async (query) => {
    const { users, whole } = await read(`users?${query}`)
    return [users.map(({ username }) => username).sort(), whole]
  }
  expect(await found('q=lou&prefer_whole=true')).toEqual([['Lou'], true])
  expect(await found('q=loui&prefer_whole=true')).toEqual([['louise'], false])
  expect(await found('q=lou')).toEqual([['Lou', 'louise'], undefined])
})

test('a total is the same on every page, and stops at 10,000', async () => {
  const { id, sessionId } = await member(app)
  await app.sql(
    `insert into hallpass.sessions (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at)
    select n, n, user_id, tenant_id, kind, 'many', secret_id, expires_at
    from hallpass.sessions, generate_series(1, 10000) n where id = $1`,
    [sessionId],
  )
  const first = await read('sessions?method=many&count=true')
  const second = await read(`sessions?method=many&count=true&cursor=${first.next_cursor}`)
  expect([first.total, second.total]).toEqual(Array(2).fill({ count: 10_000, exact: true }))
  expect((await read(`sessions?user_id=${id}&count=true`)).total).toEqual({ count: 10_000, exact: false })
})

test("the log tells of a deleted user's session, until they are erased", async () => {
  const gone = await member(app, { username: 'Gone' }, from('198.51.100.4'))
  await root.delete(`/v2/admin/users/${gone.id}`)
  const actions = async (query) => (await read(`audit?${query}`)).events.map(({ action }) => action).sort()
  expect(await read('audit?ip=198.51.100.0/24&action=session.revoke')).toMatchObject({
    events: [{ details: { browser: 'Chrome', os: 'Linux', session_ip: '198.51.100.4' } }],
    deleted_users: { [gone.id]: 'Gone' },
  })
  expect(await actions(`session_id=${gone.sessionId}`)).toEqual([
    'session.create',
    'session.new_device',
    'session.revoke',
  ])
  expect(await actions('user=gone')).toEqual(await actions(`user_id=${gone.id}`))
  expect(await actions('user=gone')).toContain('user.delete')
  expect((await app.auth.audit.list({ user: 'gone', sessionId: gone.sessionId })).events).toHaveLength(3)
  const outsider = await member(app, { roles: ['admin'], tenantId: (await newTenant(app)).id })
  await app.sql(
    "insert into hallpass.audit_events (id, action, tenant_id, actor_id) select 'seen', 'user.update', tenant_id, $1 from hallpass.users where id = $2",
    [gone.id, outsider.id],
  )
  expect((await read('audit?user=gone', outsider)).events).toEqual([])
  expect((await read(`audit?user=${gone.id}`, outsider)).deleted_users).toEqual({})

  await root.post(`/v2/admin/users/${gone.id}/erase`)
  expect([await actions('user=gone'), await actions('ip=198.51.100.4')]).toEqual([[], []])
  expect((await read(`audit?user=${gone.id}`)).deleted_users).toEqual({})
})

test("the log's filter confirms an email only to one who may read users", async () => {
  await app.auth.users.create({ username: 'mailed', email: 'mailed@example.com', password: null })
  await root.post('/v2/admin/roles', { name: 'logs', permissions: ['audit:read'] })
  const reader = await member(app, { roles: ['logs'] })
  const count = async (user, as) => (await read(`audit?user=${user}`, as)).events.length
  expect(await count('mailed@example.com', root)).toBe(1)
  expect([await count('mailed', reader), await count('mailed@example.com', reader)]).toEqual([1, 0])
  expect((await read('users?q=mailed')).users).toMatchObject([{ invited: true }])
  expect((await read(`users/${reader.id}`)).user.invited).toBe(false)
})

test('revoking a key can insist that it was active', async () => {
  const { key } = (await root.post('/v2/admin/keys', { kind: 'agent', subject: 'web-1' })).body
  const next = (await root.post(`/v2/admin/keys/${key.id}/rotate`)).body.key
  const revoke = (id, query = '?if_active=true') => root.delete(`/v2/admin/keys/${id}${query}`)
  expect(await revoke(key.id)).toMatchObject({ status: 409, body: { reason: 'rotated' } })
  expect((await revoke(key.id, '')).status).toBe(204)
  expect((await revoke(next.id)).status).toBe(204)
  expect(await revoke(next.id)).toMatchObject({ status: 409, body: { reason: 'revoked' } })
})
