import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startApp } from '@hallpass/test-support/app'
import { cityRecord, mmdb } from '@hallpass/test-support/mmdb'
import { expect, onTestFinished, test, vi } from 'vitest'

async function start(locate, addresses) {
  const app = await startApp({ users: 'host', requireTls: false, locate })
  onTestFinished(() => app.close())
  for (const ip of addresses) await app.signIn({ id: 'ada' }, { 'x-forwarded-for': ip })
  const places = async () => (await app.auth.sessions.list()).sessions.map((s) => s.location).reverse()
  const warnings = () => app.logs.filter(({ message }) => /MMDB|locate/.test(message)).length
  return { app, places, warnings }
}

test('places come from a file that may be missing, replaced or spoilt', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'places-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const path = join(folder, 'city.mmdb')
  // The last begins with the same bits as the first.
  const { places, warnings } = await start(path, ['203.0.113.7', '192.0.2.1', 'cb00:7107::1'])
  expect([await places(), await places(), warnings()]).toEqual([[null, null, null], [null, null, null], 1])

  const lyon = mmdb([203, 0, 113], cityRecord('Lyon', 'France'))
  await writeFile(path, lyon)
  await expect.poll(places, { timeout: 5000 }).toEqual(['Lyon, France', null, null])
  await writeFile(path, mmdb([192, 0, 2], { country: 'Türkiye' }))
  await expect.poll(places).toEqual([null, 'Türkiye', null])

  for (const [n, spoilt] of ['', 'not a database', lyon.subarray(0, 170), lyon.subarray(170)].entries()) {
    await writeFile(path, spoilt)
    await expect.poll(async () => [await places(), warnings()]).toEqual([[null, 'Türkiye', null], n + 2])
  }
  await rm(path)
  expect(await places()).toEqual([null, 'Türkiye', null])
})

test('a function that fails or is slow costs only its own places, and is asked once', async () => {
  let answerLate
  const answers = {
    '192.0.2.1': () => 'Lyon, France',
    '192.0.2.2': () => JSON.parse('broken'),
    '192.0.2.3': () => Promise.reject(new Error('over quota')),
    '192.0.2.4': () => ({ not: 'text' }),
    '192.0.2.5': () => new Promise((resolve) => (answerLate = resolve)),
  }
  const locate = vi.fn((ip) => answers[ip]())
  const { app, places, warnings } = await start(locate, Object.keys(answers))
  expect(locate).not.toHaveBeenCalled()
  expect(await places()).toEqual(['Lyon, France', null, null, null, null])
  answerLate('Oslo, Norway')
  expect(await places()).toEqual(['Lyon, France', null, null, null, 'Oslo, Norway'])
  const me = await app.signIn({ id: 'bo' }, { 'x-forwarded-for': '192.0.2.1' })
  expect((await me.get('/v2/auth/me')).body.session.location).toBe('Lyon, France')
  expect((await me.get('/v2/auth/activity')).body.events[0].location).toBe('Lyon, France')
  expect([locate.mock.calls.length, warnings()]).toEqual([5, 1])
})
