import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import { createRemoteJWKSet, decodeProtectedHeader, jwtVerify } from 'jose'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createHallpass } from '../../../express/src/index.ts'
import { newPem, startTokenApp } from './token-app.ts'

const kidOf = ({ access_token }) => decodeProtectedHeader(access_token).kid
const jwksOf = async (node) => (await node.visitor().get('/.well-known/jwks.json')).body.keys
const publishedBy = async (node) => (await jwksOf(node)).map(({ kid }) => kid)
const adminOf = (node) => node.signIn({ id: 'admin', roles: ['staff'] })

/** As another service would, with nothing but the JWKS. */
function verifyOutside(node, { access_token }) {
  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', node.url))
  return jwtVerify(access_token, keys, { issuer: 'hallpass', audience: 'hallpass', typ: 'at+jwt' })
}

async function appWith(tokens) {
  const app = await startTokenApp({ tokens })
  onTestFinished(() => app.close())
  return app
}

describe.skipIf(!hasPostgres)('generated signing keys', () => {
  let a
  let b
  let admin
  beforeAll(async () => {
    a = await startTokenApp()
    b = await a.addNode()
    admin = await adminOf(a)
  })
  afterAll(() => a.close())

  const statusOf = async (id) =>
    (await admin.get('/v2/admin/signing-keys')).body.signing_keys.find((key) => key.id === id)?.status

  test('the JWKS has the public half of one key before the first token, and jose verifies against it', async () => {
    const jwks = await jwksOf(b)
    const tokens = await a.issue({ id: 'ada' })
    expect(jwks).toEqual([
      { kty: 'OKP', crv: 'Ed25519', x: expect.any(String), kid: kidOf(tokens), alg: 'EdDSA', use: 'sig' },
    ])
    expect((await verifyOutside(b, tokens)).payload.sub).toBe('ada')
  })

  test('a new key is published before it signs, and the old one kept until its tokens run out', async () => {
    const before = await a.issue()
    const { status, body } = await admin.post('/v2/admin/signing-keys/rotate')
    const { id, created_at, signs_from } = body.signing_key
    expect([status, body.signing_key.status]).toEqual([201, 'pending'])
    expect(Math.round((Date.parse(signs_from) - Date.parse(created_at)) / 1000)).toBe(900)
    expect(await publishedBy(b)).toEqual([id, kidOf(before)])
    expect(kidOf(await b.issue())).toBe(kidOf(before))

    await a.sql('update hallpass.signing_keys set signs_from = now() where id = $1', [id])
    const after = await b.issue()
    await a.core.housekeeping.runChores()
    expect(kidOf(after)).toBe(id)
    expect(await statusOf(kidOf(before))).toBe('retiring')
    for (const tokens of [before, after]) {
      expect((await a.use(tokens.access_token)).outcome).toBe('200')
      await verifyOutside(b, tokens)
    }

    await a.sql('update hallpass.signing_keys set needed_until = now()')
    await a.core.housekeeping.runChores()
    await expect.poll(() => publishedBy(b)).toEqual([id])
  })

  test("withdrawing a key stops its tokens on every node at once, and their sessions refresh under another's", async () => {
    const tokens = await a.issue()
    expect((await b.use(tokens.access_token)).outcome).toBe('200')
    const withdraw = () => admin.delete(`/v2/admin/signing-keys/${kidOf(tokens)}`)
    expect((await withdraw()).outcome).toBe('204')

    expect((await b.use(tokens.access_token)).outcome).toBe('401 invalid_token')
    await expect(verifyOutside(b, tokens)).rejects.toMatchObject({ code: 'ERR_JWKS_NO_MATCHING_KEY' })
    const renewed = (await b.refresh(tokens.refresh_token)).body
    expect((await a.use(renewed.access_token)).outcome).toBe('200')

    expect((await withdraw()).outcome).toBe('204')
    expect((await admin.delete('/v2/admin/signing-keys/sig_unknown')).outcome).toBe('404 not_found')
    const events = await a.sql(
      `select actor_id from hallpass.audit_events where action = 'signing_key.withdraw'`,
    )
    expect(events).toEqual([{ actor_id: 'admin' }])
  })

  test("one tenant's admin, and a user with no permission, cannot touch them", async () => {
    const [{ id: tenantId }] = await a.sql('select id from hallpass.tenants')
    const kid = kidOf(await a.issue())
    for (const user of [{ id: 'local', roles: ['staff'], tenantId }, { id: 'plain' }]) {
      const visitor = await a.signIn(user)
      expect((await visitor.get('/v2/admin/signing-keys')).outcome).toBe('403 forbidden')
      expect((await visitor.post('/v2/admin/signing-keys/rotate')).outcome).toBe('403 forbidden')
      expect((await visitor.delete(`/v2/admin/signing-keys/${kid}`)).outcome).toBe('403 forbidden')
    }
  })

  test('the CLI rotates, withdraws and lists them while the nodes run', async () => {
    async function cli(...args) {
      const env = { DATABASE_URL: a.databaseUrl }
      const { code, stdout, stderr } = await runCli(['signing-keys', ...args], { env })
      expect(code, stderr).toBe(0)
      return stdout
    }
    const before = await a.issue()
    const { signing_key } = JSON.parse(await cli('rotate', '--publish-for', '0', '--json'))
    expect(kidOf(await b.issue())).toBe(signing_key.id)
    expect((await b.use(before.access_token)).outcome).toBe('200')

    await cli('withdraw', kidOf(before))
    expect((await b.use(before.access_token)).outcome).toBe('401 invalid_token')
    expect(await cli('list')).toMatch(new RegExp(`${kidOf(before)} +EdDSA +generated +withdrawn`))
  })

  test('a change of algorithm signs nobody out: RS256 is published, and HS256 never is', async () => {
    const before = await a.issue()
    const rsa = await (await a.addNode({ tokens: { algorithm: 'RS256' } })).issue()
    const hmacNode = await a.addNode({ tokens: { algorithm: 'HS256' } })
    const hmac = await hmacNode.issue()

    expect((await verifyOutside(a, rsa)).protectedHeader.alg).toBe('RS256')
    expect(Object.keys((await jwksOf(a))[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use'])
    expect(decodeProtectedHeader(hmac.access_token).alg).toBe('HS256')
    expect(await publishedBy(a)).not.toContain(kidOf(hmac))
    for (const node of [a, hmacNode]) {
      for (const { access_token } of [before, rsa, hmac])
        expect((await node.use(access_token)).outcome).toBe('200')
    }
  })
})

test.skipIf(!hasPostgres)(
  'a token of a key that is still being announced is given out only once every node knows the key',
  async () => {
    const a = await startTokenApp({ leaseMs: 600 })
    onTestFinished(() => a.close())
    const b = await a.addNode()
    const [admin, first] = await Promise.all([adminOf(a), a.issue()])
    // Past the time in which the first key is new itself.
    await a.sql(`update hallpass.signing_keys set created_at = created_at - interval '1 minute'`)
    await b.core.lease.renew()
    await b.use(first.access_token)

    const rotation = admin.post('/v2/admin/signing-keys/rotate', { publish_for: 0 })
    await expect.poll(() => a.sql('select from hallpass.signing_keys')).toHaveLength(2)
    const tokens = await a.issue()
    expect(kidOf(tokens)).not.toBe(kidOf(first))
    expect((await b.use(tokens.access_token)).outcome).toBe('200')
    await rotation
  },
)

describe.skipIf(!hasPostgres)("the operator's own key", () => {
  test('signs, is never stored, and is rotated by restarts with [old, new] and then [new, old]', async () => {
    const [old, next] = [newPem(), newPem('rsa', { modulusLength: 2048 })]
    // On one line, as an environment variable often has it.
    const first = await appWith({ privateKey: old.replaceAll('\n', '\\n') })
    const before = await first.issue()
    expect((await (await adminOf(first)).post('/v2/admin/signing-keys/rotate')).outcome).toBe('409 conflict')

    const second = await first.addNode({ tokens: { privateKey: [old, next] } })
    expect(kidOf(await second.issue())).toBe(kidOf(before))
    expect(await publishedBy(first)).toHaveLength(2)

    const third = await first.addNode({ tokens: { privateKey: [next, old] } })
    const after = await third.issue()
    expect((await verifyOutside(first, after)).protectedHeader.alg).toBe('RS256')
    expect((await first.use(after.access_token)).outcome).toBe('200')
    expect((await third.use(before.access_token)).outcome).toBe('200')
    expect(await first.sql('select distinct private_key from hallpass.signing_keys')).toEqual([
      { private_key: null },
    ])
  })

  test('stays withdrawn after a restart that still names it, and the log says so', async () => {
    const first = await appWith({ privateKey: newPem() })
    const tokens = await first.issue()
    await (await adminOf(first)).delete(`/v2/admin/signing-keys/${kidOf(tokens)}`)
    await first.core.housekeeping.runChores()

    const restarted = await first.addNode()
    expect((await restarted.use(tokens.access_token)).outcome).toBe('401 invalid_token')
    expect((await restarted.use((await restarted.issue()).access_token)).outcome).toBe('200')
    expect(restarted.logs).toContainEqual(
      expect.objectContaining({ level: 'error', message: expect.stringContaining('was withdrawn') }),
    )
  })
})

test.each([
  [{ privateKey: 'a secret that is long enough for HS256' }, "set algorithm to 'HS256'"],
  [{ algorithm: 'HS256', privateKey: 'short' }, '32 characters'],
  [{ algorithm: 'RS256', privateKey: newPem() }, 'is a signing key for EdDSA'],
  [{ privateKey: newPem('rsa', { modulusLength: 1024 }) }, '2048 bits'],
  [{ privateKey: '-----BEGIN PUBLIC KEY-----\nAAAA\n-----END PUBLIC KEY-----' }, 'PEM private key'],
])('an unusable key of the operator is refused at once (%#)', (tokens, advice) => {
  expect(() => createHallpass({ database: 'postgres://127.0.0.1/unused', tokens })).toThrow(advice)
})
