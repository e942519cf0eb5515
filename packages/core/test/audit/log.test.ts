import { startApp, type TestApp } from '@hallpass/test-support/app'
import { type Member, member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const from = (address: string) => ({ 'x-forwarded-for': address, 'x-forwarded-proto': 'https' })
const firefox = (version: number) => ({
  'user-agent': `Mozilla/5.0 (X11; Linux x86_64; rv:${version}.0) Gecko/20100101 Firefox/${version}.0`,
})

let app: TestApp
let root: Member
beforeAll(async () => {
  app = await startApp()
  root = await serverAdmin(app, from('198.51.100.1'))
})
afterAll(() => app.close())

describe('the audit log', () => {
  let ada: Member
  let tenantId: string
  const list = async (query: string, as = root) => (await as.get(`/v2/admin/audit?${query}`)).body.events
  const actions = async (query: string) => (await list(query)).map(({ action }) => action)

  beforeAll(async () => {
    tenantId = (await newTenant(app)).id
    ada = await member(app, { username: 'ada', tenantId }, from('203.0.113.7'))
    await app.visitor(from('2001:db8::9')).post('/v2/auth/login', { ...ada.credentials, password: 'a guess' })
    await root.post('/v2/admin/sessions/revoke', { ids: [ada.sessionId], reason: 'Under suspicion' })
  })

  test('says who did what to whom, from where and when', async () => {
    expect(await list(`action=session.revoke&tenant_id=${tenantId}`)).toEqual([
      {
        id: expect.stringMatching(/^evt_/),
        at: expect.stringMatching(/^\d{4}-.*Z$/),
        action: 'session.revoke',
        tenant_id: tenantId,
        actor_id: root.id,
        actor_name: root.username,
        target_user_id: ada.id,
        target_name: 'ada',
        ip_address: '198.51.100.1',
        details: {
          browser: null,
          os: null,
          session_ip: '203.0.113.7',
          session_last_ip: null,
          session_id: ada.sessionId,
          self: false,
          reason: 'Under suspicion',
          end_reason: 'revoked',
        },
      },
    ])
  })

  test('is filtered by action, family, actor, target, either, and address', async () => {
    const signIn = ['session.new_device', 'session.create']
    expect(await actions(`actor_id=${ada.id}`)).toEqual(signIn)
    expect(await actions(`target_user_id=${ada.id}&action=session.*`)).toEqual(['session.revoke', ...signIn])
    expect(await actions(`user_id=${root.id}`)).toEqual(['session.revoke', ...signIn, 'user.create'])
    expect(await actions('ip=203.0.113.0/24')).toEqual(['session.revoke', ...signIn])
    expect(await actions('ip=2001:DB8::/32')).toEqual(['login.failure'])
    for (const action of ['session', '%25', 'session_*', '%25*'])
      expect(await list(`action=${action}`)).toEqual([])
  })

  test('is split by a time into two parts that do not overlap', async () => {
    const all = await list('')
    const { at } = all.find(({ action }) => action === 'login.failure')
    const [later, earlier] = [await list(`since=${at}`), await list(`until=${at}`)]
    expect(later.at(-1).at).toBe(at)
    expect([...later, ...earlier]).toEqual(all)
  })

  test('is paged with no event lost or repeated, though several share a time', async () => {
    const paged = []
    for (let cursor = ''; cursor !== null; ) {
      const { body } = await root.get(`/v2/admin/audit?limit=1&cursor=${cursor}`)
      paged.push(...body.events)
      cursor = body.next_cursor
    }
    expect(paged).toEqual(await list(''))
  })

  test.each([
    'ip=nowhere',
    'since=yesterday',
    'since=0000-00-00T00:00:00Z',
    'action=%00',
    'cursor=x',
    'limit=201',
  ])('refuses %s', async (query) => {
    expect((await root.get(`/v2/admin/audit?${query}`)).outcome).toBe('400 invalid_request')
  })

  test("names nobody from outside the reader's tenants", async () => {
    const auditor = await member(app, { roles: ['auditor'], tenantId })
    expect(await list('action=session.revoke', auditor)).toMatchObject([
      { actor_name: null, target_name: 'ada' },
    ])
  })

  test("shows a user their own activity, without an admin's name, address or words", async () => {
    const { body, text } = await (await ada.signIn()).get('/v2/auth/activity')
    expect(body.events.slice(0, 3)).toMatchObject([
      { action: 'session.create', by: 'me', ip_address: '203.0.113.7' },
      { action: 'session.revoke', by: 'other', ip_address: null },
      { action: 'login.failure', by: null, ip_address: '2001:db8::9' },
    ])
    expect(body.events).toHaveLength((await list(`target_user_id=${ada.id}`)).length)
    for (const hidden of [root.id, '198.51.100.1', 'suspicion']) expect(text).not.toContain(hidden)
  })

  test('is read from the library, where a misspelt or undefined filter throws', async () => {
    const { events } = await app.auth.audit.list({ userId: ada.id, action: 'login.failure' })
    expect(events).toMatchObject([{ at: expect.any(Date), targetName: 'ada', ipAddress: '2001:db8::9' }])
    await expect(app.auth.audit.list({ userID: ada.id })).rejects.toThrow(TypeError)
    await expect(app.auth.audit.list({ userId: undefined })).rejects.toThrow(TypeError)
  })

  test('loses its events after a year', async () => {
    await app.sql(`
      insert into hallpass.audit_events (id, action, at)
      values ('old', 'test.aged', now() - interval '366 days'), ('kept', 'test.aged', now() - interval '364 days')`)
    await app.core.housekeeping.runChores()
    expect(await list('action=test.aged')).toMatchObject([{ id: 'kept' }])
  })

  test('is written with the change, or neither is', async () => {
    await app.sql(
      "alter table hallpass.audit_events add constraint full_up check (action <> 'tenant.update')",
    )
    onTestFinished(() => app.sql('alter table hallpass.audit_events drop constraint full_up'))
    await expect(app.auth.tenants.update(tenantId, { name: 'Unrecorded' })).rejects.toThrow()
    expect(await app.auth.tenants.get('Unrecorded')).toBeNull()
  })
})

describe('auth.on', () => {
  function hear(action: string, listener = (_event) => {}) {
    const heard = []
    const stop = app.auth.on(action, (event) => {
      heard.push(event)
      return listener(event)
    })
    onTestFinished(stop)
    return { heard, stop }
  }

  test('tells of a device that the user has not used, and not of an updated browser', async () => {
    const { heard } = hear('session.new_device')
    const user = await member(app, {}, firefox(131))
    await user.post('/v2/auth/logout')
    await user.signIn(firefox(132))
    const { sessionId } = await user.signIn({ 'user-agent': 'curl/8.5', ...from('192.0.2.4') })
    expect(heard).toMatchObject([
      { targetUserId: user.id, details: { first: true, browser: 'Firefox', os: 'Linux' } },
      { targetUserId: user.id, ipAddress: '192.0.2.4', details: { first: false, session_id: sessionId } },
    ])
  })

  test('fires once the change holds', async () => {
    const user = await member(app)
    await user.get('/private')
    const answers = []
    hear('session.revoke', () => void answers.push(user.get('/private')))
    await app.auth.sessions.revoke(user.sessionId)
    expect((await answers[0]).outcome).toBe('401 session_revoked')
  })

  test('goes on past a listener that fails, is silent on a refused change, and can be stopped', async () => {
    hear('tenant.create', () => Promise.reject(new Error('No mail server')))
    const { heard, stop } = hear('*')
    const { name } = await newTenant(app)
    await expect(app.auth.tenants.create({ name })).rejects.toMatchObject({ code: 'conflict' })
    stop()
    await newTenant(app)
    expect(heard).toMatchObject([{ action: 'tenant.create', details: { name } }])
    expect(app.logs).toContainEqual(
      expect.objectContaining({ message: 'A listener for tenant.create failed' }),
    )
  })

  test('warns of an action that does not exist, which would never fire', () => {
    hear('session.revoked')
    expect(app.logs.at(-1)).toMatchObject({
      level: 'warn',
      message: expect.stringContaining('"session.revoked"'),
    })
    expect(() => app.auth.on('session.revoke', undefined)).toThrow(TypeError)
  })
})
