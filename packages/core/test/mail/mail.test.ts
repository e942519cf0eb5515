import { inspect } from 'node:util'
import { system } from '@hallpass/core/access/actor'
import { redeemLink } from '@hallpass/core/accounts/links'
import { parseOptions } from '@hallpass/core/options'
import { startApp } from '@hallpass/test-support/app'
import { password } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { startSmtp } from '@hallpass/test-support/smtp'
import { expect, onTestFinished, test, vi } from 'vitest'

const soon = (read) => expect.poll(read, { timeout: 15_000, interval: 20 })
const publicUrl = 'https://app.example.com'
const firefox = { 'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:130.0) Gecko/20100101 Firefox/130.0' }

async function start(options, setup) {
  const app = await startApp({ publicUrl, requireTls: false, cookie: { secure: false }, ...options }, setup)
  onTestFinished(() => app.close())
  const drained = () => soon(() => app.sql('select from hallpass.deliveries')).toEqual([])
  return { ...app, drained }
}

async function everythingStored(app) {
  const tables = await app.sql("select tablename from pg_tables where schemaname = 'hallpass'")
  const rows = tables.map(({ tablename }) => `select t::text from hallpass.${tablename} t`)
  return JSON.stringify(await app.sql(rows.join(' union all ')))
}

test('an invitation waits out an SMTP failure with its token encrypted, and then works', async () => {
  const smtp = await startSmtp()
  onTestFinished(smtp.close)
  const app = await start(
    { mail: { url: smtp.url, from: 'Acme <no-reply@example.com>' } },
    { wire: (site, auth) => site.use('/auth', auth.router()) },
  )
  smtp.isDown = true
  const { user } = await app.auth.users.create({ username: 'ada', email: 'ada@example.com' })
  const { token, mailed } = await app.auth.users.createLink(user.id, { purpose: 'invite' })
  expect(mailed).toBe(true)
  await soon(() => smtp.refused).toBe(1)
  expect(await everythingStored(app)).not.toContain(token)
  smtp.isDown = false
  await app.drained()

  const url = `${publicUrl}/auth/link#token=${token}`
  expect(smtp.mails).toMatchObject([
    {
      recipients: ['ada@example.com'],
      from: { value: [{ name: 'Acme', address: 'no-reply@example.com' }] },
      subject: 'You are invited to app.example.com',
      text: expect.stringContaining(url),
      html: expect.stringContaining(`href="${url}`),
    },
  ])
  expect(await app.sql('select sealed_token from hallpass.links')).toEqual([{ sealed_token: null }])
  expect(JSON.stringify(app.logs)).not.toContain(token)
  await redeemLink(app.core, { token, password }, null)
  await app.drained()
  expect(smtp.mails).toHaveLength(1)
})

test("a host's names and addresses stay text", async () => {
  const smtp = await startSmtp()
  onTestFinished(smtp.close)
  const app = await start({ users: 'host', mail: { url: smtp.url, from: 'no-reply@example.com' } })
  const name = '<b>Zoë</b> & "co"'
  for (const [id, email] of [
    ['one', 'zoe@example.com'],
    ['two', 'a@example.com, b@example.com'],
  ]) {
    await app.signIn({ id, username: name, email })
    await app.sql('update hallpass.users set username = $1', [`${name}\r\nBcc: c@example.com`])
    await app.signIn({ id, email }, firefox)
    await app.drained()
  }
  expect(smtp.mails.map(({ recipients }) => recipients)).toEqual([['zoe@example.com']])
  const [{ text, html, headers }] = smtp.mails
  expect(text).toContain(`Hello ${name} Bcc: c@example.com,`)
  expect(html).toContain('&lt;b&gt;Zoë&lt;/b&gt; &amp; &quot;co&quot;')
  expect(headers.has('bcc')).toBe(false)
})

test("each notice goes to the host's sender and links to the account page, unless it is turned off", async () => {
  const sent = []
  const app = await start({ mail: { send: (mail) => void sent.push(mail), disable: ['verify'] } })
  const { user } = await app.auth.users.create({ username: 'ada', email: 'ada@example.com', password })
  const { user: other } = await app.auth.users.create({ username: 'no-address', password })
  const logIn = (headers, mode) =>
    app.visitor(headers).post('/v2/auth/login', { identifier: 'ada', password, mode })
  const record = (action) =>
    app.core.write(async (tx) => {
      const actor = { ...system, id: 'an admin', ip: '203.0.113.9' }
      tx.audit({ action, actor, tenantId: user.tenantId, targetUserId: user.id })
    })

  await logIn({})
  await logIn(firefox)
  expect(await app.auth.users.createLink(user.id, { purpose: 'verify' })).toMatchObject({ mailed: false })
  await app.auth.users.setPassword(user.id, `${password}!`)
  await app.auth.users.setPassword(other.id, `${password}!`)
  await record('factor.reset')
  await record('session.theft_detected')
  await app.drained()

  expect(sent.map(({ kind }) => kind).sort()).toEqual([
    'factor_changed',
    'new_device',
    'password_changed',
    'theft',
  ])
  for (const mail of sent) {
    expect(Object.keys(mail)).toEqual(['kind', 'to', 'subject', 'text', 'html'])
    expect(mail).toMatchObject({
      to: 'ada@example.com',
      text: expect.stringContaining(`${publicUrl}/account`),
    })
    expect(mail.text).not.toContain('203.0.113.9')
  }
  expect(sent.find(({ kind }) => kind === 'new_device').text).toMatch(/Firefox on Linux.*127\.0\.0\.1/s)
  expect(await app.sql('select sealed_token from hallpass.links')).toEqual([{ sealed_token: null }])
})

