import { clientSecret, startOidcProvider } from '../sso/counterparts/oidc-provider.ts'
import { openssl, startSamlProvider } from '../sso/counterparts/saml-provider.ts'
import { dialog, expect, expectAccessible, test } from './harness/test.ts'

let idp
test.afterEach(() => idp?.close())

const section = (page, name) => page.getByRole('region', { name, exact: true })

async function save(page, name) {
  const answered = page.waitForResponse((response) => response.request().method() === 'PATCH')
  await section(page, name).getByRole('button', { name: 'Save' }).click()
  await answered
  await expect(section(page, name).getByRole('button', { name: 'Save' })).not.toHaveAttribute('aria-busy')
}

async function confirm(page, label) {
  await page.getByRole('button', { name: label, exact: true }).click()
  await page.getByRole('dialog').getByRole('button', { name: label, exact: true }).click()
}

/** The admin of a new tenant, so that the shared site's own sign-in page stays as it is. */
async function openAsAdminOfNewTenant(site, page, name, tenant_scope?) {
  const { tenant } = await site.call('POST /v2/admin/tenants', { body: { name } })
  await site.signIn(
    page,
    await site.createUser(name, { roles: ['admin'], tenant_id: tenant.id, tenant_scope }),
    '/admin/providers',
  )
  return tenant
}

test('an admin sets up an OIDC provider, is told what is wrong, and then requires it', async ({
  site,
  page,
  openBrowser,
}) => {
  idp = await startOidcProvider()
  const tenant = await openAsAdminOfNewTenant(site, page, 'oidc-team', 'all')
  await page.getByRole('button', { name: 'Add provider' }).click()
  const adding = dialog(page, 'Add a provider')
  await adding.getByLabel('Name').fill('Example ID')
  await adding.getByLabel('ID', { exact: true }).fill('example-id')
  await adding.getByLabel('Issuer').fill(idp.url)
  await adding.getByLabel('Client ID').fill('app')
  await adding.getByLabel('Client secret').fill('wrong')
  await expectAccessible(page, 'sso-add')
  await adding.getByRole('button', { name: 'Add provider' }).click()

  await expect(section(page, 'URLs').locator('code')).toHaveCount(4)
  const [callback, logout, after_logout] = await section(page, 'URLs').locator('code').allTextContents()
  idp.register('app', { callback, logout, after_logout })
  await expect(page.getByLabel('Client secret')).toHaveValue('')
  await page.getByLabel('Create an account at first sign-in').check()
  await page.getByLabel('Allowed domains').fill('example.com')
  await page.getByLabel('Values that show a second factor').fill('mfa\nhwk')
  await page.getByLabel('Longest time since sign-in').fill('43200')
  await save(page, 'Accounts')
  await page.getByRole('button', { name: 'Map a group to a role' }).click()
  await page.getByLabel('Group', { exact: true }).fill('ops')
  await page.getByLabel('Role', { exact: true }).selectOption('admin')
  await save(page, 'Roles')
  await page.getByLabel('Accept signals').check()
  await page.getByLabel('Audience').fill('stream-1')
  await save(page, 'Shared Signals')
  await page.getByRole('button', { name: 'Run test' }).click()
  await expect(page.getByText('The provider refused the client ID or secret')).toBeVisible()
  await expectAccessible(page, 'sso-provider')

  await page.getByLabel('Client secret').fill(clientSecret)
  await save(page, 'Connection')
  await page.getByRole('button', { name: 'Run test' }).click()
  await expect(page.getByText('No check failed.')).toBeVisible()
  const { provider } = await site.call('GET /v2/admin/providers/{id}', { params: { id: 'example-id' } })
  expect(provider).toMatchObject({ mfa_values: ['mfa', 'hwk'], max_age: 43_200 })
  expect(provider).toMatchObject({ signals: true, signals_issuer: null, signals_audience: 'stream-1' })
  await confirm(page, 'Enable')
  await expect(page.getByText('People can sign in through it.')).toBeVisible()
  await confirm(page, 'Require')
  await expect(page.getByText('single sign-on is now required')).toBeVisible()

  idp.accounts.set('robin', {
    preferred_username: 'robin',
    email: 'robin@example.com',
    email_verified: true,
    groups: ['ops'],
  })
  const robin = await openBrowser()
  await robin.goto(`${site.url}/login?tenant=${tenant.name}&next=/admin/providers`)
  await robin.getByRole('link', { name: 'Continue with Example ID' }).click()
  await robin.getByLabel('Account').fill('robin')
  await robin.getByRole('button', { name: 'Continue' }).click()
  await expect(robin.getByRole('row', { name: /Example ID.*Enabled/ })).toBeVisible()
  await expectAccessible(robin, 'sso-providers')
})

test("a tenant's admin pastes SAML metadata, cannot name a private IP address, and deletes the provider", async ({
  site,
  page,
}) => {
  test.skip(!openssl, 'Needs OpenSSL')
  idp = await startSamlProvider()
  await openAsAdminOfNewTenant(site, page, 'saml-team')
  await page.getByRole('button', { name: 'Add provider' }).click()
  await page.getByLabel('Type', { exact: true }).selectOption('saml')
  await page.getByLabel('Name').fill('Example Corp')
  await page.getByLabel('ID', { exact: true }).fill('example-corp')
  await page.keyboard.press('Enter')

  await page.getByLabel('Metadata URL', { exact: true }).fill(idp.metadataUrl)
  await save(page, 'Connection')
  await expect(page.getByText('Only an admin of all tenants can name a private IP address')).toBeVisible()
  await page.getByLabel('Metadata URL', { exact: true }).clear()
  await page.getByLabel('Or paste the metadata').fill(idp.metadata())
  await save(page, 'Connection')
  await page.getByRole('button', { name: 'Run test' }).click()
  await expect(page.getByText(`Found ${idp.metadataUrl}`)).toBeVisible()
  await expect(page.getByText('every permission in 1 tenant')).toBeVisible()
  await expectAccessible(page, 'sso-saml')
  await confirm(page, 'Delete')
  await expect(page.getByText('No providers yet')).toBeVisible()
})
