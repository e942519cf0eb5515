import { repositoryRoot } from '@hallpass/test-support/bundle'
import { createDatabase } from '@hallpass/test-support/postgres'
import { startServer } from '@hallpass/test-support/server-process'
import { expect, expectAccessible, test } from './harness/test.ts'

test("in the example with its own users, a member's chat closes when a moderator revokes their session", async ({
  page,
  openBrowser,
}) => {
  const database = await createDatabase()
  const server = await startServer({
    entry: 'apps/example/src/own-users/main.ts',
    cwd: repositoryRoot,
    env: { DATABASE_URL: database.url },
    readyPath: '/login',
  })
  try {
    const moderator = await openBrowser()
    for (const [tab, username] of [
      [page, 'member'],
      [moderator, 'moderator'],
    ]) {
      await tab.goto(server.url)
      await tab.getByLabel('Username').fill(username)
      await tab.getByLabel('Password').fill('sample password')
      await tab.getByRole('button', { name: 'Sign in' }).click()
      await expect(tab.getByRole('status')).toHaveText('Connected')
    }
    await page.getByLabel('Message', { exact: true }).fill('<b>hello</b>')
    await page.getByRole('button', { name: 'Send' }).click()
    await expect(moderator.getByRole('log')).toHaveText('member: <b>hello</b>')
    await expectAccessible(moderator, 'example-chat')

    await moderator.getByRole('link', { name: 'All sessions' }).click()
    await moderator
      .getByRole('row', { name: /member/ })
      .getByRole('button', { name: /Revoke/ })
      .click()
    await expect(page.getByRole('alert')).toHaveText('Your session has ended. Sign in again.')
    await expectAccessible(page, 'example-sign-in')
    expect(await server.stop()).toBe(0)
    expect(server.stderr()).toBe('')
  } finally {
    await server.kill()
    await database.drop()
  }
})
