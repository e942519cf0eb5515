import { startReceiver } from '@hallpass/test-support/receiver'
import { Webhook } from 'standardwebhooks'
import { admin, dialog, expect, expectAccessible, test } from './harness/test.ts'

let receiver
test.beforeEach(async () => {
  receiver = await startReceiver()
})
test.afterEach(() => receiver.close())

test('an admin adds a webhook, tests it, reads a failure, replays it, rotates the secret and deletes it', async ({
  page,
  site,
}) => {
  async function choose(item: string) {
    await page.getByRole('button', { name: 'More for this webhook' }).click()
    await page.getByRole('menuitem', { name: item }).click()
  }
  async function takeSecret() {
    const secret = await dialog(page, 'Signing secret').locator('code').innerText()
    await page.getByRole('button', { name: 'Done' }).click()
    return secret
  }
  const lastVerifiedBy = (secret) => {
    const { text, headers } = receiver.received.at(-1)
    return new Webhook(secret).verify(text, headers).type
  }

  await site.signIn(page, admin, '/admin/webhooks')
  await page.getByRole('button', { name: 'Add webhook' }).click()
  const form = dialog(page, 'Add webhook')
  await form.getByLabel('URL').fill(`${receiver.url}/hooks`)
  await form.getByLabel('Description').fill('Billing')
  await form.getByLabel('Send every event').uncheck()
  await form.getByRole('button', { name: 'Add webhook' }).click()
  await expect(form.getByText('choose at least one event')).toBeVisible()
  await form.getByLabel('user.block').check()
  await expectAccessible(page, 'webhook-add')
  await form.getByRole('button', { name: 'Add webhook' }).click()
  const secret = await takeSecret()
  await expect(page.getByText('Nothing has been sent yet')).toBeVisible()

  receiver.answer = (res) => res.writeHead(503, { 'retry-after': '600' }).end('<b>Down</b> for repairs')
  await page.getByRole('button', { name: 'Send test' }).click()
  const row = page.getByRole('row', { name: /webhook\.test/ })
  await expect(row).toContainText('HTTP 503')
  expect(lastVerifiedBy(secret)).toBe('webhook.test')
  await expectAccessible(page, 'webhook')

  await row.getByRole('button', { name: 'Details' }).click()
  const details = dialog(page, 'webhook.test')
  await expect(details).toContainText('<b>Down</b> for repairs')
  receiver.answer = (res) => res.end('thanks')
  await details.getByRole('button', { name: 'Replay' }).click()
  await expect(details).toContainText('Delivered')
  await expectAccessible(page, 'webhook-delivery')
  await details.getByRole('button', { name: 'Done' }).click()

  await choose('Rotate secret')
  await page.getByRole('button', { name: 'Rotate secret' }).click()
  const rotated = await takeSecret()
  const user = await site.createUser('leaver')
  await site.call('PATCH /v2/admin/users/{id}', { params: { id: user.id }, body: { active: false } })
  await expect(page.getByRole('row', { name: /user\.block/ })).toContainText('Delivered')
  expect([secret, rotated].map(lastVerifiedBy)).toEqual(['user.block', 'user.block'])

  // Another admin's change, made while the dialog is open, is kept.
  await choose('Edit')
  const params = { id: page.url().split('/').at(-1) }
  await site.call('PATCH /v2/admin/webhooks/{id}', { params, body: { events: ['user.block', 'user.erase'] } })
  await page.getByLabel('user.delete').check()
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('user.block, user.delete, user.erase')).toBeVisible()

  await choose('Disable')
  await page.getByRole('button', { name: 'Disable' }).click()
  await expect(page.getByRole('button', { name: 'Enable' })).toBeVisible()
  await page.getByRole('navigation').getByRole('link', { name: 'Webhooks' }).click()
  await expect(page.getByRole('row', { name: /Billing/ })).toContainText(/Disabled\s*An admin disabled it/)
  await expectAccessible(page, 'webhooks')

  await page.getByRole('link', { name: receiver.url }).click()
  await choose('Delete')
  await page.getByRole('button', { name: 'Delete webhook' }).click()
  await expect(page.getByText('No webhooks yet')).toBeVisible()
})
