import { routes } from '@hallpass/contract'
import { type Member, member } from '@hallpass/test-support/members'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { adminRoutes } from './admin-routes.ts'
import { accountRoutes, openRoutes } from './auth-routes.ts'
import { type Attempt, callers, type Expectation, forbidden } from './expectation.ts'
import { bearer, cookieOf, send as sendTo } from './send.ts'
import { createWorld, type World } from './world.ts'

// Written by hand and not derived from the route table, so that a wrong row there fails here.
const expectations = { ...openRoutes, ...accountRoutes, ...adminRoutes }

let world: World
let standing: Awaited<ReturnType<typeof newPeople>>

async function newPeople() {
  const [user, auditor, outsider] = await Promise.all([
    world.user(),
    world.user(['auditor']),
    member(world.app, { tenantId: world.globex.id, roles: ['admin'] }),
  ])
  return { user, auditor, outsider }
}

beforeAll(async () => {
  world = await createWorld()
  standing = await newPeople()
})
afterAll(() => world.app.close())

const send = (route: string, attempt: Attempt, credential: object) =>
  sendTo(world, route, attempt, credential)

const acmeIn = (text: string) => world.ofAcme.filter((secret) => text.includes(secret))

function hearEvents() {
  const events = []
  onTestFinished(world.app.auth.on('*', (event) => void events.push(event)))
  return events
}

function eventBy(actor: Member, { audited }: Expectation, target: string | undefined) {
  const said = { action: audited, actorId: actor.id, ipAddress: '127.0.0.1', at: expect.any(Date) }
  return expect.objectContaining({ ...said, ...(target && { targetUserId: target }) })
}

test('every route has an expectation, which for a change says how it is audited', () => {
  expect(Object.keys(expectations).sort()).toEqual(Object.keys(routes).sort())
  const silent = Object.entries(expectations).filter(
    ([key, { audited }]) => !key.startsWith('GET') && audited === undefined,
  )
  expect(silent).toEqual([])
})

test.each(Object.entries(expectations))('%s answers each caller as it should', async (route, expected) => {
  const people = expected.ownAccount ? await newPeople() : standing
  const { user, auditor, outsider } = people
  const credentials = {
    nobody: {},
    user: cookieOf(user),
    auditor: cookieOf(auditor),
    readKey: bearer(world.keys.read),
    outsider: cookieOf(outsider),
  }
  const attempt = await expected.attempt(world, user)
  const own = (person: Member) =>
    expected.ownAccount && !expected.open ? expected.attempt(world, person) : attempt
  const attempts = { auditor: await own(auditor), outsider: await own(outsider) }
  const mayChange = expected.ownAccount
    ? [user, auditor, outsider].flatMap(({ id, sessionId }) => [id, sessionId])
    : []
  const before = await world.rowsApartFrom(mayChange)
  const events = hearEvents()

  const answers = {}
  for (const caller of callers)
    answers[caller] = await send(route, attempts[caller] ?? attempt, credentials[caller])
  const outcomes = (of) => Object.fromEntries(callers.map((caller) => [caller, of(caller)]))
  expect(outcomes((caller) => answers[caller].outcome)).toEqual(outcomes((caller) => expected[caller]))
  if (expected.noKeys) expect((await send(route, attempt, bearer(world.keys.write))).outcome).toBe(forbidden)
  if (expected.open) return

  // An outsider's bulk revocation is noted for their own tenant's sessions that are still in an old store.
  await world.app.sql('delete from hallpass.store_cutoffs where tenant = $1', [world.globex.id])
  const after = await world.rowsApartFrom(mayChange)
  expect(expected.ownAccount ? after.filter((row) => before.includes(row)) : after).toEqual(before)
  expect(acmeIn(answers.outsider.text)).toEqual([])
  if (expected.outsiderGets) expect(answers.outsider.json).toMatchObject(expected.outsiderGets)
  if (expected.ownAccount) {
    if (expected.audited) expect(events).toContainEqual(eventBy(user, expected, user.id))
    return
  }

  // The same request from its rightful caller works, so the refusals were not for a bad id or body.
  const rightful = attempt.owner ?? world.root
  const { outcome, text } = await send(route, attempt, cookieOf(rightful))
  expect(outcome).toBe('ok')
  if (expected.showsAcme) expect(acmeIn(text)).not.toEqual([])
  if (expected.audited) expect(events).toContainEqual(eventBy(rightful, expected, attempt.target))
})

const openWhileImpersonating = [
  'GET /v2/auth/me',
  'GET /v2/auth/sessions',
  'GET /v2/auth/keys',
  'GET /v2/auth/factors',
  'GET /v2/auth/activity',
  'GET /v2/auth/events',
  'POST /v2/auth/extend',
]

test('an admin who views as another admin can use only the few routes that say so, and is named', async () => {
  const viewed = await member(world.app, { tenantId: world.acme.id, roles: ['admin'], tenantScope: 'all' })
  const cookie = cookieOf(await world.viewingAs(viewed))
  const protectedRoutes = Object.entries(expectations).filter(([, expected]) => !expected.open)
  // The caller is judged before the input, so only what is open needs a real attempt.
  const params = new Proxy({}, { get: () => 'x' })
  const events = hearEvents()
  for (const [route, expected] of protectedRoutes) {
    const isOpen = openWhileImpersonating.includes(route)
    const { outcome, json } = await send(
      route,
      isOpen ? await expected.attempt(world, viewed) : { params },
      cookie,
    )
    expect([outcome, json?.reason], route).toEqual(isOpen ? ['ok', undefined] : [forbidden, 'impersonation'])
  }
  const details = { impersonator_id: world.root.id, impersonated_id: viewed.id }
  const both = { actorId: world.root.id, targetUserId: viewed.id, details }
  expect(events).toMatchObject([both])
})

test('no filter of any list reaches into another tenant', async () => {
  const { owner } = await world.personalKey()
  await world.provider()
  const { acme } = world
  const filters = [
    { tenant_id: acme.id },
    { tenant_id: acme.name },
    ...['user_id', 'actor_id', 'target_user_id', 'q'].map((name) => ({ [name]: owner.id })),
    { q: 'acme', include_ended: 'true' },
    { ip: '127.0.0.0/8' },
  ]
  const lists = Object.keys(adminRoutes).filter((route) => adminRoutes[route].showsAcme)
  for (const route of lists) {
    for (const query of filters) {
      const { text } = await send(route, { query }, cookieOf(standing.outsider))
      expect(acmeIn(text), `${route} ${JSON.stringify(query)}`).toEqual([])
    }
  }
})
