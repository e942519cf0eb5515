import { expect, test } from 'vitest'
import { tally } from './accounts-app.ts'
import { tokensIn, useMailingApp } from './mailing-app.ts'

const routes = (site, auth) =>
  site.get('/orders', auth.require({ verifiedEmail: true }), (_req, res) => res.end())
const app = useMailingApp({}, { routes })

const ask = (user, body = {}) => app.post('email/verify', body, user)

test('a browser is sent to ask for a link, which works only for someone who is signed in to that account', async () => {
  const ada = await app.member({ email: 'ada@example.com' })
  const { headers } = await ada.get('/orders', { accept: 'text/html' })
  expect(headers.location).toBe('/login?next=%2Forders&verify=true')

  expect(await ask(ada, { next: '/orders' })).toMatchObject({ status: 202, text: '{}' })
  const [mail] = await app.mails()
  expect([mail.recipients, mail.text]).toEqual([
    ['ada@example.com'],
    expect.stringContaining('next=%2Forders#'),
  ])
  const [token] = tokensIn(mail)
  for (const other of [app.client(), await app.member()]) {
    expect((await app.post('links/redeem', { token }, other)).body.reason).toBe('sign_in_to_verify')
  }
  expect((await ada.get('/orders')).status).toBe(403)
  expect((await app.post('links/redeem', { token }, ada)).status).toBe(204)
  expect((await ada.get('/orders')).status).toBe(200)
  expect((await ask(ada)).status).toBe(409)
})

test('a user needs an email address and a safe next, and gets five links an hour', async () => {
  expect((await ask(await app.member())).status).toBe(409)
  const eager = await app.member({ email: 'eager@example.com' })
  expect((await ask(eager, { next: '//other.example' })).status).toBe(400)
  const answers = await Promise.all(Array.from({ length: 7 }, () => ask(eager)))
  expect(tally(answers)).toEqual({ 202: 5, '429 rate_limited': 2 })
  const uses = (await app.mails()).flatMap(tokensIn).map((token) => app.post('links/inspect', { token }))
  expect(tally(await Promise.all(uses))[200]).toBe(1)
})
