import { holdWrite } from './harness/network.ts'
import { addSessions } from './harness/sessions.ts'
import { admin, dialog, expect, expectAccessible, refocus, test } from './harness/test.ts'

const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' })
const newTenant = async (site, name) => (await site.call('POST /v2/admin/tenants', { body: { name } })).tenant
const liveIds = async (site, query) =>
  (await site.call('GET /v2/admin/sessions', { query: { ...query, limit: 200 } })).sessions.map(
    ({ id }) => id,
  )

test('rows hold still, ticks last, and a revoke ends what the admin saw', async ({
  page,
  site,
  openBrowser,
}) => {
  const tenant = await newTenant(site, 'steady')
  const [ada, bo] = [
    await site.createUser('a'.repeat(70), { tenant_id: tenant.id }),
    await site.createUser('bo', { tenant_id: tenant.id }),
  ]
  await addSessions(site, ada, 60)
  await site.signIn(page, admin, `/admin/overview?tenant_id=${tenant.id}`)
  await expect(page.getByRole('link', { name: 'See failures' })).toHaveAttribute('href', /since=.*tenant_id=/)
  await page.getByRole('link', { name: 'See sessions' }).click()
  const rows = page.locator('tbody tr')
  const revoke = (row) => button(rows.nth(row), /^Revoke/)
  const idOf = (number) => `${ada.id}Firefox${number}`
  const endElsewhere = (number) =>
    site.call('DELETE /v2/admin/sessions/{id}', { params: { id: idOf(number) } })
  const live = () => liveIds(site, { tenant_id: tenant.id })

  await test.step('sign-ins and revocations by others move nothing under the pointer', async () => {
    await revoke(2).hover()
    const other = await openBrowser()
    for (const _ of [1, 2, 3]) {
      await other.context().clearCookies()
      await site.signIn(other, bo)
    }
    await other.request.post(`${site.url}/v2/auth/logout`)
    await endElsewhere(1)
    await refocus(page)
    await expect(button(page, '2 new, 1 gone')).toBeVisible()
    await expect(revoke(0)).toBeDisabled()
    await page.mouse.down()
    await page.mouse.up()
    await expect(rows.first()).toContainText(bo.username)
    expect((await live()).slice(2, 4)).toEqual([idOf(2), idOf(4)])
    await expect(page.locator('tr:focus')).toHaveCount(1)
  })

  await test.step('nor does a slow revoke, once the pointer is on the next row', async () => {
    const release = await holdWrite(page, '**/sessions/revoke')
    await rows.nth(2).getByRole('checkbox').check()
    await revoke(2).click()
    await revoke(3).hover()
    await endElsewhere(2)
    release()
    await expect(page.getByText('had already ended')).toBeVisible()
    await expect(rows.nth(2)).toContainText('Gone')
    await button(page, '1 gone').click()
    await expect(page.getByText('Gone', { exact: true })).toHaveCount(0)
    await expect(button(page, /selected$/)).toHaveCount(0)
  })

  await test.step('a selection spans pages, and stays in view', async () => {
    await rows.first().getByRole('checkbox').check()
    await rows.last().getByRole('checkbox').check()
    await expect(button(page, 'Revoke 2 selected')).toBeInViewport()
    await button(page, 'Next').click()
    await expect(rows).toHaveCount(9)
    await expect(page.getByRole('heading', { level: 1 })).toBeInViewport()
    await page.getByLabel('Select all on this page').check()
    await expectAccessible(page, 'selection')
    await button(page, 'Revoke 11 selected').click()
    await expect(page.getByRole('dialog')).toContainText(`${bo.username} (steady)`)
    await button(page, 'Revoke 11 sessions').click()
    await expect(rows).toHaveCount(48)
  })

  await test.step('"Everyone but me" keeps to the tenant, and says whom it hits', async () => {
    const outside = await liveIds(site, { tenant_id: 'default' })
    await button(page, 'Bulk revoke').click()
    await page.getByLabel('Everyone but me').check()
    await button(page, 'Count sessions').click()
    await expect(dialog(page, 'Revoke 48 sessions?')).toContainText(
      /Tenants\s*steady\s*Users\s*bo\d+ \(steady\) and aaa/,
    )
    await expect(dialog(page, 'Revoke 48 sessions?')).toContainText('begins after this count ends too')
    await site.signIn(await openBrowser(), bo)
    await button(page, 'Revoke 48 sessions').click()
    await expect(page.getByText('Revoked 49 sessions, 1 more than counted')).toBeVisible()
    await expect(page.getByText('No sessions match')).toBeVisible()
    expect(await liveIds(site, { tenant_id: 'default' })).toEqual(outside)
    await page.getByLabel('Include revoked / expired').check()
    await expect(rows.nth(1).locator('.badge')).toHaveText('Signed out')
    await button(rows.nth(4), /^More/).click()
    await page.getByRole('menuitem', { name: 'Show only this user' }).click()
    await expect(button(page, /Only aaa/)).toBeVisible()
    await page.setViewportSize({ width: 360, height: 740 })
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  })
})

