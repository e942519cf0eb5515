import { writeFile } from 'node:fs/promises'
import { startApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startDatabaseProxy } from '../faults/harness/database-proxy.ts'
import { extract } from './extract.ts'

describe.skipIf(!hasPostgres)('the recipe', () => {
  const password = 'plum orbit lantern 42'
  let page
  let other

  beforeAll(async () => {
    page = await extract('guides/other-frameworks.md', 'frameworks')
    await writeFile(page.path('tsconfig.json'), '{ "compilerOptions": { "experimentalDecorators": true } }')
    other = await startApp({ leaseMs: 100, roles: { editor: ['posts:write'] } })
  })
  afterAll(() => other.close())

  test.each(['fastify', 'hono', 'nest', 'trpc'])(
    'for %s signs in, guards, and tells a revocation from an outage',
    async (name) => {
      const link = await startDatabaseProxy(other.databaseUrl)
      onTestFinished(() => link.close())
      const server = await startServer({
        entry: page.path(`${name}.ts`),
        env: { DATABASE_URL: link.url },
        readyPath: '/auth/.well-known/jwks.json',
      })
      onTestFinished(() => server.kill())
      const { user } = await other.auth.users.create({ username: name, password })
      const visitor = new Visitor(server.url)
      const signIn = () => visitor.post('/auth/v2/auth/login', { identifier: name, password })
      const post = async (headers) => (await visitor.post('/posts', {}, headers)).status

      expect((await visitor.get('/me')).status).toBe(401)
      await signIn()
      expect((await visitor.get('/me')).text).toContain(user.id)
      expect(await post()).toBe(403)

      await other.auth.users.update(user.id, { roles: ['editor'] })
      await signIn()
      expect([200, 201]).toContain(await post({ origin: server.url }))
      expect(await post({ origin: 'https://other.example' })).toBe(403)

      await other.auth.sessions.revokeAll({ userId: user.id })
      expect((await visitor.get('/me')).status).toBe(401)

      await signIn()
      await link.close()
      await expect.poll(async () => (await visitor.get('/me')).status).toBe(503)
    },
  )
})
