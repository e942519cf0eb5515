import { member } from '@hallpass/test-support/members'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { adminRoutes } from './admin-routes.ts'
import { accountRoutes } from './auth-routes.ts'
import { bearer, cookieOf, send } from './send.ts'
import { createWorld, type World } from './world.ts'

const writeNothing = [
  'POST /v2/auth/introspect',
  'POST /v2/auth/reauthenticate/passkey/options',
  'POST /v2/auth/factors/passkeys/options',
  'POST /v2/admin/providers/{id}/test',
  // S3 and mail are off here, so these are 404 to everyone.
  'POST /v2/auth/reauthenticate/s3',
  'POST /v2/auth/email/verify',
]

const writing = Object.entries({ ...accountRoutes, ...adminRoutes }).filter(
  ([route, { audited }]) => (audited || !route.startsWith('GET')) && !writeNothing.includes(route),
)

let world: World
beforeAll(async () => {
  world = await createWorld()
})
afterAll(() => world.app.close())

const newAdmin = (roles = ['admin']) =>
  member(world.app, { tenantId: world.acme.id, roles, tenantScope: 'all' })

/** Sends the request, takes access away once it has been let in, and checks that it then changes nothing. */
async function outcomeAfter(loss, route, attempt, credential) {
  const answer = send(world, route, attempt, { ...credential, 'x-hold': '1' })
  await expect.poll(() => world.held.length, { interval: 2 }).toBe(1)
  await loss()
  const before = await world.rowsApartFrom([])
  world.held.pop()()
  const { outcome } = await answer
  expect(await world.rowsApartFrom([])).toEqual(before)
  return outcome
}

async function rightfulCall(expected) {
  const admin = await newAdmin()
  const attempt = await expected.attempt(world, admin)
  return { attempt, caller: attempt.owner ?? admin }
}

describe('a request that was let in is refused, and changes nothing, if meanwhile', () => {
  test.each(writing)('its session was revoked: %s', async (route, expected) => {
    const { attempt, caller } = await rightfulCall(expected)
    const revoke = () => world.app.auth.sessions.revoke(caller.sessionId)
    expect(await outcomeAfter(revoke, route, attempt, cookieOf(caller))).toBe('401 session_revoked')
  })

  test.each(writing.filter(([route]) => route in adminRoutes))(
    'its role was taken: %s',
    async (route, expected) => {
      const { attempt, caller } = await rightfulCall(expected)
      const demote = () => world.app.auth.users.update(caller.id, { roles: ['auditor'] })
      expect(await outcomeAfter(demote, route, attempt, cookieOf(caller))).toBe('403 forbidden')
    },
  )

  const openToKeys = writing.filter(([route, { noKeys }]) => !noKeys && route !== 'GET /v2/auth/export')
  test.each(openToKeys)('its key was revoked: %s', async (route, expected) => {
    const { attempt, caller } = await rightfulCall(expected)
    const issued = await world.keyOf(caller, 'write')
    const revoke = () => world.app.auth.keys.revoke(issued.key.id)
    expect(await outcomeAfter(revoke, route, attempt, bearer(issued))).toBe('401 invalid_token')
  })

  test('the admin who was viewing as its user lost the permission', async () => {
    const [admin, user] = [await newAdmin(), await world.user()]
    await admin.post(`/v2/admin/users/${user.id}/impersonate`, { reason: 'A ticket' })
    const demote = () => world.app.auth.users.update(admin.id, { roles: ['auditor'] })
    expect(await outcomeAfter(demote, 'POST /v2/auth/extend', {}, cookieOf(admin))).toBe(
      '401 session_revoked',
    )
  })

  test('a role without permissions was taken, which the request would give back', async () => {
    await world.root.post('/v2/admin/roles', { name: 'billing', permissions: [] })
    await world.root.post('/v2/admin/roles', { name: 'people', permissions: ['users:write'] })
    const roles = ['people', 'billing']
    const caller = await newAdmin(roles)
    const take = () => world.app.auth.users.update(caller.id, { roles: ['people'] })
    const attempt = { params: { id: caller.id }, body: { roles } }
    expect(await outcomeAfter(take, 'PATCH /v2/admin/users/{id}', attempt, cookieOf(caller))).toBe(
      '403 forbidden',
    )
  })

  test.for([
    ['was blocked', ({ id }) => world.app.auth.users.block(id), '401 session_revoked'],
    ['was deleted', ({ id }) => world.app.auth.users.delete(id), '401 session_revoked'],
    ['lost a tenant', ({ id }) => world.app.auth.users.update(id, { tenantScope: [] }), '403 forbidden'],
    [
      'came to need a second factor',
      ({ credentials }) => world.app.auth.tenants.updatePolicy(credentials.tenant, { requireMfa: true }),
      '403 mfa_enrollment_required',
    ],
  ])('its user %s', async ([, loss, refusal]) => {
    const tenantId = await world.emptyTenant()
    const caller = await member(world.app, { tenantId, roles: ['admin'], tenantScope: 'all' })
    const attempt = { body: { name: world.name() } }
    expect(await outcomeAfter(() => loss(caller), 'POST /v2/admin/tenants', attempt, cookieOf(caller))).toBe(
      refusal,
    )
  })
})
