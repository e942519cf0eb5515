import { startApp } from '@hallpass/test-support/app'
import { member, password } from '@hallpass/test-support/members'
import { Secret, TOTP } from 'otpauth'

export const codeFor = (secret: string) => new TOTP({ secret: Secret.fromBase32(secret) }).generate()
export const nextMonth = () => new Date(Date.now() + 30 * 86_400_000).toISOString()

const writtenBehind = '{last_active_at,last_used_at,last_ip,addresses,routes}'

/** Two tenants. Each route is tried on things of Acme's, which are made afresh for it. */
export async function createWorld() {
  const loginLimits = { maxAttempts: 1000, addressMaxAttempts: 1000, addressPerMinute: 1000 }
  const held: (() => void)[] = []
  const app = await startApp(
    { leaseMs: 0, impersonation: true, loginLimits },
    {
      wire(site, auth) {
        site.set('trust proxy', 'loopback')
        site.use(auth.middleware())
        site.use((req, _res, next) => (req.headers['x-hold'] ? held.push(next) : next()))
        site.use(auth.router())
        site.get('/private', auth.require(), (_req, res) => res.end())
      },
    },
  )
  const acme = await app.auth.tenants.create({ name: 'acme-works' })
  const globex = await app.auth.tenants.create({ name: 'globex' })
  const root = await member(app, { tenantId: acme.id, roles: ['admin'], tenantScope: 'all' })
  // Long enough that no random code or token holds it by chance.
  const ofAcme = [acme.name, acme.id]
  let made = 0
  const name = () => `${acme.name}-${++made}`

  async function created(answer: Promise<{ status: number; text: string; body }>) {
    const { status, text, body } = await answer
    if (status >= 300) throw new Error(`Could not set up: ${text}`)
    return body
  }

  const keyOf = (owner, scope = 'read') =>
    created(owner.post('/v2/auth/keys', { name: 'a key', scope, expires_at: nextMonth() }))

  async function user(roles = ['user']) {
    const owner = await member(app, { username: name(), tenantId: acme.id, roles })
    ofAcme.push(owner.id, owner.sessionId)
    return owner
  }

  /** Gives the key a sign of theft to dismiss. */
  async function flagged({ key }) {
    const evidence = { method: 'GET', path: '/reports', ip_address: null }
    const flag = { id: 'flag_1', at: new Date(), kind: 'new_route', evidence }
    await app.sql(
      `insert into hallpass.key_usage (key_id, flags) values ($1, $2::text::jsonb)
      on conflict (key_id) do update set flags = excluded.flags`,
      [key.id, JSON.stringify([flag])],
    )
    ofAcme.push(key.id)
    return { id: key.id, flag_id: flag.id }
  }

  // What the product may fetch as a provider is this test's own server.
  const providerFields = () => ({
    id: name(),
    type: 'oidc',
    issuer: `${app.url}/issuer`,
    client_id: 'hallpass',
    tenant_id: acme.id,
  })

  const webhookFields = () => ({ url: `${app.url}/hook`, events: ['user.import'], tenant_id: acme.id })
  async function webhook() {
    // A tenant may have only so many.
    await app.sql('delete from hallpass.subscriptions')
    return (await created(root.post('/v2/admin/webhooks', webhookFields()))).webhook.id
  }
  // An attempt would change rows while a test compares them.
  await app.core.outbox.stop()

  const keys = { read: await keyOf(root), write: await keyOf(root, 'write') }
  const tables = await app.sql(`
    select tablename as name from pg_tables
    where schemaname = 'hallpass' and tablename not in ('audit_events', 'attempts', 'changes', 'installation', 'hourly_counts')`)
  const everyRow = tables
    .map(
      (table) =>
        `select (to_jsonb(r) - '${writtenBehind}'::text[])::text as row from hallpass.${table.name} r`,
    )
    .join(' union all ')

  return {
    app,
    acme,
    globex,
    root,
    keys,
    keyOf,
    /** Lets go on the requests with `x-hold`, whose credential has been accepted. */
    held,
    password,
    /** Text that must not reach another tenant. */
    ofAcme,
    name,
    user,
    providerFields,

    /** Every row but the log's, and those that mention one of these ids. */
    async rowsApartFrom(ids: string[]) {
      const patterns = ids.map((id) => `%${id}%`)
      const rows = await app.sql(`select row from (${everyRow}) rows where row not like all($1::text[])`, [
        patterns,
      ])
      return rows.map(({ row }) => row).sort()
    },

    /** The browser of a server admin who is viewing as this user. */
    async viewingAs({ id }: { id: string }) {
      const browser = await root.signIn()
      await created(browser.post(`/v2/admin/users/${id}/impersonate`, { reason: 'A ticket' }))
      return browser
    },

    async personalKey() {
      const owner = await user()
      const issued = await keyOf(owner)
      return { owner, token: issued.token, params: await flagged(issued) }
    },

    machineKey: async () =>
      flagged(
        await created(root.post('/v2/admin/keys', { kind: 'agent', subject: name(), tenant_id: acme.id })),
      ),

    async factor() {
      const owner = await user()
      const { secret } = await created(owner.post('/v2/auth/factors/totp/options'))
      const { factor } = await created(owner.post('/v2/auth/factors/totp', { code: codeFor(secret) }))
      return { owner, id: factor.id }
    },

    provider: async () => (await created(root.post('/v2/admin/providers', providerFields()))).provider.id,
    webhookFields,
    webhook,
    /** One that has failed for good, so that no attempt changes its row meanwhile. */
    async delivery() {
      const id = await webhook()
      await app.sql(
        `insert into hallpass.deliveries (subscription_id, id, at, action, details, due_at)
        values ($1, 'evt_1', now(), 'user.import', '{}', null)`,
        [id],
      )
      return { id, event_id: 'evt_1' }
    },
    role: async () =>
      (await created(root.post('/v2/admin/roles', { name: `role ${++made}`, permissions: [] }))).role.id,
    emptyTenant: async () => (await app.auth.tenants.create({ name: name() })).id,
    signingKey: async () => (await created(root.post('/v2/admin/signing-keys/rotate'))).signing_key.id,
  }
}

export type World = Awaited<ReturnType<typeof createWorld>>
