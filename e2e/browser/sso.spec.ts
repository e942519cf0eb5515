import { fileURLToPath } from 'node:url'
import { startServer } from '@hallpass/test-support/server-process'
import { TOTP } from 'otpauth'
import { clientSecret, startOidcProvider } from '../sso/counterparts/oidc-provider.ts'
import { openssl, startSamlProvider } from '../sso/counterparts/saml-provider.ts'
import { launchSite } from './harness/site.ts'
import { expect, expectAccessible, test } from './harness/test.ts'

// The app is on 127.0.0.1 with its router under a sub-path, and the providers are on localhost: another site.
const entry = fileURLToPath(new URL('harness/host-app.ts', import.meta.url))
let app
let otherNode
let oidc
let saml
let people = 0

test.skip(!openssl, 'Needs OpenSSL')

test.beforeAll(async () => {
  ;[app, oidc, saml] = await Promise.all([
    launchSite({ entry, mount: '/api/v1/auth' }),
    startOidcProvider(),
    startSamlProvider(),
  ])
  otherNode = await startServer({ env: { DATABASE_URL: app.database.url } })
  const add = async (body) =>
    (await app.call('POST /v2/admin/providers', { body: { create_users: true, trust_email: true, ...body } }))
      .provider
  const client = { issuer: oidc.url, client_id: 'app', client_secret: clientSecret, logout_at_provider: true }
  oidc.register('app', (await add({ id: 'oidc', name: 'Example ID', type: 'oidc', ...client })).urls)
  const { urls } = await add({
    id: 'saml',
    name: 'Example Corp',
    type: 'saml',
    metadata_url: saml.metadataUrl,
  })
  saml.register(await (await fetch(urls.metadata)).text())
})

test.afterAll(() => Promise.all([otherNode?.kill(), app?.stop(), oidc?.close(), saml?.close()]))

function person(name = `person${++people}`) {
  const claims = {
    preferred_username: name,
    username: name,
    email: `${name}@example.com`,
    email_verified: true,
  }
  for (const idp of [oidc, saml]) idp.accounts.set(name, claims)
  return name
}

async function atProvider(page, account) {
  await page.getByLabel('Account').fill(account)
  await page.getByRole('button', { name: 'Continue' }).click()
}

async function leaveFor(page, label, path) {
  await page.goto(app.server.url + path)
  await page.getByRole('link', { name: `Continue with ${label}` }).click()
  await expect(page.getByLabel('Account')).toBeVisible()
}

async function expectReports(page, account, path) {
  await expect(page.getByText(`Reports of ${account}`)).toBeVisible()
  expect(page.url()).toBe(app.server.url + path)
}

const liveSessions = async (account) =>
  (await app.call('GET /v2/admin/sessions', { query: { q: `${account}@` } })).sessions

