import { promisify } from 'node:util'
import { startApp } from '@hallpass/test-support/app'
import { expect, onTestFinished, test } from 'vitest'

test('data cannot grow past the limit, and what is larger already opens, is saved and signs out', async () => {
  const app = await startApp({ users: 'host' })
  onTestFinished(() => app.close())
  function storeWith(options) {
    const store = app.auth.sessionStore(options)
    return { get: promisify(store.get.bind(store)), set: promisify(store.set.bind(store)) }
  }
  const [usual, roomy] = [storeWith({}), storeWith({ maxBytes: 2_000_000 })]
  // Two bytes each, so it is over the limit in bytes alone.
  const large = { cookie: {}, passport: { user: 'ada' }, notes: 'é'.repeat(600_000) }
  const tooLarge = { code: 'too_large', message: expect.stringContaining('maxBytes') }

  await expect(usual.set('a', large)).rejects.toMatchObject(tooLarge)
  expect(await usual.get('a')).toBeNull()

  await roomy.set('a', large)
  const data = await usual.get('a')
  await usual.set('a', Object.assign(data, { notes: 'è'.repeat(600_000) }))
  await expect(usual.set('a', Object.assign(data, { more: 'x'.repeat(100) }))).rejects.toMatchObject(tooLarge)
  expect(await usual.get('a')).toEqual({ ...large, notes: 'è'.repeat(600_000) })

  await usual.set('a', Object.assign(data, { passport: {} }))
  expect((await app.auth.sessions.list()).sessions).toEqual([])
})
