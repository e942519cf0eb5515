import { system } from '@hallpass/core/access/actor'
import { revokeMatching } from '@hallpass/core/sessions/revoke'
import { startApp } from '@hallpass/test-support/app'
import { member, serverAdmin } from '@hallpass/test-support/members'
import { afterAll, beforeAll, expect, test } from 'vitest'

let app
beforeAll(async () => {
  app = await startApp()
})
afterAll(() => app.close())

const detailsOf = async (action) =>
  (await app.auth.audit.list({ action })).events.map(({ details }) => details)

test('deleting a provider records the roles that its users lose', async () => {
  const root = await serverAdmin(app)
  const { id } = await member(app, { roles: ['auditor', 'user'] })
  await root.post('/v2/admin/providers', { id: 'idp', type: 'oidc', issuer: app.url, client_id: 'a' })
  await app.sql("insert into hallpass.identities values ('idp', 'i', 's', $1, '{auditor,admin}')", [id])
  await root.delete('/v2/admin/providers/idp')
  expect(await detailsOf('user.update')).toEqual([
    { provider: 'idp', changes: { roles: { from: ['auditor', 'user'], to: ['user'] } } },
  ])
  expect(await detailsOf('provider.delete')).toMatchObject([{ holders: 1 }])
})

test('the summary of a very large revocation has its filter', async () => {
  const { sessionId } = await member(app)
  await app.sql(
    `insert into hallpass.sessions (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at)
    select n, n, user_id, tenant_id, kind, 'saml', secret_id, expires_at
    from hallpass.sessions, generate_series(1, 10001) n where id = $1`,
    [sessionId],
  )
  const createdBefore = new Date(Date.now() + 60_000)
  await revokeMatching(app.core, system, { filter: { method: 'saml', createdBefore } })
  expect(await detailsOf('session.revoke_many')).toMatchObject([
    { count: 10_001, filter: { method: 'saml', created_before: createdBefore.toISOString() } },
  ])
})
