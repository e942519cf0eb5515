import { backdate, newTenant } from '@hallpass/test-support/members'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { end, startSite, viewing, whoIs } from './viewing.ts'

let app
beforeAll(async () => {
  app = await startSite()
})
afterAll(() => app.close())

/** A copy of a browser with only some of its cookies. */
function copyOf(browser, keeps: (name: string) => boolean) {
  const copy = browser.copy()
  for (const name of copy.cookies.keys()) if (!keeps(name)) copy.cookies.delete(name)
  return copy
}
const isWayBack = (name: string) => name.endsWith('.return')

test("ending returns the admin to the same session, and the impersonation's cookie is dead", async () => {
  const { admin, own } = await viewing(app)
  const copy = admin.copy()
  expect((await end(admin)).body.session.id).toBe(admin.sessionId)
  expect([await whoIs(admin), await whoIs(copy)]).toEqual([admin.id, '401 session_revoked'])
  expect(admin.cookies).toEqual(own.cookies)
  expect((await end(admin)).outcome).toBe('409 conflict')
})

test("neither cookie alone gives the admin's session, nor does another impersonation's", async () => {
  const [{ admin, own }, other] = [await viewing(app), await viewing(app)]
  const [name] = own.cookies.keys()
  const back = copyOf(admin, isWayBack)
  expect((await end(back)).outcome).toBe('409 conflict')
  back.cookies.set(name, other.admin.cookies.get(name))
  expect((await end(back)).outcome).toBe('401 invalid_token')

  const unmarked = admin.copy()
  unmarked.cookies.set(name, admin.cookies.get(name).replace('as.', ''))
  expect(await whoIs(unmarked)).toBe('401 invalid_token')

  const copy = copyOf(admin, (each) => !isWayBack(each))
  expect((await end(copy)).outcome).toBe('401 invalid_token')
  expect(copy.cookies.size).toBe(0)
})

test('after the hour a page leads to the way back, which still works', async () => {
  const { admin, sessionId } = await viewing(app)
  await backdate(app, sessionId, 'not_after', 1)
  expect((await admin.get('/private')).body).toMatchObject({
    code: 'session_expired',
    reason: 'impersonation_ended',
  })
  const page = await admin.get('/private', { accept: 'text/html', 'sec-fetch-mode': 'navigate' })
  expect(page.headers.location).toBe('/account')
  await end(admin)
  expect(await whoIs(admin)).toBe(admin.id)
})

test('there is no way back to a session that has ended, and another site cannot ask for one', async () => {
  const { admin } = await viewing(app)
  const forged = await admin.post('/v2/auth/impersonation/end', undefined, { 'sec-fetch-site': 'cross-site' })
  expect(forged.outcome).toBe('403 cross_origin')
  await app.auth.sessions.revoke(admin.sessionId)
  expect((await end(admin)).outcome).toBe('401 session_revoked')
  expect(admin.cookies.size).toBe(0)
})

test.for([
  ['logout', (admin) => admin.post('/v2/auth/logout')],
  ['a new sign-in', (admin) => admin.post('/v2/auth/login', admin.credentials)],
])("%s ends both sessions, and none of the user's", async ([, leave]) => {
  const { user, admin, own } = await viewing(app)
  const copy = admin.copy()
  await leave(admin)
  const revoked = '401 session_revoked'
  expect([await whoIs(copy), await whoIs(own), await whoIs(user)]).toEqual([revoked, revoked, user.id])
  expect([...admin.cookies.keys()].filter(isWayBack)).toEqual([])
})

describe("where only the admin's tenant protects cookies", () => {
  async function under(policy: object) {
    const { id: tenantId } = await newTenant(app)
    await app.auth.tenants.updatePolicy(tenantId, policy)
    return viewing(app, {}, { tenantId, tenantScope: 'all' })
  }

  async function rotate(browser, sessionId: string) {
    await backdate(app, sessionId, 'created_at', 120)
    for (const _ of [1, 2, 3]) {
      await whoIs(browser)
      await app.core.proofs.flush()
    }
  }

  test('each session needs its own proof', async () => {
    const { admin } = await under({ cookieRotation: 60 })
    const missing = '401 device_proof_required'
    expect(await whoIs(copyOf(admin, (name) => !name.includes('.as.proof.')))).toBe(missing)
    const lacksAdmins = copyOf(admin, (name) => !name.includes('.proof.') || name.includes('.as.'))
    expect((await end(lacksAdmins)).outcome).toBe(missing)
  })

  test("the impersonation's proof rotates, and leaves the admin's for the way back", async () => {
    const { admin, user, sessionId } = await under({ cookieRotation: 60 })
    await rotate(admin, sessionId)
    expect([...admin.cookies.keys()].join()).toMatch(/\.as\.proof\.2-/)
    expect(await whoIs(admin)).toBe(user.id)
    await end(admin)
    expect(await whoIs(admin)).toBe(admin.id)
  })

  test('a theft ends both sessions, and is reported to the admin', async () => {
    const { admin, own, sessionId } = await under({ cookieRotation: 60 })
    const thief = admin.copy()
    await rotate(admin, sessionId)
    await backdate(app, sessionId, 'created_at', 900)
    expect([await whoIs(thief), await whoIs(own)]).toEqual(['401 session_revoked', '401 session_revoked'])
    const { events } = await app.auth.audit.list({ action: 'session.theft_detected', sessionId })
    expect(events).toMatchObject([{ targetUserId: admin.id }])
  })

  test('both sessions are bound to the IP address', async () => {
    const elsewhere = { 'x-forwarded-for': '127.0.0.9' }
    const { admin } = await under({ sessionBindIp: true })
    expect((await admin.get('/private', elsewhere)).outcome).toBe('401 session_revoked')
    const back = await admin.post('/v2/auth/impersonation/end', undefined, elsewhere)
    expect(back.body.reason).toBe('binding_mismatch')
  })
})
