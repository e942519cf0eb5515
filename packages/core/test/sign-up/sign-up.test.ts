import { parseOptions } from '@hallpass/core/options'
import { expect, test } from 'vitest'
import { otherPassword, password, startAccountsApp, tally } from '../accounts/accounts-app.ts'
import { publicUrl, tokensIn, useMailingApp } from '../accounts/mailing-app.ts'

const app = useMailingApp({
  roles: { customer: [] },
  signUp: { domains: ['Example.com', 'bücher.example'], tenant: 'shop', roles: ['customer'] },
  passwords: { contextWords: ['payroll'], isBreached: (given) => given === 'a leaked passphrase' },
})
const inShop = { tenant: 'shop' }

const signUp = (email, more = {}) => app.post('sign-up', { email, password, ...more })
const finish = (token, more = { password }) => app.post('sign-up/finish', { token, ...more })
const pendingFor = (email) => app.sql('select from hallpass.mail_requests where email = $1', [email])
async function linkFor(email, more) {
  expect((await signUp(email, more)).status).toBe(202)
  return (await app.mails()).flatMap(tokensIn)[0]
}

test.beforeAll(async () => {
  expect((await signUp('early@example.com')).status).toBe(404)
  await app.auth.tenants.create({ name: 'shop' })
})

test('an account exists only once its link is used, and then require_mfa applies', async () => {
  await app.auth.tenants.updatePolicy('shop', { requireMfa: true })
  const token = await linkFor('ada@example.com', { username: 'ada' })
  expect((await app.tryLogin('ada', password, inShop)).outcome).toBe('401 invalid_credentials')
  expect(await app.auth.users.find('ada', { tenantId: 'shop' })).toBeNull()
  expect(await app.sql('select sealed_token from hallpass.mail_requests')).toEqual([{ sealed_token: null }])
  expect((await app.post('sign-up/inspect', { token })).body).toMatchObject({
    username: 'ada',
    tenant: 'shop',
  })

  expect(tally(await Promise.all([finish(token), finish(token)]))).toEqual({ 204: 1, '401 invalid_token': 1 })
  expect((await app.tryLogin('ada', password, inShop)).body).toMatchObject({
    user: { email_verified: true, roles: ['customer'], tenant_scope: [expect.any(String)] },
    pending: 'mfa_enrollment',
  })
})

test("a stranger's password and username never reach the owner's account", async () => {
  const email = 'owner@example.com'
  const strangers = { password: otherPassword, username: 'chosen-by-stranger' }
  // Enough to use up the recipient's limit, so that the owner's own request sends nothing.
  for (let n = 0; n < 5; n++) await signUp(email, strangers)
  expect((await signUp(email)).status).toBe(202)
  const mails = await app.mails()
  expect(mails).toHaveLength(5)
  expect(mails[0].text).not.toContain('stranger')
  const [token, another] = mails.flatMap(tokensIn)

  expect((await finish(token, {})).status).toBe(400)
  expect((await finish(token)).outcome).toBe('403 wrong_password')
  expect((await finish(token, { new_password: password })).status).toBe(204)
  expect((await finish(another, { password: otherPassword })).status).toBe(401)
  expect(await pendingFor(email)).toEqual([])
  expect((await app.tryLogin(email, otherPassword, inShop)).status).toBe(401)
  expect((await app.tryLogin(email, password, inShop)).body.user.username).toBe(email)
})

test('a pending sign-up reserves nothing, and cannot take over an account that came later', async () => {
  const token = await linkFor('late@example.com', { username: 'late' })
  await app.auth.users.create({
    username: 'late',
    email: 'late@example.com',
    password: null,
    tenantId: 'shop',
  })
  expect((await finish(token)).outcome).toBe('401 invalid_token')
})

