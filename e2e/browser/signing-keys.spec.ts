import { admin, dialog, expect, expectAccessible, test } from './harness/test.ts'

test('an admin rotates the signing key, and withdraws the old one', async ({ page, startSite }) => {
  const site = await startSite()
  const [{ id: oldKey }] = (await site.call('GET /v2/admin/signing-keys')).signing_keys
  await site.signIn(page, admin, '/admin/signing-keys')
  const rows = page.getByRole('row').filter({ hasText: 'sig_' })
  await expect(rows).toHaveText([/Signing/])

  await page.getByRole('button', { name: 'Rotate' }).click()
  await dialog(page, 'Rotate the signing key?').getByRole('button', { name: 'Rotate' }).click()
  await expect(rows).toHaveText([/Published/, /Signing/])
  await expectAccessible(page, 'signing-keys')

  await page.getByRole('button', { name: `Withdraw ${oldKey}` }).click()
  await dialog(page, 'Withdraw this signing key?')
    .getByRole('button', { name: 'Withdraw signing key' })
    .click()
  await expect(rows).toHaveText([/Signing/, /Withdrawn/])
  const { keys } = await site.call('GET /.well-known/jwks.json')
  expect(keys).toHaveLength(1)
  await expect(rows.first()).toContainText(keys[0].kid)
})
