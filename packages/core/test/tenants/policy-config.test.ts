import { defaultPolicy } from '@hallpass/contract'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { backdate, type Member, member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

describe("a tenant's stored policy", () => {
  let app: TestApp
  let root: Member
  beforeAll(async () => {
    const policy = { sessionTtl: 7200, idleTimeout: 3600, sessionBindUserAgent: true, sessionBindIp: false }
    app = await startApp({ policy })
    root = await serverAdmin(app)
  })
  afterAll(() => app.close())

  async function tenantConfig() {
    const { id } = await newTenant(app)
    const path = `/v2/admin/tenants/${id}/auth/config`
    const stored = async () =>
      (await app.sql('select policy from hallpass.tenants where id = $1', [id]))[0].policy
    return { id, stored, read: () => root.get(path), change: (body) => root.patch(path, body) }
  }

  test('wins over the option, the option over the default, and null resets it', async () => {
    const { read, change, stored } = await tenantConfig()
    const before = (await read()).body
    expect(before).toMatchObject({
      session_ttl: 7200,
      access_token_ttl: 900,
      sources: { session_ttl: 'option', access_token_ttl: 'default' },
    })
    expect(Object.keys(before.sources)).toEqual(Object.keys(defaultPolicy))

    expect((await change({ session_ttl: 90_000, access_token_ttl: 60 })).body).toMatchObject({
      session_ttl: 90_000,
      sources: { session_ttl: 'tenant', access_token_ttl: 'tenant', refresh_grace: 'default' },
      inherited: { session_ttl: 7200 },
    })
    expect((await change({ session_ttl: null })).body.session_ttl).toBe(7200)
    expect(await stored()).toEqual({ access_token_ttl: 60 })
    expect((await change({ access_token_ttl: null })).body).toEqual(before)
  })

  test('holds only the changed keys when all of them are sent back', async () => {
    const { id, read, change, stored } = await tenantConfig()
    expect((await change({ ...(await read()).body, max_sessions: 3 })).outcome).toBe('200')
    await change({ max_sessions: 3 })
    expect(await stored()).toEqual({ max_sessions: 3 })
    const { events } = await app.auth.audit.list({ tenantId: id, action: 'policy.update' })
    expect(events.map(({ details }) => details)).toEqual([{ changes: { max_sessions: { from: 0, to: 3 } } }])
  })

  test('keeps every one of several racing changes', async () => {
    const { change, stored } = await tenantConfig()
    const changes = [{ max_sessions: 3 }, { refresh_grace: 0 }, { sliding_tokens: true }, { session_ttl: 1 }]
    await Promise.all(changes.map(change))
    expect(await stored()).toEqual(Object.assign({}, ...changes))
  })

  test.each([
    { session_ttl: 0 },
    { session_ttl: 1.5 },
    { session_ttl: '60' },
    { absolute_timeout: -1 },
    { absolute_timeout: 2 ** 40 },
    { require_mfa: 'yes' },
    { idle_timout: 60 },
  ])('refuses %j, and keeps nothing that came with it', async (bad) => {
    const { change, stored } = await tenantConfig()
    const { outcome, body } = await change({ max_sessions: 2, ...bad })
    expect([outcome, await stored()]).toEqual(['400 invalid_request', {}])
    expect(body.message).toContain(Object.keys(bad)[0])
  })

  test("can tighten the operator's security settings, but not loosen them", async () => {
    const { read, change } = await tenantConfig()
    expect((await read()).body.floors).toEqual({ idle_timeout: 3600, session_bind_user_agent: true })
    for (const looser of [{ idle_timeout: 0 }, { idle_timeout: 3601 }, { session_bind_user_agent: false }]) {
      expect((await change(looser)).body.fields).toEqual([
        { path: Object.keys(looser)[0], message: expect.stringContaining('the operator') },
      ])
    }
    const tighter = { idle_timeout: 60, session_bind_ip: true }
    expect((await change(tighter)).body).toMatchObject(tighter)
  })

  test('is overruled by a floor that the operator set later', async () => {
    const { id, read } = await tenantConfig()
    const earlier = JSON.stringify({ idle_timeout: 0, session_bind_user_agent: false })
    await app.sql('update hallpass.tenants set policy = $2::text::jsonb where id = $1', [id, earlier])
    expect((await read()).body).toMatchObject({ idle_timeout: 3600, sources: { idle_timeout: 'option' } })

    const idle = await member(app, { tenantId: id })
    const moved = await idle.signIn()
    await backdate(app, idle.sessionId, 'last_active_at', 3601)
    expect((await idle.get('/private')).body.reason).toBe('idle_timeout')
    expect((await moved.get('/private', { 'user-agent': 'curl/8' })).body.reason).toBe('binding_mismatch')
  })
})
