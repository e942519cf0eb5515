import { startApp } from '@hallpass/test-support/app'
import { browser, password, person } from '@hallpass/test-support/people'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { strict } from './strict-policy.ts'

async function isBreached(candidate) {
  if (candidate === 'the list is away') throw new Error('no answer')
  return candidate === 'Seen In A Breach'
}

let app
beforeAll(async () => {
  app = await startApp({ ...strict, passwords: { ...strict.passwords, isBreached } })
})
afterAll(() => app.close())

const owner = { username: 'wren.thistle', email: 'bramble@hedgerow.example' }

test.for([
  'Hallpass2026!',
  'h4llp@ss-h4llp@ss',
  'Example-Corp#1',
  'payroll password',
  'app.example.com1',
  'Thistle1990',
  'bramble@hedgerow',
])('the password %j leans on a name of the product, the site or the user', async (weak) => {
  await expect(app.auth.users.create({ ...owner, password: weak })).rejects.toMatchObject({
    code: 'weak_password',
    message: expect.stringContaining('leans on'),
  })
})

test('a name is no fault in a password that is long enough without it', async () => {
  const { user } = await app.auth.users.create({ ...owner, password: 'wren naps on the payroll roof' })
  expect(user.username).toBe(owner.username)
})

test("the operator's breach check is asked, and a password is refused when it cannot answer", async () => {
  const ada = await person(app)
  const change = (next) =>
    ada.home.put('/v2/auth/password', { current_password: password, new_password: next })
  expect((await change('Seen In A Breach')).outcome).toBe('400 weak_password')
  expect((await change('the list is away')).outcome).toBe('503 store_unavailable')
  await expect(app.auth.users.setPassword(ada.id, 'Seen In A Breach')).rejects.toThrow('data breach')
  expect((await change('seen in a breach')).outcome).toBe('200')
})

test("a temporary password runs out, and a user's own never does", async () => {
  const made = await app.auth.users.create({ username: 'newcomer' })
  const logIn = async (typed) =>
    (await browser(app).post('/v2/auth/login', { identifier: 'newcomer', password: typed })).outcome
  const age = (by) =>
    app.sql(`update hallpass.users set password_set_at = now() - interval '${by}' where id = $1`, [
      made.user.id,
    ])
  await age('23 hours')
  expect(await logIn(made.password)).toBe('200')
  await age('25 hours')
  expect(await logIn(made.password)).toBe('401 invalid_credentials')
  const { events } = await app.auth.audit.list({ action: 'login.failure' })
  expect(events[0].details.reason).toBe('password_expired')

  await app.auth.users.setPassword(made.user.id, password, { mustChange: true })
  expect(await logIn(password)).toBe('200')
  await app.auth.users.setPassword(made.user.id, password)
  await age('10 years')
  expect(await logIn(password)).toBe('200')
})