for (const [id, label] of [
  ['oidc', 'Example ID'],
  ['saml', 'Example Corp'],
]) {
  test(`${id}: a sign-in lands on the page first asked for, with the Strict cookie and no loop`, async ({
    page,
    context,
  }) => {
    const account = person()
    await leaveFor(page, label, '/reports?year=2030')
    const visited = []
    page.on('request', (request) => request.isNavigationRequest() && visited.push(request.url()))
    await atProvider(page, account)
    await expectReports(page, account, '/reports?year=2030')
    expect(visited.filter((url) => /\/(login|reports)/.test(url))).toHaveLength(1)
    const ours = (await context.cookies()).filter(({ name }) => name.startsWith('hallpass'))
    expect(ours).toMatchObject([{ name: 'hallpass', sameSite: 'Strict', httpOnly: true }])
  })

  test(`${id}: two tabs each land on their own page, and leave one session`, async ({ page, context }) => {
    const [account, second] = [person(), await context.newPage()]
    await Promise.all([leaveFor(page, label, '/reports?tab=1'), leaveFor(second, label, '/reports?tab=2')])
    await atProvider(second, account)
    await expectReports(second, account, '/reports?tab=2')
    await atProvider(page, account)
    await expectReports(page, account, '/reports?tab=1')
    await second.reload()
    await expectReports(second, account, '/reports?tab=2')
    expect(await liveSessions(account)).toMatchObject([{ method: id }])
  })

  test(`${id}: a flow begun on one node ends on another, and a guard's reauthentication needs no password`, async ({
    page,
    context,
  }) => {
    const account = person()
    await page.goto(`${otherNode.url}/v2/auth/sso/${id}/start?next=/reports`)
    await atProvider(page, account)
    await expectReports(page, account, '/reports')

    const [session] = await liveSessions(account)
    await app.database.query(
      "update hallpass.sessions set authenticated_at = now() - interval '1 day' where id = $1",
      [session.id],
    )
    await expect(async () => {
      await page.goto(`${app.server.url}/billing`)
      expect(page.url()).toContain('reauth=true')
    }).toPass()
    const opened = context.waitForEvent('page')
    await page.getByRole('button', { name: `Confirm with ${label}` }).click()
    await expect(page.getByLabel('Password')).toHaveCount(0)
    await atProvider(await opened, account)
    await expect(page.getByText('Billing')).toBeVisible()
    expect(await liveSessions(account)).toMatchObject([{ id: session.id }])
  })
}

test('tabs that restore at the same moment all land, and so does a later link from another site', async ({
  page,
  context,
}) => {
  const account = person()
  await leaveFor(page, 'Example ID', '/reports')
  await atProvider(page, account)
  await expectReports(page, account, '/reports')
  await context.clearCookies({ name: 'hallpass' })
  const tabs = [page, await context.newPage()]
  await Promise.all(
    tabs.map(async (tab, index) => {
      await tab.goto(`${app.url}/v2/auth/sso/oidc/start?next=/reports?tab=${index}`, { waitUntil: 'commit' })
      await expectReports(tab, account, `/reports?tab=${index}`)
    }),
  )

  await page.goto(`${saml.url}/slo`)
  await page.setContent(`<a href="${app.server.url}/reports?from=mail">Open</a>`)
  await page.getByRole('link').click()
  await expectReports(page, account, '/reports?from=mail')
})

test('another site cannot start a session without a click here', async ({ page, context }) => {
  const account = person()
  await leaveFor(page, 'Example ID', '/reports')
  await atProvider(page, account)
  await expectReports(page, account, '/reports')
  await context.clearCookies({ name: 'hallpass' })

  await page.goto(`${saml.url}/slo`)
  await page.evaluate((url) => location.assign(url), `${app.url}/v2/auth/sso/oidc/start?next=/reports`)
  await expect(page.getByText('Go on only if you meant to sign in here.')).toBeVisible()
  expect((await context.cookies()).filter(({ name }) => name.startsWith('hallpass'))).toEqual([])
  await expectAccessible(page, 'sso-continue')
  await page.getByRole('link', { name: 'Continue with Example ID' }).click()
  await expectReports(page, account, '/reports')
})

test("an app tile's assertion is ignored, and a sign-in by the POST binding starts", async ({
  page,
  context,
}) => {
  const idp = await startSamlProvider({ binding: 'post' })
  // It takes the form on one host, and redirects to its login page on a sibling.
  const metadata_xml = idp.metadata().replace(`${idp.url}/sso`, `http://sso.idp.localhost:${idp.port}/sso`)
  const body = { id: 'post', name: 'Example Post', type: 'saml', create_users: true, metadata_xml }
  const { urls } = (await app.call('POST /v2/admin/providers', { body })).provider
  try {
    idp.register(await (await fetch(urls.metadata)).text())
    const account = person()
    idp.accounts.set(account, saml.accounts.get(account))
    await page.goto(
      `${idp.url}/tile?${new URLSearchParams({ app: urls.metadata, account: 'stranger', target: '/reports' })}`,
    )
    const onward = page.getByRole('link', { name: 'Continue with Example Post' })
    await expect(onward).toBeVisible()
    expect((await context.cookies()).filter(({ name }) => name.startsWith('hallpass'))).toEqual([])
    await onward.click()
    await expect(page).toHaveURL(/^http:\/\/login\.idp\.localhost/)
    await atProvider(page, account)
    await expectReports(page, account, '/reports')
  } finally {
    await app.call('DELETE /v2/admin/providers/{id}', { params: { id: 'post' } })
    await idp.close()
  }
})

