import { expect, test } from './harness/test.ts'

test('a page opens its stream again as proofs rotate, and stays signed in', async ({ page, startSite }) => {
  const site = await startSite()
  await site.call('PATCH /v2/admin/tenants/{id}/auth/config', {
    params: { id: 'default' },
    body: { cookie_rotation: 1, cookie_rotation_grace: 2 },
  })
  const streams = []
  page.on('response', (answer) => answer.url().endsWith('/v2/auth/events') && streams.push(answer.status()))
  await site.signIn(page, await site.createUser('ada'), '/account')
  await expect.poll(() => streams, { timeout: 20_000 }).toEqual([200, 200, 200])
  await expect(page.getByText('Rotating cookie')).toBeVisible()
})
