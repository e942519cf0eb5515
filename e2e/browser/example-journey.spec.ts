import { listen } from '@hallpass/test-support/app'
import { repositoryRoot } from '@hallpass/test-support/bundle'
import { createDatabase } from '@hallpass/test-support/postgres'
import { startServer } from '@hallpass/test-support/server-process'
import { startSmtp } from '@hallpass/test-support/smtp'
import express from 'express'
import { phone } from './harness/accessibility.ts'
import { expect, expectAccessible, password, test } from './harness/test.ts'

const germanPhone = { locale: 'de-DE', viewport: phone }
test.use(germanPhone)

// axe is the slow part, so the second theme is checked only with screenshots.
const themes = process.env.SCREENSHOT_DIR ? ['dark', 'light'] : ['dark']
const views = themes.map((colorScheme) => ({ label: colorScheme, viewport: phone, colorScheme }))

const press = (tab, name) => tab.getByRole('button', { name, exact: true }).click()
const follow = (tab, name) => tab.getByRole('link', { name, exact: true }).click()
const fill = (tab, label, value) => tab.getByLabel(label, { exact: true }).fill(value)

let steps = 0
async function sees(tab, text, name) {
  await expect(tab.getByText(text).first()).toBeVisible()
  await expectAccessible(tab, `journey-${String(++steps).padStart(2, '0')}-${name}`, views)
}

/** For a page whose parts another step checks with axe. */
async function shows(tab, text, name) {
  if (process.env.SCREENSHOT_DIR) await sees(tab, text, name)
  else await expect(tab.getByText(text).first()).toBeVisible()
}

async function signIn(tab, identifier) {
  await fill(tab, 'Benutzername oder E-Mail-Adresse', identifier)
  await fill(tab, 'Passwort', 'sample password')
  await press(tab, 'Anmelden')
}

async function choosePassword(tab, chosen, submit = 'Speichern und anmelden') {
  await fill(tab, 'Passwort', chosen)
  await fill(tab, 'Passwort wiederholen', chosen)
  await press(tab, submit)
}

async function invite(tab, email) {
  await fill(tab, 'E-Mail-Adresse', email)
  await press(tab, 'Einladen')
}

let database
let smtp
let server
let webmail

test.beforeAll(async () => {
  database = await createDatabase()
  smtp = await startSmtp()
  // It is at 127.0.0.1 and the app at localhost, so a mail's link comes from another site.
  webmail = await listen(express().get('/:index', (req, res) => res.send(smtp.mails[req.params.index]?.html)))
  server = await startServer({
    entry: 'apps/example/src/main.ts',
    cwd: repositoryRoot,
    env: { DATABASE_URL: database.url, SMTP_URL: smtp.url, SIGN_UP_DOMAINS: 'example.com' },
    readyPath: '/logo.png',
  })
})

test.afterAll(async () => {
  await server?.kill()
  webmail?.server.close().closeAllConnections()
  await smtp?.close()
  await database?.drop()
})

/** Shows the HTML part of a mail that has arrived, or soon will. */
async function openMail(tab, to, subject) {
  const find = () => smtp.mails.find((mail) => mail.recipients.includes(to) && mail.subject === subject)
  await expect.poll(find, { intervals: [50] }).toBeTruthy()
  await tab.goto(`${webmail.url}/${smtp.mails.indexOf(find())}`)
  await expect(tab.locator('img')).toHaveJSProperty('naturalWidth', 96)
  const directory = process.env.SCREENSHOT_DIR
  if (directory)
    await tab.screenshot({ path: `${directory}/journey-${String(++steps).padStart(2, '0')}-mail.png` })
}

