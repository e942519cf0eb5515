import { once } from 'node:events'
import { createServer } from 'node:http'
import { appCode, wrongCode } from '@hallpass/test-support/authenticator-app'
import { pseudoSettings, pseudo as t, watchForEnglish } from './harness/pseudo-language.ts'
import { expect, expectAccessible, password, refocus, test } from './harness/test.ts'
import { serveSdkApp } from './sdk-app/serve.ts'

test("no English is left on an end user's pages", async ({ page, context, startSite, openBrowser }) => {
  test.slow()
  const env = { ...pseudoSettings, BRAND_NAME: 'Άλφα', BRAND_HOME_URL: '/', PERSONAL_KEYS: 'true' }
  const site = await startSite({ env })
  const data = /ada\d+(@example\.com)?|(Headless ?)?Chrome|Firefox|Linux|Windows|macOS|UTC|\b[A-Z]\w+\/\w+/g
  const english = await watchForEnglish(context, data)
  const ada = await site.createUser('ada')
  await site.call('POST /v2/admin/tenants', { body: { name: 'other' } })
  const phone = await openBrowser({
    userAgent: 'Mozilla/5.0 (X11; Linux; rv:130.0) Gecko/20100101 Firefox/130.0',
  })

  const top = page.locator('body:not(:has(dialog[open])), dialog[open]').last()
  const press = (key, values?) =>
    top
      .getByRole('button', { name: t(key, values), exact: true })
      .first()
      .click()
  const fill = (key, value) => top.getByLabel(t(key), { exact: true }).and(page.locator('input')).fill(value)
  const sees = (key, values?) => expect(page.getByText(t(key, values)).first()).toBeVisible()
  async function signIn(typed = password) {
    await fill('signIn.identifier', ada.username)
    await fill('password.label', typed)
    await press('signIn.submit')
  }

  await page.goto(`${site.url}/v2/auth/sso/none/start`)
  await sees('signIn.failed')
  await page.goto(`${site.url}/v2/auth/device/required`)
  await sees('unbound.title')
  await page.goto(`${site.url}/link#token=none`)
  await sees('link.deadTitle')
  const { link } = await site.call('POST /v2/admin/users/{id}/links', {
    params: { id: ada.id },
    body: { purpose: 'verify' },
  })
  await page.goto(link.url)
  await press('link.verifySubmit')
  await sees('link.verifiedTitle')

  await page.goto(`${site.url}/account`)
  await expect(page.locator('html')).toHaveAttribute('lang', 'el')
  await press('tenant.choose')
  await press('common.cancel')
  await signIn('wrong')
  await sees('error.invalid_credentials')
  await signIn()
  await sees('devices.current')

  await site.signIn(phone, ada)
  await refocus(page)
  await press('devices.all.submit')
  await press('common.cancel')
  await press('devices.others.submit')
  await press('devices.others.submit')
  await sees('devices.others.done')

  await press('password.change')
  await fill('password.current', password)
  await fill('password.new', 'password')
  await fill('password.repeat', 'other')
  await press('password.change')
  await sees('password.mismatch')
  await fill('password.repeat', 'password')
  await press('password.change')
  await sees('field.password_common')
  await press('common.cancel')

  await press('totp.setUp')
  const secret = await page.locator('dialog code').innerText()
  await fill('totp.code', wrongCode(secret))
  await press('totp.turnOn')
  await sees('field.wrong_code')
  await fill('totp.code', appCode(secret))
  await press('totp.turnOn')
  await press('recoveryCodes.saved')
  await press('recoveryCodes.new')
  await press('common.cancel')
  await press('factors.remove.named', { name: t('totp.title') })
  await press('common.cancel')

  const name = 'Βήτα'
  await press('keys.new')
  await fill('keys.name', name)
  await press('keys.create.submit')
  await press('common.done')
  await press('keys.rotate.named', { name })
  await press('common.cancel')
  await press('keys.revoke.named', { name })
  await press('keys.revoke.submit')
  await sees('keys.revoke.done', { name })
  await fill('preferences.searchCity', 'tokyo')
  await press('common.nextPage')
  await sees('activity.login.failure')

  await site.database.query(
    `update hallpass.sessions set authenticated_at = now() - interval '1 hour', expires_at = now() + interval '4 minutes'
    where user_id = $1`,
    [ada.id],
  )
  await expect(async () => {
    expect((await page.request.post(`${site.url}/v2/auth/factors/totp/options`)).status()).toBe(401)
  }).toPass()
  await page.goto(`${site.url}/admin/users`)
  await sees('page.noAccessTitle')
  await press('expiry.extend')
  await page.getByRole('link', { name: t('page.toAccount') }).click()
  await press('totp.replaceLabel')
  await page.getByRole('tab', { name: t('factors.code') }).click()
  await page.route('**/reauthenticate', (route) => route.abort())
  await fill('factors.code', '000000')
  await press('common.confirm')
  await sees('error.unanswered')

  await site.call('DELETE /v2/admin/users/{id}/sessions', { params: { id: ada.id } })
  await refocus(page)
  await sees('signedOut.reason.revoked')
  await signIn()
  await fill('totp.code', wrongCode(secret))
  await press('factors.step.submit')
  await sees('field.wrong_code')
  await press('recoveryCodes.offer')
  await sees('recoveryCodes.ask')

  expect([...english]).toEqual([])
})

