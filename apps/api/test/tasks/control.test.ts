import { join } from 'node:path'
import { runCli, startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { expect, test } from 'vitest'
import { useScratch } from '../scratch.ts'

const password = 'plum orbit lantern 42'
const scratch = useScratch()

test('in a directory with no database, a command says so and makes none', async () => {
  const { code, stderr } = await runCli(['users', 'list'])
  expect([code, stderr]).toEqual([1, expect.stringContaining('Run this where the server runs')])
})

test('commands work on the embedded database, alone and beside the server that holds it', async (context) => {
  const cwd = scratch()
  const cli = (line, input?) => runCli(line.split(' '), { cwd, input })
  expect((await cli('migrate')).stdout).toMatch(/^Applied \d+ migrations\. The schema is up to date\.\n$/)

  const server = await startServer({ cwd, env: { ADMIN_PASS: password } })
  context.onTestFinished(() => server.kill())
  await server.waitUntil(() => server.stdout().includes('"Ready"'))
  const admin = new Visitor(server.url)
  const { session } = (await admin.post('/v2/auth/login', { identifier: 'admin', password })).body

  const imported = await cli('users import -', '[{"username": "ada"}, {"email": "bob@example.com"}]')
  expect([imported.code, imported.stderr]).toEqual([0, '2 of 2 rows\n'])
  expect((await admin.get('/v2/admin/users')).body.users).toHaveLength(3)

  const refused = await cli('users block admin --json')
  expect([refused.code, JSON.parse(refused.stderr).code]).toEqual([1, 'conflict'])
  expect((await cli(`sessions revoke ${session.id}`)).stdout).toBe('Revoked 1 session.\n')
  expect((await admin.get('/v2/auth/me')).outcome).toBe('401 session_revoked')

  await server.stop()
  const alone = await runCli(['sessions', 'list', '--include-ended'], {
    env: { DATA_DIR: join(cwd, '.hallpass') },
  })
  expect(alone.stdout).toMatch(new RegExp(`${session.id} +admin .* revoked\n$`))
}, 180_000)
