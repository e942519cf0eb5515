import { mkdir, mkdtemp, readdir, rm, symlink } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DirectoryInUseError, lockDirectory } from '@hallpass/core/database/directory-lock'
import { chooseDatabase } from '@hallpass/core/kernel/choose-database'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

let directory
beforeEach(async () => {
  directory = await mkdtemp(join(tmpdir(), 'hallpass-lock-'))
})
afterEach(() => rm(directory, { recursive: true }))

test.each([
  ['short', 'data'],
  ["longer than a socket's", 'déjà vu '.repeat(20)],
])('a directory whose path is %s is locked under any of its names, until it is unlocked', async (_, name) => {
  const [data, link] = [join(directory, name), join(directory, 'link')]
  await mkdir(data)
  await symlink(data, link)
  const unlock = await lockDirectory(data)
  await expect(lockDirectory(link)).rejects.toThrow(DirectoryInUseError)
  await unlock()
  await (await lockDirectory(link))()
  expect(await readdir(data)).toEqual([])
})

test('of eight that race for a directory, no two get it', async () => {
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => lockDirectory(directory)))
  const winners = results.filter(({ status }) => status === 'fulfilled')
  expect(winners.length).toBeLessThanOrEqual(1)
  for (const { value: unlock } of winners) await unlock()
  await (await lockDirectory(directory))()
})

test('under NODE_ENV=production the embedded database is refused, unless its directory is named', () => {
  vi.stubEnv('NODE_ENV', 'production')
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
  expect(() => chooseDatabase({ logger })).toThrow(/DATABASE_URL.*DATA_DIR/)
  expect(chooseDatabase({ logger, dataDir: directory }).embedded).toBe(true)
  expect(logger.info.mock.calls).toEqual([[{}, expect.stringContaining(directory)]])
})