test("the brand is on every page, and the language is the user's, then the browser's", async ({
  startSite,
  openBrowser,
}) => {
  test.slow()
  const logo =
    '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><circle cx="12" cy="12" r="12" fill="orange"/></svg>'
  const images = createServer((_, res) => res.writeHead(200, { 'content-type': 'image/svg+xml' }).end(logo))
  await once(images.listen(0, '127.0.0.1').unref(), 'listening')
  const logoUrl = `http://127.0.0.1:${images.address().port}/a;b.svg`
  const app = await serveSdkApp()
  const name = 'Acme </script>$&'
  const site = await startSite({
    env: {
      BRAND_NAME: name,
      BRAND_LOGO: logoUrl,
      BRAND_COLOR: '#ffd400',
      BRAND_HOME_URL: app.origin,
      LOCALES: 'en,de,ja',
      PERSONAL_KEYS: 'true',
      TRUSTED_ORIGINS: app.origin,
    },
  })
  const page = await openBrowser({ locale: 'de-DE' })

  async function expectBranded(title, lang, back) {
    await expect(page).toHaveTitle(`${title} · ${name}`)
    await expect(page.locator('html')).toHaveAttribute('lang', lang)
    await expect(page.locator('link[rel=icon]')).toHaveAttribute('href', logoUrl)
    await expect(page.locator('img').first()).toHaveJSProperty('naturalWidth', 24)
    await expect(page.getByRole('link', { name: back })).toHaveAttribute('href', app.origin)
    await expect(page.locator('body')).not.toContainText('Hallpass')
  }

  await page.goto(`${site.url}/v2/auth/sso/none/start`)
  await expectBranded('Nicht angemeldet', 'de', `Zurück zu ${name}`)
  const response = await page.goto(`${site.url}/login`)
  expect(response.headers()['content-security-policy']).toContain(
    `img-src 'self' data: ${logoUrl.replace(';', '%3B')};`,
  )
  await expectBranded('Anmelden', 'de', `Zurück zu ${name}`)
  await expectAccessible(page, 'brand-sign-in-de')

  await site.signIn(page, undefined, '/account')
  await expectBranded('Konto', 'de', `Zurück zu ${name}`)
  await expect(page.getByText('Dieses Gerät')).toBeVisible()
  await expectAccessible(page, 'brand-account-de')
  await page.getByLabel('Sprache').focus()
  await page.getByLabel('Sprache').selectOption('ja')
  await expectBranded('アカウント', 'ja', `${name} に戻る`)
  await expect(page.getByLabel('言語')).toBeFocused()

  // The console is English as a whole, with the parts that it shares.
  await page.getByRole('link', { name: 'セッション' }).click()
  await expect(page.getByRole('row').nth(1)).toContainText('just now')
  await expect(page.locator('html')).toHaveAttribute('lang', 'en')
  expect(await page.locator('body').innerHTML()).not.toMatch(/\p{Script=Katakana}|\p{Script=Han}/u)

  await page.evaluate(() => localStorage.clear())
  await page.goto(`${site.url}/login?reauth=true`)
  await expectBranded('本人確認', 'ja', `${name} に戻る`)

  await page.goto(`${app.origin}/?${new URLSearchParams({ baseUrl: site.url })}`)
  await expect(page.getByRole('button', { name: 'このデバイスからログアウト' })).toBeVisible()
  app.close()

  await page.goto(`${site.url}/account`)
  await page.getByRole('button', { name: 'このデバイスからログアウト' }).click()
  await expect(page.getByText('ログアウトしました。')).toBeVisible()
  images.close().closeAllConnections()
})
