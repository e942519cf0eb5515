import { request } from 'node:http'
import { inHashingQueue } from '@hallpass/core/accounts/hashing-queue'
import { startApp } from '@hallpass/test-support/app'
import { password } from '@hallpass/test-support/people'
import { expect, onTestFinished, test } from 'vitest'

test('a sign-in whose client leaves while it waits for its turn is dropped, and counts as no failure', async () => {
  const app = await startApp()
  onTestFinished(() => app.close())
  await app.auth.users.create({ username: 'ada', password })
  let release
  const busy = new Promise((resolve) => (release = resolve))
  for (let slot = 0; slot < 3; slot++) void inHashingQueue(() => busy)
  onTestFinished(() => release())
  const attempts = async () => (await app.sql('select from hallpass.attempts')).length

  const left = new Promise((resolve) =>
    app.server.once('connection', (socket) => socket.on('close', resolve)),
  )
  const login = request(`${app.url}/v2/auth/login`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
  })
  login.on('error', () => {}).end(JSON.stringify({ identifier: 'ada', password: 'a guess' }))
  await expect.poll(attempts).toBeGreaterThan(0)
  login.destroy()
  await left
  release()

  await expect.poll(attempts, { timeout: 5000 }).toBe(0)
  expect((await app.auth.audit.list({ action: 'login.failure' })).events).toEqual([])
})