test("forms start in the filter's tenant, and leave another admin's changes alone", async ({
  page,
  site,
}) => {
  const tenant = await newTenant(site, 'north')
  const form = page.getByRole('dialog')
  await site.signIn(page, admin, `/admin/users?tenant_id=${tenant.id}`)

  await test.step('a new user, who is told where to sign in', async () => {
    await button(page, 'New user').click()
    await form.getByLabel('Username').fill('nora')
    await form.getByLabel('First sign-in').selectOption('generate')
    const release = await holdWrite(page, '**/v2/admin/users')
    await button(page, 'Create user').click()
    await expect(button(form, 'Cancel')).toBeDisabled()
    for (const _ of [1, 2, 3]) await page.keyboard.press('Escape')
    release()
    await expect(form.getByRole('link')).toHaveText(`${site.url}/login?tenant=north`)
    for (const _ of [1, 2, 3]) await page.keyboard.press('Escape')
    await expectAccessible(page, 'temporary-password')
    await button(form, 'Done').click()
  })

  await test.step('a key, which another admin rotates while it is being revoked', async () => {
    await page.goto(`${site.url}/admin/keys?tenant_id=${tenant.id}`)
    await button(page, 'New API key').click()
    await page.getByLabel('Hostname').fill('web-1')
    await button(page, 'Create API key').click()
    await button(dialog(page, 'New token for web-1 (north)'), 'Done').click()
    await expect(page.getByRole('cell', { name: 'north', exact: true })).toBeVisible()
    await button(page, 'Revoke web-1 (north)').click()
    const { keys } = await site.call('GET /v2/admin/keys', { query: { tenant_id: tenant.id } })
    await site.call('POST /v2/admin/keys/{id}/rotate', { params: { id: keys[0].id } })
    await button(form, 'Revoke').click()
    await expect(form).toContainText(/Tenant: north.*Nothing was revoked/)
  })

  await test.step('a role', async () => {
    const params = { id: 'desk' }
    await site.call('POST /v2/admin/roles', {
      body: { name: 'desk', permissions: ['keys:read', 'audit:read'] },
    })
    await page.goto(`${site.url}/admin/roles`)
    await button(page, 'More for desk').click()
    await page.getByRole('menuitem', { name: 'Edit' }).click()
    await form.getByLabel('sessions:revoke').check()
    await site.call('PATCH /v2/admin/roles/{id}', {
      params,
      body: { description: 'Theirs', permissions: ['keys:read'] },
    })
    await button(form, 'Save').click()
    await expect(page.getByRole('row', { name: /Theirs/ }).locator('.badge')).toHaveText([
      'keys:read',
      'sessions:revoke',
    ])
    await site.call('DELETE /v2/admin/roles/{id}', { params })
  })

  await test.step('a provider, whose secret is cleared and whose test then no longer stands', async () => {
    const params = { id: 'north-id' }
    const client = { issuer: site.url, client_id: 'app', client_secret: 'old' }
    await site.call('POST /v2/admin/providers', {
      body: { ...params, ...client, type: 'oidc', tenant_id: tenant.id, enabled: false },
    })
    await page.goto(`${site.url}/admin/providers/north-id`)
    await button(page, 'Run test').click()
    await expect(page.getByText('Signing in will not work')).toBeVisible()
    await site.call('PATCH /v2/admin/providers/{id}', { params, body: { client_secret: 'theirs' } })
    await refocus(page)
    await expect(page.getByText('Signing in will not work')).toHaveCount(0)
    await button(page, 'Run test').click()
    await expect(page.getByText('Signing in will not work')).toBeVisible()
    await page.getByLabel('Remove the stored secret').check()
    await site.call('PATCH /v2/admin/providers/{id}', { params, body: { client_id: 'theirs', max_age: 600 } })
    await button(page.getByRole('region', { name: 'Connection' }), 'Save').click()
    await expect(page.getByLabel('Remove the stored secret')).toHaveCount(0)
    await expect(page.getByLabel('Client ID')).toHaveValue('theirs')
    await expect(page.getByLabel('Longest time since sign-in')).toHaveValue('600')
    await expect(page.getByText('Signing in will not work')).toHaveCount(0)
  })
})
