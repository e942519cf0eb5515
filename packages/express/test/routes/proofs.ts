import { randomUUID } from 'node:crypto'
import { setupToken } from '@hallpass/core/sign-in/setup'
import { startApp } from '@hallpass/test-support/app'
import { appCode } from '@hallpass/test-support/authenticator-app'
import { Device, registrationIn } from '@hallpass/test-support/device'
import { member, password } from '@hallpass/test-support/members'
import { securityKey } from '@hallpass/test-support/security-key'
import { expect, onTestFinished } from 'vitest'
import { clientSecret, startOidcProvider } from '../../../../e2e/sso/counterparts/oidc-provider.ts'
import { startSamlProvider } from '../../../../e2e/sso/counterparts/saml-provider.ts'
import { startSeaweed } from '../../../../e2e/sso/counterparts/seaweedfs.ts'
import { createVisitor } from '../../../../e2e/sso/visitor.ts'
import { person, reachCallback } from '../../../../e2e/sso/world.ts'
import { cookieOf, send } from './send.ts'

async function untilTheEnd(starting) {
  const started = await starting
  onTestFinished(() => started.close())
  return started
}

const call = async (world, caller, route, body = {}) =>
  (await send(world, route, { body }, cookieOf(caller))).json

async function newPasskey(world, caller) {
  const key = securityKey()
  const { options } = await call(world, caller, 'POST /v2/auth/factors/passkeys/options')
  const origin = world.app.url.replace('127.0.0.1', 'localhost')
  return { body: { passkey: key.create(options, { origin }) }, sign: (asked) => key.get(asked, { origin }) }
}

/** Gives the caller a passkey, and a function that answers the options of a route with it. */
async function withPasskey(world, caller) {
  const { body, sign } = await newPasskey(world, caller)
  await call(world, caller, 'POST /v2/auth/factors/passkeys', body)
  return async (route) => ({ body: { passkey: sign((await call(world, caller, route)).options) } })
}

async function addApp(world, caller) {
  const { secret } = await call(world, caller, 'POST /v2/auth/factors/totp/options')
  return (await call(world, caller, 'POST /v2/auth/factors/totp', { code: appCode(secret) })).recovery_codes
}

const challengeFor = async (world, caller) =>
  (await call(world, caller, 'POST /v2/auth/login', caller.credentials)).challenge

async function aLink({ app, user }) {
  const { token } = await app.auth.users.createLink((await user()).id, { purpose: 'reset' })
  return { token, password }
}

async function addProvider(world, fields) {
  const body = { id: world.name(), tenant_id: world.acme.id, create_users: true, ...fields }
  const { provider } = (await world.root.post('/v2/admin/providers', body)).body
  return { provider, params: { provider: provider.id }, browser: createVisitor() }
}

async function oidc(world, fields = {}) {
  const idp = await untilTheEnd(startOidcProvider())
  const settings = { type: 'oidc', issuer: idp.url, client_id: 'hallpass', client_secret: clientSecret }
  const added = await addProvider(world, { ...settings, ...fields })
  idp.register('hallpass', added.provider.urls)
  return { idp, ...added }
}

async function saml(world) {
  const idp = await untilTheEnd(startSamlProvider())
  const added = await addProvider(world, { type: 'saml', metadata_url: idp.metadataUrl })
  idp.register(await (await fetch(added.provider.urls.metadata)).text())
  return { idp, ...added }
}

const jarOf = (browser, { app }) => ({
  cookieHeader: [...browser.jarOf(app.url)].map((pair) => pair.join('=')).join('; '),
})

async function s3() {
  const store = await untilTheEnd(startSeaweed('ALICE'))
  const app = await untilTheEnd(startApp({ s3: { endpoint: store.endpoint, allowedKeys: ['ALICE'] } }))
  return { app, body: store.keys.ALICE }
}

const email = 'ada@example.com'

async function mailing() {
  const mails = []
  const mail = { send: ({ text }) => mails.push(text) }
  const loginLimits = { maxAttempts: 1000, addressMaxAttempts: 1000, addressPerMinute: 1000 }
  const app = await untilTheEnd(startApp({ publicUrl: 'http://localhost', mail, signUp: true, loginLimits }))
  return { app, mails }
}

