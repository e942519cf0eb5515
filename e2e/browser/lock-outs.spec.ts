import { admin, dialog, expect, expectAccessible, test } from './harness/test.ts'

const button = (within, name) => within.getByRole('button', { name, exact: true })

test('nobody is locked out without a warning', async ({ page, site, openBrowser }) => {
  const { tenant } = await site.call('POST /v2/admin/tenants', { body: { name: 'south' } })
  const owner = await site.createUser('owner', { roles: ['admin', 'auditor'], tenant_id: tenant.id })
  const { user: guest } = await site.call('POST /v2/admin/users', {
    body: { username: 'guest', password: null, tenant_id: tenant.id },
  })
  const { link } = await site.call('POST /v2/admin/users/{id}/links', {
    params: { id: guest.id },
    body: { purpose: 'invite' },
  })
  const params = { id: 'south-id' }
  const provider = {
    ...params,
    type: 'oidc',
    name: 'South ID',
    issuer: site.url,
    client_id: 'app',
    tenant_id: tenant.id,
  }
  await site.call('POST /v2/admin/providers', { body: { ...provider, default_roles: ['auditor'] } })
  const form = page.getByRole('dialog')

  await test.step("a tenant's only admin who unticks their own roles", async () => {
    await site.signIn(page, owner, `/admin/users/${owner.id}`)
    await button(page, 'Edit').click()
    await form.getByLabel('auditor').uncheck()
    await expect(form).toContainText('If South ID gives them auditor, it returns')
    await form.getByLabel('admin', { exact: true }).uncheck()
    await expect(form).toContainText('You are the only admin of south')
    await button(form, 'Save').click()
    await expect(form.getByLabel('Give up my own permissions')).toBeFocused()
    await expectAccessible(page, 'own-rights')
  })

  const theirs = await openBrowser()
  await theirs.goto(new URL(link.url, site.url).href)
  for (const field of [0, 1])
    await theirs.locator('[type=password]').nth(field).fill('quite another passphrase')

  await test.step('requiring a provider that admits nobody, or is broken', async () => {
    await page.goto('about:blank')
    await site.signIn(page, admin, '/admin/providers/south-id')
    await button(page, 'Require').click()
    await button(form, 'Require').click()
    await expect(form).toContainText('Nobody could sign in. South ID neither creates nor links accounts')
    await site.call('PATCH /v2/admin/providers/{id}', { params, body: { create_users: true } })
    await button(form, 'Require').click()
    await expect(form).toContainText('South ID fails its test')
    await site.call('PUT /v2/admin/tenants/{id}/sso', { params: { id: tenant.id }, body: { required: true } })
  })

  await test.step('a password that would be refused', async () => {
    await button(theirs, 'Save and sign in').click()
    await expect(theirs.getByRole('heading', { name: 'No password is needed' })).toBeVisible()
    await theirs.goto('about:blank')
    await theirs.goto(new URL(link.url, site.url).href)
    await theirs.getByRole('link', { name: 'Continue to single sign-on' }).click()
    await expect(theirs.getByText('South ID')).toBeVisible()
    await page.goto(`${site.url}/admin/users?tenant_id=${tenant.id}`)
    await expect(page.getByRole('row', { name: /guest/ })).toContainText('Invited')
    await button(page, 'New user').click()
    await expect(form).toContainText('they get no password or invitation')
    await page.goto(`${site.url}/admin/users/${guest.id}`)
    await expect(button(page, 'Create invitation')).toBeDisabled()
  })

  await test.step('deleting the only provider, which leaves the switch in reach', async () => {
    await page.goto(`${site.url}/admin/providers/south-id`)
    await button(page, 'Delete').click()
    await expect(form.getByLabel('Allow passwords again')).toBeChecked()
    await form.getByLabel('Allow passwords again').uncheck()
    await button(form, 'Delete').click()
    await page.getByLabel('Tenant').selectOption({ label: 'south' })
    await expect(page.getByText('No provider is enabled, so nobody can sign in')).toBeVisible()
    await expectAccessible(page, 'sso-required')
    await button(page, 'Stop requiring').click()
    await button(dialog(page, 'Allow passwords again?'), 'Stop requiring').click()
    await expect(form).toHaveCount(0)
    await site.signIn(await openBrowser(), owner)
  })
})
