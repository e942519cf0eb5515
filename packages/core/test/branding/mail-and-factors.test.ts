import { startApp } from '@hallpass/test-support/app'
import { password } from '@hallpass/test-support/members'
import { afterAll, beforeAll, expect, test } from 'vitest'

const mails = []
let app

beforeAll(async () => {
  app = await startApp({
    publicUrl: 'https://app.example.com',
    requireTls: false,
    cookie: { secure: false },
    mail: { send: (mail) => mails.push(mail) },
    brand: { name: 'A&B: <Shop>', logo: '/logo.png', color: '#0b7a70', homeUrl: '/home' },
    locales: ['en', 'de', 'ja'],
  })
})
afterAll(() => app.close())

async function signIn(username, language, roles = []) {
  const { user } = await app.auth.users.create({
    username,
    email: `${username}@example.com`,
    password,
    roles,
  })
  const visitor = app.visitor({ 'accept-language': language })
  await visitor.post('/v2/auth/login', { identifier: username, password })
  return { user, visitor }
}

async function mailTo({ email }, kind) {
  const find = () => mails.find((mail) => mail.to === email && mail.kind === kind)
  await expect.poll(find, { timeout: 15_000 }).toBeDefined()
  return find()
}

const changePassword = (visitor) =>
  visitor.put('/v2/auth/password', { current_password: password, new_password: `${password} again` })

test("mail has the brand, and the language of the user's own request", async () => {
  const { user, visitor } = await signIn('ada', 'de-AT')
  await changePassword(visitor)
  const { subject, text, html } = await mailTo(user, 'password_changed')
  expect(subject).toBe('Ihr Passwort für A&B: <Shop> wurde geändert')
  expect(text).toMatch(/^Hallo ada,.*Zeit: \d+\. .*A&B: <Shop>\nhttps:\/\/app.example.com\/home\n$/s)
  for (const part of [
    'lang="de"',
    'src="https://app.example.com/logo.png"',
    '#0b7a70',
    'A&amp;B: &lt;Shop&gt;',
  ]) {
    expect(html).toContain(part)
  }
  expect(html).not.toContain('<Shop>')

  const firefox = 'Mozilla/5.0 (X11; Linux x86_64; rv:130.0) Gecko/20100101 Firefox/130.0'
  const other = app.visitor({ 'accept-language': 'ja', 'user-agent': firefox })
  await other.post('/v2/auth/login', { identifier: 'ada', password: `${password} again` })
  expect((await mailTo(user, 'new_device')).text).toContain('Linux の Firefox')
})

test('a preference comes first, and must be on offer', async () => {
  const { user, visitor } = await signIn('bob', 'de')
  expect((await visitor.patch('/v2/auth/preferences', { locale: 'fr' })).outcome).toBe('400 invalid_request')
  await visitor.patch('/v2/auth/preferences', { locale: 'ja' })
  await changePassword(visitor)
  expect((await mailTo(user, 'password_changed')).text).toContain('bob 様')
})

test("an admin's language is not the user's", async () => {
  const { visitor } = await signIn('root', 'de', ['admin'])
  const { user } = await app.auth.users.create({ username: 'cy', email: 'cy@example.com' })
  expect((await visitor.post(`/v2/admin/users/${user.id}/links`, { purpose: 'invite' })).status).toBe(201)
  expect((await mailTo(user, 'invite')).subject).toBe('You are invited to A&B: <Shop>')
})

test('an authenticator app and a passkey prompt get the name', async () => {
  const { visitor } = await signIn('dee', 'en')
  const { uri } = (await visitor.post('/v2/auth/factors/totp/options')).body
  expect(decodeURIComponent(new URL(uri).pathname)).toBe('/A&B  <Shop>:dee')
  const { options } = (await visitor.post('/v2/auth/factors/passkeys/options')).body
  expect(options.rp).toEqual({ id: 'app.example.com', name: 'A&B: <Shop>' })
})
