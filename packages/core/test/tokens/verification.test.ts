import { createPrivateKey, createPublicKey } from 'node:crypto'
import { signCookie } from '@hallpass/core/credentials/cookie'
import { signWith } from '@hallpass/core/tokens/access-token'
import { pinKey, publicHalf } from '@hallpass/core/tokens/key-material'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { decodeJwt, decodeProtectedHeader } from 'jose'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { aged, bearer, newPem, resign, startTokenApp } from './token-app.ts'

// The example key of RFC 8037, appendix A.1.
const rfc8037 = {
  kty: 'OKP',
  crv: 'Ed25519',
  d: 'nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A',
  x: '11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo',
}
const pem = createPrivateKey({ key: rfc8037, format: 'jwk' }).export({ type: 'pkcs8', format: 'pem' })
const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')

let app
let token
beforeAll(async () => {
  app = await startTokenApp({
    tokens: { privateKey: pem, issuer: 'https://id.example.com', audience: 'api' },
  })
  token = (await app.issue()).access_token
})
afterAll(() => app.close())

test('our signer gives the Ed25519 signature of RFC 8037, appendix A.4', async () => {
  const key = pinKey('EdDSA', pem)
  expect(publicHalf(key)).toEqual({ kty: 'OKP', crv: 'Ed25519', x: rfc8037.x })
  expect((await signWith(key, {}, 'Example of Ed25519 signing')).split('.')).toEqual([
    'eyJhbGciOiJFZERTQSJ9',
    'RXhhbXBsZSBvZiBFZDI1NTE5IHNpZ25pbmc',
    'hgyY0il_MGCjP0JzlnLWG1PPOt7-09PGcvMg3AIbQR6dWbhijcNR4ki4iylGjg5BhVsPt9g7sVvpAr_MuM0KAg',
  ])
})

test('a token signed again with the right key is accepted, so each refusal below has one cause', async () => {
  expect((await app.use(await resign(token, pem, { jti: 'another' }))).outcome).toBe('200')
})

const publicPem = () => Buffer.from(createPublicKey(pem).export({ type: 'spki', format: 'pem' }))

test.each([
  [
    'no signature',
    () => `${encode({ ...decodeProtectedHeader(token), alg: 'none' })}.${token.split('.')[1]}.`,
  ],
  ['HS256 under the public key', () => resign(token, publicPem(), {}, { alg: 'HS256' })],
  [
    'RS256 under our key id',
    () => resign(token, newPem('rsa', { modulusLength: 2048 }), {}, { alg: 'RS256' }),
  ],
  ["another name for our key's algorithm", () => resign(token, pem, {}, { alg: 'Ed25519' })],
  ['another key', () => resign(token, newPem())],
  [
    'its own key in the header',
    (own = newPem()) => resign(token, own, {}, { jwk: createPublicKey(own).export({ format: 'jwk' }) }),
  ],
  ['an unknown key id', () => resign(token, pem, {}, { kid: 'sig_unknown' })],
  ['another audience', () => resign(token, pem, { aud: 'billing' })],
  ['another issuer', () => resign(token, pem, { iss: 'https://other.example.com' })],
  ['the type of an ID token', () => resign(token, pem, {}, { typ: 'JWT' })],
  ['no type', () => resign(token, pem, {}, { typ: undefined })],
  ['no expiry', () => resign(token, pem, { exp: undefined })],
  ['a start in the future', () => resign(token, pem, { nbf: decodeJwt(token).exp })],
  ["a subject who is not the session's user", () => resign(token, pem, { sub: 'someone-else' })],
  ['the public id in place of the sid', () => resign(token, pem, { sid: decodeJwt(token).session_id })],
  [
    'an edited payload',
    () =>
      token
        .split('.')
        .with(1, encode({ ...decodeJwt(token), roles: ['staff'] }))
        .join('.'),
  ],
  ['a padded signature', () => `${token}==`],
  ['its end cut off', () => token.slice(0, -10)],
])('a token with %s gets 401, while the real one is cached', async (_, make) => {
  expect((await app.use(token)).outcome).toBe('200')
  const wrong = await make()
  for (const _attempt of ['first', 'again']) {
    const refused = await app.use(wrong)
    expect(refused.outcome).toBe('401 invalid_token')
    expect(refused.headers['www-authenticate']).toContain('error="invalid_token"')
  }
})

test('a token past its expiry gets token_expired, and can still log its session out', async () => {
  const { access_token } = await app.issue()
  const expired = await aged(access_token, pem, 901)
  expect((await app.use(expired)).outcome).toBe('401 token_expired')
  await app.visitor(bearer(expired)).post('/v2/auth/logout')
  expect((await app.use(access_token)).outcome).toBe('401 session_revoked')
})

test('a cookie, an access token and a refresh token never pass for one another, cached or not', async () => {
  const browser = await app.signIn({ id: 'both' })
  const cookie = browser.cookies.get('hallpass')
  const { access_token, refresh_token } = await app.issue({ id: 'both' })
  const asCookie = (value) => app.visitor({ cookie: `hallpass=${value}` }).get('/private')
  const now = new Date()
  const crossings = async () => [
    await app.use(cookie),
    await app.use(refresh_token),
    await asCookie(access_token),
    await asCookie(refresh_token),
    await app.refresh(cookie),
    await app.visitor({ 'x-api-key': access_token }).get('/private'),
    // Each with the other's sid, under the right key.
    await app.use(await resign(access_token, pem, { sid: decodeJwt(cookie).sid })),
    await asCookie((await signCookie(app.core.secrets, decodeJwt(access_token).sid, now, now)).value),
  ]
  const refusals = Array(8).fill('401 invalid_token')

  expect((await crossings()).map(({ outcome }) => outcome)).toEqual(refusals)
  expect([(await browser.get('/private')).status, (await app.use(access_token)).status]).toEqual([200, 200])
  expect((await crossings()).map(({ outcome }) => outcome)).toEqual(refusals)
})

test('a token in the URL is no credential', async () => {
  expect((await app.visitor().get(`/private?access_token=${token}`)).outcome).toBe('401 unauthenticated')
})

describe.skipIf(!hasPostgres)("a node's own clock", () => {
  afterEach(() => vi.useRealTimers())

  test.each([
    ['6 s behind', -6000],
    ['a day ahead', 86_400_000],
  ])('may be %s: tokens and cookies follow that of the database', async (_, skewMs) => {
    const fromA = await app.issue()
    const expired = await aged(fromA.access_token, pem, 901)
    const [live, lapsed] = [await app.signIn({ id: 'skew' }), await app.signIn({ id: 'skew' })]
    await app.sql('update hallpass.sessions set expires_at = now() where id = $1', [lapsed.sessionId])
    vi.setSystemTime(Date.now() + skewMs)
    const b = await app.addNode()
    expect((await b.use(fromA.access_token)).outcome).toBe('200')
    expect((await b.use(expired)).outcome).toBe('401 token_expired')
    expect((await live.copy(b.url).get('/private')).outcome).toBe('200')
    expect((await lapsed.copy(b.url).get('/private')).outcome).toBe('401 session_expired')
    const fromB = (await b.refresh(fromA.refresh_token)).body
    vi.useRealTimers()

    expect((await app.use(fromB.access_token)).outcome).toBe('200')
    const { iat } = decodeJwt(fromB.access_token)
    expect(iat).toBeGreaterThanOrEqual(decodeJwt(fromA.access_token).iat)
    expect(iat).toBeLessThanOrEqual(decodeJwt((await app.issue()).access_token).iat)
  })
})
