import { startApp, type TestApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

describe.skipIf(!hasPostgres)("a host's sign-in", () => {
  let app: TestApp
  beforeAll(async () => {
    async function loadUser(id) {
      await app.auth.users.sync({ id, roles: [] })
      return { id, roles: ['staff'] }
    }
    app = await startApp({ users: 'host', loadUser })
  })
  afterAll(() => app.close())

  test('does not give back a role that was taken while loadUser ran', async () => {
    await app.signIn({ id: 'ed', roles: ['staff'] })
    expect((await (await app.signIn('ed')).get('/private')).body.user.roles).toEqual([])
  })

  test("is refused where it is the user's first, and a revoke-all is committing", async () => {
    const blocker = new pg.Client(app.databaseUrl)
    await blocker.connect()
    onTestFinished(() => blocker.end())
    const waiting = async () =>
      (
        await app.sql(
          "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'",
        )
      ).length

    const checkedAt = Date.now() - 1
    await blocker.query('begin; lock table hallpass.sessions')
    const revoked = app.auth.sessions.revokeAll({ userId: 'new' })
    await expect.poll(waiting).toBe(1)
    const signIn = app.visitor().post('/host/sign-in', { user: { id: 'new' }, checkedAt })
    await expect.poll(waiting).toBe(2)
    await blocker.query('commit')
    await revoked
    expect((await signIn).outcome).toBe('401 reauthentication_required')
  })
})
