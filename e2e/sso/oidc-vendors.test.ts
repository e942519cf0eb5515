import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { startOidcProvider } from './counterparts/oidc-provider.ts'
import { createVisitor } from './visitor.ts'
import { person, reachCallback, refusal, signIn, startWorld } from './world.ts'

const wellKnown = '/.well-known/openid-configuration'
const json = (body) => (_, response) =>
  response.setHeader('content-type', 'application/json').end(JSON.stringify(body))
const status =
  (code, headers = {}) =>
  (_, response) =>
    response.writeHead(code, headers).end()

describe.skipIf(!hasPostgres)('OIDC as vendors speak it', () => {
  const tenantId = '4c2f1234-0123-4567-8654-123321828afd'
  const group_roles = [{ group: 'audit', roles: ['auditor'] }]
  let world
  let idp
  let b2c
  let provider
  beforeAll(async () => {
    ;[world, idp, b2c] = await Promise.all([
      startWorld(),
      startOidcProvider(),
      startOidcProvider({ path: `/${tenantId}/v2.0/` }),
    ])
    provider = await world.addOidc(idp)
  })
  afterEach(() => idp.overrides.clear())
  afterAll(() => Promise.all([world.app.close(), idp.close(), b2c.close()]))

  /** The counterpart's own ID tokens hold no profile. */
  function signInWith(via, claims, account = person(idp)) {
    idp.alterNextIdToken(claims)
    return signIn(via, account)
  }
  const userOf = async (answer) => (await world.me((await answer).browser)).user
  const lastEvent = async (action) => (await world.app.auth.audit.list({ action })).events[0]

  describe('when userinfo fails', () => {
    test.each([
      ['401', status(401, { 'www-authenticate': 'Bearer error="invalid_token"' })],
      ['403', status(403)],
      ['404', status(404)],
      ['429', status(429)],
      ['500', status(500)],
      ['a redirect', status(302, { location: '/login' })],
      ['a web page', (_, response) => response.end('<html>')],
      ['JSON with no subject', json({ email: 'other@example.com', email_verified: true })],
      ['megabytes', (_, response) => response.end(Buffer.alloc(2_000_000, ' '))],
      ['a closed connection', (request) => request.socket.destroy()],
    ])('with %s, the ID token signs the user in, and admins are told', async (_, handler) => {
      idp.overrides.set('/me', handler)
      const account = person(idp)
      const email = `${account}@example.com`
      expect(await userOf(signInWith(provider, { email }, account))).toMatchObject({
        email,
        email_verified: false,
      })
      expect(world.app.logs.at(-1)).toMatchObject({
        level: 'warn',
        message: expect.stringContaining('userinfo'),
      })
      expect((await lastEvent('session.create')).details.warning).toContain('userinfo')
    })

    test('roles are not taken away, unless the ID token has the groups', async () => {
      const via = await world.addOidc(idp, { group_roles })
      const account = person(idp, { groups: ['audit'] })
      const first = await signIn(via, account)
      idp.overrides.set('/me', status(401))
      expect(refusal(await signIn(via, account))).toBe('provider_unavailable')
      expect((await userOf(first)).roles).toEqual(['user', 'auditor'])
      expect((await userOf(signInWith(via, { groups: [] }, account))).roles).toEqual(['user'])
    })

    test.each([
      ['an allowed domain', { allowed_domains: ['example.com'] }, { preferred_username: 'ada' }],
      ['an allowed group', { allowed_groups: ['audit'] }, { preferred_username: 'ada' }],
      ['a link by email', { trust_email: true }, { preferred_username: 'ada' }],
      ['a name', {}, {}],
    ])(
      'a first sign-in that needs %s waits for it, and a later one does not',
      async (_, settings, claims) => {
        const via = await world.addOidc(idp, settings)
        const account = person(idp, { groups: ['audit'] })
        idp.overrides.set('/me', status(429))
        expect(refusal(await signInWith(via, claims, account))).toBe('provider_unavailable')
        idp.overrides.clear()
        const { id } = await userOf(signIn(via, account))
        idp.overrides.set('/me', status(429))
        expect((await userOf(signIn(via, account))).id).toBe(id)
      },
    )

    test('for good, as at AD FS, an account is named after its subject', async () => {
      idp.overrides.set('/me', status(401))
      const account = person(idp)
      expect(await userOf(signIn(provider, account))).toMatchObject({ username: account, email: null })
    })
  })

  test.each(['someone else', 17])('userinfo about the subject %j refuses the sign-in', async (sub) => {
    idp.overrides.set('/me', json({ sub }))
    expect(refusal(await signIn(provider, person(idp)))).toBe('invalid_answer')
  })

  describe("Azure AD B2C's discovery URL", () => {
    async function addAt(path, changes = {}) {
      const document = await (await fetch(b2c.url + wellKnown)).json()
      b2c.overrides.set(path, json({ ...document, ...changes }))
      return world.addOidc(b2c, { issuer: b2c.url + path })
    }

    test.each([
      `/${tenantId}/B2C_1_signin/v2.0${wellKnown}`,
      `/shop.onmicrosoft.com/B2C_1A_custom/v2.0${wellKnown}`,
      `/tfp/shop.onmicrosoft.com/b2c_1_signin/v2.0${wellKnown}`,
      `/shop.onmicrosoft.com/v2.0${wellKnown}?p=B2C_1_signin`,
      `/${tenantId}/v2.0${wellKnown}?appid=1`,
    ])('%s signs in, and only with the issuer that it gives', async (path) => {
      const via = await addAt(path)
      expect((await userOf(signIn(via, person(b2c)))).active).toBe(true)
      b2c.alterNextIdToken({ iss: via.issuer })
      expect(refusal(await signIn(via, person(b2c)))).toBe('invalid_answer')
    })

    test.each([
      ['on another origin', `/${tenantId}/B2C_1_a`, () => `https://other.example/${tenantId}/v2.0/`],
      ['of another tenant', `/${tenantId}/B2C_1_a`, () => `${b2c.url}/${tenantId.replace('4', '5')}/v2.0/`],
      ['of another policy', `/${tenantId}/B2C_1_a`, () => `${b2c.url}/tfp/${tenantId}/B2C_1_b/v2.0/`],
      ['that differs where no policy is named', '/common', () => `${b2c.url}/${tenantId}/v2.0/`],
    ])('an issuer %s is refused', async (_, path, issuer) => {
      const via = await addAt(`${path}/v2.0${wellKnown}`, { issuer: issuer() })
      expect((await createVisitor().send(via.urls.start)).reason).toBe('provider_unavailable')
      expect(world.app.logs.at(-1).message).toContain('calls itself')
    })
  })

  test('Entra ID\'s xms_edov of "1" verifies an email, and "0" does not', async () => {
    const via = await world.addOidc(idp, { claims: { email_verified: 'xms_edov' } })
    for (const xms_edov of ['1', '0']) {
      const user = await userOf(signInWith(via, { email: `entra${xms_edov}@example.com`, xms_edov }))
      expect(user.email_verified).toBe(xms_edov === '1')
    }
  })

  test.each([
    [
      '_claim_names',
      () => ({
        _claim_names: { groups: 'src1' },
        _claim_sources: { src1: { endpoint: `${idp.url}/graph` } },
      }),
    ],
    ['hasgroups', () => ({ hasgroups: true })],
  ])('%s in place of groups maps no role, and the log and the events say why', async (_, overage) => {
    const via = await world.addOidc(idp, { group_roles, allowed_groups: ['audit'] })
    const account = person(idp)
    const graph = vi.fn(status(500))
    idp.overrides.set('/graph', graph)
    expect(refusal(await signInWith(via, overage(), account))).toBe('not_allowed')
    expect((await userOf(signInWith(via, { groups: ['audit'] }, account))).roles).toContain('auditor')
    expect((await lastEvent('session.create')).details).not.toHaveProperty('warning')

    expect((await userOf(signInWith(via, overage(), account))).roles).toEqual(['user'])
    expect(world.app.logs.at(-1).message).toContain('too many groups')
    for (const action of ['login.failure', 'user.update', 'session.create']) {
      expect((await lastEvent(action)).details.warning, action).toContain('too many groups')
    }
    expect(graph).not.toHaveBeenCalled()
  })

  test('any other distributed claim that is read is reported, from userinfo too', async () => {
    const account = person(idp)
    idp.overrides.set('/me', json({ sub: account, _claim_names: { email: 'a', groups: 'a', address: 'a' } }))
    await signIn(provider, account)
    expect((await lastEvent('session.create')).details.warning).toContain(
      "the user's email (a distributed claim)",
    )
  })

  test("a logout that reads only client_id and logout_uri, as Cognito's does, returns to the app", async () => {
    const via = await world.addOidc(idp, { logout_at_provider: true })
    const { browser } = await signIn(via, person(idp))
    const { searchParams } = new URL((await world.call(browser, '/v2/auth/sso/logout')).body.redirect_url)
    expect(Object.fromEntries(searchParams)).toMatchObject({
      client_id: via.client_id,
      logout_uri: via.urls.after_logout,
      post_logout_redirect_uri: via.urls.after_logout,
    })
  })

  describe("Keycloak's authentication_expired", () => {
    function answerTo(request, error_description = 'authentication_expired') {
      const state = new URL(request).searchParams.get('state')
      const error = { error: 'temporarily_unavailable', error_description }
      return `${provider.urls.callback}?${new URLSearchParams({ ...error, state, iss: idp.url })}`
    }

    test('starts the sign-in again, for the same page', async () => {
      const browser = createVisitor()
      const { location } = await browser.send(`${provider.urls.start}?next=/reports`)
      const done = await browser.submit(await browser.open(answerTo(location)), { account: person(idp) })
      expect(done.movesTo).toBe(`${world.app.url}/reports`)
    })

    test('does so once, and a reauthentication stays one', async () => {
      const { browser } = await signIn(provider, person(idp))
      const first = await browser.send(`${provider.urls.start}?reauth=true`)
      const second = await browser.send(answerTo(first.location))
      expect(second.location).toContain('prompt=login')
      expect(await browser.send(answerTo(second.location))).toMatchObject({
        status: 400,
        reason: 'flow_expired',
      })
    })

    test('after our flow has gone too, waits for a click', async () => {
      const { location } = await createVisitor().send(provider.urls.start)
      const page = await createVisitor().send(answerTo(location))
      expect([page.status, page.movesTo, page.headers.getSetCookie()]).toEqual([200, '', []])
      expect(page.html).toContain('href="start"')
    })

    test('is the only temporarily_unavailable that is no outage', async () => {
      const browser = createVisitor()
      const { location } = await browser.send(provider.urls.start)
      expect((await browser.send(answerTo(location, 'maintenance'))).reason).toBe('provider_unavailable')
    })
  })

  test('a code that comes with no state is ignored, and a sign-in starts', async () => {
    const callback = await reachCallback(createVisitor(), provider, person(idp))
    const answer = await createVisitor().send(callback.replace(/&state=[^&]+/, ''))
    expect([answer.location, answer.headers.getSetCookie()]).toEqual([provider.urls.start, []])
  })
})
