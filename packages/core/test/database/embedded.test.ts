import { randomBytes } from 'node:crypto'
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { embeddedDatabase } from '@hallpass/core/database/embedded'
import { sql } from '@hallpass/core/database/sql'
import { startApp } from '@hallpass/test-support/app'
import { bundle } from '@hallpass/test-support/bundle'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { outcomeOn } from './set-up.ts'

let directory
beforeAll(async () => {
  directory = await mkdtemp(join(tmpdir(), 'hallpass-embedded-'))
})
afterAll(() => rm(directory, { recursive: true }))

test('instances in one process share a directory and keep the promise, until the last one closes', async () => {
  const options = { users: 'host', dataDir: directory, leaseMs: 500 }
  const [first, second] = await Promise.all([startApp(options), startApp(options)])
  onTestFinished(() => Promise.all([first.close(), second.close()]))
  const [ada, bob] = [await first.signIn({ id: 'ada' }), await first.signIn({ id: 'bob' })]
  await second.core.lease.renew()
  expect(await outcomeOn(second, ada)).toBe('200')
  await first.auth.sessions.revoke(ada.sessionId)
  expect(await outcomeOn(second, ada)).toBe('401 session_revoked')

  // A hot reload evaluates the modules again.
  const copy = await import(
    pathToFileURL(await bundle({ entry: 'packages/core/src/database/embedded.ts' })).href
  )
  const reloaded = copy.embeddedDatabase({ directory })
  await reloaded.open()
  expect(await reloaded.query(sql`select id from hallpass.users`)).toHaveLength(2)
  await reloaded.close()

  await first.close()
  expect(await outcomeOn(second, bob)).toBe('200')
  await second.close()
  expect(await readdir(directory)).toEqual(['pgdata'])
}, 120_000)

async function megabytesIn(path) {
  const names = await readdir(path, { recursive: true })
  const sizes = await Promise.all(names.map(async (name) => (await stat(join(path, name))).size))
  return sizes.reduce((sum, size) => sum + size) / 1e6
}

test('1,000 saves of one 100 kB row do not fill the disk', async () => {
  const db = embeddedDatabase({ directory })
  await db.open()
  onTestFinished(() => db.close())
  await db.query(sql`create table saved as select '' as data`)
  const before = await megabytesIn(directory)
  const data = randomBytes(75_000).toString('base64')
  for (let save = 0; save < 1000; save++) await db.query(sql`update saved set data = ${data + save}`)
  const [{ size }] = await db.query(sql`select pg_total_relation_size('saved') as size`)
  expect(size).toBeLessThan(15e6)
  expect((await megabytesIn(directory)) - before).toBeLessThan(50)
}, 120_000)
