import { Poster } from '@hallpass/core/webhooks/post'
import { startApp } from '@hallpass/test-support/app'
import { member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { startReceiver, webhookSecret } from '@hallpass/test-support/receiver'
import { Webhook } from 'standardwebhooks'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'

const soon = (read) => expect.poll(read, { timeout: 15_000, interval: 20 })
const verify = (secret, { text, headers }) => new Webhook(secret).verify(text, headers)
const hooks = '/v2/admin/webhooks'

let app
let root
beforeAll(async () => {
  app = await startApp()
  root = await serverAdmin(app)
})
afterAll(() => app.close())

async function newReceiver() {
  const receiver = await startReceiver()
  onTestFinished(receiver.close)
  return receiver
}

/** A webhook of a new tenant. An admin of all tenants makes it, since its receiver is on loopback. */
async function hooked(events = ['session.create']) {
  const [receiver, tenant] = await Promise.all([newReceiver(), newTenant(app)])
  const { body } = await root.post(hooks, { url: receiver.url, tenant_id: tenant.id, events })
  const path = `${hooks}/${body.webhook.id}`
  onTestFinished(() => root.delete(path))
  const deliveries = async () => (await root.get(`${path}/deliveries`)).body.deliveries
  return { receiver, tenant, path, secret: body.secret, deliveries }
}

test('a webhook from the options gets the event as the API gives it, signed with each secret', async () => {
  const receiver = await newReceiver()
  const older = `whsec_${Buffer.alloc(24, 7).toString('base64')}`
  const own = await startApp({
    webhooks: [{ url: `${receiver.url}/in?a=1`, secret: [webhookSecret, older], events: ['session.create'] }],
  })
  onTestFinished(() => own.close())
  const admin = await member(own, { username: 'Zoë', roles: ['admin'], tenantScope: 'all' })
  await soon(receiver.types).toEqual(['session.create'])

  const [got] = receiver.received
  const [data] = (await admin.get('/v2/admin/audit?action=session.create')).body.events
  expect(verify(webhookSecret, got)).toEqual({ type: 'session.create', timestamp: data.at, data })
  expect(() => verify(older, got)).not.toThrow()
  expect(() => verify(webhookSecret, { ...got, text: `${got.text} ` })).toThrow()
  expect(got).toMatchObject({ path: '/in?a=1', headers: { 'webhook-id': data.id } })

  const [listed] = (await admin.get(hooks)).body.webhooks
  expect(listed).toMatchObject({ source: 'settings', tenant_id: null, url: receiver.url })
  expect(JSON.stringify(await own.sql('select * from hallpass.subscriptions'))).not.toContain('/in?a=1')
  expect((await admin.delete(`${hooks}/${listed.id}`)).outcome).toBe('409 conflict')
  expect((await (await member(own, { roles: ['admin'] })).get(hooks)).body.webhooks).toEqual([])
})

test('a wrong option is refused by name', async () => {
  const webhook = { url: 'https://hooks.example.com', secret: webhookSecret }
  await expect(startApp({ webhooks: [{ ...webhook, secret: 'short' }] })).rejects.toThrow('webhooks.0.secret')
  await expect(startApp({ webhooks: [{ ...webhook, events: ['x'] }] })).rejects.toThrow('is not an action')
})

test("a tenant's webhook gets what its admin could read in the log, and nothing else", async () => {
  const { receiver, tenant, deliveries } = await hooked(['*'])
  const admin = await member(app, { tenantId: tenant.id, roles: ['admin'] })
  const user = await member(app, { tenantId: tenant.id })
  await member(app)
  await root.post('/v2/admin/roles', { name: 'shared by all', permissions: [] })
  await root.delete(`/v2/admin/sessions/${user.sessionId}`)
  await soon(async () => (await deliveries()).filter(({ status }) => status !== 'delivered')).toEqual([])

  const { events } = (await admin.get('/v2/admin/audit')).body
  const byId = (a, b) => a.id.localeCompare(b.id)
  expect(receiver.received.map(({ body }) => body.data).sort(byId)).toEqual(
    events.filter(({ action }) => action !== 'tenant.create').sort(byId),
  )
  expect(events[0]).toMatchObject({ action: 'session.revoke', actor_id: root.id, actor_name: null })
})

test('without audit:read, nobody can lead events elsewhere or read the answers', async () => {
  const { tenant, path } = await hooked()
  await root.post('/v2/admin/roles', { name: 'hooks', permissions: ['webhooks:read', 'webhooks:write'] })
  const limited = await member(app, { tenantId: tenant.id, roles: ['hooks'], tenantScope: 'all' })
  const { url } = await newReceiver()
  const answers = [
    await limited.post(hooks, { url }),
    await limited.patch(path, { url }),
    await limited.patch(path, { events: ['*'] }),
    await limited.get(`${path}/deliveries`),
    await limited.post(`${path}/deliveries/evt_1/replay`),
  ]
  expect(answers.map(({ outcome }) => outcome)).toEqual(answers.map(() => '403 forbidden'))
  expect((await limited.patch(path, { enabled: false })).outcome).toBe('200')
  expect((await limited.patch(path, { enabled: true })).outcome).toBe('403 forbidden')
})

test("a tenant's admin cannot name a private IP address, or move a webhook to another", async () => {
  const { tenant, path, receiver } = await hooked(['user.block'])
  const admin = await member(app, { tenantId: tenant.id, roles: ['admin'] })
  for (const url of [`${receiver.url}/other`, receiver.url.replace('127.0.0.1', 'localhost')]) {
    expect((await admin.post(hooks, { url, events: ['user.block'] })).outcome).toBe('403 forbidden')
    expect((await admin.patch(path, { url })).outcome).toBe('403 forbidden')
  }
})

test('a name that resolves to a private IP address is not connected to, nor lent an open connection', async () => {
  const receiver = await newReceiver()
  const url = receiver.url.replace('127.0.0.1', 'localhost')
  const poster = new Poster()
  onTestFinished(() => poster.close())
  const event = { id: 'evt_1', at: new Date(), action: 'webhook.test', details: {} }
  const post = (privateOrigin) =>
    poster.post({ url, privateOrigin, secrets: [webhookSecret] }, event, new AbortController().signal)

  expect(await post(url)).toMatchObject({ ok: true })
  await expect(post(null)).rejects.toThrow('private IP address')
  expect(await post(url)).toMatchObject({ ok: true })
  expect([receiver.received.length, receiver.connections]).toEqual([2, 1])
})

test('a redirect is a failure, which is tried again under the same id, and can be replayed', async () => {
  const { receiver, path, secret, deliveries } = await hooked()
  const other = await hooked(['*'])
  receiver.answer = (res) => {
    receiver.answer = (res) => res.end('thanks')
    res.writeHead(307, { location: '/elsewhere' }).end('moved\0')
  }
  expect((await root.post(`${path}/test`)).status).toBe(204)
  await soon(deliveries).toMatchObject([
    { status: 'pending', attempts: [{ status: 307, text: 'moved\uFFFD' }] },
  ])
  await soon(deliveries).toMatchObject([
    { status: 'delivered', attempts: [{}, { status: 200, text: 'thanks' }] },
  ])

  const [{ id }] = await deliveries()
  await root.post(`${path}/deliveries/${id}/replay`)
  await soon(() => receiver.received.map((got) => [got.path, verify(secret, got).data.id])).toEqual(
    Array(3).fill(['/', id]),
  )
  expect((await root.post(`${other.path}/deliveries/${id}/replay`)).outcome).toBe('404 not_found')
})

test("a test goes to one webhook, and not to the tenant's others", async () => {
  const { receiver, tenant, deliveries } = await hooked(['*'])
  const { body } = await root.post(hooks, {
    url: `${receiver.url}/2`,
    tenant_id: tenant.id,
    events: ['user.block'],
  })
  await root.post(`${hooks}/${body.webhook.id}/test`)
  await soon(receiver.types).toContain('webhook.test')
  expect((await deliveries()).map(({ action }) => action)).not.toContain('webhook.test')
})

test('after a rotation both secrets verify for a day, and neither is stored in the clear', async () => {
  const { receiver, path, secret } = await hooked()
  const rotated = (await root.post(`${path}/rotate`)).body
  await root.post(`${path}/test`)
  await soon(receiver.types).toHaveLength(1)
  const stored = JSON.stringify(await app.sql('select * from hallpass.subscriptions'))
  for (const each of [secret, rotated.secret]) {
    expect(() => verify(each, receiver.received[0])).not.toThrow()
    expect(stored).not.toContain(each.slice(6))
  }

  await app.sql(
    `update hallpass.subscriptions set settings = jsonb_set(settings, '{previous,until}', '"2020-01-01T00:00:00Z"')`,
  )
  await root.post(`${path}/test`)
  await soon(receiver.types).toHaveLength(2)
  expect(() => verify(secret, receiver.received[1])).toThrow()
})

test.each([
  ['erased', (id) => app.auth.users.erase(id)],
  ['blocked', (id) => app.auth.users.update(id, { active: false })],
  ['demoted', (id) => app.auth.users.update(id, { roles: ['auditor'] })],
  ['confined to its tenant', (id, tenant) => app.auth.users.update(id, { tenantScope: [tenant.id] })],
])(
  'a webhook stops once the admin who set its URL is %s, until another takes it over',
  async (_, dismiss) => {
    const { receiver, tenant, path, deliveries } = await hooked()
    const maker = await serverAdmin(app)
    await maker.patch(path, { url: `${receiver.url}/theirs` })
    await dismiss(maker.id, tenant)
    const admin = await member(app, { tenantId: tenant.id, roles: ['admin'] })
    await soon(async () => (await root.get(path)).body.webhook).toMatchObject({
      enabled: false,
      disabled_reason: 'owner_lost_access',
    })
    expect(receiver.received).toEqual([])
    expect(await deliveries()).toMatchObject([{ status: 'pending', attempts: [] }])
    const { events } = (await admin.get('/v2/admin/audit?action=webhook.update')).body
    expect(events[0].details.reason).toContain('The admin who set its URL')

    // The allowance for a private IP address went with its maker.
    expect((await admin.patch(path, { enabled: true })).outcome).toBe('403 forbidden')
    await root.patch(path, { enabled: true })
    await soon(receiver.types).toEqual(['session.create'])
  },
)

test("a private receiver's answers are not shown to a tenant's admin, wherever the webhook leads later", async () => {
  const { receiver, tenant, path, deliveries } = await hooked()
  receiver.answer = (res) => res.end('internal')
  const admin = await member(app, { tenantId: tenant.id, roles: ['admin'] })
  await soon(deliveries).toMatchObject([{ attempts: [{ text: 'internal' }] }])
  expect((await admin.patch(path, { url: 'https://hooks.invalid', enabled: false })).outcome).toBe('200')
  expect((await admin.get(`${path}/deliveries`)).body.deliveries).toMatchObject([
    { attempts: [{ status: 200, text: 'Only an admin of all tenants can read this answer.' }] },
  ])
})

test('an answer that comes after an erasure is not kept', async () => {
  const { receiver, tenant, deliveries } = await hooked(['user.create'])
  const held = []
  receiver.answer = (res, { text }) => held.push(() => res.end(text))
  const { user } = await app.auth.users.create({ username: 'zelda', tenantId: tenant.id })
  await soon(() => held.length).toBe(1)
  await app.auth.users.erase(user.id)
  held[0]()
  await soon(async () => (await deliveries())[0].status).toBe('delivered')
  expect((await deliveries())[0].attempts).toMatchObject([{ status: 200, text: '' }])
})

test('410 Gone disables a webhook', async () => {
  const { receiver, path } = await hooked()
  receiver.answer = (res) => res.writeHead(410).end()
  await root.post(`${path}/test`)
  await soon(async () => (await root.get(path)).body.webhook.enabled).toBe(false)
  expect((await root.post(`${path}/test`)).outcome).toBe('409 conflict')
  const reasonAfter = async (changes) => (await root.patch(path, changes)).body.webhook.disabled_reason
  expect(await reasonAfter({ description: 'Retired' })).toBe('receiver_gone')
  expect(await reasonAfter({ enabled: true })).toBeNull()
  expect(await reasonAfter({ enabled: false })).toBe('admin')
})

test("after an upgrade from the first release, an app's own permissions of these names grant nothing", async () => {
  const own = ['webhooks:read', 'webhooks:write', 'audit:read']
  const roles = { own, confirmed: [...own, 'hallpass:webhooks'], support: ['users:write', 'audit:read'] }
  const upgraded = await startApp({ roles })
  onTestFinished(() => upgraded.close())
  const holding = (role) => member(upgraded, { roles: [role], tenantScope: 'all' })
  const [holder, confirmed, support] = [
    await holding('own'),
    await holding('confirmed'),
    await holding('support'),
  ]
  expect((await holder.get(hooks)).outcome).toBe('200')
  await upgraded.sql(
    "update hallpass.migrations set applied_at = applied_at - interval '1 day' where version <= 10",
  )

  const body = { url: (await newReceiver()).url, events: ['user.erase'] }
  const path = `${hooks}/${(await confirmed.post(hooks, body)).body.webhook.id}`
  const answers = [
    await holder.get(hooks),
    await holder.post(hooks, body),
    await holder.get(path),
    await holder.patch(path, { enabled: false }),
    await holder.post(`${path}/rotate`),
    await holder.post(`${path}/test`),
    await holder.get(`${path}/deliveries`),
    await holder.post(`${path}/deliveries/evt_1/replay`),
    await holder.delete(path),
  ]
  expect(answers.map(({ outcome }) => outcome)).toEqual(answers.map(() => '403 forbidden'))
  expect((await support.patch(`/v2/admin/users/${holder.id}`, { active: false })).outcome).toBe('200')
})

test('a receiver that hangs holds no connection to the database, and delays nothing else', async () => {
  const [hanging, healthy] = [await hooked(), await hooked(['session.revoke'])]
  hanging.receiver.answer = () => {}
  for (let n = 0; n < 20; n++) await root.post(`${hanging.path}/test`)
  await soon(() => hanging.receiver.received.length).toBe(16)

  const user = await member(app, { tenantId: healthy.tenant.id })
  await app.auth.sessions.revoke(user.sessionId)
  await soon(healthy.receiver.types).toEqual(['session.revoke'])
  expect((await hanging.deliveries()).flatMap(({ attempts }) => attempts)).toEqual([])
})

test("a tenant's webhooks are limited in number, and go with it", async () => {
  const { receiver, tenant } = await hooked()
  const add = () => root.post(hooks, { url: receiver.url, tenant_id: tenant.id, events: ['user.block'] })
  for (let n = 1; n < 20; n++) expect((await add()).status).toBe(201)
  expect((await add()).outcome).toBe('409 conflict')
  await app.auth.tenants.delete(tenant.id)
  expect(await app.sql('select from hallpass.subscriptions where tenant_id = $1', [tenant.id])).toEqual([])
})