test('a link that was replaced, or whose address has changed, is not sent', async () => {
  const sent = []
  let isDown = true
  const app = await start({
    mail: { send: (mail) => (isDown ? Promise.reject(new Error('down')) : sent.push(mail)) },
  })
  const create = async (username) =>
    (await app.auth.users.create({ username, email: `${username}@example.com` })).user
  const [ada, grace] = [await create('ada'), await create('grace')]
  await app.auth.users.createLink(ada.id, { purpose: 'reset' })
  const { token } = await app.auth.users.createLink(ada.id, { purpose: 'reset' })
  await app.auth.users.createLink(grace.id, { purpose: 'reset' })
  await app.auth.users.update(grace.id, { email: 'other@example.com' })
  isDown = false
  await app.drained()
  expect(sent).toMatchObject([{ kind: 'reset', to: 'ada@example.com', text: expect.stringContaining(token) }])
})

const addAda = async (app) =>
  (await app.auth.users.create({ username: 'ada', email: 'ada@example.com' })).user

test("a sender's error that quotes a link is stored and logged without its token", async () => {
  function send({ text }) {
    const [link] = text.match(/https:\S+/)
    throw new Error(`554 blocked: ${link} or ${link.slice(0, -20)}=\r\n${link.slice(-20)}`, { cause: text })
  }
  const app = await start({ mail: { send } })
  const { token } = await app.auth.users.createLink((await addAda(app)).id, { purpose: 'invite' })
  await soon(() => everythingStored(app)).toContain('554 blocked')
  const told = inspect(app.logs, { depth: 9 }) + (await everythingStored(app))
  for (const part of [token.slice(0, 12), token.slice(-12)]) expect(told).not.toContain(part)
})

test('an address gets five mails of a kind in an hour: more notices are dropped, and a link waits', async () => {
  const sent = []
  const app = await start({ mail: { send: ({ kind }) => void sent.push(kind) } })
  const user = await addAda(app)
  await app.core.write(async (tx) => {
    for (const action of [...Array(12).fill('factor.reset'), 'session.theft_detected'])
      tx.audit({ action, actor: system, tenantId: user.tenantId, targetUserId: user.id })
  })
  await app.drained()
  expect(sent.splice(0).sort()).toEqual([...Array(5).fill('factor_changed'), 'theft'])

  for (let n = 0; n < 5; n++) {
    await app.auth.users.createLink(user.id, { purpose: 'invite' })
    await app.drained()
  }
  await app.auth.users.createLink(user.id, { purpose: 'invite' })
  await soon(() => app.sql('select attempts from hallpass.deliveries')).toEqual([{ attempts: 1 }])
  expect(sent).toHaveLength(5)
  await app.sql("update hallpass.attempts set at = at - interval '1 hour'")
  await soon(() => sent).toHaveLength(6)
})

test.skipIf(!hasPostgres)(
  'a node says by its own options whether a link is mailed, and a command by those of all',
  async () => {
    const sent = []
    const send = ({ kind }) => void sent.push(kind)
    const app = await start({ mail: { send } })
    await app.core.outbox.stop()
    const { id } = await addAda(app)
    const isMailed = async (node) => (await node.auth.users.createLink(id, { purpose: 'reset' })).mailed
    expect(await isMailed(await app.addNode({ mail: undefined }))).toBe(false)
    expect(await isMailed(await app.addNode({ mail: { send, disable: ['reset'] } }))).toBe(false)
    expect(await isMailed(await app.addNode({ mail: undefined }, { internals: { passive: true } }))).toBe(
      true,
    )
    await soon(() => sent).toEqual(['reset'])
  },
)

test('a link that a node of the first release replaced is not sent', async () => {
  const send = vi.fn().mockRejectedValueOnce(new Error('down'))
  const app = await start({ mail: { send } })
  await app.auth.users.createLink((await addAda(app)).id, { purpose: 'invite' })
  await soon(() => app.sql('select attempts from hallpass.deliveries')).toEqual([{ attempts: 1 }])
  await app.sql("update hallpass.links set token_hash = 'of another token'")
  await app.drained()
  expect(send).toHaveBeenCalledTimes(1)
})

test.each([
  [{ mail: { send() {} } }, 'publicUrl'],
  [{ publicUrl, mail: {} }, 'mail.url'],
  [{ publicUrl, mail: { url: 'smtp://mail.example.com' } }, 'mail.from'],
  [{ publicUrl, mail: { url: 'https://mail.example.com', from: 'a@example.com' } }, 'smtp://'],
  [{ publicUrl, mail: { send() {}, disable: ['spam'] } }, 'mail.disable'],
])('a wrong option is refused by name: %j', (options, named) => {
  expect(() => parseOptions(options)).toThrow(named)
})
