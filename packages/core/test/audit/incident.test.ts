import { startApp, type TestApp } from '@hallpass/test-support/app'
import { backdate, type Member, member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'

const path = '/v2/admin/sessions/revoke'
const firefox = { 'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:131.0) Gecko/20100101 Firefox/131.0' }
const from = (address: string) => ({ 'x-forwarded-for': address, 'x-forwarded-proto': 'https' })

describe.skipIf(!hasPostgres)('revoking in bulk', () => {
  let app: TestApp
  let other: Omit<TestApp, 'addNode'>
  let root: Member
  let ada: Member
  let sessions: Record<string, Pick<Member, 'get' | 'sessionId'>>
  let tenant: { id: string; name: string }

  beforeAll(async () => {
    app = await startApp()
    other = await app.addNode()
    root = await serverAdmin(app)
  })
  afterAll(() => app.close())

  beforeEach(async () => {
    await root.post(path, { all: true })
    tenant = await newTenant(app)
    ada = await member(
      other,
      { tenantId: tenant.id, roles: ['admin'] },
      { ...firefox, ...from('203.0.113.7') },
    )
    const bob = await member(other, {}, { ...firefox, ...from('203.0.113.200') })
    sessions = {
      adaLaptop: ada,
      adaScript: await ada.signIn({ 'user-agent': 'curl/8.5', ...from('2001:db8::1') }, other, 'token'),
      bobLaptop: bob,
      bobByHost: await other.signIn(bob.id, from('198.51.100.4')),
    }
    await backdate(app, bob.sessionId, 'created_at', 7200)
    expect(await ended()).toEqual([])
  })

  async function ended() {
    const names = Object.keys(sessions)
    const answers = await Promise.all(names.map((name) => sessions[name].get('/private')))
    return names.filter((_, index) => answers[index].status !== 200)
  }

  const anHourAgo = () => new Date(Date.now() - 3_600_000).toISOString()

  test.each([
    ['a user', () => ({ user_id: ada.id }), ['adaLaptop', 'adaScript']],
    ['a tenant', () => ({ tenant_id: tenant.name }), ['adaLaptop', 'adaScript']],
    ['an address', () => ({ ip: '::ffff:203.0.113.7' }), ['adaLaptop']],
    ['a range', () => ({ ip: '203.0.113.9/24' }), ['adaLaptop', 'bobLaptop']],
    ['an IPv6 range', () => ({ ip: '2001:DB8::/32' }), ['adaScript']],
    ['a client', () => ({ q: 'firefox on linux' }), ['adaLaptop', 'bobLaptop']],
    ['a sign-in method', () => ({ method: 'host' }), ['bobByHost']],
    ['a time', () => ({ created_before: anHourAgo() }), ['bobLaptop']],
    ['a client and a user', () => ({ q: 'Firefox', user_id: ada.id }), ['adaLaptop']],
    ['a wildcard, which is plain text,', () => ({ q: '%' }), []],
    ['a tenant that does not exist', () => ({ tenant_id: 'nowhere' }), []],
  ])('by %s counts first, and then ends just those', async (_name, filter, expected) => {
    const count = { count: expected.length }
    expect((await root.post(path, { filter: filter(), dry_run: true })).body).toEqual(count)
    expect(await ended()).toEqual([])
    expect((await root.post(path, { filter: filter() })).body).toEqual(count)
    expect(await ended()).toEqual(expected)
    expect((await root.post(path, { filter: filter() })).body).toEqual({ count: 0 })
  })

  test('"everyone but me" spares my session, and records each of the others with my reason', async () => {
    expect((await root.post(path, { all: true, reason: 'Drill' })).body).toEqual({ count: 4 })
    expect(await ended()).toEqual(Object.keys(sessions))
    const { events } = (await root.get('/v2/admin/audit?action=session.revoke&limit=4')).body
    expect(events.map(({ details }) => `${details.session_id} ${details.reason}`).sort()).toEqual(
      Object.values(sessions)
        .map(({ sessionId }) => `${sessionId} Drill`)
        .sort(),
    )
  })

  test("a tenant's admin counts and ends only that tenant's sessions", async () => {
    expect((await ada.post(path, { filter: { q: 'firefox' }, dry_run: true })).body).toEqual({ count: 1 })
    expect((await ada.post(path, { ids: [sessions.bobLaptop.sessionId] })).body).toEqual({ count: 0 })
    expect((await ada.post(path, { all: true })).body).toEqual({ count: 1 })
    expect(await ended()).toEqual(['adaScript'])
  })

  test('a request that could be read as "everything" is refused, and ends nothing', async () => {
    const filters = [
      {},
      { q: '' },
      { q: ' ' },
      { user_id: '' },
      { user_id: null },
      { userId: 'x' },
      { ip: '/0' },
    ]
    const bodies = [{}, { ids: [] }, { all: false }, { all: true, ids: ['x'] }, { all: true, dryRun: true }]
    for (const body of [...bodies, ...filters.map((filter) => ({ filter }))]) {
      expect((await root.post(path, body)).outcome, JSON.stringify(body)).toBe('400 invalid_request')
    }
    expect(await ended()).toEqual([])
  })

  test("past 10,000 sessions, each tenant's log has one event with its count", async () => {
    await app.sql(
      `insert into hallpass.sessions (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at)
      select 'ses_' || n, n, user_id, tenant_id, kind, method, secret_id, expires_at
      from hallpass.sessions, generate_series(1, 10000) n where id = $1`,
      [ada.sessionId],
    )
    expect((await root.post(path, { all: true })).body).toEqual({ count: 10_004 })
    expect(await ended()).toEqual(Object.keys(sessions))
    const { events } = await app.auth.audit.list({ action: 'session.revoke_many' })
    expect(Object.fromEntries(events.map(({ tenantId, details }) => [tenantId, details.count]))).toEqual({
      [tenant.id]: 10_002,
      [root.answer.user.tenant_id]: 2,
    })
  })
})
