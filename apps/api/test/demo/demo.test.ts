import { existsSync, readdirSync } from 'node:fs'
import { startServer } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import { expect, test } from 'vitest'
import { useScratch } from '../scratch.ts'

const scratch = useScratch()

test('the demo fills a database of its own, whatever DATABASE_URL says, and deletes it', async (context) => {
  const [cwd, TMPDIR] = [scratch({ '.env': 'SESSION_HOURS=not read' }), scratch()]
  const env = { TMPDIR, DATABASE_URL: 'not read' }
  const demo = await startServer({ entry: 'apps/api/src/demo/main.ts', cwd, env, readyPath: false })
  context.onTestFinished(() => demo.kill())
  await demo.waitUntil(() => demo.stderr().includes('Ctrl-C'))

  const auditor = new Visitor(demo.url)
  const [, password] = /Password +(\w+)/.exec(demo.stderr())
  await auditor.post('/v2/auth/login', { identifier: 'owl', password })
  const { sessions } = (await auditor.get('/v2/admin/sessions?include_ended=true&limit=200')).body
  expect(new Set(sessions.map(({ status }) => status))).toEqual(new Set(['active', 'revoked', 'expired']))
  expect((await auditor.get('/v2/admin/keys')).body.keys).not.toEqual([])

  expect(readdirSync(TMPDIR)).toHaveLength(1)
  expect(await demo.stop()).toBe(0)
  expect([readdirSync(TMPDIR), existsSync(`${cwd}/.hallpass`)]).toEqual([[], false])
}, 180_000)
