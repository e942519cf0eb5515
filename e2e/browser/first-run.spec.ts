import {
  dialog,
  expect,
  expectAccessible,
  password,
  refocus,
  submitSignIn,
  test,
  userAgents,
} from './harness/test.ts'

test('the wizard makes an admin, who revokes their other browser, and then their own', async ({
  page,
  startSite,
  openBrowser,
}) => {
  const site = await startSite({ env: { ADMIN_USER: undefined, ADMIN_PASS: undefined } })
  const ada = { username: 'ada', password }
  await site.server.waitUntil(() => site.server.stderr().includes('#token='))
  const link = site.url + /\/setup#token=\S+/.exec(site.server.stderr())[0]

  await test.step('the wizard', async () => {
    await page.goto(site.url)
    await page.getByLabel('Setup token').fill('a guess')
    await page.getByLabel('Username').fill(ada.username)
    await page.getByLabel('Password', { exact: true }).fill(password)
    await page.getByLabel('Type it again').fill(password)
    await page.getByRole('button', { name: 'Create admin' }).click()
    await expect(page.getByLabel('Setup token')).toHaveAccessibleDescription(/Wrong setup token/)
    await expectAccessible(page, 'setup')

    await page.goto(link)
    await expect(page).toHaveURL(`${site.url}/setup`)
    await page.getByLabel('Username').fill(ada.username)
    await page.getByLabel('Password', { exact: true }).fill(password)
    await page.getByLabel('Type it again').fill(password)
    await page.getByRole('button', { name: 'Create admin' }).click()
    await expect(page).toHaveURL(`${site.url}/admin/sessions`)
  })

  const other = await openBrowser({ userAgent: userAgents.firefoxOnWindows })
  const rows = page.getByRole('table', { name: 'Sessions' }).locator('tbody tr')

  await test.step('a second browser appears in the table, with no reload', async () => {
    await other.goto(`${site.url}/admin/users?q=ad`)
    await submitSignIn(other, ada)
    await expect(other.getByRole('heading', { name: 'Users' })).toBeVisible()
    await page.getByRole('button', { name: '1 new' }).click()
    await expect(rows).toHaveText([/Firefox 133 on Windows.*127\.0\.0\.1.*Active/, /Current/])
  })

  await test.step('Revoke sends it to sign-in, which says why and then leads back', async () => {
    await rows
      .first()
      .getByRole('button', { name: /^Revoke/ })
      .click()
    await expect(other.getByText('Your session was revoked')).toBeVisible()
    await expect(rows).toHaveCount(1)
    await page.getByLabel('Include revoked / expired').check()
    await expect(rows.first()).toContainText(/Revoked\s*by ada/)
    await submitSignIn(other, ada)
    await expect(other).toHaveURL(`${site.url}/admin/users?q=ad`)
  })

  await test.step('revoking your own asks first', async () => {
    const revokeOwn = rows.filter({ hasText: 'Current' }).getByRole('button', { name: /^Revoke/ })
    await revokeOwn.click()
    await dialog(page, 'Revoke your own session?').getByRole('button', { name: 'Cancel' }).click()
    await refocus(page)
    await revokeOwn.click()
    await page.getByRole('button', { name: 'Revoke and sign out' }).click()
    await expect(page.getByText('Your session was revoked')).toBeVisible()
    const events = await site.database.query(
      "select details->'self' as self from hallpass.audit_events where action = 'session.revoke' order by at",
    )
    expect(events.rows).toEqual([{ self: false }, { self: true }])
  })

  await page.goto(link)
  await expect(page.getByRole('heading', { name: 'Already set up' })).toBeVisible()
})
