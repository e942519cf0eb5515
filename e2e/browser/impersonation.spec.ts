import { admin, dialog, expect, expectAccessible, test } from './harness/test.ts'
import { serveSdkApp } from './sdk-app/serve.ts'

test('an admin views as a user, is seen doing so, and returns, also after it has ended', async ({
  page,
  context,
  startSite,
  openBrowser,
}) => {
  const app = await serveSdkApp()
  const site = await startSite({
    env: { IMPERSONATION: 'true', TRUSTED_ORIGINS: app.origin, LOCALES: 'en,ja' },
  })
  const ada = await site.createUser('ada')
  const banner = (tab) => tab.getByRole('region', { name: 'Viewing as another user' })
  const goBack = (tab) => tab.getByRole('button', { name: 'Return to my account' }).click()
  async function viewAsAda() {
    await page.getByRole('button', { name: 'View as user' }).click()
    await page.getByLabel('Reason').fill('Ticket 7')
    await dialog(page, `View as ${ada.username}?`).getByRole('button', { name: 'View as user' }).click()
    await expect(banner(page)).toContainText(`You are viewing as ${ada.username}. Your own account is admin.`)
  }

  // The admin goes on reading English.
  const hers = await openBrowser()
  await site.signIn(hers, ada, '/account')
  await hers.getByLabel('Language').selectOption('ja')
  await expect(hers.locator('html')).toHaveAttribute('lang', 'ja')

  await site.signIn(page, admin, `/admin/users/${ada.id}`)
  await viewAsAda()
  await expect(page.getByText('An admin viewed your account')).toBeVisible()
  await expect(page.getByLabel('Language')).toBeDisabled()
  await expectAccessible(page, 'viewing')

  const other = await openBrowser()
  await site.signIn(other, admin, '/admin/sessions')
  await expect(other.getByRole('row', { name: 'Viewed by admin' })).toContainText(ada.username)
  await expectAccessible(other, 'viewed-session')
  await other.goto(`${site.url}/admin/audit`)
  await expect(other.getByRole('row', { name: 'Ticket 7' })).toContainText(`as ${ada.username}`)

  // The app's own page shows the banner too, and returning there takes every tab back.
  const tab = await context.newPage()
  await tab.goto(`${app.origin}/?${new URLSearchParams({ baseUrl: site.url })}`)
  await expect(banner(tab)).toContainText(ada.username)
  await expectAccessible(tab, 'viewing-in-app')
  await goBack(tab)
  await expect(tab.getByText('Hello, admin')).toBeVisible()
  await expect(page.getByText('Signed in as admin')).toBeVisible()

  await page.goto(`${site.url}/admin/users/${ada.id}`)
  await viewAsAda()
  await site.call('DELETE /v2/admin/users/{id}/sessions', { params: { id: ada.id } })
  await expect(page.getByRole('heading', { name: 'Viewing ended' })).toBeVisible()
  await tab.reload()
  await expect(banner(tab)).toContainText('You are no longer viewing as another user.')
  await goBack(page)
  await expect(page.getByRole('heading', { name: 'Sessions' })).toBeVisible()
  app.close()
})
