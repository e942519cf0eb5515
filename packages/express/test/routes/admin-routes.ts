import {
  changes,
  changesServer,
  type Expectation,
  forbidden,
  keysToo,
  lists,
  nothing,
  reads,
} from './expectation.ts'
import type { World } from './world.ts'

const aUser = (body?: unknown) => async (world: World) => {
  const { id } = await world.user()
  return { params: { id }, body, target: id }
}
const aUserWithFactor = async (world: World) => {
  const { id } = (await world.factor()).owner
  return { params: { id }, target: id }
}
const acme = (body?: unknown) => (world: World) => ({ params: { id: world.acme.id }, body })
const aKey = async (world: World) => ({ params: await world.machineKey() })
const a =
  (thing: 'provider' | 'role' | 'emptyTenant' | 'signingKey' | 'webhook', body?: unknown) =>
  async (world: World) => ({
    params: { id: await world[thing]() },
    body,
  })

/** Makes one thing for the list to hold. */
const listOf = (thing: 'user' | 'machineKey' | 'provider' | 'webhook') =>
  lists(async (world) => {
    await world[thing]()
    return {}
  })

export const adminRoutes: Record<string, Expectation> = {
  'GET /v2/admin/overview': {
    ...reads(({ acme }) => ({ query: { tenant_id: acme.id } })),
    outsider: 'ok',
    outsiderGets: { points: Array(24).fill({ active_sessions: 0, sign_ins: 0, failures: 0 }) },
  },

  'GET /v2/admin/sessions': listOf('user'),
  'GET /v2/admin/sessions/{id}': reads(async (world) => ({ params: { id: (await world.user()).sessionId } })),
  'DELETE /v2/admin/sessions/{id}': keysToo(
    changes('session.revoke', async (world) => {
      const { sessionId, id } = await world.user()
      return { params: { id: sessionId }, target: id }
    }),
  ),
  'DELETE /v2/admin/users/{id}/sessions': keysToo(changes('session.revoke', aUser())),
  'POST /v2/admin/sessions/revoke': {
    ...keysToo(
      changes('session.revoke', async (world) => {
        const { id } = await world.user()
        return { body: { filter: { user_id: id } }, target: id }
      }),
    ),
    outsider: 'ok',
    outsiderGets: { count: 0 },
  },

  'GET /v2/admin/users': listOf('user'),
  'POST /v2/admin/users': changes('user.create', ({ name, acme }) => ({
    body: { username: name(), tenant_id: acme.id },
  })),
  'GET /v2/admin/users/{id}': reads(aUser()),
  'PATCH /v2/admin/users/{id}': changes('user.update', aUser({ roles: ['auditor'] })),
  'DELETE /v2/admin/users/{id}': changes('user.delete', aUser()),
  'POST /v2/admin/users/{id}/erase': changes('user.erase', aUser()),
  'GET /v2/admin/users/{id}/export': { ...reads(aUser()), audited: 'user.export' },
  'POST /v2/admin/users/{id}/password-reset': changes('password.reset', aUser()),
  'POST /v2/admin/users/{id}/links': changes('link.create', aUser({ purpose: 'reset' })),
  'POST /v2/admin/users/{id}/impersonate': changes('session.impersonate', aUser({ reason: 'A ticket' })),
  'GET /v2/admin/users/{id}/factors': reads(aUserWithFactor),
  'DELETE /v2/admin/users/{id}/factors': changes('factor.reset', aUserWithFactor),

  'GET /v2/admin/roles': { ...reads(nothing), outsider: 'ok' },
  'POST /v2/admin/roles': changesServer('role.create', () => ({ body: { name: 'new', permissions: [] } })),
  'PATCH /v2/admin/roles/{id}': changesServer('role.update', a('role', { permissions: ['audit:read'] })),
  'DELETE /v2/admin/roles/{id}': changesServer('role.delete', a('role')),

  'GET /v2/admin/tenants': lists(nothing),
  'POST /v2/admin/tenants': changesServer('tenant.create', () => ({ body: { name: 'new' } })),
  'GET /v2/admin/tenants/{id}': reads(acme()),
  'PATCH /v2/admin/tenants/{id}': changesServer('tenant.update', a('emptyTenant', { name: 'renamed' })),
  'DELETE /v2/admin/tenants/{id}': changesServer('tenant.delete', a('emptyTenant')),
  'GET /v2/admin/tenants/{id}/auth/config': reads(acme()),
  'PATCH /v2/admin/tenants/{id}/auth/config': keysToo(changes('policy.update', acme({ max_sessions: 500 }))),
  'GET /v2/admin/tenants/{id}/sso': reads(acme()),
  'PUT /v2/admin/tenants/{id}/sso': changes('tenant.require_sso', async ({ app, emptyTenant }) => {
    const id = await emptyTenant()
    await app.sql('update hallpass.tenants set require_sso = true where id = $1', [id])
    return { params: { id }, body: { required: false } }
  }),

  'GET /v2/admin/audit': listOf('user'),
  'GET /v2/admin/audit/export': { ...listOf('user'), audited: 'audit.export' },

  'GET /v2/admin/keys': listOf('machineKey'),
  'POST /v2/admin/keys': changes('agent_token.create', ({ name, acme }) => ({
    body: { kind: 'agent', subject: name(), tenant_id: acme.id },
  })),
  'GET /v2/admin/keys/{id}': reads(aKey),
  'DELETE /v2/admin/keys/{id}': keysToo(changes('agent_token.revoke', aKey)),
  'POST /v2/admin/keys/{id}/rotate': changes('agent_token.create', aKey),
  'DELETE /v2/admin/keys/{id}/flags/{flag_id}': changes('key.dismiss_flag', aKey),

  'GET /v2/admin/signing-keys': {
    ...reads(nothing),
    auditor: forbidden,
    readKey: forbidden,
    outsider: forbidden,
  },
  'POST /v2/admin/signing-keys/rotate': changesServer('signing_key.rotate', nothing),
  'DELETE /v2/admin/signing-keys/{id}': changesServer('signing_key.withdraw', a('signingKey')),

  'GET /v2/admin/providers': listOf('provider'),
  'POST /v2/admin/providers': changes('provider.create', (world) => ({ body: world.providerFields() })),
  'GET /v2/admin/providers/{id}': reads(a('provider')),
  'PATCH /v2/admin/providers/{id}': changes('provider.update', a('provider', { name: 'Renamed' })),
  'DELETE /v2/admin/providers/{id}': changes('provider.delete', a('provider')),
  'POST /v2/admin/providers/{id}/approve': changes('provider.approve', a('provider')),
  'POST /v2/admin/providers/{id}/test': changes(null, a('provider')),

  'GET /v2/admin/webhooks': { ...listOf('webhook'), auditor: forbidden },
  'POST /v2/admin/webhooks': changes('webhook.create', (world) => ({ body: world.webhookFields() })),
  'GET /v2/admin/webhooks/{id}': { ...reads(a('webhook')), auditor: forbidden },
  'PATCH /v2/admin/webhooks/{id}': changes('webhook.update', a('webhook', { description: 'Billing' })),
  'DELETE /v2/admin/webhooks/{id}': changes('webhook.delete', a('webhook')),
  'POST /v2/admin/webhooks/{id}/rotate': changes('webhook.rotate', a('webhook')),
  'POST /v2/admin/webhooks/{id}/test': changes('webhook.test', a('webhook')),
  'GET /v2/admin/webhooks/{id}/deliveries': { ...reads(a('webhook')), auditor: forbidden },
  'POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay': changes('webhook.replay', async (world) => ({
    params: await world.delivery(),
  })),
}
