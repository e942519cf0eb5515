import { system } from '@hallpass/core/access/actor'
import { resetAdmin } from '@hallpass/core/operations/break-glass'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { appCode } from '@hallpass/test-support/authenticator-app'
import { dumpDatabase } from '@hallpass/test-support/dump'
import { answer, browser, newTenant, outcomes, password, person } from '@hallpass/test-support/people'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

let app: TestApp
beforeAll(async () => {
  app = await startApp({ roles: { helpdesk: ['users:read', 'users:write'], billing: ['invoices:write'] } })
})
afterAll(() => app.close())

const tomorrow = () => new Date(Date.now() + 86_400_000)

describe('changing my factors', () => {
  const everyChange = (visitor, id) => [
    ...['totp/options', 'totp', 'passkeys/options', 'passkeys', 'recovery-codes'].map((path) =>
      visitor.post(`/v2/auth/factors/${path}`, {}),
    ),
    visitor.delete(`/v2/auth/factors/${id}`),
  ]

  test('needs a recent sign-in, and is not for a key', async () => {
    const ada = await person(app)
    const { id } = await ada.addApp()
    await ada.age()
    expect(await outcomes(everyChange(ada.home, id))).toEqual(Array(6).fill('401 reauthentication_required'))

    const wanted = { kind: 'personal', userId: ada.id, name: 'CI', scope: 'write', expiresAt: tomorrow() }
    const script = browser(app, { authorization: `Bearer ${(await app.auth.keys.create(wanted)).token}` })
    expect(await outcomes(everyChange(script, id))).toEqual(Array(6).fill('403 forbidden'))
  })

  const changes = {
    'adding an app': (ada, _, sent) => ada.addApp(sent),
    'adding a passkey': (ada, _, sent) => ada.addPasskey(sent),
    'making recovery codes': (ada, _, sent) => ada.home.post('/v2/auth/factors/recovery-codes', sent),
    'removing one': (ada, id, sent) => ada.home.delete(`/v2/auth/factors/${id}?${new URLSearchParams(sent)}`),
  }

  test.for(Object.keys(changes))('by %s ends my other sessions if I ask, and only then', async (change) => {
    const ada = await person(app)
    const other = await ada.signIn()
    const [first, second] = [await ada.addPasskey(), await ada.addPasskey()]
    await changes[change](ada, first.id, {})
    expect((await other.get('/private')).outcome).toBe('200')
    await changes[change](ada, second.id, { revoke_other_sessions: true })
    expect((await other.get('/private')).body).toMatchObject({
      code: 'session_revoked',
      reason: 'factor_change',
    })
    expect((await ada.home.get('/private')).outcome).toBe('200')
  })

  test('by removing the last takes the recovery codes, and the password alone signs in again', async () => {
    const [ada, bob] = [await person(app), await person(app)]
    const { id } = await ada.addApp()
    const remove = async ({ home }) => (await home.delete(`/v2/auth/factors/${id}`)).outcome
    expect([await remove(bob), await remove(ada), await remove(ada)]).toEqual(['404 not_found', '204', '204'])
    expect(await app.auth.factors.list(ada.id)).toMatchObject({ factors: [], recoveryCodesLeft: 0 })
    expect(await ada.events('factor.remove')).toHaveLength(1)
    await ada.signIn()
  })

  test('is refused until a temporary password has been changed', async () => {
    const ada = await person(app, { mustChangePassword: true })
    const asked = ['totp', 'passkeys'].map((kind) => ada.home.post(`/v2/auth/factors/${kind}/options`))
    expect(await outcomes(asked)).toEqual(Array(2).fill('403 password_change_required'))
  })

  test('is refused for an account with no password, which a passkey would cut loose from its provider', async () => {
    const ada = await person(app)
    await app.sql('update hallpass.users set password_hash = null where id = $1', [ada.id])
    expect((await ada.home.get('/v2/auth/factors')).body.can_enroll).toBe(false)
    expect((await ada.home.post('/v2/auth/factors/passkeys/options')).outcome).toBe('403 forbidden')
  })
})

describe("resetting a user's factors", () => {
  const reset = async (admin, user) => (await admin.home.delete(`/v2/admin/users/${user.id}/factors`)).outcome

  test('removes them with the recovery codes, ends the sessions, and is audited', async () => {
    const [admin, ada] = [await person(app, { roles: ['helpdesk'] }), await person(app)]
    await ada.addApp()
    await ada.addPasskey()
    const read = async () => (await admin.home.get(`/v2/admin/users/${ada.id}/factors`)).body
    expect(await read()).toMatchObject({
      factors: [{ kind: 'totp' }, { kind: 'passkey' }],
      recovery_codes_left: 10,
    })

    expect([await reset(admin, ada), await reset(admin, ada)]).toEqual(['204', '204'])
    expect(await read()).toMatchObject({ factors: [], recovery_codes_left: 0 })
    expect((await ada.home.get('/private')).outcome).toBe('401 session_revoked')
    expect(await ada.events('factor.reset')).toEqual([{ actor_id: admin.id, details: { count: 2 } }])
    await ada.signIn()
  })

  test('is not for someone who lacks one of their rights, their tenant, or a recent sign-in', async () => {
    const admin = await person(app, { roles: ['helpdesk'] })
    const targets = [
      [{ roles: ['admin'] }, '403 forbidden'],
      [{ roles: ['billing'] }, '403 forbidden'],
      [{ roles: ['helpdesk'], tenantScope: 'all' }, '403 forbidden'],
      [{ tenantId: await newTenant(app) }, '404 not_found'],
    ]
    for (const [fields, outcome] of targets) {
      const target = await person(app, fields)
      await target.addApp()
      expect(await reset(admin, target)).toBe(outcome)
      await target.challenge()
    }
    await admin.age()
    expect(await reset(admin, admin)).toBe('401 reauthentication_required')
  })
})

test("an admin does not see the factors of another tenant's user", async () => {
  const admin = await person(app, { roles: ['admin'] })
  const ada = await person(app, { tenantId: await newTenant(app) })
  expect((await admin.home.get(`/v2/admin/users/${ada.id}/factors`)).outcome).toBe('404 not_found')
})

test("break-glass clears the admin's factors, so that none comes back with the next", async () => {
  const admin = await person(app, { roles: ['admin'], tenantScope: 'all' })
  const old = await admin.addApp()
  await admin.addPasskey()
  await resetAdmin(app.core, system, { username: admin.username, password })
  expect(await app.auth.factors.list(admin.id)).toMatchObject({ factors: [], recoveryCodesLeft: 0 })

  const { secret } = await admin.addApp({}, await admin.signIn())
  const challenge = await admin.challenge()
  expect((await answer(app, challenge, old.codes[0])).outcome).toBe('401 invalid_credentials')
  expect((await answer(app, challenge, appCode(secret, 1))).outcome).toBe('200')
})

test('erasing a user leaves nothing of their factors', async () => {
  const ada = await person(app)
  const { key } = await ada.addPasskey({ name: 'The blue key of Ada' })
  await ada.addApp()
  await ada.challenge()
  expect(await dumpDatabase(app)).toContain(key.id)
  await app.auth.users.erase(ada.id)
  const left = await dumpDatabase(app)
  expect(left).not.toContain(key.id)
  expect(left).not.toContain('The blue key of Ada')
  for (const table of ['factors', 'recovery_codes', 'challenges']) {
    expect(await app.sql(`select from hallpass.${table} where user_id = $1`, [ada.id])).toEqual([])
  }
})