test("a provider whose POST endpoint is a route of ours cannot act with the visitor's session", async ({
  page,
}) => {
  const account = person()
  await leaveFor(page, 'Example ID', '/reports')
  await atProvider(page, account)
  await expectReports(page, account, '/reports')

  const target = `${app.url}/v2/auth/logout`
  const metadata_xml = saml
    .metadata()
    .replaceAll('HTTP-Redirect', 'HTTP-POST')
    .replace(`${saml.url}/sso`, target)
  const body = { id: 'inward', type: 'saml', metadata_xml }
  const { urls } = (await app.call('POST /v2/admin/providers', { body })).provider
  try {
    const answer = page.waitForResponse(target)
    await page.goto(urls.start, { waitUntil: 'commit' })
    const { cookie = '', 'sec-fetch-site': site } = await (await answer).request().allHeaders()
    expect(await liveSessions(account)).toHaveLength(1)
    expect([site, cookie]).toEqual(['cross-site', expect.not.stringContaining('hallpass=')])
  } finally {
    await app.call('DELETE /v2/admin/providers/{id}', { params: { id: 'inward' } })
  }
})

test('the sign-in page offers each provider, and a refusal there is shown as that', async ({ page }) => {
  await page.goto(`${app.url}/login?next=/reports`)
  await expect(page.getByRole('link', { name: /^Continue with/ })).toHaveCount(2)
  await expect(page.getByRole('tab')).toHaveCount(0)
  await expectAccessible(page, 'sso-sign-in')
  await page.getByRole('link', { name: 'Continue with Example ID' }).click()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect(page.getByRole('heading', { name: 'Sign-in cancelled' })).toBeVisible()
  await expectAccessible(page, 'sso-cancelled')

  const account = person()
  await page.getByRole('link', { name: 'Back to sign-in' }).click()
  await page.getByRole('link', { name: 'Continue with Example Corp' }).click()
  await atProvider(page, account)
  await expectReports(page, account, '/reports')
})

test("signing out goes on to the provider's logout, and comes back", async ({ page }) => {
  const account = person()
  await leaveFor(page, 'Example ID', '/api/v1/auth/account')
  await atProvider(page, account)
  await expect(page.getByText('OpenID Connect').first()).toBeVisible()
  await expect(page.getByRole('button', { name: 'Change password' })).toHaveCount(0)
  await page.getByRole('button', { name: 'Sign out', exact: true }).first().click()
  await page.getByRole('button', { name: 'Sign out of the provider' }).click()
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible()
  expect(await liveSessions(account)).toEqual([])
})

test('a user with a second factor of their own shows it after the provider', async ({ page, context }) => {
  const user = await app.createUser('careful')
  await app.signIn(page, user)
  const post = async (path, data?) =>
    (await page.request.post(`${app.url}/v2/auth/factors/${path}`, { data })).json()
  const authenticator = new TOTP({ secret: (await post('totp/options')).secret })
  await post('totp', { code: authenticator.generate() })
  await context.clearCookies()

  await leaveFor(page, 'Example ID', '/reports')
  await atProvider(page, person(user.username))
  // The step of the first code is used up.
  await page
    .getByRole('textbox', { name: /code/i })
    .fill(authenticator.generate({ timestamp: Date.now() + 30_000 }))
  await page.keyboard.press('Enter')
  await expectReports(page, user.username, '/reports')
})
