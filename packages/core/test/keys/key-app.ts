import { startApp } from '@hallpass/test-support/app'
import { expect } from 'vitest'

export const password = 'plum orbit lantern 42'
export const inDays = (days) => new Date(Date.now() + days * 86_400_000)

function routes(app, auth) {
  const machine = (req, res) => void res.json(auth.getKey(req))
  app.all('/agents', auth.require({ via: 'agent_key' }), machine)
  app.all('/ingest', auth.require({ via: 'collector_key' }), machine)
  app.all('/invoices', auth.require({ permission: 'invoices:read' }), (_req, res) => res.json({}))
  app.all('/recent', auth.require({ recentAuth: 600 }), (_req, res) => res.json({}))
  const via = ['personal_key', 'agent_key', 'collector_key']
  app.use(auth.require({ via }), (_req, res) => res.json({}))
}

export function startKeyApp(options = {}, setup = {}) {
  const roles = { billing: ['invoices:read'], keyholder: ['keys:read', 'keys:write'] }
  return startApp({ roles, requireTls: false, ...options }, { routes, ...setup })
}

/** The program that holds a key, which it sends in the header for its kind. */
export function holder(node, { key, token }, address = '203.0.113.1') {
  const sent = {
    personal: { authorization: `Bearer ${token}` },
    agent: { 'x-agent-token': token },
    collector: { 'x-api-key': token },
  }
  return node.visitor({ ...sent[key.kind], 'x-forwarded-for': address })
}

let made = 0

/** A new account, signed in with its password. */
export async function member(app, fields = {}) {
  const username = `user${++made}`
  const { user } = await app.auth.users.create({ username, password, ...fields })
  const visitor = app.visitor()
  await visitor.post('/v2/auth/login', { identifier: username, password, tenant: fields.tenantId })

  async function create(path, body) {
    const answer = await visitor.post(path, body)
    expect(answer.outcome).toBe('201')
    return answer.body
  }

  return Object.assign(visitor, {
    id: user.id,
    username,
    personalKey: (body = {}) => create('/v2/auth/keys', { name: 'CI', expires_at: inDays(30), ...body }),
    machineKey: (kind, body = {}) =>
      create('/v2/admin/keys', { kind, subject: `machine-${++made}`, ...body }),
  })
}

export const eventsOf = (app, { key }) =>
  app.sql(
    `select action, actor_id, details from hallpass.audit_events where details ->> 'key_id' = $1 order by id`,
    [key.id],
  )
