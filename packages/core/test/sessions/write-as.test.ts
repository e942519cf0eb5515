import { actorOf } from '@hallpass/core/access/actor'
import { lockNames } from '@hallpass/core/accounts/names'
import { sql } from '@hallpass/core/database/sql'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

describe.skipIf(!hasPostgres)("a caller's change", () => {
  let app: TestApp
  let root
  beforeAll(async () => {
    app = await startApp()
    root = await serverAdmin(app)
  })
  afterAll(() => app.close())

  const someoneWaits = async () =>
    (
      await app.sql(
        "select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()",
      )
    ).length > 0

  const losses = {
    'a demotion': ({ id }) => app.auth.users.update(id, { roles: [] }),
    'a revocation': ({ sessionId }) => app.auth.sessions.revoke(sessionId),
    "a change to the caller's role": () => root.patch('/v2/admin/roles/support', { permissions: [] }),
  }

  // The first two run with no custom role in the table, as most installations do.
  test.for(Object.keys(losses))('that is under way holds %s back until it has committed', async (loss) => {
    const isCustom = loss.includes('role')
    if (isCustom) await root.post('/v2/admin/roles', { name: 'support', permissions: ['users:read'] })
    const caller = await member(app, { roles: [isCustom ? 'support' : 'admin'] })
    const actor = actorOf({ auth: (await caller.get('/private')).body, pending: null }, null)
    let losing
    let returned = false
    await app.core.writeAs(actor, async () => {
      losing = losses[loss](caller).then(() => (returned = true))
      await expect.poll(async () => returned || (await someoneWaits())).toBe(true)
      expect(returned).toBe(false)
    })
    await losing
  })

  test("can still lock the caller's role while its deletion waits for them", async () => {
    await root.post('/v2/admin/roles', { name: 'passing', permissions: [] })
    const holder = await member(app, { roles: ['passing'] })
    let deleting
    await app.core.write(async (tx) => {
      await tx.query(sql`select from hallpass.users where id = ${holder.id} for no key update`)
      deleting = root.delete('/v2/admin/roles/passing')
      await expect.poll(someoneWaits).toBe(true)
      expect(
        await tx.query(sql`select from hallpass.roles where id = 'passing' for share skip locked`),
      ).toHaveLength(1)
    })
    expect((await deleting).outcome).toBe('204')
  })

  test("that waits for an import holds up neither the caller's revocations nor their demotion", async () => {
    const [admin, ada, tenant] = [await serverAdmin(app), await member(app), await newTenant(app)]
    let creating
    await app.core.write(async (tx) => {
      await lockNames(tx, [tenant.id])
      creating = admin.post('/v2/admin/users', { username: 'late', password: null, tenant_id: tenant.id })
      await expect.poll(someoneWaits).toBe(true)
      expect((await admin.delete(`/v2/admin/sessions/${ada.sessionId}`)).outcome).toBe('204')
      await app.auth.users.update(admin.id, { roles: [] })
    })
    expect((await creating).outcome).toBe('403 forbidden')
  })
})
