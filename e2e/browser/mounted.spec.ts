import { admin, dialog, expect, refocus, submitSignIn, test } from './harness/test.ts'

const host = { entry: 'e2e/browser/harness/host-app.ts', mount: '/api/v1/auth' }

test('two routers deep, links, assets and redirects follow the mount', async ({ page, startSite }) => {
  const site = await startSite(host)
  const failed = []
  page.on('response', (response) => response.status() === 404 && failed.push(response.url()))
  await page.goto(`${site.url}/admin/users`)
  await submitSignIn(page, admin)
  await page.getByRole('link', { name: 'admin', exact: true }).click()
  await expect(page).toHaveURL(/\/api\/v1\/auth\/admin\/users\/usr_/)
  await page.reload()
  await expect(page.getByRole('table', { name: 'Sessions' })).toContainText('Current')
  await page.getByRole('button', { name: 'Sign out', exact: true }).click()
  await expect(page).toHaveURL(`${site.url}/login?reason=logout`)
  await expect(page.getByText('You have signed out.')).toBeVisible()
  expect(failed).toEqual([])

  await page.goto(`${site.server.url}/reports#march`)
  await submitSignIn(page, admin)
  await expect(page.getByText('Reports of admin')).toBeVisible()
  await expect(page).toHaveURL(/reports#march$/)
})

test("a host's staff open the console through its own sign-in, and revoke a user", async ({
  page,
  startSite,
  openBrowser,
}) => {
  const site = await startSite({ ...host, env: { USERS: 'host' } })
  async function enter(browser, path, name) {
    await browser.goto(site.url + path)
    await expect(browser).toHaveURL(/\/sign-in\?next=/)
    await browser.getByRole('textbox').fill(name)
    await browser.getByRole('button', { name: 'Enter' }).click()
  }
  const customer = await openBrowser()
  await enter(customer, '/account', 'linus')
  await expect(customer.getByText('This device')).toBeVisible()
  await expect(customer.getByRole('navigation').getByRole('link')).toHaveText(['Account'])
  await expect(customer.getByRole('button', { name: 'Change password' })).toHaveCount(0)

  await enter(page, '/admin/users', 'grace')
  await expect(page.getByRole('link', { name: 'linus' })).toBeVisible()
  await expect(page.getByRole('button', { name: 'New user' })).toHaveCount(0)
  await page.getByRole('link', { name: 'linus' }).click()
  await site.database.query("update hallpass.sessions set authenticated_at = now() - interval '1 hour'")
  await page.reload()
  await expect(page.getByRole('button', { name: 'Block user' })).toBeVisible()
  await expect(page.getByRole('button', { name: /Edit|Reset password|Delete user/ })).toHaveCount(0)

  await page.getByRole('button', { name: /^Revoke linus/ }).click()
  await dialog(page, 'Confirm who you are').getByRole('button', { name: 'Confirm in a new tab' }).click()
  await expect(page.getByText('Not signed in anywhere')).toBeVisible()
  await refocus(customer)
  await expect(customer).toHaveURL(/\/sign-in\?.*reason=revoked/)
})
