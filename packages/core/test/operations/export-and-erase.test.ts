import { databaseKinds } from '@hallpass/test-support/databases'
import { describe, expect, test } from 'vitest'
import { otherPassword, useAccountsApp } from '../accounts/accounts-app.ts'

describe.each(databaseKinds)("a user's data on %s", (on) => {
  const app = useAccountsApp({}, { on })

  /** A user with a past: a key, a failed sign-in, an edit by an admin, and a link. */
  async function withHistory(name) {
    const admin = await app.login('root')
    const user = await app.member({ username: name, email: `${name}@example.com` })
    const key = await app.keyOf(user)
    await user.post('/v2/auth/login', { identifier: name, password: otherPassword })
    await admin.patch(`/v2/admin/users/${user.id}`, { email: `${name}@example.org`, reason: `${name} asked` })
    const { link } = (await admin.post(`/v2/admin/users/${user.id}/links`, { purpose: 'reset' })).body
    return {
      admin,
      user,
      secrets: [link.token, key.headers.authorization.slice(7), ...user.cookies.values()],
    }
  }

  test("an export holds the account, sessions, keys and events, and no secret or admin's address", async () => {
    const { admin, user, secrets } = await withHistory('exported')
    const { body, text } = await user.get('/v2/auth/export')
    expect(body).toMatchObject({
      user: { id: user.id, email: 'exported@example.org' },
      sessions: [{ id: user.signedIn.session.id, ip_address: user.headers['x-forwarded-for'] }],
      keys: [{ name: 'script' }],
      links: [{ purpose: 'reset' }],
    })
    expect(body.events.map((event) => event.action)).toEqual(
      expect.arrayContaining(['user.create', 'session.create', 'login.failure', 'user.update']),
    )
    for (const absent of [...secrets, 'hash', '$2b$', `"${admin.headers['x-forwarded-for']}"`]) {
      expect(text).not.toContain(absent)
    }

    // Their own export counted as activity.
    const sessions = body.sessions.map((each) => ({ ...each, last_active_at: expect.any(String) }))
    expect((await admin.get(`/v2/admin/users/${user.id}/export`)).body.sessions).toEqual(sessions)
    expect(await app.events(user.id, 'user.export')).toMatchObject([
      { actor_id: user.id },
      { actor_id: admin.id },
    ])
  })

  test("a user's own export has neither the name nor the words of an admin who acted on them", async () => {
    const [admin, user] = [await app.login('root'), await app.member()]
    await admin.post('/v2/admin/sessions/revoke', { filter: { user_id: user.id }, reason: 'under suspicion' })
    const told = ({ text }) => ['"root"', 'under suspicion'].map((part) => text.includes(part))
    expect(told(await (await app.login(user.username)).get('/v2/auth/export'))).toEqual([false, false])
    expect(told(await admin.get(`/v2/admin/users/${user.id}/export`))).toEqual([true, true])
  })

  test("an admin's own export tells nothing of the users they changed", async () => {
    const { admin } = await withHistory('bystander')
    expect((await admin.get('/v2/auth/export')).text).not.toContain('bystander')
  })

  test('an export holds every session, however many', async () => {
    const user = await app.member()
    await app.sql(
      `insert into hallpass.sessions (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at)
      select id || n, id || n, user_id, tenant_id, kind, method, secret_id, now()
      from hallpass.sessions, generate_series(1, 1100) n where user_id = $1`,
      [user.id],
    )
    expect((await app.auth.users.export(user.id)).sessions).toHaveLength(1101)
  })

  async function everythingStored() {
    const tables = await app.sql("select tablename from pg_tables where schemaname = 'hallpass'")
    const selects = tables.map(
      ({ tablename }) => `select to_json(t)::text as row from hallpass.${tablename} t`,
    )
    return (await app.sql(selects.join(' union all '))).map(({ row }) => row).join('\n')
  }

  test.each([
    ['at once', false],
    ['after a deletion', true],
  ])(
    'erasing %s leaves their name and address in no table, and keeps what happened',
    async (_, deleteFirst) => {
      const { admin, user } = await withHistory('forgetme')
      const address = `"${user.headers['x-forwarded-for']}"`
      expect(await everythingStored()).toContain(address)
      if (deleteFirst) await admin.delete(`/v2/admin/users/${user.id}`)
      expect((await admin.post(`/v2/admin/users/${user.id}/erase`)).outcome).toBe('204')

      const stored = await everythingStored()
      expect([stored.includes('forgetme'), stored.includes(address)]).toEqual([false, false])
      expect((await user.get('/private')).status).toBe(401)
      expect(await app.events(user.id, 'user.update')).toEqual([
        { actor_id: admin.id, ip: admin.headers['x-forwarded-for'], details: {} },
      ])
    },
  )
})
