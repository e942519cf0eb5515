import { appCode } from '@hallpass/test-support/authenticator-app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { expect, onTestFinished, test } from 'vitest'
import { otherPassword, password, startAccountsApp, tally } from './accounts-app.ts'
import { publicUrl, tokensIn, useMailingApp } from './mailing-app.ts'

const app = useMailingApp({ locales: ['en', 'de'] })

async function create(username, fields = {}) {
  const user = { username, email: `${username}@example.com`, emailVerified: true, password, ...fields }
  return (await app.auth.users.create(user)).user
}
const forgot = (email, more = {}, client = app.client()) =>
  app.post('password/forgot', { email, ...more }, client)
const redeem = (token) => app.post('links/redeem', { token, password: otherPassword })
const isLive = async (token) => (await app.post('links/inspect', { token })).status === 200
const isVerified = async ({ id }) => (await app.auth.users.get(id)).emailVerified

test('a known and an unknown email address get the same answer, and only the first a link', async () => {
  await create('ada')
  const german = app.visitor({ 'accept-language': 'de' })
  const answers = [
    await forgot(' ADA@example.com', { next: '/a?b=1' }, german),
    await forgot('nobody@example.com'),
  ]
  expect(answers.map(({ status, text }) => [status, text])).toEqual(Array(2).fill([202, '{}']))

  const [mail, ...others] = await app.mails()
  expect(others).toEqual([])
  expect(mail.recipients).toEqual(['ada@example.com'])
  expect(mail.text).toContain('Konto: ada')
  expect(mail.text).toContain(`${publicUrl}/link?next=%2Fa%3Fb%3D1#token=`)
  expect(await app.sql('select from hallpass.mail_requests')).toEqual([])

  const [token] = tokensIn(mail)
  expect((await app.post('links/inspect', { token })).body).toMatchObject({
    purpose: 'reset',
    username: 'ada',
  })
  expect((await redeem(token)).status).toBe(204)
  expect((await redeem(token)).outcome).toBe('401 invalid_token')
  expect((await app.tryLogin('ada', otherPassword)).status).toBe(200)
})

test('one mail covers every tenant, and a lookalike mailbox gets only its own link', async () => {
  const email = 'shared@example.com'
  await create('first', { email, tenantId: await app.addTenant('acme') })
  await create('second', { email, tenantId: await app.addTenant('globex') })
  await create('third', { email: 'ｓhared@example.com' })
  await forgot(email)
  const [shared, lookalike] = await app.mails()
  expect(shared.text).toMatch(/first, in acme.*second, in globex/s)
  const owners = tokensIn(shared).map(
    async (token) => (await app.post('links/inspect', { token })).body.tenant,
  )
  expect(await Promise.all(owners)).toEqual(['acme', 'globex'])
  expect([lookalike.recipients, tokensIn(lookalike).length]).toEqual([['ｓhared@example.com'], 1])
})

test('an unverified email address gets a link, however its apostrophe is typed, and is then verified', async () => {
  const user = await create("o'brien", { emailVerified: false })
  await forgot('o’brien@example.com')
  expect((await redeem((await app.mails()).flatMap(tokensIn)[0])).status).toBe(204)
  expect(await isVerified(user)).toBe(true)
})

test('a blocked user gets nothing, and an unverified admin or single sign-on an explanation', async () => {
  await app.auth.users.block((await create('blocked')).id)
  await create('mistyped', { emailVerified: false, roles: ['auditor'] })
  const { id } = await create('claimed', { emailVerified: false })
  const provider = { id: 'idp', type: 'saml' }
  expect((await (await app.login('root')).post('/v2/admin/providers', provider)).status).toBe(201)
  await app.sql(
    "insert into hallpass.identities (provider_id, issuer, subject, user_id) values ('idp', 'i', 's', $1)",
    [id],
  )
  await create('managed', { tenantId: await app.addTenant('sso') })
  await app.sql("update hallpass.tenants set require_sso = true where name = 'sso'")
  for (const name of ['blocked', 'mistyped', 'claimed', 'managed']) await forgot(`${name}@example.com`)
  const mails = await app.mails()
  expect(mails.flatMap(tokensIn)).toEqual([])
  expect(Object.fromEntries(mails.map(({ recipients, text }) => [recipients[0], text]))).toEqual({
    'mistyped@example.com': expect.stringContaining('has not been verified'),
    'claimed@example.com': expect.stringContaining('has not been verified'),
    'managed@example.com': expect.stringContaining('single sign-on'),
  })
})

