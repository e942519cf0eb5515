import { addSessions } from './harness/sessions.ts'
import { dialog, expect, expectAccessible, refocus, test, userAgents } from './harness/test.ts'

const firefox = {
  ip: '203.0.113.71',
  browser: 'Firefox',
  os: 'Windows',
  userAgent: userAgents.firefoxOnWindows,
}
const hostile = {
  ip: '2001:db8:85a3:8d3:1319:8a2e:370:7348',
  browser: '<b>x</b>',
  os: null,
  userAgent: '<img src=x>',
}
const rowsOf = (page) => page.getByRole('table', { name: 'Sessions' }).locator('tbody tr')

test('the table filters, pages, and revokes a selection or all of one user', async ({ page, site }) => {
  const [many, few] = [await site.createUser('tablehare'), await site.createUser('tablelynx')]
  await addSessions(site, many, 53, firefox)
  await addSessions(site, few, 3, hostile)
  await site.signIn(page, undefined, '/admin/sessions')
  const rows = rowsOf(page)
  const filter = page.getByRole('searchbox')

  await test.step('the filter and the page are in the URL', async () => {
    await filter.fill('113.71')
    await expect(page).toHaveURL(/q=113\.71/)
    await expect(rows.filter({ hasText: many.username })).toHaveCount(50)
    await page.getByRole('button', { name: 'Next' }).click()
    await expect(rows).toHaveCount(3)
    await page.reload()
    await expect(rows).toHaveCount(3)
    await expect(filter).toHaveValue('113.71')
    await filter.fill('nothing like it')
    await expect(page.getByText('No sessions match')).toBeVisible()
  })

  await test.step('a client is found by its text, which stays text', async () => {
    await filter.fill('<img src')
    await expect(rows).toHaveCount(3)
    await rows.first().getByRole('button', { name: '<b>x</b>', exact: true }).hover()
    await expect(page.getByRole('tooltip')).toHaveText('<img src=x>')
  })

  await test.step('a selection is revoked, and the rest is not', async () => {
    await filter.fill(few.username)
    await expect(page).toHaveURL(new RegExp(few.username))
    await page.getByLabel('Select all on this page').check()
    await rows.last().getByRole('checkbox').uncheck()
    await page.getByRole('button', { name: 'Revoke 2 selected' }).click()
    await expect(dialog(page, 'Revoke 2 sessions?')).toContainText(few.username)
    await page.getByRole('button', { name: 'Revoke 2 sessions' }).click()
    await expect(rows).toHaveCount(1)
    await site.database.query(
      'update hallpass.sessions set expires_at = now() where user_id = $1 and revoked_at is null',
      [few.id],
    )
    await addSessions(site, few, 1, { ...firefox, ip: '192.0.2.1' })
    await page.getByLabel('Include revoked / expired').check()
    await expect(rows).toHaveText([/Active/, /Revoked\s*by admin/, /Revoked/, /Expired\s*Lifetime ran out/])
    await expectAccessible(page, 'sessions')
  })

  await test.step("all of one user's are revoked, also those on other pages", async () => {
    await page.goto(`${site.url}/admin/sessions?q=${many.username}`)
    await rows.first().getByRole('button', { name: /^More/ }).click()
    await page.getByRole('menuitem', { name: "Revoke all of this user's sessions" }).click()
    await page.getByRole('button', { name: 'Sign out everywhere' }).click()
    await expect(page.getByText('No sessions match')).toBeVisible()
  })
})

test('an auditor sees the table with no way to revoke, and stays signed in through an outage', async ({
  page,
  site,
}) => {
  const auditor = await site.createUser('kestrel', { roles: ['auditor'] })
  await site.signIn(page, auditor, `/admin/sessions?q=${auditor.username}`)
  await expect(rowsOf(page)).toHaveText([/Current/])
  await expect(page.getByRole('button', { name: /revoke/i })).toHaveCount(0)

  const place = await rowsOf(page).boundingBox()
  await page.route('**/v2/**', (route) => route.abort())
  await refocus(page)
  await expect(page.getByText('You are still signed in')).toBeVisible()
  expect((await rowsOf(page).boundingBox()).y).toBe(place.y)
  await page.unrouteAll()
  await refocus(page)
  await expect(page.getByText('You are still signed in')).toBeHidden()
  await expect(rowsOf(page)).toHaveText([/Current/])
})
