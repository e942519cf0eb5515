import { readFile } from 'node:fs/promises'
import { appCode, wrongCode } from '@hallpass/test-support/authenticator-app'
import { dialog, expect, expectAccessible, refocus, submitSignIn, test } from './harness/test.ts'

/** Browsers make no passkey for an IP address. */
const byName = (site) => site.url.replace('127.0.0.1', 'localhost')

const button = (within, name) => within.getByRole('button', { name, exact: true })
const section = (page) => page.getByRole('region', { name: 'Second factors' })

async function plugInAuthenticator(page) {
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('WebAuthn.enable')
  const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  })
  return {
    recognisesUser: (isUserVerified) =>
      devtools.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified }),
  }
}

async function signInAfresh(page, url, account) {
  await page.goto('about:blank')
  await page.context().clearCookies()
  await page.goto(`${url}/login?next=/account`)
  if (account) await submitSignIn(page, account)
}

const age = (site, { id }) =>
  site.database.query(
    `update hallpass.sessions set authenticated_at = now() - interval '1 hour' where user_id = $1`,
    [id],
  )

/** Through the API, in the page's session. */
async function addApp(page, site) {
  const path = `${site.url}/v2/auth/factors/totp`
  const { secret } = await (await page.request.post(`${path}/options`)).json()
  await expect(await page.request.post(path, { data: { code: appCode(secret) } })).toBeOK()
  return secret
}

test('a user sets up an authenticator app, and signs in with its code or a recovery code', async ({
  page,
  site,
  openBrowser,
}) => {
  const ada = await site.createUser('ada')
  const phone = await openBrowser()
  await site.signIn(phone, ada)
  await site.signIn(page, ada, '/account')
  await expect(section(page)).toContainText('Passkeys need a domain name')
  await button(page, 'Set up app').click()

  const setUp = dialog(page, 'Set up an authenticator app')
  const secret = await setUp.locator('code').innerText()
  await expect(setUp.getByRole('img')).not.toHaveJSProperty('naturalWidth', 0)
  await setUp.getByLabel('Six-digit code').fill(wrongCode(secret))
  await button(setUp, 'Turn on').click()
  await expect(setUp).toContainText('This code is wrong')
  await expectAccessible(page, 'factors-app')
  await setUp.getByLabel('Six-digit code').fill(appCode(secret))
  await setUp.getByLabel('Sign out my other devices').check()
  await button(setUp, 'Turn on').click()

  const shown = dialog(page, 'Save your recovery codes')
  const codes = (await shown.locator('code').innerText()).split('\n')
  await expectAccessible(page, 'factors-codes')
  const [download] = await Promise.all([page.waitForEvent('download'), button(shown, 'Download').click()])
  expect(await readFile(await download.path(), 'utf8')).toBe(`${codes.join('\n')}\n`)
  await button(shown, 'I have saved them').click()
  await expect(section(page)).toContainText('10 unused codes')
  expect((await phone.request.get(`${site.url}/v2/auth/me`)).status()).toBe(401)

  await signInAfresh(page, site.url, ada)
  await page.getByLabel('Six-digit code').fill(wrongCode(secret))
  await button(page, 'Verify').click()
  await expect(page.getByRole('alert')).toContainText('This code is wrong')
  expect(await page.context().cookies()).toEqual([])
  await expectAccessible(page, 'factors-second-step')
  await site.database.query('update hallpass.challenges set expires_at = now()')
  await button(page, 'Verify').click()
  await expect(page.getByText('run out of time or tries')).toBeVisible()
  await submitSignIn(page, ada)
  await button(page, 'Use a recovery code').click()
  await page.getByLabel('Recovery code').fill(codes[0])
  await page.keyboard.press('Enter')
  await expect(section(page)).toContainText('9 unused codes')

  await age(site, ada)
  await expect(async () => {
    expect((await page.request.post(`${site.url}/v2/auth/factors/totp/options`)).status()).toBe(401)
  }).toPass()
  await button(page, 'Remove Authenticator app').click()
  await button(dialog(page, 'Remove Authenticator app?'), 'Remove').click()
  const confirm = dialog(page, 'Confirm who you are')
  await confirm.getByRole('tab', { name: 'Code' }).click()
  await confirm.getByRole('textbox', { name: 'Code' }).fill(appCode(secret, 1))
  await button(confirm, 'Confirm').click()
  await expect(button(page, 'Set up app')).toBeVisible()
})

