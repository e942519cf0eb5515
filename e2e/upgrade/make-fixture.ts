// Writes the fixture for today's schema. Run it, as docs/development.md says, after adding a migration.

import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { visitor } from '@hallpass/core/access/actor'
import { queueRequest } from '@hallpass/core/accounts/mail-requests'
import { schemaVersion } from '@hallpass/core/database/migrate'
import { importSessions } from '@hallpass/core/store/import/import-sessions'
import { ageProofs, Device } from '@hallpass/test-support/device'
import { browser, password, person } from '@hallpass/test-support/people'
import { createDatabase, startCluster } from '@hallpass/test-support/postgres'
import { clientSecret, startOidcProvider } from '../sso/counterparts/oidc-provider.ts'
import { startSeaweed } from '../sso/counterparts/seaweedfs.ts'
import { createVisitor } from '../sso/visitor.ts'
import { person as atProvider, signIn as signInAtProvider } from '../sso/world.ts'
import { dump } from './dump.ts'
import { startSite } from './site.ts'

async function succeeds(request) {
  const { status, text, body } = await request
  if (status >= 300) throw new Error(text)
  return body
}

const cookieOf = (visitor) => visitor.cookieHeader

async function sessions(app, user) {
  const [revoked, expired] = [await user.signIn(), await user.signIn()]
  await succeeds(revoked.copy().post('/v2/auth/logout'))
  const { session } = await succeeds(expired.get('/v2/auth/me'))
  await app.sql('update hallpass.sessions set expires_at = now() where id = $1', [session.id])
  await expired.get('/v2/auth/me')
  const first = await succeeds(user.logIn(browser(app), { mode: 'token', device_name: 'Tablet' }))
  const second = await succeeds(browser(app).post('/v2/auth/refresh', { refresh_token: first.refresh_token }))
  const stored = app.visitor()
  await succeeds(stored.post(`/store/${user.id}`))
  return {
    cookie: cookieOf(user.home),
    revokedCookie: cookieOf(revoked),
    expiredCookie: cookieOf(expired),
    storeCookie: cookieOf(stored),
    usedRefreshToken: first.refresh_token,
    refreshToken: second.refresh_token,
    accessToken: second.access_token,
  }
}

async function keys(app, user) {
  const { keys } = app.auth
  const personal = { kind: 'personal', userId: user.id, expiresAt: new Date(Date.now() + 30 * 86_400_000) }
  const revoked = await keys.create({ ...personal, name: 'Old script' })
  await keys.revoke(revoked.key.id)
  const agent = await keys.create({ kind: 'agent', subject: 'web-1', permissions: ['tokens:introspect'] })
  for (const _ of ['one address', 'another'])
    await succeeds(browser(app).get('/machine', { 'x-agent-token': agent.token }))
  await app.core.keys.flush()
  return {
    personalKey: (await keys.create({ ...personal, name: 'Script' })).token,
    revokedKey: revoked.token,
    agentKey: agent.token,
    collectorKey: (await keys.create({ kind: 'collector', subject: 'syslog', prefix: 'logs' })).token,
  }
}

async function factors(app) {
  const user = await person(app)
  const { secret, codes } = await user.addApp()
  const { key } = await user.addPasskey({ name: 'Security key' })
  const { options } = await succeeds(browser(app).post('/v2/auth/login/passkey/options'))
  await succeeds(browser(app).post('/v2/auth/login/passkey', { passkey: key.get(options) }))
  // These three are left half done.
  await user.challenge()
  await succeeds(user.home.post('/v2/auth/factors/totp/options'))
  await user.logIn(browser(app), { password: 'not the password' })
  return { userWithFactors: user.username, totpSeed: secret, recoveryCode: codes[0], passkey: key.save() }
}

async function singleSignOn(app, admin, idp, s3) {
  const settings = { issuer: idp.url, client_id: 'hallpass', client_secret: clientSecret, create_users: true }
  const { provider } = await succeeds(
    admin.post('/v2/admin/providers', { id: 'company', type: 'oidc', logout_at_provider: true, ...settings }),
  )
  idp.register(settings.client_id, provider.urls)
  const visitor = createVisitor()
  await signInAtProvider(provider, atProvider(idp), { browser: visitor })
  await succeeds(app.visitor().post('/v2/auth/login/s3', s3.keys.OPERATOR))
  return { providerCookie: `hallpass=${visitor.jarOf(app.url).get('hallpass')}` }
}

