import { decodeJwt } from 'jose'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { aged, bearer, newPem, personalKey, startTokenApp } from './token-app.ts'

const pem = newPem()
const form = { 'content-type': 'application/x-www-form-urlencoded' }

let app
let gateway
beforeAll(async () => {
  app = await startTokenApp({ tokens: { privateKey: pem } })
  gateway = bearer(await personalKey(app, { id: 'gateway', roles: ['gateway'] }, 'write'))
})
afterAll(() => app.close())

const introspect = (token, caller = gateway) =>
  app.visitor(caller).post('/v2/auth/introspect', new URLSearchParams({ token }).toString(), form)

test("a live access token is active, with the user's rights of now and without its sid", async () => {
  const user = { id: 'ada', username: 'ada', email: 'ada@example.com', roles: ['staff'] }
  const { access_token, sessionId } = await app.issue(user, { clientId: 'ios' })
  await app.auth.users.sync({ id: 'ada', roles: ['reader'] })
  const { iat, exp, jti, tenant_id } = decodeJwt(access_token)
  expect((await introspect(access_token)).body).toEqual({
    active: true,
    token_type: 'Bearer',
    via: 'token',
    sub: 'ada',
    username: 'ada',
    email: 'ada@example.com',
    tenant_id,
    tenant_scope: 'all',
    roles: ['reader'],
    permissions: ['reports:read'],
    session_id: sessionId,
    client_id: 'ios',
    iss: 'hallpass',
    aud: 'hallpass',
    jti,
    iat,
    exp,
  })
})

test('a personal key is active, with its scope', async () => {
  const { body } = await introspect(await personalKey(app, { id: 'scripter' }))
  expect(body).toMatchObject({ active: true, via: 'personal_key', sub: 'scripter', scope: 'read' })
})

test('whatever a guard would refuse is inactive, and nothing more is said', async () => {
  const [live, revoked] = [await app.issue(), await app.issue()]
  expect((await introspect(revoked.access_token)).body.active).toBe(true)
  await app.auth.sessions.revoke(revoked.sessionId)
  const cookie = (await app.signIn({ id: 'browser' })).cookies.get('hallpass')
  const expired = await aged(live.access_token, pem, 901)

  for (const token of [
    revoked.access_token,
    expired,
    live.refresh_token,
    cookie,
    'hallpass_pat_x',
    '\u0000',
  ]) {
    const { status, body } = await introspect(token)
    expect([status, body]).toEqual([200, { active: false }])
  }
  expect((await app.refresh(live.refresh_token)).outcome).toBe('200')
})

test('the caller needs the permission tokens:introspect', async () => {
  const { access_token } = await app.issue()
  expect((await introspect(access_token, {})).outcome).toBe('401 unauthenticated')
  expect((await introspect(access_token, bearer(access_token))).outcome).toBe('403 forbidden')
})

test("a machine key learns about its own tenant's tokens only", async () => {
  const admin = await app.signIn({ id: 'admin', roles: ['staff'] })
  const { tenant } = (await admin.post('/v2/admin/tenants', { name: 'acme' })).body
  const key = {
    kind: 'agent',
    subject: 'gateway-1',
    tenant_id: tenant.id,
    permissions: ['tokens:introspect'],
  }
  const caller = { 'x-agent-token': (await admin.post('/v2/admin/keys', key)).body.token }

  const own = await app.issue({ id: 'of-acme', tenantId: tenant.id })
  expect((await introspect(own.access_token, caller)).body.active).toBe(true)
  expect((await introspect((await app.issue()).access_token, caller)).body).toEqual({ active: false })
})

test("the caller's address does not break the binding of the session that it asks about", async () => {
  await app.setPolicy({ session_bind_ip: true })
  const { access_token } = await app.issue()
  const remote = { ...gateway, 'x-forwarded-for': '203.0.113.7', 'x-forwarded-proto': 'https' }
  expect((await introspect(access_token, remote)).body.active).toBe(true)
  expect((await app.use(access_token)).outcome).toBe('200')
})
