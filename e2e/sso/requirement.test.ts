import { system } from '@hallpass/core/access/actor'
import { resetAdmin } from '@hallpass/core/operations/break-glass'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startOidcProvider } from './counterparts/oidc-provider.ts'
import { person, signIn, startWorld } from './world.ts'

describe.skipIf(!hasPostgres)('a tenant that requires single sign-on', () => {
  let world
  let idp
  beforeAll(async () => {
    ;[world, idp] = await Promise.all([startWorld(), startOidcProvider()])
  })
  afterAll(() => Promise.all([world.app.close(), idp.close()]))

  const requireSso = (tenantId, required = true, by = world.admin) =>
    by.put(`/v2/admin/tenants/${tenantId}/sso`, { required })

  test('it needs a provider that is enabled', async () => {
    const { id } = await world.addTenant()
    await world.addOidc(idp, { tenant_id: id, enabled: false })
    expect((await requireSso(id)).outcome).toBe('409 conflict')
  })

  test('it needs a provider that admits somebody', async () => {
    const { id } = await world.addTenant()
    const provider = await world.addOidc(idp, { tenant_id: id, create_users: false })
    expect((await requireSso(id)).outcome).toBe('409 conflict')
    for (const setting of ['trust_email', 'create_users']) {
      await world.change(provider, { [setting]: true })
      expect((await requireSso(id)).status).toBe(200)
      if (setting === 'create_users') await signIn(provider, person(idp))
      await requireSso(id, false)
      await world.change(provider, { [setting]: false })
    }
    expect((await requireSso(id)).status).toBe(200)
  })

  test('an earlier link sets no password, and works again once the rule is lifted', async () => {
    const { tenant_id } = await world.addOidc(idp, { tenant_id: (await world.addTenant()).id })
    const { id } = await world.addUser({ tenant_id })
    const { link } = (await world.admin.post(`/v2/admin/users/${id}/links`, { purpose: 'reset' })).body
    const redeem = () =>
      world.app
        .visitor()
        .post('/v2/auth/links/redeem', { token: link.token, password: 'quite another passphrase' })
    await requireSso(tenant_id)
    expect((await redeem()).body).toMatchObject({ code: 'forbidden', reason: 'sso_required' })
    await requireSso(tenant_id, false)
    expect((await redeem()).status).toBe(204)
  })

  test('a new secret gives the provider a new revision', async () => {
    const provider = await world.addOidc(idp)
    const changed = (await world.change(provider, { client_secret: 'another' })).body.provider
    expect(changed.revision).not.toBe(provider.revision)
  })

  test("it ends and refuses password sessions on every node, and leaves the provider's and other tenants'", async () => {
    const { id } = await world.addTenant()
    const provider = await world.addOidc(idp, { tenant_id: id })
    const { username } = await world.addUser({ tenant_id: id })
    const byPassword = (await world.logIn(username, id)).copy(world.other.url)
    const { browser } = await signIn(provider, person(idp))
    expect((await byPassword.get('/v2/auth/me')).status).toBe(200)

    expect((await requireSso(id)).body).toEqual({ required: true })
    expect((await byPassword.get('/v2/auth/me')).body).toMatchObject({
      code: 'session_revoked',
      reason: 'sso_required',
    })
    expect((await world.logIn(username, id)).answer.body).toMatchObject({
      code: 'forbidden',
      reason: 'sso_required',
    })
    expect((await world.me(browser)).status).toBe(200)
    expect((await signIn(provider, person(idp))).status).toBe(200)
    expect((await world.admin.get(`/v2/auth/sso?tenant=${id}`)).body.required).toBe(true)

    expect((await requireSso(id, false)).status).toBe(200)
    expect((await world.logIn(username, id)).answer.status).toBe(200)
  })

  test("a tenant's admin can neither set it for another tenant nor lock out an admin of all tenants", async () => {
    const { tenant_id } = await world.addOidc(idp)
    const lesser = await world.logIn((await world.addUser({ roles: ['admin'] })).username)
    expect((await requireSso((await world.addTenant()).id, false, lesser)).outcome).toBe('404 not_found')
    expect((await requireSso(tenant_id, true, lesser)).outcome).toBe('403 forbidden')
  })

  test.for([
    ['disabled', (locked, provider, by) => locked.change(provider, { enabled: false }, by)],
    ['deleted', (_, provider, by) => by.delete(`/v2/admin/providers/${provider.id}`)],
    [
      'left admitting nobody',
      (locked, provider, by) => locked.change(provider, { client_secret: 'wrong', create_users: false }, by),
    ],
  ])(
    'once its only provider is %s, a reset admin can allow passwords again',
    async ([, lockOut], { onTestFinished }) => {
      const locked = await startWorld()
      onTestFinished(locked.app.close)
      const provider = await locked.addOidc(idp, { default_roles: ['admin'] })
      const { username } = await locked.addUser()
      const account = person(idp)
      const { browser } = await signIn(provider, account)
      await requireSso(provider.tenant_id, true, locked.admin)
      const tenantAdmin = locked.app.visitor({
        cookie: `hallpass=${browser.jarOf(locked.app.url).get('hallpass')}`,
      })
      expect((await lockOut(locked, provider, tenantAdmin)).status).toBeLessThan(300)
      expect((await locked.logIn('admin')).answer.outcome).toBe('403 forbidden')

      const { password: generated } = await resetAdmin(locked.app.core, system)
      const admin = locked.app.visitor()
      await admin.post('/v2/auth/login', { identifier: 'admin', password: generated })
      await admin.put('/v2/auth/password', {
        current_password: generated,
        new_password: 'quiet harbour mosaic 77',
      })
      expect((await requireSso(provider.tenant_id, false, admin)).status).toBe(200)
      expect((await locked.logIn(username)).answer.status).toBe(200)
    },
  )

  test('break-glass gets the admin in, for a day, and nobody else', async ({ onTestFinished }) => {
    const locked = await startWorld()
    onTestFinished(locked.app.close)
    const { tenant_id } = await locked.addOidc(idp)
    const other = await locked.addUser({ roles: ['admin'], tenant_scope: 'all' })
    await requireSso(tenant_id, true, locked.admin)
    expect((await locked.logIn('admin')).answer.outcome).toBe('403 forbidden')

    const reset = 'quiet harbour mosaic 77'
    const node = await locked.app.addNode({ admin: { username: 'admin', reset } })
    const logIn = () => node.visitor().post('/v2/auth/login', { identifier: 'admin', password: reset })
    expect((await logIn()).status).toBe(200)
    expect((await locked.logIn(other.username)).answer.outcome).toBe('403 forbidden')
    await node.sql("update hallpass.users set sso_exempt_until = sso_exempt_until - interval '24 hours'")
    expect((await logIn()).outcome).toBe('403 forbidden')
  })
})
