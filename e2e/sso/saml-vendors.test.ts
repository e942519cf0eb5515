import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { openssl, startSamlProvider } from './counterparts/saml-provider.ts'
import { createVisitor } from './visitor.ts'
import { person, refusal, startWorld } from './world.ts'

describe.skipIf(!hasPostgres || !openssl)('SAML as vendors speak it', () => {
  let world
  let idp
  let postOnly
  let provider
  beforeAll(async () => {
    ;[world, idp, postOnly] = await Promise.all([
      startWorld(),
      startSamlProvider(),
      startSamlProvider({ binding: 'post' }),
    ])
    provider = await world.addSaml(idp, {
      metadata_url: idp.metadataUrl,
      group_roles: [{ group: 'audit', roles: ['auditor'] }],
    })
  })
  afterAll(() => Promise.all([world.app.close(), idp.close(), postOnly.close()]))

  const post = (browser, { callback, form }, headers = {}) => browser.send(callback, { form, headers })
  const finish = async (browser, login, account) => browser.submit(await browser.submit(login, { account }))
  const policyOf = (page) => page.headers.get('content-security-policy')

  test('metadata with only the POST binding signs in, and gets the answer to a logout', async () => {
    const via = await world.addSaml(postOnly)
    const [browser, account] = [createVisitor(), person(postOnly)]
    const page = await browser.send(`${via.urls.start}?next=/reports`)
    expect(policyOf(page)).toMatch(
      /^default-src 'none'; style-src 'sha256-\S+'; script-src 'sha256-\S+'; base-uri 'none'; frame-ancestors 'none';/,
    )
    expect((await finish(browser, await browser.submit(page), account)).movesTo).toBe(
      `${world.app.url}/reports`,
    )

    const SAMLRequest = postOnly.logoutRequest(via.urls.logout, { nameId: account, binding: 'post' })
    const { text } = await createVisitor().send(via.urls.logout, { form: { SAMLRequest } })
    expect(text).toContain(`action="${postOnly.url}/slo"`)
    expect(atob(/name="SAMLResponse" value="([^"]+)/.exec(text)[1])).toContain('status:Success')
    expect((await world.me(browser)).status).toBe(401)
  })

  test.each([
    ['https://idp.example/sso?a="><b>', 'https://idp.example'],
    ['https://sso.idp.example:8443/sso', 'https://sso.idp.example:8443 https://*.idp.example:8443'],
    ['https://203.0.113.7/sso', 'https://203.0.113.7'],
    ['https://a;sandbox.example/sso', 'https:'],
  ])('the form for %s may be posted to %s', async (url, sources) => {
    const location = url.replaceAll('"', '&quot;').replaceAll('<', '&lt;')
    const via = await world.addSaml(postOnly, {
      metadata_xml: postOnly.metadata().replace(`${postOnly.url}/sso`, location),
    })
    const page = await createVisitor().send(via.urls.start)
    expect(policyOf(page).split('form-action ')[1]).toBe(`'self' ${sources}`)
    expect(page.html).not.toContain('<b>')
  })

  describe('an assertion from an app tile', () => {
    test.each([
      [undefined, '/admin'],
      ['/reports', '/reports'],
      ['https://other.example', '/admin'],
    ])('with the RelayState %s is ignored, and a sign-in starts for %s', async (relayState, path) => {
      const [browser, account] = [createVisitor(), person(idp)]
      const { location } = await post(
        browser,
        await idp.tile(provider.urls.metadata, person(idp), relayState),
      )
      expect(browser.jarOf(world.app.url).size).toBe(0)
      expect((await finish(browser, await browser.open(location), account)).movesTo).toBe(
        world.app.url + path,
      )
      expect((await world.me(browser)).user.username).toBe(account)
    })

    test('leads to brand.homeUrl where it has no RelayState', async () => {
      const branded = await startWorld({ brand: { homeUrl: '/home' } })
      onTestFinished(() => branded.app.close())
      const { urls } = await branded.addSaml(idp)
      const browser = createVisitor()
      const { location } = await post(browser, await idp.tile(urls.metadata, person(idp)))
      expect((await finish(browser, await browser.open(location), person(idp))).movesTo).toBe(
        `${branded.app.url}/home`,
      )
    })

    test('leads to no loop, and does not pass for a click on a page of ours', async () => {
      const { callback, form } = await idp.tile(provider.urls.metadata, person(idp))
      const midway = createVisitor()
      await midway.send(provider.urls.start)
      for (const page of [
        await post(midway, { callback, form }),
        await post(createVisitor(), { callback, form: { ...form, resumed: 'true' } }),
      ]) {
        expect([page.status, page.movesTo, page.headers.getSetCookie()]).toEqual([200, '', []])
        expect(page.html).toContain('href="start"')
      }
    })
  })

  test("Keycloak's authentication_expired starts the sign-in again, once", async () => {
    const browser = createVisitor()
    const expire = async (request) => post(browser, await idp.refuse(request, 'authentication_expired'))
    const again = async () =>
      (await expire((await browser.send(`${provider.urls.start}?next=/reports`)).location)).movesTo
    expect(refusal({ ...(await expire(await again())), browser })).toBe('flow_expired')
    const done = await post(browser, await idp.respond(await again(), person(idp)))
    expect(done.movesTo).toBe(`${world.app.url}/reports`)
  })

  test("Entra ID's link in place of groups is reported, and an email marked 1 is verified", async () => {
    const link = { 'http://schemas.microsoft.com/claims/groups.link': `${idp.url}/graph` }
    const browser = createVisitor()
    await finish(
      browser,
      await browser.open(provider.urls.start),
      person(idp, { ...link, email_verified: 1 }),
    )
    expect((await world.me(browser)).user).toMatchObject({ roles: ['user'], email_verified: true })
    const { events } = await world.app.auth.audit.list({ action: 'session.create' })
    expect(events[0].details.warning).toContain('too many groups')
  })
})
