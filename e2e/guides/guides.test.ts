import { startApp } from '@hallpass/test-support/app'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres, redisPath } from '@hallpass/test-support/prerequisites'
import { runCli, startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import jwt from 'jsonwebtoken'
import ts from 'typescript'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { openRedis, startOldNode } from '../store/old-stores.ts'
import { logIn } from '../store/passport-app.ts'
import { extract } from './extract.ts'
import { findUser } from './users.ts'

const names = [
  'start/first-app',
  'guides/from-express-session',
  'guides/from-jwt',
  'guides/other-frameworks',
  'live-connections',
  'testing',
]
const pages = {}

beforeAll(async () => {
  const sequels = { 'start/first-app': ['start/protect-routes.md'] }
  for (const name of names) pages[name] = await extract(`${name}.md`, 'guides', sequels[name])
})

test("the docs' code compiles under strict TypeScript", () => {
  const paths = names.flatMap((name) => pages[name].paths)
  const program = ts.createProgram(paths, {
    strict: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    allowImportingTsExtensions: true,
    experimentalDecorators: true,
    noEmit: true,
  })
  const problems = paths.flatMap((path) => {
    const file = program.getSourceFile(path)
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  })
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost({}))).toBe('')
})

test("the testing page's tests pass, and their process exits by itself", async () => {
  const { code, stdout } = await runCli([], {
    entry: pages.testing.path('app.test.ts'),
    nodeArgs: ['--test-reporter=tap'],
  })
  expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining('# pass 2') })
})

describe.skipIf(!hasPostgres)('the app of the guide', () => {
  async function newDatabase() {
    const database = await createDatabase()
    onTestFinished(() => database.drop())
    return database.url
  }

  async function start(name, env) {
    const server = await startServer({
      entry: pages[name].path('app.ts'),
      env,
      readyPath: '/auth/.well-known/jwks.json',
    })
    onTestFinished(() => server.kill())
    return server
  }

  test('for a new app is set up, guards by permission, revokes, and stops on SIGTERM', async () => {
    const server = await start('start/first-app', { DATABASE_URL: await newDatabase() })
    const [admin, editor] = [new Visitor(server.url), new Visitor(server.url)]
    const password = 'plum orbit lantern 42'
    expect((await editor.get('/')).body).toEqual({ signedInAs: null })
    expect((await editor.get('/me', { accept: 'text/html' })).headers.location).toBe('/auth/login?next=%2Fme')

    const [, token] = /token: (\S+)/.exec(server.stderr())
    await admin.post('/auth/v2/auth/setup', { token, username: 'root', password })
    await admin.post('/auth/v2/admin/users', { username: 'ed', password, roles: ['editor'] })
    const { body } = await editor.post('/auth/v2/auth/login', { identifier: 'ed', password })
    expect((await editor.post('/posts')).body).toEqual({ author: body.user.id })
    await admin.delete(`/auth/v2/admin/sessions/${body.session.id}`)
    expect((await editor.get('/me')).outcome).toBe('401 session_revoked')

    await editor.post('/auth/v2/auth/login', { identifier: 'ed', password })
    expect((await editor.copy().post('/sign-out-everywhere')).body).toEqual({ count: 1 })
    await admin.copy().post('/sign-out')
    expect([(await editor.get('/me')).status, (await admin.get('/me')).status]).toEqual([401, 401])
    expect(await server.stop()).toBe(0)
  })

  test.skipIf(!redisPath)(
    "from express-session takes over the old app's cookies, and follows its users' changes",
    async () => {
      const DATABASE_URL = await newDatabase()
      const redis = await openRedis()
      onTestFinished(() => redis.close())
      const old = await startOldNode(redis.store, { secret: 'kept' })
      const before = await logIn(old, '1')
      old.close()

      const server = await start('guides/from-express-session', {
        DATABASE_URL,
        REDIS_URL: redis.url,
        SESSION_SECRET: 'kept',
      })
      const ada = before.copy(server.url)
      expect((await ada.get('/me')).body.username).toBe('ada')
      const grace = new Visitor(server.url)
      await grace.get('/login?next=/auth/account')
      const { headers } = await grace.post('/login', { username: 'grace', password: 'right' })
      expect(headers.location).toBe('/auth/account')
      expect((await grace.get('/auth/v2/admin/sessions')).body.sessions).toHaveLength(2)

      const other = await startApp({ database: DATABASE_URL, users: 'host', loadUser: findUser })
      onTestFinished(() => other.close())
      const events = (await import(pages['guides/from-express-session'].path('user-events.ts'))).userEvents(
        other.auth,
      )
      await events.rolesChanged(1)
      await events.passwordChanged(1)
      await events.suspended(2)
      await events.deleted(2)
      await events.deleted(3)
      expect([(await ada.get('/me')).status, (await grace.get('/me')).status]).toEqual([401, 401])
      expect(server.log()).toBe('')
    },
  )

  test('from JWTs trades an old token in, until its user is signed out everywhere', async () => {
    const server = await start('guides/from-jwt', {
      DATABASE_URL: await newDatabase(),
      OLD_JWT_SECRET: 'old',
    })
    const { connect } = await import(pages['guides/from-jwt'].path('client.ts'))
    const oldToken = jwt.sign({ sub: '1' }, 'old')
    expect(await connect(server.url, jwt.sign({ sub: '1' }, 'another secret'))).toBeUndefined()
    const client = await connect(server.url, oldToken)
    expect(await (await client.fetch('/me')).json()).toMatchObject({ id: '1', username: 'ada' })

    const { body } = await new Visitor(server.url).post('/login', { username: 'grace', password: 'right' })
    await new Visitor(server.url, { authorization: `Bearer ${body.access_token}` }).delete(
      '/auth/v2/admin/users/1/sessions',
    )
    expect((await client.fetch('/me')).status).toBe(401)
    expect(await connect(server.url, oldToken)).toBeUndefined()
  })
})
