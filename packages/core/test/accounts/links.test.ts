import { beforeAll, expect, test } from 'vitest'
import { otherPassword, outcomeOf, password, tally, useAccountsApp } from './accounts-app.ts'

const app = useAccountsApp({ publicUrl: 'http://auth.example.com/id', roles: { helpdesk: ['users:write'] } })
let admin
beforeAll(async () => {
  admin = await app.login('root')
})

const linkFor = async (id, purpose, maker = admin) =>
  (await maker.post(`/v2/admin/users/${id}/links`, { purpose })).body.link
const redeem = ({ token }, secret = otherPassword) =>
  app.client().post('/v2/auth/links/redeem', { token, password: secret })

test('an invitation sets a first password, once, and signs nobody in', async () => {
  const { user } = (await admin.post('/v2/admin/users', { username: 'guest', password: null })).body
  const link = await linkFor(user.id, 'invite')
  expect(link.url).toBe(`http://auth.example.com/id/link#token=${link.token}`)
  const stored = await app.sql(
    'select l::text from hallpass.links l union all select e::text from hallpass.audit_events e',
  )
  expect(JSON.stringify(stored)).not.toContain(link.token)

  const inspected = await app.client().post('/v2/auth/links/inspect', { token: link.token })
  expect(inspected.body).toMatchObject({ purpose: 'invite', username: 'guest', tenant: 'default' })
  expect((await redeem(link, 'short')).outcome).toBe('400 weak_password')
  const answers = await Promise.all([redeem(link), redeem(link), redeem(link)])
  expect(tally(answers)).toEqual({ 204: 1, '401 invalid_token': 2 })
  expect(answers.flatMap(({ headers }) => headers['set-cookie'] ?? [])).toEqual([])
  expect((await app.tryLogin('guest', otherPassword)).body.pending).toBeNull()
})

test('a reset link changes nothing until it is used, and then ends sessions and keys', async () => {
  const user = await app.member()
  const key = await app.keyOf(user)
  const link = await app.auth.users.createLink(user.id, { purpose: 'reset' })
  expect(link.url).toBe(`http://auth.example.com/id/link#token=${link.token}`)
  expect([await outcomeOf(user), await outcomeOf(key)]).toEqual(['200', '200'])
  await redeem(link)
  expect([await outcomeOf(user), await outcomeOf(key)]).toEqual(['401 session_revoked', '401 invalid_token'])
})

test('a verification link verifies the email, and cannot set a password', async () => {
  const user = await app.member({ email: 'verify@example.com' })
  expect((await redeem(await linkFor(user.id, 'verify'))).outcome).toBe('204')
  expect((await user.get('/v2/auth/me')).body.user.email_verified).toBe(true)
  expect((await app.tryLogin(user.username, otherPassword)).outcome).toBe('401 invalid_credentials')
})

const later = {
  'it expires': (user) =>
    app.sql('update hallpass.links set expires_at = now() where user_id = $1', [user.id]),
  'another replaces it': (user) => linkFor(user.id, 'reset'),
  'the password changes': (user) =>
    user.put('/v2/auth/password', { current_password: password, new_password: 'a third way of saying it' }),
  'the email changes': (user) => app.auth.users.update(user.id, { email: 'moved@example.com' }),
  'its user was blocked for a while': async (user) => {
    await app.auth.users.block(user.id)
    await app.auth.users.unblock(user.id)
  },
  'its user outranks its maker': (user) => app.auth.users.update(user.id, { roles: ['admin'] }),
  'its maker is demoted': (_, maker) => app.auth.users.update(maker.id, { roles: [] }),
  'its maker is blocked': (_, maker) => app.auth.users.block(maker.id),
}

test.each(Object.entries(later))('a link stops working once %s', async (_, happen) => {
  const [user, maker] = [await app.member(), await app.member({ roles: ['helpdesk'] })]
  const link = await linkFor(user.id, 'reset', maker)
  expect((await app.client().post('/v2/auth/links/inspect', { token: link.token })).outcome).toBe('200')
  await happen(user, maker)
  expect((await redeem(link)).outcome).toBe('401 invalid_token')
})
