import { admin, dialog, expect, expectAccessible, test } from './harness/test.ts'
import { serveSdkApp } from './sdk-app/serve.ts'

test('an admin who views as a user is seen doing so, and can return after it has ended', async ({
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

  // The admin goes on reading English.
  const hers = await openBrowser()
  await site.signIn(hers, ada, '/account')
  await hers.getByLabel('Language').selectOption('ja')
  await expect(hers.locator('html')).toHaveAttribute('lang', 'ja')

  await site.signIn(page, admin, `/admin/users/${ada.id}`)
  await page.getByRole('button', { name: 'View as user' }).click()
  await page.getByLabel('Reason').fill('Ticket 7')
  await dialog(page, `View as ${ada.username}?`).getByRole('button', { name: 'View as user' }).click()
  await expect(banner(page)).toContainText(`You are viewing as ${ada.username}. Your own account is admin.`)
  await expect(page.getByLabel('Language')).toBeDisabled()

  const other = await openBrowser()
  await site.signIn(other, admin, '/admin/sessions')
  await expect(other.getByRole('row', { name: 'Viewed by admin' })).toContainText(ada.username)
  await expectAccessible(other, 'viewed-session')
  await other.goto(`${site.url}/admin/audit`)
  await expect(other.getByRole('row', { name: 'Ticket 7' })).toContainText(`as ${ada.username}`)

  await site.call('DELETE /v2/admin/users/{id}/sessions', { params: { id: ada.id } })
  await expect(page.getByRole('heading', { name: 'Viewing ended' })).toBeVisible()
  const tab = await context.newPage()
  await tab.goto(`${app.origin}/?${new URLSearchParams({ baseUrl: site.url })}`)
  await expect(banner(tab)).toContainText('You are no longer viewing as another user.')
  await page.getByRole('button', { name: 'Return to my account' }).click()
  await expect(page.getByRole('heading', { name: 'Sessions' })).toBeVisible()
  app.close()
})
