import { appCode } from '@hallpass/test-support/authenticator-app'
import { expect, test } from 'vitest'
import { otherPassword, password, tally, useAccountsApp } from '../accounts/accounts-app.ts'

const app = useAccountsApp({ findTenant: true, leaseMs: 0 })

let made = 0
async function account(email, fields = {}) {
  const tenantId = await app.addTenant(`tenant${++made}`)
  return (await app.auth.users.create({ username: 'ada', email, password, tenantId, ...fields })).user
}

test('an email address is enough, for a cookie or tokens, and a typed tenant works as before', async () => {
  const { id, tenantId } = await account('one@example.com')
  expect((await app.tryLogin('ONE@example.com')).body.user.id).toBe(id)
  expect((await app.tryLogin('one@example.com', password, { mode: 'token' })).body.access_token).toBeTruthy()
  expect((await app.tryLogin('one@example.com', password, { tenant: tenantId })).status).toBe(200)
  expect((await app.tryLogin('one@example.com', password, { tenant: 'default' })).status).toBe(401)
  expect((await app.tryLogin('ada')).status).toBe(401)
})

test('only accounts that the password signs in to are offered, and a second factor follows the choice', async () => {
  const email = 'many@example.com'
  await app.auth.users.block((await account(email)).id)
  const managed = await account(email)
  await app.sql('update hallpass.tenants set require_sso = true where id = $1', [managed.tenantId])
  await account(email, { password: otherPassword })
  const [first, second] = [await account(email), await account(email)]
  const home = await app.login(email, password, { tenant: second.tenantId })
  const { secret } = (await home.post('/v2/auth/factors/totp/options')).body
  await home.post('/v2/auth/factors/totp', { code: appCode(secret) })

  const { status, body } = await app.tryLogin(email)
  expect([status, body.reason]).toEqual([409, 'tenant_required'])
  expect(body.tenants.map(({ id }) => id)).toEqual([first.tenantId, second.tenantId])
  expect((await app.tryLogin(email, password, { tenant: second.tenantId })).outcome).toBe('401 mfa_required')
  expect((await app.tryLogin(email, 'a guess')).text).toBe(
    (await app.tryLogin('no@example.com', 'a guess')).text,
  )
})

test('every search checks four passwords, and newer accounts push none out', async () => {
  const { id } = await account('crowded@example.com')
  for (let n = 0; n < 5; n++) await account('crowded@example.com', { password: otherPassword })
  await account('alone@example.com')
  let checked = 0
  // The cost is read once for each password that is checked.
  Object.defineProperty(app.core.internals, 'passwordCost', { get: () => ++checked && 4 })
  for (const email of ['crowded@example.com', 'alone@example.com', 'unknown@example.com']) {
    for (const typed of [password, 'a guess']) {
      checked = 0
      await app.tryLogin(email, typed)
      expect([email, checked]).toEqual([email, 4])
    }
  }
  expect((await app.tryLogin('crowded@example.com')).body.user.id).toBe(id)
})

async function twelveTimes(identifier, typed) {
  const client = app.client()
  const answers = []
  for (let n = 0; n < 12; n++)
    answers.push(await client.post('/v2/auth/login', { identifier, password: typed }))
  return tally(answers)
}

test('a wrong password counts once, even where it is right for another account', async () => {
  const victim = await account('target@example.com')
  await account('target@example.com', { password: otherPassword })
  expect(await twelveTimes('target@example.com', 'a guess')).toEqual({
    '401 invalid_credentials': 10,
    '429 rate_limited': 2,
  })
  expect(await app.events(victim.id, 'login.failure')).toHaveLength(10)
  expect(await twelveTimes('target@example.com', otherPassword)).toEqual({ 200: 10, '429 rate_limited': 2 })

  await account('frequent@example.com')
  expect(await twelveTimes('frequent@example.com', password)).toEqual({ 200: 12 })
})