test("the example app's customers and its support staff, in German on a phone", async ({
  page,
  openBrowser,
}) => {
  test.slow()
  const home = `http://localhost:${server.port}/`
  // It is wider than the page, and not ASCII.
  const email = 'zoë.schmidt.leutheusser.oberammergau@example.com'
  const other = await openBrowser(germanPhone)
  const support = await openBrowser(germanPhone)

  await test.step('a visitor signs up, past a refused domain and a taken username', async () => {
    await page.goto(`${home}?from=next`)
    await sees(page, 'Willkommen zurück', 'sign-in')
    await follow(page, 'Konto erstellen')
    await fill(page, 'E-Mail-Adresse', 'zoe@other.example')
    await fill(page, 'Benutzername (optional)', 'admin')
    await fill(page, 'Passwort', password)
    await press(page, 'Weiter')
    await sees(page, 'dieser Domain', 'sign-up')
    await fill(page, 'E-Mail-Adresse', email)
    await press(page, 'Weiter')
    await sees(page, 'Prüfen Sie Ihr Postfach', 'mail-sent')
    await openMail(page, email, 'Schließen Sie Ihre Registrierung bei Acme Chat ab')
    await follow(page, 'Registrierung abschließen')
    await fill(page, 'Passwort', password)
    await press(page, 'Konto erstellen')
    await sees(page, 'Das wird bereits verwendet', 'sign-up-finish')
    await press(page, 'Anderes Passwort wählen')
    await choosePassword(page, `${password}?`, 'Konto erstellen')
    await expect(page).toHaveURL(`${home}?from=next`)
    await press(page, 'Jetzt bezahlen')
    await expect(page.getByText('Dieses Gerät')).toBeVisible()
    await shows(page, 'Dieses Beispiel bucht nichts ab', 'app')
  })

  await test.step('they reset their password in another browser, which signs the first one out', async () => {
    await other.goto(`${home}auth/login?next=//other.example`)
    await follow(other, 'Passwort vergessen?')
    await fill(other, 'E-Mail-Adresse', email)
    await shows(other, 'Wir senden Ihnen einen Link', 'forgot')
    await press(other, 'Link senden')
    await openMail(other, email, 'Passwort für Acme Chat zurücksetzen')
    await follow(other, 'Neues Passwort festlegen')
    await sees(other, `Wählen Sie ein Passwort für ${email}`, 'reset')
    await choosePassword(other, `${password}!`)
    await expect(other).toHaveURL(home)
    await expect(page.getByRole('alert')).toContainText('Sie sind abgemeldet')
  })

  await test.step('an invitation verifies the email address, and leads to its next page', async () => {
    await invite(other, 'ben@example.com')
    await openMail(page, 'ben@example.com', 'Ihre Einladung zu Acme Chat')
    await follow(page, 'Passwort wählen')
    await shows(page, 'Einladung annehmen', 'invitation')
    await choosePassword(page, password)
    await expect(page).toHaveURL(`${home}welcome`)
    await invite(page, email)
    await shows(page, 'ist eine Einladung unterwegs', 'welcome')
    await fill(page, 'Nachricht', '<b>Hallo</b>')
    await press(page, 'Senden')
    await expect(other.getByRole('log')).toHaveText('ben@example.com: <b>Hallo</b>')
  })

  await test.step('someone with accounts in two tenants signs in by email address', async () => {
    await press(page, 'Abmelden')
    await follow(page, 'Anmelden')
    await signIn(page, 'member@example.com')
    await page.getByRole('radio', { name: 'Riverbank Books' }).check()
    await sees(page, 'Hilltop Bakery', 'choose-account')
    await press(page, 'Anmelden')
    await expect(page).toHaveURL(home)
    await invite(page, 'cleo@example.com')
    await expect(page.getByText('Bestätigen Sie zuerst Ihre E-Mail-Adresse')).toBeVisible()
  })

  await test.step('they verify their email address, and must sign in to use the link', async () => {
    await follow(page, 'Konto')
    await follow(page, 'E-Mail-Adresse bestätigen')
    await sees(page, 'Wir senden einen Link an member@example.com', 'verify')
    await press(page, 'Link senden')
    await openMail(page, 'member@example.com', 'E-Mail-Adresse für Acme Chat bestätigen')
    await page.request.post(`${home}auth/v2/auth/logout`)
    await follow(page, 'E-Mail-Adresse bestätigen')
    await press(page, 'E-Mail-Adresse bestätigen')
    await expect(page.getByText('Melden Sie sich an, um Ihre E-Mail-Adresse zu bestätigen')).toBeVisible()
    await signIn(page, 'member')
    await press(page, 'E-Mail-Adresse bestätigen')
    await expect(page).toHaveURL(`${home}auth/account`)
    expect((await (await page.request.get(`${home}auth/v2/auth/me`)).json()).user.email_verified).toBe(true)
    // Support must go on reading German.
    await page.getByLabel('Sprache').selectOption('ja')
    await follow(page, 'Acme Chat に戻る')
  })

  const banner = 'Sie sehen die App als member. Ihr eigenes Konto ist support.'
  const account = await support.context().newPage()
  async function viewAsMember() {
    await follow(support, 'Benutzer')
    await support.getByRole('row', { name: 'Riverbank Books' }).getByRole('link', { name: 'member' }).click()
    await press(support, 'View as user')
    await fill(support, 'Reason', 'Ticket 7')
    await shows(support, 'Tenant: Riverbank Books', 'view-as')
    await press(support.getByRole('dialog'), 'View as user')
    await expect(support.getByText(banner)).toBeVisible()
  }

  await test.step('support views as that user, cannot pay, and returns in every tab', async () => {
    await support.goto(home)
    await signIn(support, 'support')
    await viewAsMember()
    await press(support, 'Jetzt bezahlen')
    await expect(support.getByText('Das kann nur der Benutzer selbst tun')).toBeVisible()
    await expect(support.getByRole('button', { name: /Chrome.* abmelden/ })).toBeDisabled()
    await sees(support, banner, 'viewing-app')

    await account.goto(`${home}auth/account`)
    await expect(account.getByText('Ein Administrator hat Ihr Konto angesehen')).toBeVisible()
    await expect(account.getByLabel('Sprache')).toBeDisabled()
    await sees(account, banner, 'viewing-account')
    await press(support, 'Zurück zu meinem Konto')
    await expect(account.getByText('Angemeldet als support')).toBeVisible()
  })

  await test.step("an admin sees a second visit, and their revocation reaches everyone's open page", async () => {
    await viewAsMember()
    const data = { identifier: 'admin', password: 'sample password' }
    await other.request.post(`${home}auth/v2/auth/login`, { data })
    await other.goto(`${home}auth/admin/audit`)
    await expect(other.getByRole('row', { name: 'Ticket 7' }).first()).toContainText('as member')
    await other.goto(`${home}auth/admin/sessions`)
    await expect(other.getByRole('row', { name: 'Viewed by support' })).toContainText('member')
    await sees(other, 'Viewed by support', 'sessions')

    await expect(page.getByRole('log')).toBeVisible()
    const { user } = await (await page.request.get(`${home}auth/v2/auth/me`)).json()
    await expect(await other.request.delete(`${home}auth/v2/admin/users/${user.id}/sessions`)).toBeOK()
    await sees(page, 'Sie sind abgemeldet', 'revoked')
    await expect(support.getByText('Sie sehen die App nicht mehr als anderer Benutzer')).toBeVisible()
    await shows(account, 'Ansicht beendet', 'viewing-ended')
    await press(account, 'Zurück zu meinem Konto')
    await expect(support.getByRole('navigation')).toContainText('support')
  })

  expect(await server.stop()).toBe(0)
  expect(server.stderr()).toBe('')
})
