import { expect, expectAccessible, password, submitSignIn, test } from './harness/test.ts'

test('a wrong password is told, and next leads to no other site', async ({ page, site }) => {
  const user = await site.createUser('mole')
  await page.goto(`${site.url}/login?next=//elsewhere.invalid/&reason=expired`)
  await submitSignIn(page, { ...user, password: 'not this one' })
  await expect(page.getByRole('alert')).toContainText(/password/i)
  await expectAccessible(page, 'sign-in')
  await submitSignIn(page, user)
  await expect(page).toHaveURL(`${site.url}/account`)

  await page.goto(`${site.url}/admin/sessions`)
  await expect(page.getByText('You cannot open this page')).toBeVisible()
  await page.getByRole('button', { name: 'Sign out', exact: true }).click()
  await expect(page.getByText('You have signed out.')).toBeVisible()
})

test('a temporary password must be changed before any page opens', async ({ page, site }) => {
  const made = await site.call('POST /v2/admin/users', { body: { username: 'temporary' } })
  await page.goto(`${site.url}/account`)
  await submitSignIn(page, { username: 'temporary', password: made.password })
  await page.getByLabel('Current password').fill(made.password)
  await page.getByLabel('New password').fill(password)
  await page.getByLabel('Type it again').fill(password)
  await page.getByRole('button', { name: 'Change password' }).click()
  await expect(page.getByText('Signed in as temporary')).toBeVisible()
})

test('password fields are masked, take a paste, and are named for password managers', async ({
  page,
  context,
  site,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  async function expectPasswordField(label, autocomplete) {
    const field = page.getByLabel(label, { exact: true }).and(page.locator('input'))
    await expect(field).toHaveAttribute('type', 'password')
    await expect(field).toHaveAttribute('autocomplete', autocomplete)
    await page.evaluate((text) => navigator.clipboard.writeText(text), password)
    await field.press('ControlOrMeta+v')
    await expect(field).toHaveValue(password)
  }

  const made = await site.call('POST /v2/admin/users', { body: { username: 'paster' } })
  await page.goto(`${site.url}/login`)
  await expectPasswordField('Password', 'current-password')
  await submitSignIn(page, { username: 'paster', password: made.password })
  await expectPasswordField('Current password', 'current-password')
  await expectPasswordField('New password', 'new-password')
  await expectPasswordField('Type it again', 'new-password')
  await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible()
})

test('every page of the console shows Sign out', async ({ page, site }) => {
  await site.signIn(page, undefined, '/account')
  const links = page.getByRole('navigation', { name: 'Main' }).getByRole('link')
  const signOut = page.getByRole('banner').getByRole('button', { name: 'Sign out', exact: true })
  await expect(links.nth(5)).toBeVisible()
  for (const link of await links.all()) {
    await link.click()
    await expect(signOut).toBeInViewport()
  }
  await page.setViewportSize({ width: 375, height: 667 })
  await page.getByRole('button', { name: 'Menu' }).click()
  await expect(signOut).toBeVisible()
})

test('a user of another tenant names it once, and is led back to it', async ({ page, site }) => {
  const { tenant } = await site.call('POST /v2/admin/tenants', { body: { name: 'Far Meadow' } })
  const user = await site.createUser('hare', { tenant_id: tenant.id })
  await page.goto(`${site.url}/account`)
  await page.getByRole('button', { name: 'Choose a tenant' }).click()
  await page.getByLabel('Tenant name').fill('far meadow')
  await page.keyboard.press('Enter')
  await submitSignIn(page, user)
  await page.getByRole('button', { name: 'Sign out', exact: true }).click()
  await expect(page.getByRole('button', { name: 'Tenant: Far Meadow' })).toBeVisible()
  await submitSignIn(page, user)
  await expect(page).toHaveURL(`${site.url}/account`)
})

test("the sign-in page's scripts are under 150 kB on the wire", async ({ page, site }) => {
  const scripts = []
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.request().sizes())
  })
  await page.goto(`${site.url}/login`, { waitUntil: 'networkidle' })
  await expect(page.locator('input[type=password]')).toBeVisible()
  const bytes = (await Promise.all(scripts)).reduce((sum, sizes) => sum + sizes.responseBodySize, 0)
  expect(bytes).toBeGreaterThan(0)
  expect(bytes).toBeLessThan(150_000)
})
