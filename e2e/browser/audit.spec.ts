import { readFile } from 'node:fs/promises'
import { admin, dialog, expect, expectAccessible, test, userAgents } from './harness/test.ts'

test("a user's events show on their account page, their page in the console, and in the log and its export", async ({
  page,
  site,
  openBrowser,
}) => {
  const user = await site.createUser('ada')
  const theirs = await openBrowser({ userAgent: userAgents.chromeOnMac })
  await theirs.request.post(`${site.url}/v2/auth/login`, {
    data: { identifier: user.username, password: 'a guess' },
  })
  const { sessionId } = await site.signIn(theirs, user)
  await site.call('POST /v2/admin/sessions/revoke', {
    body: { ids: [sessionId], reason: `<b>Lost</b> laptop ${'x'.repeat(150)}` },
  })

  await site.signIn(theirs, user, '/account')
  const activity = theirs.getByRole('region', { name: 'Recent activity' })
  await expect(activity.getByRole('listitem')).toHaveText([
    /Signed in/,
    /Session ended.*By an admin/,
    /New device/,
    /Signed in/,
    /Sign-in failed/,
    /User created/,
  ])
  await expect(activity).not.toContainText('laptop')

  await site.signIn(page, admin, `/admin/users/${user.id}`)
  await expect(page.getByRole('table', { name: 'History' })).toContainText('<b>Lost</b> laptop')
  await page.getByRole('link', { name: 'Open in the audit log' }).click()
  const rows = page.getByRole('table', { name: 'Audit events' }).locator('tbody tr')
  await expect(rows).toHaveCount(6)
  await expectAccessible(page, 'audit')

  const filters = page.getByRole('form', { name: 'Filters' })
  async function apply(label: string, value: string) {
    await filters.getByLabel(label).fill(value)
    await filters.getByRole('button', { name: 'Apply' }).click()
  }
  await apply('IP address', 'nowhere')
  await expect(page.getByRole('alert')).toContainText('must be an IP address or a CIDR range')
  await expect(page.getByRole('button', { name: 'Try again' })).toHaveCount(0)
  await apply('IP address', '203.0.113.0/24')
  await expect(page.getByText('No events match')).toBeVisible()
  await filters.getByRole('button', { name: 'Clear' }).click()
  await expect(filters.getByLabel('User')).toHaveValue('')
  await filters.getByLabel('Event').selectOption('session.revoke')
  await filters.getByLabel('From').fill('2020-01-01T08:30')
  await apply('User', user.username.toUpperCase())
  await expect(rows).toHaveCount(1)
  await page.reload()
  await expect(filters.getByLabel('From')).toHaveValue('2020-01-01T08:30')

  await rows.getByRole('button', { name: 'Details' }).click()
  await expect(dialog(page, 'Session ended')).toContainText(sessionId)
  await expectAccessible(page, 'audit-event')
  await page.keyboard.press('Escape')

  const download = page.waitForEvent('download')
  await page.getByRole('link', { name: 'Export CSV' }).click()
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n')
  expect(lines).toEqual([expect.stringContaining('id,at,action'), expect.stringContaining(sessionId)])
})