test('a known address and a taken username get the usual answer, and the owner a way to sign in', async () => {
  await app.auth.users.create({ username: 'known', email: 'known@example.com', tenantId: 'shop' })
  expect(await signUp('known@example.com')).toMatchObject({ status: 202, text: '{}' })
  const [mail] = await app.mails()
  expect(mail.subject).toContain('You already have an account')
  expect(mail.text).toContain(`${publicUrl}/forgot-password`)
  expect([tokensIn(mail), await pendingFor('known@example.com')]).toEqual([[], []])

  const token = await linkFor('second@example.com', { username: 'known' })
  expect(await finish(token)).toMatchObject({ status: 409, body: { fields: [{ path: 'username' }] } })
  expect((await finish(token, { password, username: 'known＠example.org' })).status).toBe(400)
  expect((await finish(token, { password, username: 'second' })).status).toBe(204)
})

test.each([
  ['a@EXAMPLE.com', 202],
  ['a@bücher.example', 202],
  ['b@xn--bcher-kva.example', 202],
  ['a@sub.example.com', 400],
  ['a@notexample.com', 400],
  ['a@example.com.other.example', 400],
  ['a@example.com.', 400],
  ['a@ехample.com', 400],
  ['a@example。com', 400],
  ['a@example.com/other.example', 400],
  ['a@ex%61mple.com', 400],
  ['a%other.example@example.com', 400],
  ['a@other.example@example.com', 400],
  ['ａda@example.com', 400],
])('signing up as %s returns %i', async (email, status) => {
  expect((await signUp(email)).status).toBe(status)
  expect(await app.mails()).toHaveLength(status === 202 ? 1 : 0)
})

test("a username cannot be someone else's email address, and a password follows every rule", async () => {
  expect((await signUp('c@example.com', { username: 'victim@example.com' })).body.reason).toBe('username_at')
  const token = await linkFor('c@example.com')
  for (const weak of ['short', 'payroll payroll', 'a leaked passphrase']) {
    expect((await signUp('c@example.com', { password: weak })).outcome).toBe('400 weak_password')
    expect((await finish(token, { new_password: weak })).outcome).toBe('400 weak_password')
  }
})

test('tags on one mailbox share a limit', async () => {
  await Promise.all(Array.from({ length: 22 }, (_, n) => signUp(`tagged+${n}@example.com`)))
  expect(await app.mails()).toHaveLength(20)
})

test('a tenant that requires single sign-on takes no sign-up, even a pending one', async () => {
  const token = await linkFor('sso@example.com')
  await app.sql("update hallpass.tenants set require_sso = true where name = 'shop'")
  const answers = [await signUp('sso@example.com'), await finish(token)]
  const config = await app.client().get('/v2/auth/config')
  await app.sql('update hallpass.tenants set require_sso = false')
  expect(answers.map(({ body }) => body.reason)).toEqual(['sso_required', 'sso_required'])
  expect(config.body.sign_up).toBe(false)
})

test('a pending sign-up expires, and erasing the owner of its address removes it', async () => {
  const token = await linkFor('slow@example.com')
  await app.sql("update hallpass.mail_requests set expires_at = now() where email = 'slow@example.com'")
  expect((await finish(token)).status).toBe(401)
  await app.core.housekeeping.runChores()
  expect(await pendingFor('slow@example.com')).toEqual([])

  for (const isDeletedFirst of [false, true]) {
    const { user } = await app.auth.users.create({ username: 'gone', email: 'Gone@example.com' })
    await linkFor('gone@example.com')
    if (isDeletedFirst) await app.auth.users.delete(user.id)
    await app.auth.users.erase(user.id)
    expect(await pendingFor('gone@example.com')).toEqual([])
  }
})

const mail = { send() {} }

test.each([
  [{ signUp: true }, 'needs mail'],
  [{ signUp: true, mail, users: 'host' }, "users: 'host'"],
  [{ signUp: true, mail: { ...mail, disable: ['sign_up'] } }, 'mail.disable'],
  [{ signUp: { domains: ['*.example.com'] }, mail }, 'signUp.domains'],
  [{ signUp: { domains: [] }, mail }, 'signUp.domains'],
])('a wrong option is refused by name: %j', (options, named) => {
  expect(() => parseOptions({ publicUrl, ...options })).toThrow(named)
})

test('a role that does not exist stops the start', async () => {
  await expect(startAccountsApp({ publicUrl, mail, signUp: { roles: ['typo'] } })).rejects.toThrow(
    'signUp.roles: there is no role "typo"',
  )
})
