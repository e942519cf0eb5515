import { backdate, member, serverAdmin } from '@hallpass/test-support/members'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { end, startSite, viewAs, viewing, whoIs } from './viewing.ts'

let app
let root
beforeAll(async () => {
  app = await startSite()
  root = await serverAdmin(app)
})
afterAll(() => app.close())

const eventsOf = async (filter: object) => (await app.auth.audit.list(filter)).events
const both = ({ admin, user }) => ({ impersonator_id: admin.id, impersonated_id: user.id })

test.for([
  ['the admin returns', ({ admin }) => end(admin), true],
  ['the admin signs out', ({ admin }) => admin.post('/v2/auth/logout'), true],
  ["the admin's session is revoked", ({ admin }) => app.auth.sessions.revoke(admin.sessionId), false],
  ['the user is erased', ({ user }) => app.auth.users.erase(user.id), false],
  [
    'time runs out',
    ({ admin, sessionId }) => backdate(app, sessionId, 'not_after', 1).then(() => whoIs(admin)),
    false,
  ],
])('its start and its end name both people when %s', async ([, finish, isByAdmin]) => {
  const scene = await viewing(app)
  const { admin, user, sessionId } = scene
  await finish(scene)
  for (const userId of [admin.id, user.id]) {
    expect(await eventsOf({ sessionId, userId })).toMatchObject([
      { actorId: isByAdmin ? admin.id : null, targetUserId: user.id, details: both(scene) },
      { action: 'session.impersonate', actorId: admin.id, targetUserId: user.id, details: both(scene) },
    ])
  }
})

test("the app's own change to a third user names both, in the list and in an export", async () => {
  const scene = await viewing(app)
  const third = await member(app)
  await scene.admin.post('/block', { id: third.id })
  const filter = { action: 'user.block', user: scene.user.username }
  const event = { actorId: scene.admin.id, targetUserId: third.id, details: both(scene) }
  expect(await eventsOf(filter)).toMatchObject([event])
  const { text } = await root.get(`/v2/admin/audit/export?${new URLSearchParams(filter)}`)
  for (const id of Object.values(both(scene))) expect(text).toContain(id)
})

test("admins see whose it is, and the user sees the visit but not the admin's name, IP address or words", async () => {
  const user = await member(app)
  const admin = await member(app, { roles: ['support'] }, { 'x-forwarded-for': '127.0.0.9' })
  await viewAs(admin, user.id)
  const { sessions } = (await root.get(`/v2/admin/sessions?user_id=${user.id}`)).body
  expect(sessions.map((each) => each.impersonator)).toEqual([
    { id: admin.id, username: admin.username },
    null,
  ])
  expect((await user.get('/v2/auth/sessions')).body.sessions).toMatchObject([{ id: user.sessionId }])

  await end(admin)
  const activity = await user.get('/v2/auth/activity')
  const visit = { by: 'other', details: { impersonation: true } }
  expect(activity.body.events.slice(0, 2)).toMatchObject([visit, { ...visit, action: 'session.impersonate' }])
  const told = activity.text + (await user.get('/v2/auth/export')).text
  for (const secret of [`"${admin.username}"`, '127.0.0.9', 'Ticket 7']) expect(told).not.toContain(secret)
})

test("erasing the admin leaves the visit on record, without the admin's IP address", async () => {
  const user = await member(app)
  const admin = await member(app, { roles: ['support'] }, { 'x-forwarded-for': '127.0.0.77' })
  await viewAs(admin, user.id)
  await app.auth.users.erase(admin.id)
  const rows = await app.sql(`
    select s::text from hallpass.sessions s union all select e::text from hallpass.audit_events e`)
  expect(JSON.stringify(rows)).not.toContain('127.0.0.77')
  const events = await eventsOf({ action: 'session.impersonate', userId: user.id })
  expect(events).toMatchObject([{ details: { ...both({ admin, user }), reason: 'Ticket 7' } }])
})

test('background cleanup records the end of one that nobody uses any more', async () => {
  const { admin, sessionId } = await viewing(app)
  await backdate(app, admin.sessionId, 'expires_at', 1)
  for (const chore of app.core.features.flatMap((feature) => feature.chores ?? [])) await chore()
  const { session } = (await root.get(`/v2/admin/sessions/${sessionId}`)).body
  expect(session).toMatchObject({ status: 'revoked', end_reason: 'impersonation_ended' })
})
