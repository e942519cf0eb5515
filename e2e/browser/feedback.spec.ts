import { appCode } from '@hallpass/test-support/authenticator-app'
import { holdWrite, loseAnswer } from './harness/network.ts'
import { addSessions } from './harness/sessions.ts'
import { admin, dialog, expect, expectAccessible, refocus, submitSignIn, test } from './harness/test.ts'

const button = (within, name) => within.getByRole('button', { name, exact: true })

test("the account page comes through a proxy's error, a lost answer and an emptied page", async ({
  page,
  site,
}) => {
  const user = await site.createUser('marten')
  await addSessions(site, user, 25)
  const form = page.getByRole('dialog')
  await page.goto(`${site.url}/login?next=/account`)
  ;(await holdWrite(page, '**/auth/login'))((route) => route.fulfill({ status: 502, body: 'Bad Gateway' }))
  await submitSignIn(page, user)
  await expect(page.getByRole('alert')).toHaveText('The server is unavailable. Try again in a moment.')
  await submitSignIn(page, user)

  const devices = page.getByRole('region', { name: 'Devices' })
  await button(devices, 'Next').click()
  await expect(devices.getByRole('listitem')).toHaveCount(6)
  await button(page, 'Sign out others').click()
  await button(form, 'Sign out others').click()
  await expect(devices.getByRole('listitem')).toHaveText([/This device/])
  await expect(devices).toBeFocused()

  await page.getByLabel('Search for a city').fill('kiev')
  await expect(page.getByLabel('Timezone').locator('option')).toHaveText([/This browser/, 'Europe/Kyiv'])
  await page.getByRole('option', { name: 'Europe/Kyiv' }).click()
  await expect
    .poll(
      async () => (await site.call('GET /v2/admin/users/{id}', { params: user })).user.preferences.timezone,
    )
    .toBe('Europe/Kyiv')

  await button(page, 'Set up app').click()
  const secret = (await form.locator('code').innerText()).replaceAll(' ', '')
  await form.getByLabel('Six-digit code').fill(appCode(secret))
  ;(await holdWrite(page, '**/factors/totp'))(loseAnswer)
  await button(form, 'Turn on').click()
  const codes = dialog(page, 'Save your recovery codes')
  const [code] = (await codes.locator('code').innerText()).split('\n')
  for (const _ of [1, 2, 3]) await page.keyboard.press('Escape')
  await expect(await page.request.post(`${site.url}/v2/auth/reauthenticate`, { data: { code } })).toBeOK()

  await site.database.query(
    "update hallpass.sessions set expires_at = now() + interval '200 seconds' where user_id = $1",
    [user.id],
  )
  await refocus(page)
  await expect(page.getByRole('timer')).toBeVisible()
  await expectAccessible(page, 'extend-in-dialog')
  await button(page, 'Extend').click()
  await expect(page.getByRole('timer')).toBeHidden()
  await button(codes, 'I have saved them').click()
})

test('the console counts actions as activity, shows what is new, and guards unsaved settings', async ({
  page,
  site,
}) => {
  const go = (name) => page.getByRole('navigation').getByRole('link', { name }).click()
  const row = (name) => page.getByRole('listitem').filter({ hasText: name })
  const nextRead = (path, passive) =>
    page.waitForRequest(
      (request) => request.url().includes(path) && 'x-hallpass-passive' in request.headers() === passive,
    )
  await site.signIn(page, admin, '/admin/audit?action=user.create')
  await expect(page.getByRole('link', { name: 'Export CSV' })).toBeVisible()
  const { username } = await site.createUser('latecomer')
  await button(page, 'Apply').click()
  await expect(page.locator('tbody tr').first()).toContainText(username)

  await go('General')
  await expect(row('Refresh grace')).toBeVisible()
  await go('Roles')
  await Promise.all([nextRead('/auth/config', false), go('General')])
  const poll = async () => {
    const asked = page.waitForResponse('**/auth/me')
    await refocus(page)
    await (await asked).finished()
  }
  await poll()
  await Promise.all([nextRead('/auth/me', true), poll()])
  await Promise.all([
    nextRead('/auth/me', false),
    row('Refresh grace').getByRole('spinbutton').press('ArrowUp').then(poll),
  ])

  await row('Refresh grace').getByRole('combobox').selectOption('minutes')
  await page.setViewportSize({ width: 1280, height: 500 })
  await page.evaluate(() => scrollTo(0, 9999))
  await button(page, 'Save changes').click()
  await expect(page.getByText('Must be at most 5 minutes')).toBeInViewport()
  await page.route('**/tenants/*/auth/config', (route) => route.abort())
  await page.evaluate(() => scrollTo(0, 0))
  await button(page, 'Save changes').click()
  await expect(page.getByRole('alert')).toBeInViewport()

  await page.goBack()
  await button(page, 'Keep editing').click()
  await expect(page).toHaveURL(/settings$/)
  await expect(row('Refresh grace').getByRole('spinbutton')).toHaveValue('11')
  await go('Users')
  await button(page, 'Discard changes').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Users')
})
