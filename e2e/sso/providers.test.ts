import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { clientSecret, startOidcProvider } from './counterparts/oidc-provider.ts'
import { createVisitor } from './visitor.ts'
import { person, refusal, signIn, startWorld, unique } from './world.ts'

// Saving a provider calls nothing, so this one is never looked up.
const unreached = { type: 'oidc', issuer: 'https://id.example.com', client_id: 'app' }

describe.skipIf(!hasPostgres)('setting up providers', () => {
  let world
  let idp
  let tenant
  let tenantAdmin
  let operator
  beforeAll(async () => {
    ;[world, idp] = await Promise.all([
      startWorld({ roles: { operator: ['tenants:read', 'tenants:write'] } }),
      startOidcProvider(),
    ])
    tenant = await world.addTenant()
    const member = async (role) =>
      world.logIn((await world.addUser({ tenant_id: tenant.id, roles: [role] })).username, tenant.id)
    tenantAdmin = await member('admin')
    operator = await member('operator')
  })
  afterAll(() => Promise.all([world.app.close(), idp.close()]))

  const add = (by, settings) =>
    by.post('/v2/admin/providers', { id: unique('idp'), ...unreached, ...settings })
  async function checksOf(provider) {
    const { ok, checks } = (await world.admin.post(`/v2/admin/providers/${provider.id}/test`)).body
    return {
      ok,
      ...Object.fromEntries(checks.map((check) => [check.name, `${check.status}: ${check.message}`])),
    }
  }

  test('a secret is stored encrypted, is never sent back or audited, and outlasts other changes', async () => {
    const provider = await world.addOidc(idp)
    const changed = await world.change(provider, { name: 'Company', scopes: ['email', 'profile'] })
    const seen = [
      provider,
      changed.body,
      (await world.admin.get('/v2/admin/providers')).body,
      await world.app.sql('select * from hallpass.providers'),
      await world.app.sql('select * from hallpass.audit_events'),
    ]
    expect(JSON.stringify(seen)).not.toContain(clientSecret)
    expect(changed.body.provider).toMatchObject({ name: 'Company', has_client_secret: true })
    expect((await signIn(provider, person(idp))).status).toBe(200)
  })

  test('the secret does not follow a provider to another issuer', async () => {
    const provider = await world.addProvider({ ...unreached, client_secret: 'kept' })
    const issuer = 'https://other.example.com'
    expect((await world.change(provider, { issuer })).body.fields).toMatchObject([{ path: 'client_secret' }])
    expect((await world.change(provider, { issuer, client_secret: 'new' })).status).toBe(200)
  })

  test('pointed at another issuer, a provider ends its sessions and inherits nobody', async () => {
    const second = await startOidcProvider()
    onTestFinished(second.close)
    const provider = await world.addOidc(idp)
    const account = person(idp)
    const { browser } = await signIn(provider, account)
    const { user } = await world.me(browser)
    second.register(provider.client_id, provider.urls)
    await world.change(provider, { issuer: second.url, client_secret: clientSecret })
    expect((await world.me(browser)).status).toBe(401)
    expect((await world.me((await signIn(provider, account)).browser)).user.id).not.toBe(user.id)
  })

  test("the sign-in page is told of a tenant's enabled providers, and of nothing else", async () => {
    const { id, name } = await world.addTenant()
    const shown = await world.addProvider({ ...unreached, tenant_id: id, name: 'Company' })
    await world.addProvider({ ...unreached, tenant_id: id, enabled: false })
    expect((await world.app.visitor().get(`/v2/auth/sso?tenant=${name}`)).body).toEqual({
      providers: [{ id: shown.id, name: 'Company', type: 'oidc' }],
      required: false,
      s3: 'off',
    })
  })

  test.each([
    ['id', { id: 'Not an id' }],
    ['issuer', { issuer: 'javascript:alert(1)' }],
    ['default_roles', { default_roles: ['missing'] }],
    ['allowed_domains.0', { allowed_domains: ['@example.com'] }],
    [
      'metadata_xml',
      { type: 'saml', issuer: undefined, client_id: undefined, metadata_xml: '<html></html>' },
    ],
  ])('a bad %s is refused by name', async (path, settings) => {
    expect((await add(world.admin, settings)).body).toMatchObject({
      code: 'invalid_request',
      fields: [{ path }],
    })
  })

  test('an id is taken once, and a setting of the other type is refused', async () => {
    const provider = await world.addProvider(unreached)
    expect((await add(tenantAdmin, { id: provider.id })).outcome).toBe('409 conflict')
    expect((await world.change(provider, { metadata_url: 'https://id.example.com' })).outcome).toBe(
      '400 invalid_request',
    )
  })

  test("another tenant's providers can be neither seen, changed nor added to", async () => {
    const provider = await world.addProvider(unreached)
    const path = `/v2/admin/providers/${provider.id}`
    const answers = await Promise.all([
      tenantAdmin.get(path),
      tenantAdmin.patch(path, { enabled: false }),
      tenantAdmin.delete(path),
      tenantAdmin.post(`${path}/approve`),
      add(tenantAdmin, { tenant_id: provider.tenant_id }),
    ])
    expect(new Set(answers.map((answer) => answer.outcome))).toEqual(new Set(['404 not_found']))
    expect((await tenantAdmin.get('/v2/admin/providers')).text).not.toContain(provider.id)
  })

  test('nobody maps a role that they lack, or takes control of a provider that does', async () => {
    expect((await add(operator, { default_roles: ['admin'] })).outcome).toBe('403 forbidden')
    const mapping = { group_roles: [{ group: 'ops', roles: ['auditor'] }] }
    expect((await add(operator, mapping)).outcome).toBe('403 forbidden')

    const provider = await world.addProvider({ ...unreached, ...mapping, tenant_id: tenant.id })
    expect((await world.change(provider, { issuer: 'https://other.example.com' }, operator)).outcome).toBe(
      '403 forbidden',
    )
    const { body } = await world.change(provider, { name: 'Old', enabled: false }, operator)
    expect(body.provider.ceiling).toEqual(provider.ceiling)
    expect((await world.change(provider, { enabled: true }, operator)).outcome).toBe('403 forbidden')
  })

  test('only an admin of all tenants can name a private IP address', async () => {
    for (const issuer of [idp.url, `http://127.0.0.1:${idp.port}`]) {
      expect((await add(tenantAdmin, { issuer })).body).toMatchObject({
        code: 'forbidden',
        fields: [{ path: 'issuer' }],
      })
    }
    const named = await world.addOidc(idp, { tenant_id: tenant.id })
    const further = { issuer: `${idp.url}/inside`, client_secret: 'any' }
    expect((await world.change(named, further, tenantAdmin)).outcome).toBe('403 forbidden')
  })

  test("a tenant admin's name that resolves to a private IP address is not connected to", async () => {
    const provider = await world.addProvider(unreached, tenantAdmin)
    const repoint =
      "update hallpass.providers set settings = settings || jsonb_build_object('issuer', $2::text) where id = $1"
    await world.app.sql(repoint, [provider.id, idp.url])
    expect((await checksOf(provider)).Discovery).toMatch(/^failed: .*private IP address/)
  })

  test('the test passes for a provider that works, also where the issuer was pasted as its discovery URL', async () => {
    const issuer = `${idp.url}/.well-known/openid-configuration`
    const { ok, ...checks } = await checksOf(
      await world.addOidc(idp, { issuer, allowed_domains: ['example.com'] }),
    )
    expect(Object.values(checks).filter((check) => !check.startsWith('passed'))).toEqual([])
    expect([ok, Object.keys(checks).length]).toEqual([true, 8])
  })

  test('the test names a wrong secret, redirect URI or issuer', async () => {
    expect(await checksOf(await world.addOidc(idp, { client_secret: 'wrong' }))).toMatchObject({
      ok: false,
      Client: expect.stringMatching(/^failed: .*client ID or secret/),
    })
    const provider = await world.addOidc(idp)
    idp.register(provider.client_id, { ...provider.urls, callback: `${world.app.url}/elsewhere` })
    expect((await checksOf(provider))['Redirect URI']).toMatch(
      `failed: The provider refused the request to sign in. Check that ${provider.urls.callback}`,
    )
    const misnamed = await world.addOidc(idp, { issuer: `http://127.0.0.1:${idp.port}` })
    expect((await checksOf(misnamed)).Discovery).toMatch(`failed: The provider calls itself ${idp.url}`)
  })

  test('the test says that a SAML provider lacks its metadata, and that nobody could sign in', async () => {
    expect(await checksOf(await world.addProvider({ type: 'saml', create_users: false }))).toMatchObject({
      Metadata: expect.stringMatching(/^failed: .*not been given/),
      Accounts: expect.stringMatching(/^warning: Nobody can sign in/),
    })
  })

  describe('from the settings', () => {
    const option = (id) => ({
      id,
      type: 'oidc',
      issuer: idp.url,
      clientId: id,
      clientSecret,
      createUsers: true,
    })
    const read = async (id) => (await world.admin.get(`/v2/admin/providers/${id}`)).body.provider

    test('one is read-only, stops when it leaves the settings, and returns with its users', async () => {
      const providers = [
        {
          ...option('company'),
          groupRoles: [{ group: 'ops', roles: ['auditor'] }],
          claims: { emailVerified: 'groups' },
        },
      ]
      await world.app.addNode({ providers })
      const provider = await read('company')
      expect(provider).toMatchObject({ source: 'settings', claims: { email_verified: 'groups' } })
      expect((await world.change(provider, { name: 'Mine' })).outcome).toBe('409 conflict')
      expect((await world.admin.delete('/v2/admin/providers/company')).outcome).toBe('409 conflict')

      idp.register('company', provider.urls)
      const account = person(idp, { groups: ['ops'] })
      const { browser } = await signIn(provider, account)
      await world.app.addNode({ providers })
      const { user } = await world.me(browser)
      expect(user.roles).toEqual(['user', 'auditor'])
      const { events } = (await world.admin.get('/v2/admin/audit?action=provider.update')).body
      expect(events.filter((event) => event.details.provider === 'company')).toEqual([])

      await world.app.addNode()
      expect((await world.me(browser)).reason).toBe('provider_removed')
      expect(refusal({ ...(await browser.send(provider.urls.start)), browser: createVisitor() })).toBe(
        'not_found',
      )
      await world.app.addNode({ providers })
      expect((await world.me((await signIn(provider, account)).browser)).user.id).toBe(user.id)
    })

    test("one takes over no provider of the console's, and a missing tenant does not stop the start", async () => {
      const { id } = await world.addProvider(unreached, tenantAdmin)
      const node = await world.app.addNode({
        providers: [option(id), { ...option('lost'), tenant: 'missing' }],
      })
      expect(node.logs.filter((log) => log.level === 'error').map((log) => log.message)).toEqual([
        `The provider "${id}" is not used: one that was added in the console has its id.`,
        'The provider "lost" is not used: there is no tenant "missing".',
      ])
      expect(await read(id)).toMatchObject({ source: 'console', issuer: unreached.issuer })
    })

    test('a SAML provider needs publicUrl', async () => {
      const providers = [{ id: 'saml', type: 'saml', metadataUrl: idp.url }]
      await expect(world.app.addNode({ providers })).rejects.toThrow(/needs publicUrl/)
    })
  })
})