async function signedUp(more = {}) {
  const { app, mails } = await mailing()
  await app.visitor().post('/v2/auth/sign-up', { email, password })
  await expect.poll(() => mails, { timeout: 15_000 }).toHaveLength(1)
  return { app, body: { token: /#token=(\S+)/.exec(mails[0])[1], ...more } }
}

/** A request that works, for each route that needs more than a caller: a password, a code or a provider's answer. */
export const withProof = {
  async 'POST /v2/auth/setup'() {
    const app = await untilTheEnd(startApp())
    return { app, body: { token: await setupToken(app.core), username: 'first', password } }
  },
  'POST /v2/auth/login': (_world, caller) => ({ body: caller.credentials }),
  async 'POST /v2/auth/login/mfa'(world, caller) {
    const [code] = await addApp(world, caller)
    return { body: { challenge: await challengeFor(world, caller), code } }
  },
  async 'POST /v2/auth/login/mfa/options'(world, caller) {
    await withPasskey(world, caller)
    return { body: { challenge: await challengeFor(world, caller) } }
  },
  'POST /v2/auth/login/passkey': async (world, caller) =>
    (await withPasskey(world, caller))('POST /v2/auth/login/passkey/options'),
  'POST /v2/auth/factors/passkeys': newPasskey,
  'POST /v2/auth/reauthenticate/passkey/options': (world, caller) =>
    withPasskey(world, caller).then(() => ({})),
  'POST /v2/auth/reauthenticate/passkey': async (world, caller) =>
    (await withPasskey(world, caller))('POST /v2/auth/reauthenticate/passkey/options'),
  async 'POST /v2/auth/device/register'() {
    const app = await untilTheEnd(startApp({ users: 'host', policy: { sessionBindDevice: 'required' } }))
    const [, challenge] = registrationIn(await app.visitor().post('/host/sign-in', { user: { id: 'ann' } }))
    return { app, headers: { 'secure-session-response': new Device().sign(challenge, {}) } }
  },
  'POST /v2/auth/device/refresh': () => ({ headers: { 'sec-secure-session-id': 'ses_ended' } }),
  async 'POST /v2/auth/refresh'({ app }, caller) {
    const { refresh_token } = (await caller.signIn({}, app, 'token')).answer
    return { body: { refresh_token } }
  },
  async 'POST /v2/auth/impersonation/end'(world, caller) {
    await caller.post(`/v2/admin/users/${(await world.user()).id}/impersonate`, { reason: 'A ticket' })
    return {}
  },
  'POST /v2/auth/links/inspect': async (world) => ({ body: { token: (await aLink(world)).token } }),
  'POST /v2/auth/links/redeem': async (world) => ({ body: await aLink(world) }),
  'POST /v2/auth/password/forgot': async () => ({ ...(await mailing()), body: { email } }),
  'POST /v2/auth/sign-up': async () => ({ ...(await mailing()), body: { email, password } }),
  'POST /v2/auth/sign-up/inspect': () => signedUp(),
  'POST /v2/auth/sign-up/finish': () => signedUp({ password }),
  async 'POST /v2/auth/email/verify'() {
    const { app } = await mailing()
    return { app, owner: await member(app, { email }), body: {} }
  },

  'POST /v2/auth/login/s3': s3,
  async 'POST /v2/auth/reauthenticate/s3'() {
    const { app, body } = await s3()
    const owner = app.visitor()
    await owner.post('/v2/auth/login/s3', body)
    return { app, body, owner }
  },

  'GET /v2/auth/sso/{provider}/start': (world) => oidc(world),
  async 'GET /v2/auth/sso/{provider}/callback'(world) {
    const { idp, provider, params, browser } = await oidc(world)
    const { searchParams } = new URL(await reachCallback(browser, provider, person(idp)))
    return { params, query: Object.fromEntries(searchParams), owner: jarOf(browser, world) }
  },
  async 'POST /v2/auth/sso/challenge'(world) {
    const { idp, provider, browser } = await oidc(world, { trust_email: true })
    const owner = await world.user()
    const email = `${owner.username}@example.com`
    await world.app.auth.users.update(owner.id, { email, emailVerified: true })
    await addApp(world, owner)
    await browser.send(await reachCallback(browser, provider, person(idp, { email })))
    return { owner: jarOf(browser, world) }
  },
  async 'POST /v2/auth/sso/{provider}/logout'(world) {
    const { idp, params } = await oidc(world)
    const events = { 'http://schemas.openid.net/event/backchannel-logout': {} }
    const iat = Math.floor(Date.now() / 1000)
    const logout_token = await idp.sign({
      iss: idp.url,
      aud: 'hallpass',
      sub: 'ada',
      iat,
      jti: randomUUID(),
      events,
    })
    return { params, body: { logout_token } }
  },
  async 'POST /v2/auth/sso/{provider}/events'(world) {
    const { idp, params } = await oidc(world, { signals: true })
    const claims = {
      iss: idp.url,
      aud: 'hallpass',
      iat: Math.floor(Date.now() / 1000),
      jti: randomUUID(),
      events: { 'https://schemas.openid.net/secevent/ssf/event-type/verification': {} },
    }
    const token = await idp.sign(claims, undefined, { typ: 'secevent+jwt' })
    return { params, body: new Blob([token], { type: 'application/secevent+jwt' }) }
  },
  'GET /v2/auth/sso/{provider}/metadata': saml,
  async 'POST /v2/auth/sso/{provider}/callback'(world) {
    const { idp, provider, params, browser } = await saml(world)
    const { form } = await idp.respond((await browser.send(provider.urls.start)).location, person(idp))
    return { params, body: form, owner: jarOf(browser, world) }
  },
  async 'GET /v2/auth/sso/{provider}/logout'(world) {
    const { idp, provider, params } = await saml(world)
    return { params, query: new URL(idp.logoutRequest(provider.urls.logout, { nameId: 'ada' })).search }
  },
}
