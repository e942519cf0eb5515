import { ageProofs } from '@hallpass/test-support/device'
import { Visitor } from '@hallpass/test-support/visitor'
import { admin, expect, expectAccessible, test, userAgents } from './harness/test.ts'

test('one switch protects sessions, and the console shows which are protected and each theft', async ({
  page,
  startSite,
  openBrowser,
}, testInfo) => {
  test.slow()
  const site = await startSite()
  async function look(name: string, on = page) {
    await expectAccessible(on, name)
    await on.screenshot({ path: testInfo.outputPath(`${name}.png`), fullPage: true })
  }

  await site.signIn(page, admin, '/admin/settings')
  await page.getByRole('switch', { name: 'Protect against stolen cookies' }).check()
  await expect(page.getByRole('combobox', { name: 'Bind sessions to their device' })).toHaveValue(
    'when_available',
  )
  await expect(page.getByRole('spinbutton', { name: 'Cookie rotation', exact: true })).toHaveValue('10')
  await look('protection-settings')
  await page.getByRole('button', { name: 'Save changes' }).click()
  await expect
    .poll(() => site.call('GET /v2/admin/tenants/{id}/auth/config', { params: { id: 'default' } }))
    .toMatchObject({ session_bind_device: 'when_available', cookie_rotation: 600, cookie_rotation_grace: 30 })

  const owners = await openBrowser({ userAgent: Object.values(userAgents)[0] })
  const { sessionId } = await site.signIn(owners, await site.createUser('ada'), '/account')
  await expect(owners.getByText('Rotating cookie')).toBeVisible()
  await look('protection-devices', owners)
  await owners.goto('about:blank')

  const thief = new Visitor(site.url, { 'user-agent': 'curl/8.5.0' })
  for (const { name, value } of await owners.context().cookies()) thief.cookies.set(name, value)
  await site.database.query(ageProofs, [sessionId, 600])
  await expect
    .poll(() => thief.get('/v2/auth/me').then(() => thief.cookieHeader))
    .toMatch(/^(?!.*\.proof\.1-)/)
  await site.database.query(ageProofs, [sessionId, 30])
  await site.call('POST /v2/admin/sessions/revoke', { body: { ids: ['none'] } })
  await owners.goto(`${site.url}/account`)
  await expect(owners.getByText('a copy of your session was in use')).toBeVisible()

  await page.goto(`${site.url}/admin/sessions?include_ended=true`)
  await expect(page.getByRole('row').filter({ hasText: 'Rotating cookie' })).toHaveCount(1)
  await look('protection-sessions')
  await page.goto(`${site.url}/admin/overview`)
  await expect(page.getByText('100% of 1 browser session')).toBeVisible()
  await look('protection-overview')
  await page.getByRole('link', { name: 'See thefts' }).click()
  await expect(page.getByRole('row').filter({ hasText: 'Stolen cookie detected' })).toContainText('curl')
  await look('protection-thefts')
  await page.goto(`${site.url}/v2/auth/device/required`)
  await look('protection-required')
})
