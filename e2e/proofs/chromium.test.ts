import { execFileSync } from 'node:child_process'
import { hash, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { request } from 'node:http'
import { createServer } from 'node:https'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { openssl } from '@hallpass/test-support/certificates'
import { createDatabase } from '@hallpass/test-support/postgres'
import { findProgram, hasPostgres } from '@hallpass/test-support/prerequisites'
import { startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { chromium } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startPassportApp } from '../store/passport-app.ts'

// The headless shell has no device-bound sessions.
const executablePath = findProgram('chromium', 'apt install chromium')
const ttl = 6
const password = 'plum orbit lantern 42'

describe.skipIf(!executablePath || !openssl || !hasPostgres)(
  'real Chromium over HTTPS',
  { timeout: 180_000 },
  () => {
    let directory: string
    let front
    let browser
    let page
    let origin: string
    let ca: Buffer
    /** Requests go to each in turn. */
    let nodes: string[] = []
    let turn = 0

    function balance(req, res) {
      if (req.url === '/blank')
        return res.setHeader('Content-Type', 'text/html').end('<link rel="icon" href="data:,">')
      const headers = { ...req.headers, 'x-forwarded-proto': 'https', connection: 'close' }
      const sent = request(
        nodes[turn++ % nodes.length] + req.url,
        { method: req.method, headers },
        (answer) => answer.pipe(res.writeHead(answer.statusCode, answer.headers)),
      )
      req.pipe(sent.on('error', () => res.writeHead(502).end()))
    }

    beforeAll(async () => {
      directory = mkdtempSync(join(tmpdir(), 'hallpass-chromium-'))
      const make =
        'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -out cert -keyout key'
      execFileSync(openssl, [...make.split(' '), '-addext', 'subjectAltName=DNS:localhost'], {
        cwd: directory,
        stdio: 'pipe',
      })
      ca = readFileSync(join(directory, 'cert'))
      front = createServer({ cert: ca, key: readFileSync(join(directory, 'key')) }, balance).listen(
        0,
        '127.0.0.1',
      )
      await once(front, 'listening')
      origin = `https://localhost:${front.address().port}`
      const spki = new X509Certificate(ca).publicKey.export({ type: 'spki', format: 'der' })
      browser = await chromium.launchPersistentContext(join(directory, 'profile'), {
        executablePath,
        args: [
          // A lifetime of seconds would use up the quota of signatures.
          '--enable-features=DeviceBoundSessions:RefreshQuota/false,EnableBoundSessionCredentialsSoftwareKeysForManualTesting',
          `--ignore-certificate-errors-spki-list=${hash('sha256', spki, 'base64')}`,
          '--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND',
        ],
      })
      page = await browser.newPage()
      await page.goto(`${origin}/blank`)
    })

    afterAll(async () => {
      await browser?.close()
      front?.close().closeAllConnections()
      rmSync(directory, { recursive: true, force: true })
    })

    function inPage(path: string, json?: object): Promise<number> {
      const post = json && {
        method: 'POST',
        body: JSON.stringify(json),
        headers: { 'content-type': 'application/json' },
      }
      return page.evaluate(([path, init]) => fetch(path, init).then(({ status }) => status), [path, post])
    }

    /** All of the browser's cookies in a plain client, once they include a device's proof. */
    async function steal(): Promise<Visitor> {
      const thief = new Visitor(origin, {}, ca)
      await expect
        .poll(async () => {
          for (const { name, value } of await browser.cookies()) thief.cookies.set(name, value)
          return thief.cookieHeader
        })
        .toContain('.device.')
      return thief
    }

    test('a copy is refused after the lifetime while the browser goes on, on two nodes and after a restart', async () => {
      const database = await createDatabase()
      const env = {
        DATABASE_URL: database.url,
        ADMIN_USER: 'admin',
        ADMIN_PASS: password,
        TRUST_PROXY: 'loopback',
        SESSION_BIND_DEVICE: 'required',
        DEVICE_PROOF_TTL: String(ttl),
        COOKIE_ROTATION: '600',
      }
      let servers = []
      const stop = () => Promise.all(servers.map((server) => server.kill()))
      async function start() {
        servers = await Promise.all([startServer({ env }), startServer({ env })])
        nodes = servers.map(({ url }) => url)
      }
      onTestFinished(() => stop().then(() => database.drop()))
      await start()

      const me = '/v2/auth/me'
      expect(await inPage('/v2/auth/login', { identifier: 'admin', password })).toBe(200)
      expect(await inPage(me)).toBe(200)
      const thief = await steal()
      expect((await thief.get(me)).outcome).toBe('200')
      await sleep(ttl * 1000)
      for (const _ of nodes) expect((await thief.get(me)).outcome).toBe('401 device_proof_required')
      for (const _ of nodes) expect(await inPage(me)).toBe(200)

      const second = await steal()
      await stop()
      await sleep(ttl * 1000)
      // The refresh fails too, which must not cost the browser its key.
      expect(await inPage(me)).toBe(502)
      await start()
      for (const _ of nodes) expect(await inPage(me)).toBe(200)
      for (const _ of nodes) expect((await second.get(me)).outcome).toBe('401 device_proof_required')
      expect(await inPage('/v2/auth/logout', {})).toBe(204)
    })

    test('the same holds for passport, across a regenerate', async () => {
      const policy = { sessionBindDevice: 'when_available', deviceProofTtl: ttl }
      const app = await startPassportApp({ policy }, { sessionOptions: { saveUninitialized: true } })
      onTestFinished(() => app.close())
      nodes = [app.url]
      await browser.clearCookies()
      expect(await inPage('/login', { username: 'ann', password: 'right' })).toBe(200)
      await steal()
      expect(await inPage('/rotate', {})).toBe(200)
      const thief = await steal()
      expect((await thief.get('/me')).status).toBe(200)
      await sleep(ttl * 1000)
      expect([(await thief.get('/me')).status, await inPage('/me')]).toEqual([401, 200])
    })
  },
)
