import { defaultPolicy } from '@hallpass/contract'
import { schemaVersion } from '@hallpass/core/database/migrate'
import { password } from '@hallpass/test-support/people'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { runCli, startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { expect, onTestFinished, test } from 'vitest'
import { hasRelease, releasedEntry } from './release.ts'

async function succeeds(call) {
  const { status, text, body } = await call
  expect(status, text).toBeLessThan(300)
  return body
}

async function signIn({ url }, identifier) {
  const visitor = new Visitor(url)
  const { session } = await succeeds(visitor.post('/v2/auth/login', { identifier, password }))
  return Object.assign(visitor, { sessionId: session.id })
}

const me = async (visitor, { url }) => (await visitor.copy(url).get('/v2/auth/me')).outcome

test.skipIf(!hasPostgres || !hasRelease)(
  'a released node runs beside a new one, and can restart',
  async () => {
    const database = await createDatabase()
    onTestFinished(() => database.drop())
    const env = {
      DATABASE_URL: database.url,
      ADMIN_USER: 'admin',
      ADMIN_PASS: password,
      LOCALES: 'en,de',
      IMPERSONATION: 'true',
    }
    async function start(entry?) {
      const server = await startServer({ entry, env })
      onTestFinished(() => server.kill())
      return server
    }
    const version = async () =>
      (await database.query('select max(version) from hallpass.migrations')).rows[0].max
    const entry = await releasedEntry()

    let old = await start(entry)
    expect(await version()).toBe(10)
    const admin = await signIn(old, 'admin')
    const { user } = await succeeds(admin.post('/v2/admin/users', { username: 'ada', password }))
    const early = await signIn(old, 'ada')
    expect(await me(early, old)).toBe('200')

    const current = await start()
    expect(await version()).toBe(schemaVersion)
    expect(await me(early, current)).toBe('200')
    await succeeds(admin.copy(current.url).delete(`/v2/admin/sessions/${early.sessionId}`))
    expect(await me(early, old)).toBe('401 session_revoked')

    // Each release stores and keeps keys of the policy that the other may not know.
    const config = '/v2/admin/tenants/default/auth/config'
    await succeeds(admin.copy(current.url).patch(config, { ...defaultPolicy, cookie_rotation_grace: 45 }))
    await succeeds(admin.patch(config, { idle_timeout: 3600 }))
    expect(await succeeds(admin.copy(current.url).get(config))).toMatchObject({
      cookie_rotation_grace: 45,
      idle_timeout: 3600,
    })

    await succeeds(admin.copy(current.url).patch('/v2/auth/preferences', { locale: 'de' }))
    await succeeds(admin.patch('/v2/auth/preferences', { theme: 'dark' }))
    const { preferences } = (await succeeds(admin.copy(current.url).get('/v2/auth/me'))).user
    expect(preferences).toMatchObject({ locale: 'de', theme: 'dark' })

    expect(await old.stop()).toBe(0)
    old = await start(entry)
    const oldAdmin = admin.copy(old.url)
    for (const list of ['sessions', 'users', 'audit', 'keys', 'roles', 'overview']) {
      await succeeds(oldAdmin.get(`/v2/admin/${list}`))
    }
    // A released node cannot hold an impersonation to its rules, so it takes the cookie in no form.
    const viewing = await signIn(current, 'admin')
    await succeeds(viewing.post(`/v2/admin/users/${user.id}/impersonate`, { reason: 'A ticket' }))
    expect([await me(viewing, current), await me(viewing, old)]).toEqual(['200', '401 invalid_token'])
    for (const [name, value] of viewing.cookies) viewing.cookies.set(name, value.replace(/^as\./, ''))
    expect(await me(viewing, old)).toBe('401 invalid_token')

    const late = await signIn(current, 'ada')
    expect([await me(late, old), await me(late, current)]).toEqual(['200', '200'])
    await succeeds(oldAdmin.delete(`/v2/admin/users/${user.id}`))
    expect(await me(late, current)).toBe('401 invalid_token')

    expect(await runCli(['sessions', 'revoke', '--all'], { entry, env })).toMatchObject({ code: 0 })
    expect(await me(admin, current)).toBe('401 session_revoked')
  },
)