async function boundSession(app) {
  const { id } = await app.auth.tenants.create({ name: 'Bound' })
  await app.auth.tenants.updatePolicy(id, { sessionBindDevice: 'when_available' })
  const { username } = await person(app, { tenantId: id })
  const owner = browser(app)
  const signedIn = await owner.post('/v2/auth/login', { identifier: username, password, tenant: id })
  const withoutProof = cookieOf(owner)
  await succeeds(new Device().register(owner, signedIn))
  await app.sql(ageProofs, [signedIn.body.session.id, 60])
  return { boundCookie: withoutProof }
}

/** The webhook is off, so that whoever opens the fixture calls nothing. */
async function deliveries(app, admin) {
  const { webhook } = await succeeds(
    admin.post('/v2/admin/webhooks', { url: 'http://127.0.0.1/hook', events: ['user.erase'] }),
  )
  await succeeds(admin.patch(`/v2/admin/webhooks/${webhook.id}`, { enabled: false }))
  const stop = app.auth.consume('ledger', 'tenant.delete', () => {})
  while ((await app.sql('select from hallpass.subscriptions')).length < 2) await sleep(50)
  await stop()
  const { id } = await app.auth.tenants.create({ name: 'Closed' })
  await succeeds(admin.delete(`/v2/admin/tenants/${id}`))
  return { deletedTenant: id }
}

async function fill(app, database, idp, s3) {
  const admin = app.visitor()
  await succeeds(admin.post('/v2/auth/login', { identifier: 'admin', password }))
  await succeeds(
    admin.post('/v2/admin/roles', { name: 'support', permissions: ['users:read', 'tickets:write'] }),
  )
  await succeeds(admin.post('/v2/admin/signing-keys/rotate', { publish_for: 30 * 86_400 }))
  await app.auth.tenants.create({ name: 'Zürich' })
  await app.auth.tenants.updatePolicy('Zürich', { maxSessions: 9, refreshGrace: 0 })
  const user = await person(app, { tenantId: 'Zürich', roles: ['support'], email: 'Zoë@example.com' })
  await succeeds(user.home.patch('/v2/auth/preferences', { timezone: 'Europe/Zurich', theme: 'dark' }))
  await app.auth.users.block((await person(app)).id)
  const { user: invited } = await app.auth.users.create({ username: 'invited', password: null })

  await database.query(`
    create table session (sid text, sess json, expire timestamp(6));
    insert into session values ('imported', '{"cookie": {}, "cart": "coffee"}', now() + interval '9 days')`)
  await importSessions(app.core, {})
  await queueRequest(app.core, visitor(null), { kind: 'sign_up', email: 'new@example.com' })

  const held = {
    adminCookie: cookieOf(admin),
    username: user.username,
    password,
    invitation: (await app.auth.users.createLink(invited.id, { purpose: 'invite' })).token,
    ...(await sessions(app, user)),
    ...(await keys(app, user)),
    ...(await factors(app)),
    ...(await singleSignOn(app, admin, idp, s3)),
    ...(await boundSession(app)),
    ...(await deliveries(app, admin)),
  }
  await app.core.housekeeping.runChores()
  return held
}

const [cluster, idp, s3] = await Promise.all([startCluster(), startOidcProvider(), startSeaweed('OPERATOR')])
try {
  const database = await createDatabase(cluster.url)
  const app = await startSite({
    database: database.url,
    admin: { username: 'admin', reset: password },
    s3: { endpoint: s3.endpoint, allowedKeys: ['OPERATOR'] },
  })
  const held = await fill(app, database, idp, s3).finally(app.close)
  const sql = await dump(database.url)
  const tables = [...sql.matchAll(/^CREATE (?:UNLOGGED )?TABLE (\S+)/gm)].map(([, name]) => name)
  const empty = tables.filter((name) => !sql.includes(`INSERT INTO ${name} `))
  if (empty.length > 0) throw new Error(`Give these tables a row: ${empty.join(', ')}`)

  const path = join(import.meta.dirname, 'fixtures', `schema-${schemaVersion}`)
  await writeFile(`${path}.sql`, sql)
  await writeFile(`${path}.json`, `${JSON.stringify({ madeAt: new Date(), ...held }, null, 2)}\n`)
} finally {
  await Promise.all([cluster.remove(), idp.close(), s3.close()])
}
