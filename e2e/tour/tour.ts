import { pathOf } from '@hallpass/client/calls'
import { routes } from '@hallpass/contract'
import { Visitor } from '@hallpass/test-support/visitor'
import { TOTP } from 'otpauth'
import { expect } from 'vitest'
import { clientSecret, startOidcProvider } from '../sso/counterparts/oidc-provider.ts'
import { createVisitor } from '../sso/visitor.ts'
import { person, reachCallback } from '../sso/world.ts'

export const admin = { username: 'admin', password: 'plum orbit lantern 42' }
const passwords = {
  first: 'quiet river stone 77',
  second: 'amber field window 19',
  wrong: 'mistyped secret 05',
}
const bearer = (token) => ({ authorization: `Bearer ${token}` })

/** Makes calls by the route's name, and keeps every exchange. */
function recorder(url) {
  const exchanges = []
  function as(headers = {}) {
    const visitor = new Visitor(url, headers)
    return async (key, options = {}, refusal = undefined) => {
      const answer = await visitor.send(key.split(' ')[0], `/${pathOf(key, options)}`, options.body)
      expect(answer.outcome, `${key}: ${answer.text}`).toMatch(refusal ?? /^20\d$/)
      exchanges.push({ key, ...answer })
      return answer.body
    }
  }
  return { exchanges, as }
}

async function accounts({ as, boss }) {
  const { user } = await boss('POST /v2/admin/users', { body: { username: 'ada', email: 'ada@example.com' } })
  const params = { id: user.id }
  await boss('PATCH /v2/admin/users/{id}', { params, body: { email_verified: true } })
  await boss('POST /v2/admin/users/{id}/password-reset', { params })
  const { token } = (await boss('POST /v2/admin/users/{id}/links', { params, body: { purpose: 'reset' } }))
    .link
  await as()('POST /v2/auth/links/inspect', { body: { token } })
  await as()('POST /v2/auth/links/redeem', { body: { token, password: passwords.first } })

  const ada = as()
  // As someone does who types the password into both fields.
  const mistake = { identifier: passwords.wrong, password: passwords.wrong }
  await ada('POST /v2/auth/login', { body: mistake }, '401 invalid_credentials')
  await ada('POST /v2/auth/login', { body: { ...mistake, mode: 'other' } }, '400 invalid_request')
  await ada('POST /v2/auth/login', { body: `{"password": "${passwords.wrong}",}` }, '400 invalid_request')
  await ada('POST /v2/auth/login', { body: { identifier: 'ada', password: passwords.first } })
  await ada('PUT /v2/auth/password', {
    body: { current_password: passwords.first, new_password: passwords.second },
  })
  await ada('PATCH /v2/auth/preferences', { body: { timezone: 'Europe/Paris' } })
  await ada('POST /v2/auth/extend')
  await ada('GET /v2/admin/users', {}, '403 forbidden')
  // One that is left unused.
  await boss('POST /v2/admin/users/{id}/links', { params, body: { purpose: 'reset' } })
  return { ada, user }
}

async function secondFactors({ as, ada }) {
  const { secret } = await ada('POST /v2/auth/factors/totp/options')
  await ada('POST /v2/auth/factors/totp', { body: { code: new TOTP({ secret }).generate() } })
  const { recovery_codes } = await ada('POST /v2/auth/factors/recovery-codes')
  const body = { identifier: 'ada', password: passwords.second, mode: 'token' }
  const { challenge } = await as()('POST /v2/auth/login', { body }, '401 mfa_required')
  await as(bearer(challenge))('GET /v2/auth/me', {}, '401 invalid_token')
  const signedIn = await as()('POST /v2/auth/login/mfa', { body: { challenge, code: recovery_codes[0] } })
  // A challenge and a seed that are left unused.
  await as()('POST /v2/auth/login', { body }, '401 mfa_required')
  await ada('POST /v2/auth/factors/totp/options')
  return signedIn
}

async function tokens({ as, boss, signedIn }) {
  const body = { refresh_token: signedIn.refresh_token }
  const { access_token } = await as()('POST /v2/auth/refresh', { body })
  await as(bearer(access_token))('GET /v2/auth/me', { query: { access_token } })
  await as(bearer(access_token))('GET /v2/auth/verify')
  await as(bearer(`${access_token}x`))('GET /v2/auth/me', {}, '401 invalid_token')
  for (const token of [access_token, 'unknown']) await boss('POST /v2/auth/introspect', { body: { token } })
  await boss('POST /v2/admin/signing-keys/rotate')
  return access_token
}

