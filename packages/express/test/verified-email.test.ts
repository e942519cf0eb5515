import { startApp } from '@hallpass/test-support/app'
import { expect, onTestFinished, test } from 'vitest'

async function start(options) {
  const app = await startApp(options, {
    routes: (site, auth) =>
      site.get('/verified', auth.require({ verifiedEmail: true }), (_req, res) => res.end()),
  })
  onTestFinished(() => app.close())
  return app
}

test('a change of email address closes a route that needs a verified one, at once', async () => {
  const app = await start({})
  const { user } = await app.auth.users.create({ username: 'ada', email: 'ada@example.com', password: null })
  const ada = await app.signIn(user.id)
  expect(await ada.get('/verified')).toMatchObject({ status: 403, body: { reason: 'email_unverified' } })
  await app.auth.users.update(user.id, { emailVerified: true })
  expect((await ada.get('/verified')).status).toBe(200)
  expect((await ada.get('/private')).body.user.emailVerified).toBe(true)
  await app.auth.users.update(user.id, { email: 'other@example.com' })
  expect((await ada.get('/verified')).status).toBe(403)
  expect(() => app.auth.require({ verifiedEmail: undefined })).toThrow('verifiedEmail')
})

test("an app says whether its own user's email address is verified", async () => {
  const app = await start({ users: 'host' })
  const ada = await app.signIn({ id: 1, email: 'ada@example.com', emailVerified: true })
  for (const [change, status] of [
    [{ roles: ['staff'] }, 200],
    [{ email: 'other@example.com' }, 403],
    [{ emailVerified: new Date() }, 200],
    [{ emailVerified: 'false' }, 403],
    [{ email: null, emailVerified: true }, 403],
  ]) {
    await app.auth.users.sync({ id: 1, ...change })
    expect([change, (await ada.get('/verified')).status]).toEqual([change, status])
  }
})

test('an older answer of loadUser does not bring a verification back', async () => {
  const described = { id: 1, email: 'ada@example.com', emailVerified: true }
  const app = await start({
    users: 'host',
    async loadUser() {
      await new Promise((done) => setTimeout(done, 5))
      await app.auth.users.sync({ id: 1, emailVerified: false })
      return described
    },
  })
  await app.auth.users.sync(described)
  expect((await (await app.signIn(1)).get('/verified')).status).toBe(403)
})