test("a stranger's requests cancel no link, and mail an address five times an hour at most", async () => {
  const user = await create('invited', { password: null, emailVerified: false })
  const held = [
    (await app.auth.users.createLink(user.id, { purpose: 'invite' })).token,
    (await app.auth.users.createLink(user.id, { purpose: 'reset' })).token,
  ]
  await app.mails()
  const spellings = ['invited@example.com', 'INVITED@example.com', 'ｉnvited@example.com']
  const answers = await Promise.all([...spellings, ...spellings, ...spellings].map((email) => forgot(email)))
  expect(tally(answers)).toEqual({ 202: 9 })
  const mailed = (await app.mails()).flatMap(tokensIn)
  expect(await Promise.all([...held, ...mailed].map(isLive))).toEqual(Array(7).fill(true))

  await redeem(mailed[0])
  expect(await isVerified(user)).toBe(true)
  expect(await Promise.all([...held, ...mailed].map(isLive))).toEqual(Array(7).fill(false))
})

test.skipIf(!hasPostgres)(
  'nodes share the limit for an IP address, which leaves its sign-ins alone',
  async () => {
    const headers = { 'x-forwarded-for': '203.0.113.7' }
    const other = await app.addNode()
    const clients = [app.visitor(headers), other.visitor(headers)]
    const answers = Array.from({ length: 12 }, (_, n) => forgot(`nobody${n}@example.com`, {}, clients[n % 2]))
    expect(tally(await Promise.all(answers))).toEqual({ 202: 10, '429 rate_limited': 2 })
    expect((await app.post('login', { identifier: 'root', password }, clients[0])).status).toBe(200)
    await app.mails()
    await other.core.outbox.stop()
  },
)

test("a reset gets nobody past a second factor, and does not verify the address for that factor's holder", async () => {
  const user = await create('careful', { emailVerified: false })
  const home = await app.login('careful')
  const { secret } = (await home.post('/v2/auth/factors/totp/options')).body
  await home.post('/v2/auth/factors/totp', { code: appCode(secret) })
  await forgot('careful@example.com')
  expect((await redeem((await app.mails()).flatMap(tokensIn)[0])).status).toBe(204)
  expect((await app.tryLogin('careful', otherPassword)).outcome).toBe('401 mfa_required')
  expect(await isVerified(user)).toBe(false)
})

test('a mail that is tried again creates no link for a password that has changed since', async () => {
  const user = await create('retried')
  app.smtp().isDown = true
  await forgot('retried@example.com')
  await expect.poll(() => app.smtp().refused, { timeout: 15_000 }).toBe(1)
  await app.auth.users.setPassword(user.id, otherPassword)
  app.smtp().isDown = false
  expect(await app.mails()).toEqual([])
})

test('only the mailed copy of an invitation verifies the email address', async () => {
  const [byMail, byHand] = await Promise.all(
    ['by-mail', 'by-hand'].map((name) => create(name, { password: null, emailVerified: false })),
  )
  const { url } = await app.auth.users.createLink(byMail.id, { purpose: 'invite', next: '/welcome' })
  const [mail] = await app.mails()
  expect(url).toContain('/link?next=%2Fwelcome#')
  expect(mail.text).toContain(url)
  await redeem(tokensIn(mail)[0])
  const { token } = await app.auth.users.createLink(byHand.id, { purpose: 'invite' })
  await app.mails()
  expect((await redeem(token + '0'.repeat(24))).status).toBe(204)
  expect([await isVerified(byMail), await isVerified(byHand)]).toEqual([true, false])
})

test.each(['https://other.example', '//other.example', '/\\other.example', 'javascript:0'])(
  'a link cannot lead on to %s',
  async (next) => {
    expect((await forgot('ada@example.com', { next })).body.fields).toMatchObject([{ path: 'next' }])
    const { id } = await app.auth.users.find('root')
    await expect(app.auth.users.createLink(id, { purpose: 'reset', next })).rejects.toThrow('next')
  },
)

test("without the options there are no routes, and the pages' paths stay the app's own", async () => {
  const routes = (site) => site.get(['/sign-up', '/forgot-password'], (_req, res) => res.send('ours'))
  const plain = await startAccountsApp(
    { publicUrl, mail: { send() {}, disable: ['forgot_password'] } },
    { routes },
  )
  onTestFinished(() => plain.close())
  for (const path of ['password/forgot', 'sign-up']) {
    expect((await app.post(path, { email: 'a@example.com', password }, plain.client())).status).toBe(404)
  }
  for (const path of ['/sign-up', '/forgot-password'])
    expect((await plain.client().get(path)).text).toBe('ours')
})
