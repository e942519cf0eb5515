import { launchSite } from './harness/site.ts'
import { expect, expectAccessible, submitSignIn, test, userAgents } from './harness/test.ts'
import { serveSdkApp } from './sdk-app/serve.ts'

let app
let api

test.beforeAll(async () => {
  app = await serveSdkApp()
  // With no grace, two tabs that spent the same refresh token would end the session.
  api = await launchSite({ env: { TRUSTED_ORIGINS: app.origin, REFRESH_GRACE: '0' } })
})

test.afterAll(async () => {
  app?.close()
  await api?.stop()
})

const status = (tab) => tab.getByRole('heading')
const devices = (tab) => tab.getByRole('listitem')
const signOuts = (tab) => tab.evaluate(() => window.signOuts)

async function openTab(context, mode, live = '') {
  const tab = await context.newPage()
  await tab.goto(`${app.origin}/?${new URLSearchParams({ baseUrl: api.url, mode, live })}`)
  return tab
}

async function signedInTab(context, mode, account, live = '') {
  const tab = await openTab(context, mode, live)
  await submitSignIn(tab, account)
  await expect(tab.getByText(`Hello, ${account.username}`)).toBeVisible()
  return tab
}

test("two tabs cross an access token's expiry with one refresh, and both stay signed in", async ({
  context,
}) => {
  const account = await api.createUser('ada')
  const issued = []
  context.on('response', (response) => {
    if (/(login|refresh)$/.test(response.url()) && response.request().method() === 'POST')
      issued.push(response.json())
  })
  await api.database.query(`update hallpass.tenants set policy = '{"access_token_ttl": 3}'`)
  const tabs = [await signedInTab(context, 'token', account), await openTab(context, 'token')]
  for (const tab of tabs) await expect(tab.getByText('Sessions: 1')).toBeVisible()
  for (const tab of tabs) await expect(devices(tab)).toHaveCount(1)
  await api.database.query(`update hallpass.tenants set policy = '{}'`)

  const issuedBefore = issued.length
  const headers = { authorization: `Bearer ${(await issued.at(-1)).access_token}` }
  const refusal = async () => (await (await fetch(`${api.url}/v2/auth/me`, { headers })).json()).code
  await expect.poll(refusal).toBe('token_expired')

  // The refresh is held until both tabs have asked, so that they do race.
  let release
  const held = new Promise((resolve) => {
    release = resolve
  })
  await context.route('**/refresh', (route) => held.then(() => route.continue()))
  for (const tab of tabs) {
    await tab.evaluate(() => {
      window.answers = Promise.all([1, 2, 3].map(() => window.client.call('GET /v2/auth/me')))
    })
  }
  release()

  for (const tab of tabs) {
    const answers = await tab.evaluate(() => window.answers)
    expect(answers.map(({ user }) => user.id)).toEqual(Array(3).fill(account.id))
    await expect(status(tab)).toHaveText('signed_in')
    expect(await signOuts(tab)).toEqual([])
  }
  expect(issued).toHaveLength(issuedBefore + 1)

  await tabs[0].reload()
  await expect(status(tabs[0])).toHaveText('signed_in')
  expect(await context.storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] })
  expect(await tabs[0].evaluate(() => sessionStorage.length)).toBe(0)
})

for (const mode of ['cookie', 'token']) {
  test(`in ${mode} mode, a sign-in and a sign-out reach every tab`, async ({ context }) => {
    const account = await api.createUser('grace')
    const other = await openTab(context, mode)
    await submitSignIn(other, { ...account, password: 'not the password' })
    await expect(other.getByRole('alert')).toHaveText('invalid_credentials')

    const first = await signedInTab(context, mode, account)
    await expect(other.getByText(`Hello, ${account.username}`)).toBeVisible()

    await first.getByRole('button', { name: 'Log out' }).click()
    for (const tab of [first, other]) {
      await expect(status(tab)).toHaveText('signed_out')
      expect(await signOuts(tab)).toEqual(['logout'])
    }
    expect((await api.call('GET /v2/admin/sessions', { query: { user_id: account.id } })).sessions).toEqual(
      [],
    )
  })
}

test('the device list signs out one device, all others, and this one', async ({ context, openBrowser }) => {
  const account = await api.createUser('edsger')
  const phone = await signedInTab(
    (await openBrowser({ userAgent: userAgents.safariOnIphone })).context(),
    'token',
    account,
  )
  const login = { identifier: account.username, password: account.password, mode: 'token' }
  for (const device_name of ['<b>Kitchen tablet</b>', 'Work laptop']) {
    await context.request.post(`${api.url}/v2/auth/login`, { data: { ...login, device_name } })
  }
  const tab = await signedInTab(context, 'cookie', account)
  await expect(devices(tab)).toHaveText([
    /This device/,
    /Work laptop/,
    /<b>Kitchen tablet<\/b>/,
    /Safari.* on iOS/,
  ])
  await expectAccessible(tab, 'sdk-device-list')

  await tab.getByRole('button', { name: /Sign out Safari/ }).click()
  await expect(devices(tab)).toHaveCount(3)
  await phone.evaluate(() => window.client.fetch('v2/auth/me').then(() => {}))
  await expect(status(phone)).toHaveText('signed_out')
  expect(await signOuts(phone)).toEqual(['session_revoked'])

  await tab.getByRole('button', { name: 'Sign out all other devices' }).click()
  await expect(devices(tab)).toHaveText([/This device/])
  await tab.getByRole('button', { name: 'Sign out this device' }).click()
  await expect(status(tab)).toHaveText('signed_out')
})

