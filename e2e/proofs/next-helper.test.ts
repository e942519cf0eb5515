import { getSession } from '@hallpass/client/next'
import { startApp } from '@hallpass/test-support/app'
import { ageProofs } from '@hallpass/test-support/device'
import { expect, onTestFinished, test } from 'vitest'

test('getSession demands the proof, and the successors that it drops sign nobody out', async () => {
  const app = await startApp({ users: 'host', policy: { cookieRotation: 600 } }, { on: 'embedded' })
  onTestFinished(() => app.close())
  const browser = await app.signIn({ id: 'ann' })
  const render = (cookie: string) => getSession({ baseUrl: app.url, headers: { cookie } })
  async function age(seconds: number) {
    await app.core.proofs.flush()
    await app.sql(ageProofs, [browser.sessionId, seconds])
  }

  expect(await render(`hallpass=${browser.cookies.get('hallpass')}`)).toBeNull()
  const copy = browser.cookieHeader
  for (let round = 0; round < 3; round++) {
    await age(700)
    expect((await render(browser.cookieHeader))?.session?.protection).toBe('rotating')
  }

  await browser.get('/v2/auth/me')
  expect(await render(browser.cookieHeader)).not.toBeNull()
  await age(30)
  expect([await render(copy), await render(browser.cookieHeader)]).toEqual([null, null])
})
