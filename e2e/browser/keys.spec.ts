import { dialog, expect, expectAccessible, refocus, test } from './harness/test.ts'

const button = (within, name) => within.getByRole('button', { name, exact: true })
const markup = '<img src=x onerror=alert(1)>'

async function takeToken(page) {
  const shown = dialog(page, /^New token for/)
  const token = await shown.locator('.copyable code').innerText()
  await button(shown, 'Done').click()
  return token
}

const statusOf = async (site, path, headers) => (await fetch(site.url + path, { headers })).status
const asUser = (site, token) => statusOf(site, '/v2/auth/me', { authorization: `Bearer ${token}` })

test('a user makes, rotates and revokes a personal key, and is shown a sign of its theft', async ({
  page,
  site,
}) => {
  const ada = await site.createUser('ada')
  await site.signIn(page, ada, '/account')
  const section = page.getByRole('region', { name: 'Personal API keys' })
  await button(section, 'New API key').click()
  await page.getByRole('dialog').getByLabel('Name').fill(markup)
  await expectAccessible(page, 'keys-new-personal')
  await button(page, 'Create API key').click()
  const first = await takeToken(page)
  await expect(section.getByRole('listitem')).toContainText([markup])
  await expect(section).toContainText('Expires in 30 days')
  await expect(page.locator('body')).not.toContainText(first)

  await site.database.query(
    `update hallpass.keys set created_at = now() - interval '8 days' where user_id = $1`,
    [ada.id],
  )
  expect(await asUser(site, first)).toBe(200)
  await expect(async () => {
    await refocus(page)
    await expect(section).toContainText('It called GET /v2 for the first time', { timeout: 500 })
  }).toPass()
  await expectAccessible(page, 'keys-account')

  await button(section, `Rotate ${markup}`).click()
  await button(page.getByRole('dialog'), 'Rotate').click()
  const second = await takeToken(page)
  expect([await asUser(site, first), await asUser(site, second)]).toEqual([401, 200])

  await button(section, `Revoke ${markup}`).click()
  await button(page.getByRole('dialog'), 'Revoke').click()
  await expect(section).toContainText('You have no keys')
  expect(await asUser(site, second)).toBe(401)
})

test("an admin finds a flagged agent key, reads the evidence on its host's page, and replaces it", async ({
  page,
  startSite,
}) => {
  const site = await startSite({ env: { TRUST_PROXY: 'loopback', REQUIRE_TLS: 'false' } })
  const host = 'web-1.example.com'
  const use = (token, address) =>
    statusOf(site, '/v2/admin/keys', { 'x-agent-token': token, 'x-forwarded-for': address })
  await site.signIn(page, undefined, '/admin/keys')
  await expect(page.getByText('No API keys here')).toBeVisible()
  await site.call('POST /v2/admin/keys', { body: { kind: 'collector', subject: markup, prefix: 'logs' } })
  await button(page, 'New API key').click()
  await page.getByLabel('Hostname').fill(host)
  await page.getByLabel('Permissions').fill('keys:read')
  await expectAccessible(page, 'keys-new-machine')
  await button(page, 'Create API key').click()
  const first = await takeToken(page)

  expect([await use(first, '203.0.113.7'), await use(first, '2001:db8:85a3::8a2e:370:7334')]).toEqual([
    200, 200,
  ])
  await expect(async () => {
    await refocus(page)
    await expect(page.getByRole('row', { name: host })).toContainText('Flagged', { timeout: 500 })
  }).toPass()
  await expect(page.getByRole('link', { name: markup })).toBeVisible()
  await expectAccessible(page, 'keys-list')
  await page.getByLabel('Only flagged').click()
  await expect(page).toHaveURL(/flagged=true/)
  await expect(page.getByRole('link', { name: markup })).toHaveCount(0)

  await page.getByRole('link', { name: host }).click()
  const evidence = page.getByRole('status').filter({ hasText: 'may have been stolen' })
  await expect(evidence).toContainText('203.0.113.7')
  await expect(evidence).toContainText('2001:db8:85a3::8a2e:370:7334')
  await button(page, `Rotate ${host}`).click()
  await button(page.getByRole('dialog'), 'Rotate').click()
  const second = await takeToken(page)
  expect([await use(first, '203.0.113.7'), await use(second, '203.0.113.7')]).toEqual([401, 200])
  await expect(page.getByRole('region', { name: 'Earlier API keys' })).toContainText('Rotated')
  await expectAccessible(page, 'keys-host')
  await button(evidence, 'Dismiss').click()
  await expect(evidence).toHaveCount(0)

  await button(page, `Revoke ${host}`).click()
  await button(page.getByRole('dialog'), 'Revoke').click()
  await button(page, 'Create API key').click()
  await button(page.getByRole('dialog'), 'Create API key').click()
  const third = await takeToken(page)
  expect([await use(second, '203.0.113.7'), await use(third, '203.0.113.7')]).toEqual([401, 200])
})

test("an auditor can only read a user's key, and an admin revokes it from the user's page", async ({
  page,
  site,
  openBrowser,
}) => {
  const bo = await site.createUser('bo')
  await site.signIn(page, bo)
  const data = { name: 'Nightly report', expires_at: new Date(Date.now() + 86_400_000) }
  const { key, token } = await (await page.request.post(`${site.url}/v2/auth/keys`, { data })).json()

  const auditor = await openBrowser()
  await site.signIn(auditor, await site.createUser('cy', { roles: ['auditor'] }), `/admin/keys/${key.id}`)
  await expect(auditor.getByRole('link', { name: bo.username })).toBeVisible()
  await expect(auditor.getByRole('button', { name: /^(Revoke|Rotate)/ })).toHaveCount(0)
  await expectAccessible(auditor, 'keys-personal')

  await site.signIn(page, undefined, `/admin/users/${bo.id}`)
  const section = page.getByRole('region', { name: 'Personal API keys' })
  await expect(section.getByRole('button', { name: /^(Revoke|Rotate)/ })).toHaveText(['Revoke'])
  await expectAccessible(page, 'keys-user')
  await button(section, 'Revoke Nightly report').click()
  await button(page.getByRole('dialog'), 'Revoke').click()
  await expect(section).toContainText('No active API keys')
  expect(await asUser(site, token)).toBe(401)
})
