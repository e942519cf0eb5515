import { writeFile } from 'node:fs/promises'
import { cityRecord, mmdb } from '@hallpass/test-support/mmdb'
import { holdWrite } from './harness/network.ts'
import { addSessions } from './harness/sessions.ts'
import { admin, dialog, expect, expectAccessible, refocus, test } from './harness/test.ts'

const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' })

test('an admin finds one session, ends it, and can say afterwards which it was', async ({
  page,
  startSite,
}, info) => {
  const GEOIP_FILE = info.outputPath('city.mmdb')
  await writeFile(GEOIP_FILE, mmdb([10], cityRecord('Lyon', 'France')))
  const site = await startSite({ env: { GEOIP_FILE } })
  const { user: kit } = await site.call('POST /v2/admin/users', { body: { username: 'kit' } })
  const other = await site.createUser('other')
  await addSessions(site, kit, 2, { ip: '10.0.0.1', os: 'Linux' })
  await addSessions(site, other, 3, {
    ip: '10.0.0.12',
    browser: 'Safari',
    userAgent: 'Mozilla/5.0 AppleWebKit/605.1.15',
  })
  const id = `${kit.id}Firefox1`
  await site.database.query("update hallpass.sessions set last_ip = '2001:db8::7' where id = $1", [id])
  const rows = page.locator('tbody tr')
  const search = page.getByRole('searchbox')
  const fact = (name) => page.locator('dt', { hasText: name }).locator('+ dd')
  await site.signIn(page, admin, '/admin/sessions')

  await test.step('a whole address or name means that one, and a part shows where it is', async () => {
    await expect(page.getByText('7 sessions')).toBeVisible()
    await search.fill('10.0.0.1')
    await expect(page.getByText('2 sessions from 10.0.0.1')).toBeVisible()
    await search.fill('kit')
    await expect(page.getByText('2 sessions of the user kit')).toBeVisible()
    await button(page, 'Bulk revoke').click()
    await button(page, 'Count sessions').click()
    await expect(dialog(page, 'Revoke 2 sessions?')).toContainText(/Whole name\s*kit/)
    await page.reload()
    await button(page, 'Show partial matches').click()
    await expect(rows.filter({ hasText: 'Matches user agent: AppleWebKit/605.1.15' })).toHaveCount(3)
    await expectAccessible(page, 'partial-search')
  })

  await test.step('the latest address finds a session too', async () => {
    await search.fill('2001:db8::7')
    await expect(rows).toHaveText([/10\.0\.0\.1.*Latest: 2001:db8::7/])
    await expectAccessible(page, 'latest-address')
    await button(page, 'Show partial matches').click()
    await expect(rows).toContainText(['Matches latest address'])
    await search.fill('')
    await expect(rows).toHaveCount(7)
    await button(page, 'Bulk revoke').click()
    await page.getByLabel('IP address or range').fill('2001:db8::/32')
    await button(page, 'Count sessions').click()
    await expect(dialog(page, 'Revoke 1 session?')).toBeVisible()
    await page.reload()
  })

  await test.step('a search does not widen when its user is deleted, and is never dropped', async () => {
    const { user: web } = await site.call('POST /v2/admin/users', { body: { username: 'web' } })
    await addSessions(site, web, 1)
    await search.fill('web')
    await expect(page.getByText('1 session of the user web')).toBeVisible()
    await site.call('DELETE /v2/admin/users/{id}', { params: { id: web.id } })
    await refocus(page)
    await expect(page.getByText('0 sessions of the user web')).toBeVisible()
    await button(page, 'Bulk revoke').click()
    await button(page, 'Count sessions').click()
    await expect(page.getByText('No active session matched')).toBeVisible()

    // As a node of the first release answers.
    await page.route(/sessions\?.*search=/, (route) =>
      route.fulfill({ json: { sessions: [], next_cursor: null } }),
    )
    await page.getByRole('dialog').getByLabel('Search').fill('kit')
    await page.getByLabel('Sign-in method').selectOption('password')
    await button(page, 'Count sessions').click()
    await expect(page.getByRole('dialog')).toContainText('cannot read this search')
    await page.unrouteAll()
    await button(page, 'Cancel').click()
  })

  await test.step("the session's page, while a second admin is quicker to revoke it", async () => {
    await search.fill(id)
    await expect(rows).toHaveCount(1)
    await page.getByRole('link', { name: /^Details of kit/ }).click()
    await expect(fact('First IP address')).toHaveText('10.0.0.1Lyon, France')
    await expect(fact('Latest IP address')).toHaveText('2001:db8::7')
    const release = await holdWrite(page, '**/sessions/revoke')
    await button(page, /^Revoke/).click()
    await site.call('POST /v2/admin/sessions/revoke', { body: { ids: [id], reason: 'Lost laptop' } })
    release()
    await expect(page.getByText('had already ended')).toBeVisible()
    await expect(fact('Status')).toHaveText(/Revoked.*by admin/)
    await expect(rows).toContainText(['Firefox on Linux · 10.0.0.1 · latest 2001:db8::7 · Lost laptop'])
    await expectAccessible(page, 'session')
  })

  await test.step('a whole name means that one among users too', async () => {
    await site.call('POST /v2/admin/users', { body: { username: 'kitty', password: null } })
    await page.goto(`${site.url}/admin/users?q=kit`)
    await expect(rows).toHaveCount(1)
    await expectAccessible(page, 'whole-name')
    await button(page, 'Show partial matches').click()
    await expect(rows).toHaveCount(2)
    await page.goto(`${site.url}/admin/sessions/${id}`)
    await expect(fact('Status')).toBeVisible()
  })

  await test.step('the log outlasts the user', async () => {
    await site.call('DELETE /v2/admin/users/{id}', { params: { id: kit.id } })
    await refocus(page)
    await expect(page.getByText('There is no such session')).toBeVisible()
    await page.goto(`${site.url}/admin/audit?user=kit&ip=10.0.0.1`)
    await expect(rows).toContainText(['kit (deleted)', 'kit (deleted)'])
    await expectAccessible(page, 'deleted-user')
    const download = page.waitForEvent('download')
    await page.getByRole('link', { name: 'Export XLSX' }).click()
    expect((await download).suggestedFilename()).toMatch(/\.xlsx$/)
    await rows.last().getByRole('link').first().click()
    await expect(page).toHaveURL(`${site.url}/admin/sessions/${id}`)
  })
})

test('a toast warns of an idle expiry, and Extend puts it off', async ({ page, site }) => {
  const { tenant } = await site.call('POST /v2/admin/tenants', { body: { name: 'idle' } })
  await site.database.query(`update hallpass.tenants set policy = '{"idle_timeout":120}' where id = $1`, [
    tenant.id,
  ])
  const user = await site.createUser('idler', { tenant_id: tenant.id })
  const { sessionId } = await site.signIn(page, user, '/account')
  await expect(page.getByText('This device', { exact: true })).toBeVisible()
  await expect(page.getByRole('timer')).toHaveCount(0)
  await site.database.query(
    "update hallpass.sessions set last_active_at = now() - interval '85 seconds' where id = $1",
    [sessionId],
  )
  await refocus(page)
  await expect(page.getByText(/expires in 0:\d\d because you have been idle/)).toBeVisible()
  await button(page, 'Extend').click()
  await expect(page.getByText('Session extended')).toBeVisible()
  await expect(page.getByRole('timer')).toHaveCount(0)
})
