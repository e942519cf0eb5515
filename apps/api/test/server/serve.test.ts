import { readFileSync } from 'node:fs'
import { get } from 'node:https'
import { makeCertificate, openssl } from '@hallpass/test-support/certificates'
import { freePort } from '@hallpass/test-support/free-port'
import { createDatabase, startCluster } from '@hallpass/test-support/postgres'
import { hasPostgres, postgresDirectory } from '@hallpass/test-support/prerequisites'
import { runCli, startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { useScratch } from '../scratch.ts'

const scratch = useScratch()
const password = 'seven purple staplers'
const METRICS_TOKEN = 'a-token-for-prometheus'
const logOf = (server) =>
  server
    .stdout()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

async function serverForTest(options) {
  const server = await startServer(options)
  onTestFinished(async () => void (await server.kill()))
  return server
}

test('a bad setting stops the start with its name and no stack', async () => {
  const { code, stderr } = await runCli(['serve'], { env: { SESSION_HOURS: 'soon' } })
  expect(code).toBe(1)
  expect(stderr).toMatch(/^The settings are not valid:\n {2}SESSION_HOURS \(environment\): "soon" [^\n]+\n$/)
})

test('with no database named, NODE_ENV=production in .env stops the start', async () => {
  const { code, stderr } = await runCli(['serve'], {
    cwd: scratch({ '.env': 'NODE_ENV=production\nPORT=0' }),
  })
  expect([code, stderr]).toEqual([1, expect.stringContaining('DATABASE_URL')])
})

describe.skipIf(!hasPostgres)('on Postgres', () => {
  let database
  let server
  let admin

  beforeAll(async () => {
    database = await createDatabase()
    const env = { DATABASE_URL: database.url, LOG_REQUESTS: 'true', TRUST_PROXY: 'loopback', METRICS_TOKEN }
    server = await startServer({ env })
    admin = new Visitor(server.url)
  })
  afterAll(async () => {
    await server.kill()
    await database.drop()
  })

  test('the setup link is printed apart from the log, and makes the first admin', async () => {
    await server.waitUntil(() => server.stderr().includes('#token='))
    const [, page, token] = /(http\S+)#token=(\S+)/.exec(server.stderr())
    expect(page).toBe(`http://localhost:${server.port}/setup`)
    expect((await admin.post('/v2/auth/setup', { token, username: 'ada', password })).outcome).toBe('200')
    expect(server.stdout()).not.toContain(token)
  })

  test('/ leads to the console, and an unknown path is a JSON 404', async () => {
    expect((await admin.get('/')).headers.location).toBe('admin')
    expect((await admin.get('/nothing')).outcome).toBe('404 not_found')
    expect((await admin.get('/assets/%')).status).toBeLessThan(500)
  })

  test("a trusted proxy's headers count, and the probes need no HTTPS", async () => {
    const proxied = new Visitor(server.url, { host: 'auth.example.com', 'x-forwarded-for': '203.0.113.7' })
    const login = (headers) => proxied.post('/v2/auth/login', { identifier: 'ada', password }, headers)
    expect((await login({})).outcome).toBe('426 tls_required')
    expect((await login({ 'x-forwarded-proto': 'https' })).body.session.ip_address).toBe('203.0.113.7')
    expect([(await proxied.get('/healthz')).status, (await proxied.get('/readyz')).status]).toEqual([
      200, 200,
    ])
  })

  test('metrics need the token, and count hits, refusals and revocations', async () => {
    const other = new Visitor(server.url)
    await other.post('/v2/auth/login', { identifier: 'ada', password })
    const replay = other.copy()
    await other.get('/v2/auth/me')
    await other.get('/v2/auth/me')
    await other.post('/v2/auth/logout')
    await replay.get('/v2/auth/me')

    expect((await admin.get('/metrics')).outcome).toBe('401 unauthenticated')
    expect((await admin.get('/metrics', { authorization: 'Bearer wrong' })).outcome).toBe(
      '401 unauthenticated',
    )
    const { text } = await admin.get('/metrics', { authorization: `Bearer ${METRICS_TOKEN}` })
    expect(text).toMatch(/^hallpass_cache_hits_total [1-9]/m)
    expect(text).toMatch(/^hallpass_refusals_total\{code="session_revoked"\} 1$/m)
    expect(text).toMatch(/^hallpass_revoke_duration_seconds_count [1-9]/m)
    expect(text).toMatch(/^hallpass_sync_age_seconds \d/m)
    const page = readFileSync(new URL('../../../../docs/operations.md', import.meta.url), 'utf8')
    for (const [, name] of text.matchAll(/^# TYPE (hallpass_\w+)/gm)) expect(page).toContain(name)
  })

  test('the log is JSON lines, with no credential and no query', async () => {
    await admin.get('/v2/admin/sessions?q=private-search')
    await server.waitUntil(() => server.stdout().includes('/v2/admin/sessions'))
    expect(logOf(server)).toContainEqual(
      expect.objectContaining({ level: 'info', path: '/v2/admin/sessions', status: 200 }),
    )
    for (const secret of [password, admin.cookies.get('hallpass'), METRICS_TOKEN, 'private-search']) {
      expect(server.log()).not.toContain(secret)
    }
  })

  test('SIGTERM lets a request finish, and exits with 0', async () => {
    const node = await serverForTest({ env: { DATABASE_URL: database.url } })
    expect((await new Visitor(node.url).get('/metrics')).outcome).toBe('404 not_found')
    // A revocation waits for this long, which keeps the request in flight.
    await database.query('update hallpass.installation set lease_ceiling_ms = 1000')
    const logout = admin.copy(node.url).post('/v2/auth/logout')
    await node.waitUntil(async () => (await admin.get('/v2/auth/me')).status === 401)
    const stopped = node.stop()
    expect((await logout).status).toBe(204)
    expect(await stopped).toBe(0)
    expect(node.stderr()).toBe('')
  })

  test.skipIf(!openssl)(
    'it serves HTTPS on a port that it chose, and SIGHUP loads a renewed certificate',
    async () => {
      const directory = scratch()
      const files = makeCertificate(directory)
      const env = {
        DATABASE_URL: database.url,
        PORT: '0',
        METRICS_PORT: '0',
        TRUST_PROXY: 'loopback',
        ...files,
      }
      const node = await serverForTest({ env, readyPath: false })
      await node.waitUntil(() => node.stdout().includes('"Ready"'))
      const { url, metrics_url } = Object.assign({}, ...logOf(node))
      const status = (path, headers = {}) =>
        new Promise((resolve) => {
          const options = { ca: readFileSync(files.TLS_CERT_FILE), agent: false, headers }
          get(url + path, options, (answer) => resolve(answer.resume().statusCode)).on('error', (error) =>
            resolve(error.code),
          )
        })
      expect([await status('/readyz'), await status('/metrics')]).toEqual([200, 404])
      // A remote client's credential is judged, where plain HTTP would get 426.
      const remote = { 'x-forwarded-for': '203.0.113.7', authorization: 'Bearer unknown' }
      expect(await status('/v2/auth/me', remote)).toBe(401)
      expect(await (await fetch(metrics_url)).text()).toContain('hallpass_syncs_total')

      makeCertificate(directory)
      expect(await status('/readyz')).toBe('DEPTH_ZERO_SELF_SIGNED_CERT')
      node.process.kill('SIGHUP')
      await expect.poll(() => status('/readyz')).toBe(200)
      expect(await node.stop()).toBe(0)
    },
  )

  test('a database that does not exist ends the start, with the reason', async () => {
    const { code, stderr } = await runCli(['serve'], {
      env: { DATABASE_URL: `${database.url}_gone`, PORT: '0' },
    })
    expect([code, stderr]).toEqual([1, expect.stringContaining('does not exist')])
  })
})

test('SIGTERM ends a server that is still waiting for its database, whose password is not logged', async () => {
  const env = { DATABASE_URL: `postgres://a:hunter2@127.0.0.1:${await freePort()}/a` }
  const server = await serverForTest({ env, readyPath: '/healthz' })
  await server.waitUntil(() => server.stdout().includes('ECONNREFUSED'))
  expect(await server.stop()).toBe(0)
  expect(server.log()).not.toContain('hunter2')
})

test.skipIf(!postgresDirectory)(
  'it listens before Postgres is up, and /readyz follows the database',
  async () => {
    const cluster = await startCluster()
    onTestFinished(() => cluster.remove())
    await cluster.stop()
    const server = await serverForTest({ env: { DATABASE_URL: cluster.url }, readyPath: '/healthz' })
    const probe = async (path) => (await new Visitor(server.url).get(path)).outcome
    expect(await probe('/readyz')).toBe('503 store_unavailable')
    await cluster.start()
    await expect.poll(() => probe('/readyz')).toBe('200')
    await cluster.stop()
    await expect.poll(() => probe('/readyz')).toBe('503 store_unavailable')
    expect(await probe('/healthz')).toBe('200')
  },
)
