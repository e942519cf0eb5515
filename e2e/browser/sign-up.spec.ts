import { startSmtp } from '@hallpass/test-support/smtp'
import { expect, expectAccessible, password, submitSignIn, test } from './harness/test.ts'

test('a sign-up survives a refused domain, a taken username and a forgotten password, and a user verifies later', async ({
  page,
  startSite,
  openBrowser,
}) => {
  const smtp = await startSmtp()
  try {
    const env = {
      PUBLIC_URL: 'http://localhost',
      SMTP_URL: smtp.url,
      MAIL_FROM: 'no-reply@example.com',
      MAIL_DISABLE: 'new_device',
      SIGN_UP: 'true',
      SIGN_UP_DOMAINS: 'example.com',
      LOCALES: 'en,de',
      BRAND_HOME_URL: '/account?from=home',
    }
    const site = await startSite({ env })
    const email = 'zoë@example.com'
    async function mailedLink() {
      await expect.poll(() => smtp.mails.length).toBe(1)
      return site.url + /http:\/\/localhost(\S+#token=\S+)/.exec(smtp.mails.pop().text)[1]
    }

    const german = await openBrowser({ locale: 'de-DE' })
    await german.goto(`${site.url}/login?next=/account%3Ffrom%3Dnext`)
    await german.getByRole('link', { name: 'Konto erstellen' }).click()
    await german.getByLabel('E-Mail-Adresse').fill('zoe@other.example')
    await german.getByLabel('Benutzername (optional)').fill('admin')
    await german.getByLabel('Passwort', { exact: true }).fill(password)
    await german.getByRole('button', { name: 'Weiter' }).click()
    await expect(german.getByLabel('E-Mail-Adresse')).toHaveAccessibleDescription(/dieser Domain/)
    await german.getByLabel('E-Mail-Adresse').fill(email)
    await german.getByRole('button', { name: 'Weiter' }).click()

    await german.goto(await mailedLink())
    await german.getByLabel('Passwort', { exact: true }).fill(password)
    await german.getByRole('button', { name: 'Konto erstellen' }).click()
    await expect(german.getByLabel('Benutzername (optional)')).toHaveAttribute('aria-invalid', 'true')
    await expectAccessible(german, 'sign-up-finish')
    await german.getByRole('button', { name: 'Anderes Passwort wählen' }).click()
    for (const field of await german.locator('[autocomplete=new-password]').all())
      await field.fill(`${password}!`)
    await german.getByRole('button', { name: 'Konto erstellen' }).click()
    await expect(german).toHaveURL(`${site.url}/account?from=next`)

    const ada = await site.createUser('ada')
    await site.signIn(page, ada, '/account')
    await page.getByRole('link', { name: 'Verify email' }).click()
    await expect(page.getByRole('button', { name: 'Send link' })).toBeVisible()
    await expectAccessible(page, 'verify-email')
    await page.getByRole('button', { name: 'Send link' }).click()
    const link = await mailedLink()
    await page.context().clearCookies()
    await page.goto(link)
    await page.getByRole('button', { name: 'Verify email' }).click()
    await expect(page.getByText('Sign in to verify your email address.')).toBeVisible()
    await submitSignIn(page, ada)
    await page.getByRole('button', { name: 'Verify email' }).click()
    await expect(page).toHaveURL(`${site.url}/account`)
    expect((await (await page.request.get(`${site.url}/v2/auth/me`)).json()).user.email_verified).toBe(true)
  } finally {
    await smtp.close()
  }
})