async function keys({ as, boss, ada }) {
  const expires_at = new Date(Date.now() + 86_400_000).toISOString()
  const first = await ada('POST /v2/auth/keys', { body: { name: 'script', expires_at } })
  const { token } = await ada('POST /v2/auth/keys/{id}/rotate', { params: first.key })
  await as(bearer(token))('GET /v2/auth/me')
  await as(bearer(first.token))('GET /v2/auth/me', {}, '401 invalid_token')

  let machine
  for (const [kind, header] of Object.entries({ agent: 'x-agent-token', collector: 'x-api-key' })) {
    const body = { kind, subject: 'web-1', permissions: ['tokens:introspect'] }
    const { key } = await boss('POST /v2/admin/keys', { body })
    machine = await boss('POST /v2/admin/keys/{id}/rotate', { params: key })
    await as({ [header]: machine.token })('POST /v2/auth/introspect', { body: { token } })
  }
  return machine.key
}

async function tenants({ boss }) {
  const { tenant } = await boss('POST /v2/admin/tenants', { body: { name: 'acme' } })
  await boss('POST /v2/admin/tenants', { body: { name: 'acme' } }, '409 conflict')
  await boss('PATCH /v2/admin/tenants/{id}', { params: tenant, body: { name: 'acme-labs' } })
  await boss('PATCH /v2/admin/tenants/{id}/auth/config', { params: tenant, body: { idle_timeout: 3600 } })
  await boss('PUT /v2/admin/tenants/{id}/sso', { params: tenant, body: { required: false } })
  const { role } = await boss('POST /v2/admin/roles', {
    body: { name: 'support', permissions: ['users:read'] },
  })
  await boss('PATCH /v2/admin/roles/{id}', { params: role, body: { description: 'Reads users' } })
  await boss('POST /v2/admin/sessions/revoke', { body: { all: true, dry_run: true } })
  await boss('DELETE /v2/admin/sessions/{id}', { params: { id: 'ses_unknown' } }, '404 not_found')
  return tenant
}

/** Gives the provider, and the secrets that passed through the browser. */
async function singleSignOn({ as, boss, url }) {
  const idp = await startOidcProvider()
  try {
    const settings = {
      issuer: idp.url,
      client_id: 'hallpass',
      client_secret: clientSecret,
      create_users: true,
    }
    const { provider } = await boss('POST /v2/admin/providers', {
      body: { id: 'idp', type: 'oidc', ...settings },
    })
    idp.register(settings.client_id, provider.urls)
    await boss('PATCH /v2/admin/providers/{id}', { params: provider, body: { name: 'Example' } })
    await boss('POST /v2/admin/providers/{id}/approve', { params: provider })
    await boss('POST /v2/admin/providers/{id}/test', { params: provider })

    const browser = createVisitor()
    const callback = await reachCallback(browser, provider, person(idp))
    const held = [...browser.jarOf(url).values(), new URL(callback).searchParams.get('code')]
    await browser.send(callback)
    const cookie = browser.jarOf(url).get('hallpass')
    await as({ cookie: `hallpass=${cookie}` })('GET /v2/auth/me')
    await as()('POST /v2/auth/sso/logout')
    return { provider, held: [...held, cookie] }
  } finally {
    await idp.close()
  }
}

/** Every route that reads JSON, now that each list has rows. */
async function readEverything({ boss, ada }, records) {
  for (const [key, route] of Object.entries(routes)) {
    if (!key.startsWith('GET ') || !route.response) continue
    const [, collection] = /\/(\w+)\/\{id\}/.exec(key) ?? []
    await (key.includes('/admin/') ? boss : ada)(key, { params: records[collection] })
  }
}

/** Uses every kind of credential, rightly and wrongly, on a new server whose first admin is `admin`. */
export async function takeTour(url: string) {
  const { exchanges, as } = recorder(url)
  const boss = as()
  await boss('POST /v2/auth/login', { body: { identifier: admin.username, password: admin.password } })
  const { ada, user } = await accounts({ as, boss })
  const signedIn = await secondFactors({ as, ada })
  const accessToken = await tokens({ as, boss, signedIn })
  const key = await keys({ as, boss, ada })
  const tenant = await tenants({ boss })
  const { provider, held } = await singleSignOn({ as, boss, url })
  const body = { url: `${url}/hook`, events: ['user.import'] }
  const { webhook } = await boss('POST /v2/admin/webhooks', { body })
  await readEverything(
    { boss, ada },
    {
      users: user,
      keys: key,
      tenants: tenant,
      providers: provider,
      webhooks: webhook,
      sessions: (await boss('GET /v2/auth/me')).session,
    },
  )

  const typed = [admin.password, ...Object.values(passwords), clientSecret]
  return { exchanges, accessToken, otherSecrets: [...typed, ...held] }
}
