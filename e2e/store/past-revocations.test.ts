import { system } from '@hallpass/core/access/actor'
import { revokeMatching } from '@hallpass/core/sessions/revoke'
import { importSessions } from '@hallpass/core/store/import/import-sessions'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { Visitor } from '@hallpass/test-support/visitor'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { addStoreNode, openPgSimple, startOldNode, whoOn } from './old-stores.ts'
import { callStore, logIn, startPassportApp } from './passport-app.ts'

describe.skipIf(!hasPostgres)('revocations from before a move', () => {
  let node
  let old
  let source

  beforeAll(async () => {
    node = await startPassportApp({ leaseMs: 5 })
    source = await openPgSimple(node.databaseUrl)
    old = await startOldNode(source.store)
  })
  beforeEach(async () => {
    await node.sql('truncate hallpass.store_cutoffs, hallpass.store_imports')
  })
  afterAll(async () => {
    old.close()
    await source.close()
    await node.close()
  })

  const bulk = (filter) => revokeMatching(node.core, system, { filter })
  const migrating = (adopt = true) => addStoreNode(node, { migrateFrom: source.store, adopt })
  const cutoffs = async () => (await node.sql('select from hallpass.store_cutoffs')).length
  const cleanUp = () => node.core.housekeeping.runChores()

  async function pass(time) {
    await node.sql('update hallpass.store_cutoffs set at = at - $1::interval', [time])
    await node.sql('update hallpass.users set revoked_all_at = revoked_all_at - $1::interval', [time])
    await node.sql(
      `update hallpass.store_imports
      set imported_at = imported_at - $1::interval, expires_at = expires_at - $1::interval`,
      [time],
    )
  }

  async function erase(userId) {
    await logIn(node, userId)
    await bulk({ user: `${userId}-name` })
    await node.auth.users.erase(userId)
  }

  test('sign nobody out a year later', async () => {
    await erase('ada')
    await node.auth.sessions.revokeAll({ userId: 'bo' })
    for (const filter of [{}, { tenantId: 'default' }]) await bulk(filter)
    await callStore(node, 'clear')
    await pass('1 year')

    const [ada, bo, guest] = [await logIn(old, 'ada'), await logIn(old, 'bo'), new Visitor(old.url)]
    await guest.post('/data', { cart: 'tea' })
    for (const each of [await migrating(false), await migrating()]) {
      expect([await whoOn(each, ada), await whoOn(each, bo)]).toEqual(['ada', 'bo'])
      expect((await guest.copy(each.url).get('/data')).body.cart).toBe('tea')
    }
  })

  test('count if they came just before the deploy, and for as long as it lasts', async () => {
    const visitor = await logIn(old, 'cy')
    await bulk({ user: 'cy-name' })
    await pass('23 hours')
    await cleanUp()
    expect(await whoOn(await migrating(false), visitor)).toBe(401)

    const later = await logIn(old, 'di')
    await bulk({ user: 'di-name' })
    for (const _ of [1, 2]) {
      await pass('1 year')
      await cleanUp()
      expect(await whoOn(await migrating(), await logIn(old, 'else'))).toBe('else')
    }
    expect(await whoOn(await migrating(), later)).toBe(401)
  })

  test('leave no trace of an erased user in an app that is not moving, or has long finished', async () => {
    await erase('ed')
    await pass('25 hours')
    await cleanUp()
    expect(await cutoffs()).toBe(0)

    await whoOn(await migrating(), await logIn(old, 'else'))
    await erase('fay')
    await pass('399 days')
    await cleanUp()
    expect(await cutoffs()).toBeGreaterThan(0)
    await pass('2 days')
    await cleanUp()
    expect(await cutoffs()).toBe(0)
  })

  test('do not stop an import a year after an earlier one', async () => {
    await logIn(old, 'gus')
    await importSessions(node.core)
    await bulk({})
    await pass('1 year')
    await cleanUp()
    const visitor = await logIn(old, 'hal')
    await importSessions(node.core)
    expect(await whoOn(node, visitor)).toBe('hal')
  })

  test('spare imported sessions that are newer than createdBefore, and undo no earlier revocation', async () => {
    const byAge = () => bulk({ createdBefore: new Date(Date.now() - 90 * 86_400_000) })
    const [kept, revoked] = [await logIn(old, 'ida'), await logIn(old, 'ida')]
    await importSessions(node.core)
    await byAge()
    expect(await whoOn(node, kept)).toBe('ida')

    const uncopied = await logIn(old, 'jo')
    await bulk({})
    await byAge()
    await importSessions(node.core)
    expect([await whoOn(node, revoked), await whoOn(node, uncopied)]).toEqual([401, 401])
  })

  test('of an unknown user are still a 404 in an app that is not moving', async () => {
    const staff = await logIn(node, 'staff1')
    expect((await staff.delete('/auth/v2/admin/users/unseen/sessions')).status).toBe(404)
  })
})