test('a passkey signs in alone, serves as the second factor, and confirms who the user is', async ({
  page,
  site,
}) => {
  const url = byName(site)
  const bo = await site.createUser('bo')
  const authenticator = await plugInAuthenticator(page)
  await signInAfresh(page, url, bo)
  await button(page, 'Add passkey').click()
  const adding = dialog(page, 'Add a passkey')
  await adding.getByLabel('Name').fill('<b>Work</b> laptop')
  await button(adding, 'Add passkey').click()
  await button(page, 'I have saved them').click()
  await expect(section(page)).toContainText('<b>Work</b> laptop')
  await expectAccessible(page, 'factors-account')

  await button(page, 'Add passkey').click()
  await button(adding, 'Add passkey').click()
  await expect(adding.getByRole('alert')).toContainText('already has a passkey')
  await expectAccessible(page, 'factors-passkey')

  await signInAfresh(page, url)
  await button(page, 'Sign in with a passkey').click()
  await expect(page.getByRole('listitem').filter({ hasText: 'This device' }).first()).toContainText('Passkey')

  await signInAfresh(page, url, bo)
  await button(page, 'Use passkey').click()
  await expect(section(page)).toContainText('Last used')

  await age(site, bo)
  await expect(async () => {
    expect((await page.request.post(`${url}/v2/auth/factors/totp/options`)).status()).toBe(401)
  }).toPass()
  await button(page, 'New codes').click()
  await button(page, 'Create new codes').click()
  await button(dialog(page, 'Confirm who you are'), 'Use passkey').click()
  await expect(dialog(page, 'Save your recovery codes')).toBeVisible()

  await signInAfresh(page, url)
  await authenticator.recognisesUser(false)
  await button(page, 'Sign in with a passkey').click()
  await expect(page.getByRole('alert')).toContainText('passkey prompt was closed')
  await expectAccessible(page, 'factors-sign-in')
})

test('a tenant that requires a factor leads its user through enrolment, recovery codes included', async ({
  page,
  site,
}) => {
  const { tenant } = await site.call('POST /v2/admin/tenants', { body: { name: 'Strict Example' } })
  await site.call('PATCH /v2/admin/tenants/{id}/auth/config', {
    params: { id: tenant.id },
    body: { require_mfa: true },
  })
  await site.signIn(page, await site.createUser('cy', { tenant_id: tenant.id }), '/account')
  await expect(page.getByRole('heading', { name: 'Set up a second factor' })).toBeVisible()
  await expectAccessible(page, 'factors-required')

  await button(page, 'Set up an authenticator app').click()
  const secret = await page.getByRole('dialog').locator('code').innerText()
  await page.getByLabel('Six-digit code').fill(appCode(secret))
  const letIn = page.waitForResponse((response) => response.url().endsWith('/v2/auth/me') && response.ok())
  await button(page, 'Turn on').click()
  await (await letIn).finished()
  await button(page, 'Copy recovery codes').click()
  await button(page, 'I have saved them').click()

  await expect(section(page)).toContainText('must keep at least one')
  await expect(button(page, 'Remove Authenticator app')).toHaveCount(0)
})

test("an admin resets a user's factors, which signs the user out", async ({ page, site, openBrowser }) => {
  const di = await site.createUser('di')
  const laptop = await openBrowser()
  await site.signIn(laptop, di, '/account')
  await addApp(laptop, site)

  await site.signIn(page, undefined, `/admin/users/${di.id}`)
  await expect(section(page)).toContainText('Authenticator app')
  await button(page, 'Reset second factors').click()
  await expectAccessible(page, 'factors-reset')
  await button(page.getByRole('dialog'), 'Reset second factors').click()
  await expect(section(page)).toContainText('They have no authenticator app or passkey')
  await refocus(laptop)
  await expect(laptop.getByText('your second factors were changed')).toBeVisible()
})

test('under the strict policy the dialog asks for both factors, and the page carries on with its new cookie', async ({
  page,
  startSite,
}) => {
  const site = await startSite({ env: { REAUTH_ROTATE: 'true', REAUTH_FULL: 'true' } })
  const ada = await site.createUser('ada')
  const { sessionId } = await site.signIn(page, ada)
  const secret = await addApp(page, site)
  await age(site, ada)
  await expect(async () => {
    expect((await page.request.post(`${site.url}/v2/auth/factors/totp/options`)).status()).toBe(401)
  }).toPass()
  const streams = []
  page.on('request', (request) => request.url().endsWith('/v2/auth/events') && streams.push(request))
  await page.goto(`${site.url}/account`)
  const [before] = await page.context().cookies()

  await button(page, 'Remove Authenticator app').click()
  await button(dialog(page, 'Remove Authenticator app?'), 'Remove').click()
  const confirm = dialog(page, 'Confirm who you are')
  await confirm.getByRole('textbox', { name: 'Code' }).fill(appCode(secret, 1))
  await confirm.getByRole('textbox', { name: 'Password' }).fill(ada.password)
  await expectAccessible(page, 'factors-confirm-both')
  await button(confirm, 'Confirm').click()
  await expect(button(page, 'Set up app')).toBeVisible()
  expect((await page.context().cookies())[0].value).not.toBe(before.value)
  expect(streams).toHaveLength(1)

  await site.call('DELETE /v2/admin/sessions/{id}', { params: { id: sessionId } })
  await expect(page).toHaveURL(/\/login/)
})
