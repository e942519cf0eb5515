import { generateKeyPairSync, randomUUID } from 'node:crypto'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { SignJWT, UnsecuredJWT } from 'jose'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { serve } from './counterparts/loopback.ts'
import { startOidcProvider } from './counterparts/oidc-provider.ts'
import { createVisitor } from './visitor.ts'
import { person, reachCallback, signIn, startWorld } from './world.ts'

const types = {
  revoked: 'caep/event-type/session-revoked',
  credential: 'caep/event-type/credential-change',
  allRevoked: 'risc/event-type/sessions-revoked',
  disabled: 'risc/event-type/account-disabled',
}
const now = () => Math.floor(Date.now() / 1000)

describe.skipIf(!hasPostgres)('Shared Signals', () => {
  let world
  let idp
  let provider
  beforeAll(async () => {
    ;[world, idp] = await Promise.all([startWorld(), startOidcProvider()])
    provider = await world.addOidc(idp, { signals: true })
  })
  afterAll(() => Promise.all([world.app.close(), idp.close()]))

  const bySub = (sub, iss = idp.url) => ({ format: 'iss_sub', iss, sub })
  const claimsOf = (type, sub_id, more = {}) => ({
    iss: idp.url,
    aud: provider.client_id,
    iat: now(),
    jti: randomUUID(),
    sub_id,
    events: { [`https://schemas.openid.net/secevent/${type}`]: {} },
    ...more,
  })
  const sign = (claims, key?) => idp.sign(claims, key, { typ: 'secevent+jwt' })
  const push = (token, to = provider, type = 'application/secevent+jwt') =>
    world.app.visitor().post(`/v2/auth/sso/${to.id}/events`, token, { 'content-type': type })
  const send = async (type, subject, to = provider) =>
    (await push(await sign(claimsOf(type, subject, { aud: to.client_id })), to)).status

  /** The other node has the session in its cache. */
  async function signedIn(through = provider, account = person(idp)) {
    const { browser } = await signIn(through, account)
    const { user } = await world.me(browser, world.other)
    const status = async () => (await world.me(browser, world.other)).status
    const isActive = async () => (await world.app.auth.users.get(user.id)).active
    return { account, user, status, isActive }
  }

  test.each([
    ['session-revoked, by iss_sub', types.revoked, (name) => bySub(name)],
    [
      'credential-change, by email',
      types.credential,
      (name) => ({ format: 'email', email: `${name}@EXAMPLE.com` }),
    ],
    [
      'sessions-revoked, by a complex subject',
      types.allRevoked,
      (name) => ({ format: 'complex', user: bySub(name), device: { format: 'opaque', id: 'laptop' } }),
    ],
    [
      'session-revoked, by aliases',
      types.revoked,
      (name) => ({
        format: 'aliases',
        identifiers: [{ format: 'phone_number' }, { format: 'opaque', id: name }],
      }),
    ],
  ])("%s ends that user's sessions on every node, and no other's", async (_, type, subject) => {
    const [user, bystander] = [await signedIn(), await signedIn()]
    const own = await world.app.signIn(user.user.id)
    expect(await user.status()).toBe(200)
    expect(await send(type, subject(user.account))).toBe(202)
    expect([await user.status(), (await own.get('/private')).status, await bystander.status()]).toEqual([
      401, 401, 200,
    ])
    expect(await user.isActive()).toBe(true)
  })

  test("a subject that names only the provider's session ends that one", async () => {
    const laptop = await signedIn()
    const phone = await signedIn(provider, laptop.account)
    const [{ id }] = await world.app.sql(
      'select provider_session as id from hallpass.provider_sessions where subject = $1 order by session_id',
      [laptop.account],
    )
    expect(await send(types.revoked, { format: 'complex', session: { format: 'opaque', id } })).toBe(202)
    expect([await laptop.status(), await phone.status()]).toEqual([401, 200])
  })

  test('account-disabled blocks, and is on record', async () => {
    const user = await signedIn()
    expect(await send(types.disabled, bySub(user.account))).toBe(202)
    expect([await user.status(), await user.isActive()]).toEqual([401, false])
    const { events } = await world.app.auth.audit.list({
      action: 'provider.signal',
      targetUserId: user.user.id,
    })
    expect(events).toMatchObject([{ details: { provider: provider.id, signal: 'account-disabled' } }])
  })

  test('a replay is acknowledged and changes nothing, days later too', async () => {
    const { account } = await signedIn()
    const token = await sign(claimsOf(types.revoked, bySub(account)))
    expect((await push(token)).status).toBe(202)
    await world.app.sql("update hallpass.sso_marks set at = at - interval '6 days'")
    await world.app.core.housekeeping.runChores()
    const again = await signedIn(provider, account)
    expect((await push(token)).status).toBe(202)
    expect(await again.status()).toBe(200)
  })

  test('a sign-in that was under way does not outrun a signal', async () => {
    const account = person(idp)
    const browser = createVisitor()
    const callback = await reachCallback(browser, provider, account)
    expect(await send(types.revoked, bySub(account))).toBe(202)
    const answer = await browser.send(callback)
    if (answer.movesTo?.startsWith('callback?')) await browser.send(new URL(answer.movesTo, answer.url).href)
    expect((await world.me(browser)).status).toBe(401)
  })

  test('a token that is not right is refused with the code of RFC 8935, and changes nothing', async () => {
    const user = await signedIn()
    const claims = (more = {}) => claimsOf(types.disabled, bySub(user.account), more)
    const refused = [
      ['invalid_key', await sign(claims(), idp.strangeKey())],
      [
        'invalid_key',
        await new SignJWT(claims()).setProtectedHeader({ alg: 'HS256' }).sign(new Uint8Array(32)),
      ],
      ['invalid_key', new UnsecuredJWT(claims()).encode()],
      ['invalid_issuer', await sign(claims({ iss: 'https://other.example.com' }))],
      ['invalid_audience', await sign(claims({ aud: 'another client' }))],
      ['invalid_request', await idp.sign(claims())],
      ['invalid_request', await sign(claims({ iat: now() - 8 * 86_400 }))],
      ['invalid_request', await sign(claims({ jti: undefined }))],
      ['invalid_request', await sign(claims({ sub: user.account }))],
      [
        'invalid_request',
        await sign(claims({ sub_id: { format: 'phone_number', phone_number: '+12065550100' } })),
      ],
      ['invalid_request', await sign(claims({ events: {} }))],
      ['invalid_request', 'not a token'],
    ]
    const answers = []
    for (const [, token] of refused) answers.push(await push(token))
    expect(answers.map(({ status, body }) => [status, body?.err])).toEqual(refused.map(([err]) => [400, err]))
    expect((await push(await sign(claims()), provider, 'text/plain')).status).toBe(400)
    expect(await user.status()).toBe(200)
  })

  test('it is off until asked for, and an event of another type is only acknowledged', async () => {
    const plain = await world.addOidc(idp)
    const user = await signedIn(plain)
    expect(await send(types.disabled, bySub(user.account), plain)).toBe(404)
    await world.change(plain, { signals: true })
    expect(await send('ssf/event-type/verification', bySub(user.account), plain)).toBe(202)
    expect(await user.status()).toBe(200)
  })

  test("it reaches neither another provider's user, nor one with only a password", async () => {
    const theirs = await signedIn(await world.addOidc(idp))
    const local = await world.addUser({ email: 'local@example.com', email_verified: true })
    for (const subject of [
      bySub(theirs.account),
      { format: 'email', email: theirs.user.email },
      { format: 'email', email: local.email },
      { format: 'opaque', id: local.id },
    ]) {
      expect(await send(types.disabled, subject)).toBe(202)
    }
    expect([await theirs.status(), (await world.app.auth.users.get(local.id)).active]).toEqual([200, true])
  })

  test('after a change of issuer, it does not reach the users of the earlier one', async () => {
    const moved = await world.addOidc(idp, { signals: true })
    const user = await signedIn(moved)
    const next = await startOidcProvider()
    onTestFinished(() => next.close())
    await world.change(moved, { issuer: next.url, client_secret: 'another' })
    for (const subject of [
      bySub(user.account, next.url),
      bySub(user.account),
      { format: 'opaque', id: user.account },
      { format: 'email', email: user.user.email },
    ]) {
      const claims = claimsOf(types.disabled, subject, { iss: next.url, aud: moved.client_id })
      expect((await push(await next.sign(claims, undefined, { typ: 'secevent+jwt' }), moved)).status).toBe(
        202,
      )
    }
    expect(await user.isActive()).toBe(true)
  })

  test("of a user above the provider's ceiling, it ends only the sessions that it started", async () => {
    const limited = await world.addOidc(idp, { signals: true })
    const user = await signedIn(limited)
    const ceiling = JSON.stringify({ permissions: [], tenant_scope: [limited.tenant_id] })
    await world.app.sql('update hallpass.providers set ceiling = $2::text::jsonb where id = $1', [
      limited.id,
      ceiling,
    ])
    await world.app.auth.users.update(user.user.id, { roles: ['admin'] })
    const own = await world.app.signIn(user.user.id)
    expect(await send(types.disabled, bySub(user.account), limited)).toBe(202)
    expect([await user.status(), (await own.get('/private')).status, await user.isActive()]).toEqual([
      401,
      200,
      true,
    ])
  })

  test('a member of a subject is ignored unless the transmitter calls it critical', async () => {
    const strict = await startOidcProvider()
    onTestFinished(() => strict.close())
    const via = await world.addOidc(strict, { signals: true })
    const laptop = await signedIn(via, person(strict))
    const phone = await signedIn(via, laptop.account)
    const [{ id }] = await world.app.sql(
      'select provider_session as id from hallpass.provider_sessions where subject = $1 order by session_id',
      [laptop.account],
    )
    const other = { format: 'opaque', id }
    async function sendWith(members, type = types.revoked) {
      const subject = { format: 'complex', user: bySub(laptop.account, strict.url), ...members }
      const claims = claimsOf(type, subject, { iss: strict.url, aud: via.client_id })
      const { status } = await push(await strict.sign(claims, undefined, { typ: 'secevent+jwt' }), via)
      return [status, await laptop.status(), await phone.status()]
    }
    const configure = (status) =>
      strict.overrides.set('/.well-known/ssf-configuration', (_, response) =>
        response.writeHead(status).end(JSON.stringify({ critical_subject_members: ['device', 'session'] })),
      )

    configure(502)
    expect(await sendWith({ device: other })).toEqual([503, 200, 200])
    configure(200)
    expect(await sendWith({ device: other })).toEqual([400, 200, 200])
    expect(await sendWith({ session: other }, types.disabled)).toEqual([400, 200, 200])
    expect(await sendWith({ session: other })).toEqual([202, 401, 200])
    expect(await sendWith({ tenant: other })).toEqual([202, 401, 401])
  })

  test('a transmitter with an issuer and keys of its own is found by its configuration', async () => {
    const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
    let isDown = true
    const site = await serve(({ url }, response) => {
      const documents = {
        '/.well-known/ssf-configuration/acme': { issuer: `${site.url}/acme`, jwks_uri: `${site.url}/keys` },
        '/.well-known/openid-configuration': {
          issuer: site.url,
          authorization_endpoint: site.url,
          token_endpoint: site.url,
          jwks_uri: `${site.url}/none`,
        },
        '/keys': { keys: [publicKey.export({ format: 'jwk' })] },
      }
      response.writeHead(isDown ? 502 : 200).end(JSON.stringify(documents[url]))
    })
    onTestFinished(() => site.close())
    const own = await world.addOidc(idp, { signals: true })
    const user = await signedIn(own)
    await world.change(own, { signals_issuer: `${site.url}/acme`, signals_audience: 'stream-1' })
    const claims = claimsOf(types.revoked, bySub(user.account, site.url), {
      iss: `${site.url}/acme`,
      aud: ['stream-1'],
    })
    const token = await sign(claims, { privateKey })

    // Only the provider's own origin may be private.
    isDown = false
    expect((await push(token, own)).status).toBe(503)
    await world.app.sql(
      `with moved as (update hallpass.identities set issuer = $2 where provider_id = $1)
      update hallpass.providers set private_origin = $2, settings = settings || jsonb_build_object('issuer', $2::text)
      where id = $1`,
      [own.id, site.url],
    )
    isDown = true
    expect((await push(token, own)).status).toBe(503)
    isDown = false
    expect((await push(token, own)).status).toBe(202)
    expect(await user.status()).toBe(401)
  })
})