test('a user who must change their password is pending until they have', async ({ context }) => {
  const { password } = await api.call('POST /v2/admin/users', { body: { username: 'newcomer' } })
  const tab = await openTab(context, 'token')
  await submitSignIn(tab, { username: 'newcomer', password })
  await expect(status(tab)).toHaveText('pending: password_change')
  const body = { current_password: password, new_password: 'quiet river stone 77' }
  await tab.evaluate((body) => window.client.call('PUT /v2/auth/password', { body }), body)
  await expect(status(tab)).toHaveText('signed_in')
})

test('a server that cannot be reached is an error, and not a sign-out', async ({ context }) => {
  const tab = await signedInTab(context, 'cookie', await api.createUser('barbara'))
  await context.route(`${api.url}/**`, (route) => route.abort())
  await tab.reload()
  await expect(status(tab)).toHaveText('error')
  await context.unrouteAll()
  await tab.getByRole('button', { name: 'Retry' }).click()
  await expect(status(tab)).toHaveText('signed_in')
})

const isStream = (request) => request.url().endsWith('/v2/auth/events')

for (const mode of ['cookie', 'token']) {
  test(`live in ${mode} mode: tabs share a stream, outlast an outage, and hear of a revocation`, async ({
    context,
  }) => {
    const account = await api.createUser('live')
    const streams = []
    context.on('response', (response) => isStream(response) && streams.push(response.status()))
    const first = await signedInTab(context, mode, account, 'on')
    await expect.poll(() => streams).toEqual([200])
    const tabs = [await openTab(context, mode, 'on'), await openTab(context, mode, 'on')]
    for (const tab of tabs) await expect(tab.getByText('Sessions: 1')).toBeVisible()
    expect(streams).toEqual([200])

    const headers = { 'access-control-allow-origin': app.origin, 'access-control-allow-credentials': 'true' }
    await context.route(`${api.url}/**`, (route) => route.fulfill({ status: 503, headers }))
    await first.close()
    await expect.poll(() => streams).toContain(503)
    await context.unrouteAll()
    await expect.poll(() => streams.at(-1)).toBe(200)
    for (const tab of tabs) await expect(status(tab)).toHaveText('signed_in')

    await api.call('DELETE /v2/admin/users/{id}/sessions', { params: { id: account.id } })
    for (const tab of tabs) {
      await expect(status(tab)).toHaveText('signed_out')
      expect(await signOuts(tab)).toEqual(['session_revoked'])
    }
    expect(streams).not.toContain(401)
  })
}

test('an extension that is slow on the network does not replace the cookie of a later sign-in', async ({
  context,
}) => {
  const [ada, bob] = [await api.createUser('ada'), await api.createUser('bob')]
  const tab = await signedInTab(context, 'cookie', ada)
  await tab.route('**/extend', async (route) => {
    const answer = await fetch(route.request().url(), {
      method: 'POST',
      headers: await route.request().allHeaders(),
    })
    await tab.evaluate(({ username, password }) => {
      window.signingIn = window.client.login({ identifier: username, password })
      return Promise.race([window.signingIn, new Promise((resolve) => setTimeout(resolve, 700))])
    }, bob)
    await route.fulfill({ headers: Object.fromEntries(answer.headers), body: await answer.text() })
  })
  await tab.evaluate(() => window.client.call('POST /v2/auth/extend').then(() => window.signingIn))
  expect((await tab.evaluate(() => window.client.call('GET /v2/auth/me'))).user.id).toBe(bob.id)
})

test('a missing proof is no sign-out, and the provider and our pages recover when it is back', async ({
  context,
  page,
}, testInfo) => {
  const streams = []
  context.on('request', (request) => isStream(request) && streams.push(request))
  await api.database.query(`update hallpass.tenants set policy = '{"cookie_rotation": 600}'`)
  const tab = await signedInTab(context, 'cookie', await api.createUser('unproven'))
  const cookies = await context.cookies()
  await context.clearCookies({ name: /proof/ })
  await tab.reload()
  await expect(status(tab)).toHaveText('error')
  await page.setViewportSize({ width: 360, height: 640 })
  await page.goto(`${api.url}/account`)
  await expect(page.getByText('Your session has not ended')).toBeVisible()
  await expectAccessible(page, 'missing-proof')
  await page.screenshot({ path: testInfo.outputPath('missing-proof.png') })
  expect(streams, 'live is off by default').toEqual([])

  await context.addCookies(cookies)
  await expect(status(tab)).toHaveText('signed_in')
  await expect(page.getByText('This device')).toBeVisible()
  expect(await signOuts(tab)).toEqual([])
  await api.database.query(`update hallpass.tenants set policy = '{}'`)
})
