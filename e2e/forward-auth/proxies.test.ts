import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { connect } from 'node:http2'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { listen, startApp } from '@hallpass/test-support/app'
import { makeCertificate, openssl } from '@hallpass/test-support/certificates'
import { ageProofs } from '@hallpass/test-support/device'
import { freePort } from '@hallpass/test-support/free-port'
import { Visitor } from '@hallpass/test-support/visitor'
import express from 'express'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { proxies } from './proxies.ts'

const admin = { username: 'admin', password: 'plum orbit lantern 42' }
const bearer = (token) => ({ authorization: `Bearer ${token}` })
const portOf = ({ url }) => Number(new URL(url).port)

/** As the standalone server has it, with TRUST_PROXY=loopback. */
const wire = (app, auth) => app.set('trust proxy', 'loopback').use(auth.router())

for (const { name, program, start, whenDown, redirects = true } of proxies) {
  describe.skipIf(!program || !openssl)(`behind ${name}, with the configuration that the docs print`, () => {
    const reached = []
    let directory
    let origin
    let hallpass
    let service
    let proxy
    let visitor
    let ca

    beforeAll(async () => {
      directory = mkdtempSync(join(tmpdir(), 'hallpass-proxy-'))
      ca = readFileSync(makeCertificate(directory).TLS_CERT_FILE)
      const port = await freePort()
      origin = `https://127.0.0.1:${port}`
      visitor = (headers = {}) => new Visitor(origin, headers, ca)
      hallpass = await startApp({ admin, publicUrl: `${origin}/auth` }, { wire })
      service = await listen(
        express().use(express.json(), ({ method, url, headers, body }, res) => {
          reached.push(url)
          res.json({ method, headers, body })
        }),
      )
      proxy = start(program, {
        directory,
        port,
        hallpassPort: portOf(hallpass),
        servicePort: portOf(service),
      })
      const config = () => visitor().get('/auth/v2/auth/config')
      await proxy.waitUntil(() =>
        config().then(
          ({ status }) => status === 200,
          () => false,
        ),
      )
    })

    afterAll(async () => {
      await proxy?.end('SIGKILL')
      service?.server.close()
      await hallpass?.close()
      rmSync(directory, { recursive: true, force: true })
    })

    async function signIn(more = {}) {
      const browser = visitor()
      const login = { identifier: admin.username, password: admin.password, ...more }
      return { browser, ...(await browser.post('/auth/v2/auth/login', login)).body }
    }

    test('a stranger gets 401, or the sign-in page, and never reaches the service', async () => {
      const refused = await visitor({ 'x-auth-user-id': 'made-up' }).get('/stranger')
      expect([refused.status, refused.headers['www-authenticate']]).toEqual([401, 'Bearer realm="hallpass"'])
      const { status, headers } = await visitor({ accept: 'text/html' }).get('/stranger?a=1&b=2')
      expect([status, headers[redirects ? 'location' : 'x-auth-redirect']]).toEqual([
        redirects ? 302 : 401,
        `${origin}/auth/login?next=%2Fstranger%3Fa%3D1%26b%3D2`,
      ])
      expect(reached).toEqual([])
    })

    test('the service gets the body and the user, until the session is revoked', async () => {
      const { browser, user, session } = await signIn()
      expect(
        (
          await browser.post(
            redirects ? '/notes?role=x' : '/notes?page=2&q=a%20b',
            { text: 'hello' },
            { origin },
          )
        ).body,
      ).toMatchObject({
        method: 'POST',
        body: { text: 'hello' },
        headers: {
          'x-auth-user-id': user.id,
          'x-auth-username': 'admin',
          'x-auth-tenant-id': user.tenant_id,
          'x-auth-roles': 'admin',
        },
      })
      await hallpass.auth.sessions.revoke(session.id)
      expect((await browser.get('/notes')).status).toBe(401)
    })

    test('headers that the client made up are replaced, even where the user has no roles', async () => {
      const newcomer = { username: 'newcomer', password: 'quiet river stone 77' }
      await (await signIn()).browser.post('/auth/v2/admin/users', { ...newcomer, roles: [] })
      const { browser } = await signIn({ identifier: newcomer.username, password: newcomer.password })
      const { headers } = (await browser.get('/', { 'x-auth-username': 'admin', 'x-auth-roles': 'admin' }))
        .body
      expect([headers['x-auth-username'], headers['x-auth-roles'] ?? '']).toEqual(['newcomer', ''])
    })

    test("another site's write is refused, whatever method it claims", async () => {
      const { browser } = await signIn()
      const crossSite = { origin: 'https://other.example', 'sec-fetch-site': 'cross-site' }
      expect((await browser.get('/notes', crossSite)).status).toBe(200)
      expect((await browser.post('/notes', {}, { ...crossSite, 'x-forwarded-method': 'GET' })).status).toBe(
        403,
      )
    })

    test('an access token can write, and a read key can only read', async () => {
      const app = visitor(bearer((await signIn({ mode: 'token' })).access_token))
      expect((await app.post('/notes', {})).status).toBe(200)
      const expires_at = new Date(Date.now() + 86_400_000).toISOString()
      const script = visitor(
        bearer((await app.post('/auth/v2/auth/keys', { name: 'r', expires_at })).body.token),
      )
      expect((await script.get('/notes')).status).toBe(200)
      expect((await script.delete('/notes', { 'x-forwarded-method': 'GET' })).status).toBe(403)
    })

    test('a proof rotates where the proxy can pass it on, and nobody is signed out where it cannot', async () => {
      await hallpass.auth.tenants.updatePolicy('default', { cookieRotation: 600 })
      onTestFinished(() => hallpass.auth.tenants.updatePolicy('default', { cookieRotation: null }))
      const { browser, session } = await signIn()
      for (let rotation = 0; rotation < 2; rotation++) {
        await hallpass.sql(ageProofs, [session.id, 700])
        for (let turn = 0; turn < 3; turn++) {
          const { status, headers } = await browser.get('/notes')
          expect([status, headers['cache-control']]).toEqual([200, headers['set-cookie'] && 'no-store'])
          await hallpass.core.proofs.flush()
        }
      }
      expect(browser.cookieHeader.match(/\.proof\.\d/g)).toEqual([name === 'nginx' ? '.proof.3' : '.proof.1'])
    })

    if (name === 'nginx') {
      test('over HTTP/2, the 426 for a proxy that is not trusted reaches the client', async () => {
        const { access_token } = await signIn({ mode: 'token' })
        const client = connect(origin, { ca })
        hallpass.app.set('trust proxy', false)
        onTestFinished(() => {
          hallpass.app.set('trust proxy', 'loopback')
          client.destroy()
        })
        // A host that is not loopback, for which plain HTTP would pass.
        const asked = {
          ':path': '/auth/v2/auth/me',
          ...bearer(access_token),
          ':authority': 'app.example.com',
        }
        const [headers] = await once(client.request(asked), 'response')
        expect(headers[':status']).toBe(426)
      })

      test('a sliding token comes back to the client, in an answer that no cache keeps', async () => {
        await hallpass.sql(`update hallpass.tenants set policy = '{"sliding_tokens": true}'`)
        const app = visitor(bearer((await signIn({ mode: 'token' })).access_token))
        expect((await app.get('/notes')).headers).not.toHaveProperty('cache-control')

        const { lease } = hallpass.core
        const databaseTime = lease.databaseTime.bind(lease)
        const later = vi.spyOn(lease, 'databaseTime').mockImplementation((at) => databaseTime(at) + 500_000)
        const { headers } = await app.get('/notes')
        later.mockRestore()
        expect(headers['cache-control']).toBe('no-store')
        expect((await visitor(bearer(headers['x-refreshed-token'])).get('/notes')).status).toBe(200)
      })
    }

    test('with Hallpass down, the answer is a server error and not a way to the sign-in page', async () => {
      const { browser } = await signIn()
      hallpass.server.close().closeAllConnections()
      expect((await browser.get('/down', { accept: 'text/html' })).status).toBe(whenDown)
      expect(reached).not.toContain('/down')
    })
  })
}
