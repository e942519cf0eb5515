import { listen, startApp } from '@hallpass/test-support/app'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { Visitor } from '@hallpass/test-support/visitor'
import compression from 'compression'
import cookieParser from 'cookie-parser'
import express5 from 'express'
import oldestExpress from 'express-4.16'
import express4 from 'express4'
import helmet from 'helmet'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const admin = { username: 'root', password: 'plum orbit lantern 42' }

/** Routes that show all that the host would notice of a request. */
function addHostRoutes(app, express) {
  const echo = (req, res) => {
    const { body, query, params, url, baseUrl, ip, cookies } = req
    res.cookie('theirs', '1').json({ body, query, params, url, baseUrl, ip, cookies })
  }
  app.post('/raw', express5.text({ type: '*/*' }), echo)
  app.post('/large', express.json({ limit: '1mb' }), (req, res) => res.json({ length: req.body.text.length }))
  app.all(['/', '/unparsed', '/v2/things/:id', '/.well-known/security.txt', '/assets/app.js'], echo)
  app.get('/fails', (_req, _res, next) => next(Object.assign(new Error('Theirs'), { status: 418 })))
  app.use((req, res) => res.status(404).send(`No ${req.url}`))
  app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(`Handled: ${error.name}`))
}

describe.skipIf(!hasPostgres)('in a host app', () => {
  let node

  async function serve(app) {
    const { server, url } = await listen(app)
    onTestFinished(() => server.close())
    return url
  }

  beforeAll(async () => {
    node = await startApp({ admin })
  })
  afterAll(() => node.close())

  describe.each([
    [4.16, oldestExpress],
    [4, express4],
    [5, express5],
  ])('on Express %s', (_, express) => {
    test("the host's answers are the same with Hallpass mounted at the root as without it", async () => {
      const [alone, hosting] = [express(), express()]
      const settings = { ...hosting.settings }
      hosting.use(node.auth.middleware(), node.auth.router())
      for (const app of [alone, hosting]) addHostRoutes(app, express)
      const visitor = new Visitor(await serve(hosting))
      await visitor.post('/v2/auth/login', { identifier: admin.username, password: admin.password })
      expect((await visitor.get('/v2/auth/me')).status).toBe(200)
      const twins = [visitor, visitor.copy(await serve(alone))]

      for (const request of [
        ['GET', '/?a[b]=1'],
        ['POST', '/raw', '{"signed":  true}'],
        ['POST', '/large', { text: 'x'.repeat(500_000) }],
        ['POST', '/large', '{not json'],
        ['POST', '/unparsed', { a: 1 }],
        ['GET', '/', undefined, { authorization: 'Bearer theirs', 'x-api-key': 'theirs' }],
        ['GET', '/v2/things/7'],
        ['OPTIONS', '/v2/things/7'],
        ['GET', '/v2/things/%E0'],
        ['GET', '/.well-known/security.txt'],
        ['GET', '/assets/app.js'],
        ['GET', '/fails'],
        ['GET', '/nowhere', undefined, { accept: 'text/html' }],
      ]) {
        const answers = await Promise.all(twins.map((twin) => twin.send(...request)))
        const [ours, theirs] = answers.map(({ status, text, headers: { date: _, ...headers } }) => ({
          status,
          text,
          headers,
        }))
        expect(ours, request.slice(0, 2).join(' ')).toEqual(theirs)
      }
      expect({ ...hosting.settings }).toEqual(settings)
    })

    const fronts = {
      'express.json': () => express.json(),
      'express.urlencoded': () => express.urlencoded({ extended: true }),
      'cookie-parser': () => cookieParser('their secret'),
      compression: () => compression({ threshold: 0 }),
      helmet: () => helmet(),
    }

    test.each([[[]], ...Object.keys(fronts).map((name) => [[name]]), [Object.keys(fronts)]])(
      'signing in, a guard, a refusal and a logout work behind %j',
      async (names) => {
        const app = express()
        for (const name of names) app.use(fronts[name]())
        app.use(node.auth.middleware()).use('/auth', node.auth.router())
        app.get('/me', node.auth.require(), (req, res) => res.json(node.auth.get(req).user))
        app.use((_error, _req, res, _next) => res.status(599).end())
        const url = await serve(app)
        const post = (path, body, cookie = '') =>
          fetch(`${url}/auth/v2/auth/${path}`, {
            method: 'POST',
            headers: { 'content-type': 'application/json', cookie },
            body: JSON.stringify(body),
          })

        expect((await (await post('login', {})).json()).code).toBe('invalid_request')
        const signedIn = await post('login', { identifier: admin.username, password: admin.password })
        const [cookie] = signedIn.headers.getSetCookie()[0].split(';')
        const me = async () => (await fetch(`${url}/me`, { headers: { cookie } })).json()
        expect((await me()).username).toBe('root')
        expect((await post('logout', {}, cookie)).status).toBe(204)
        expect((await me()).code).toBe('session_revoked')
      },
    )
  })

  test('two instances in one app know nothing of each other', async () => {
    const database = await createDatabase()
    const other = await startApp({
      database: database.url,
      admin: { ...admin, username: 'other' },
      cookie: { name: 'other' },
    })
    onTestFinished(() => other.close().then(database.drop))
    const app = express5()
    for (const [path, { auth }] of Object.entries({ '/a': node, '/b': other })) {
      app.use(auth.middleware()).use(path, auth.router())
      app.get(`${path}-name`, auth.require(), (req, res) => res.send(auth.get(req).user.username))
    }
    const visitor = new Visitor(await serve(app))
    const names = async () => [(await visitor.get('/a-name')).text, (await visitor.get('/b-name')).text]
    const heard = []
    other.auth.on('*', ({ action }) => heard.push(action))

    await visitor.post('/a/v2/auth/login', { identifier: 'root', password: admin.password })
    expect(await names()).toEqual(['root', expect.stringContaining('unauthenticated')])
    expect(
      (await visitor.get('/b-name', { cookie: `other=${visitor.cookies.get('hallpass')}` })).status,
    ).toBe(401)
    expect(heard).toEqual([])
    await visitor.post('/b/v2/auth/login', { identifier: 'other', password: admin.password })
    expect(await names()).toEqual(['root', 'other'])
    await visitor.post('/b/v2/auth/logout')
    await other.auth.close()
    expect((await visitor.get('/a-name')).text).toBe('root')
  })
})
