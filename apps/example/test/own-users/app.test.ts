import { once } from 'node:events'
import { createTestHallpass } from '@hallpass/express/testing'
import { listen } from '@hallpass/test-support/app'
import request from 'supertest'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import WebSocket from 'ws'
import { serveChat } from '../../src/chat.ts'
import { createApp } from '../../src/own-users/app.ts'
import { samplePassword } from '../../src/own-users/users.ts'

let auth
let site
let stopChat

beforeAll(async () => {
  auth = createTestHallpass({ users: 'host', loginUrl: '/login', roles: { staff: ['*'] } })
  site = await listen(createApp(auth))
  stopChat = serveChat(site.server, auth)
})
beforeEach(() => auth.reset())
afterAll(async () => {
  stopChat()
  site.server.close()
  await auth.close()
})

const submit = (form, query = '') => request(site.url).post(`/login${query}`).type('form').send(form)

test('the right password opens the guarded page, and a wrong or missing one does not', async () => {
  for (const form of [{ username: 'member', password: 'wrong' }, { username: 'member' }, {}]) {
    expect((await submit(form)).status).toBe(401)
  }
  await request(site.url).get('/').accept('text/html').expect(302).expect('location', '/login?next=%2F')
  const { headers } = await submit({ username: 'Member', password: samplePassword }).expect(303)
  await request(site.url)
    .get('/')
    .set('cookie', headers['set-cookie'])
    .expect(200, /You are <b>member/)
})

test('a sign-in goes on only to a path of this site', async () => {
  const form = { username: 'member', password: samplePassword }
  await submit(form, '?next=/auth/account').expect('location', '/auth/account')
  for (const next of ['//example.com', '/%5Cexample.com', '/%09/example.com', 'https://example.com']) {
    await submit(form, `?next=${next}`).expect('location', '/')
  }
})

test("a user's name stays text", async () => {
  const { headers } = await auth.signInAs({ id: 9, username: '<img src=x>' })
  await request(site.url)
    .get('/')
    .set(headers)
    .expect(200, /&lt;img src=x&gt;/)
})

test('the chat refuses a stranger, and closes on a member whose session runs out', async () => {
  const [refusal] = await once(new WebSocket(site.url), 'error')
  expect(refusal.message).toContain('401')

  const { headers } = await auth.signInAs({ id: 1, username: 'member' })
  const ws = new WebSocket(site.url, { headers })
  await once(ws, 'open')
  ws.send('hello')
  expect(JSON.parse((await once(ws, 'message'))[0])).toEqual({ from: 'member', text: 'hello' })
  const closed = once(ws, 'close')
  await auth.advance(86_400)
  expect((await closed).map(String)).toEqual(['4401', 'session_expired'])
})

test("the chat keeps each tenant's messages to itself", async () => {
  await auth.tenants.create({ name: 'other' })
  async function join(user) {
    const ws = new WebSocket(site.url, { headers: (await auth.signInAs(user)).headers })
    await once(ws, 'open')
    return ws
  }
  const member = await join({ id: 1, username: 'member' })
  const outsider = await join({ id: 3, username: 'outsider', tenantId: 'other' })
  const heard = once(outsider, 'message')
  member.send('private')
  await once(member, 'message')
  outsider.send('anyone here?')
  expect(JSON.parse((await heard)[0]).from).toBe('outsider')
})
