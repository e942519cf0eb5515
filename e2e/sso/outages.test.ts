import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { serve } from './counterparts/loopback.ts'
import { startOidcProvider } from './counterparts/oidc-provider.ts'
import { createVisitor } from './visitor.ts'
import { password, person, reachCallback, refusal, signIn, startWorld } from './world.ts'

describe.skipIf(!hasPostgres)('a provider in trouble', () => {
  let world
  beforeAll(async () => {
    world = await startWorld()
  })
  afterAll(() => world.app.close())

  async function providersAt(handler) {
    const site = await serve(handler)
    onTestFinished(site.close)
    const oidc = await world.addProvider({ type: 'oidc', issuer: site.url, client_id: 'app' })
    return { site, both: [oidc, await world.addProvider({ type: 'saml', metadata_url: site.url })] }
  }

  function expectReadablePage(page) {
    expect([page.status, page.reason, page.headers.get('retry-after')]).toEqual([
      503,
      'provider_unavailable',
      '5',
    ])
    expect(page.text).toMatch(/not answering.*Back to sign-in/)
    expect(page.text).not.toContain('localhost')
  }

  test.each([
    ['hangs up', (request) => request.socket.destroy()],
    ['answers 500', (_, response) => response.writeHead(500).end()],
    ['answers with a web page', (_, response) => response.end('<html><p>Welcome')],
    ['answers with other JSON', (_, response) => response.end('[null]')],
    ['answers with megabytes', (_, response) => response.end(Buffer.alloc(2_000_000, ' '))],
  ])('one that %s gives a readable page, and the log says why', async (_, handler) => {
    for (const provider of (await providersAt(handler)).both) {
      expectReadablePage(await createVisitor().send(provider.urls.start))
      expect(world.app.logs.at(-1)).toMatchObject({ level: 'warn', fields: { provider: provider.id } })
    }
  })

  test('one that never answers is given up on, and meanwhile start-up and passwords work', async () => {
    const { site, both } = await providersAt(() => {})
    const pages = Promise.all(both.map((provider) => createVisitor().send(provider.urls.start)))
    const node = await world.app.addNode({
      providers: [{ id: 'silent', type: 'oidc', issuer: site.url, clientId: 'app' }],
    })
    expect((await node.visitor().post('/v2/auth/login', { identifier: 'admin', password })).status).toBe(200)
    for (const page of await pages) expectReadablePage(page)
    expect(world.app.logs.at(-1).message).toContain('did not respond in time')
  })

  test('one that goes down midway gives the same page, and does not hold up a logout', async () => {
    const idp = await startOidcProvider()
    const provider = await world.addOidc(idp, { logout_at_provider: true })
    const [earlier, browser] = [await signIn(provider, person(idp)), createVisitor()]
    const callback = await reachCallback(browser, provider, person(idp))
    await idp.close()

    const page = await browser.send(callback)
    expectReadablePage(page)
    refusal({ ...page, browser })
    const kept = world.app.visitor({ cookie: `hallpass=${earlier.browser.jarOf(callback).get('hallpass')}` })
    expect((await kept.post('/v2/auth/sso/logout')).body).toEqual({ redirect_url: null })
    expect((await kept.get('/v2/auth/me')).outcome).toBe('401 session_revoked')
  })

  test("failed callbacks fill neither the audit log nor the address's password attempts", async () => {
    const provider = await world.addProvider({ type: 'saml' })
    const node = await world.app.addNode({ loginLimits: { maxAttempts: 2, addressPerMinute: 2 } })
    const visitor = node.visitor({ 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'https' })
    for (let count = 0; count < 4; count++) {
      expect((await visitor.post(`/v2/auth/sso/${provider.id}/callback`, {})).status).toBe(400)
    }
    expect(
      await world.app.sql("select from hallpass.audit_events where ip_address = '203.0.113.7'"),
    ).toHaveLength(2)
    expect((await visitor.post('/v2/auth/login', { identifier: 'admin', password })).status).toBe(200)
  })
})
