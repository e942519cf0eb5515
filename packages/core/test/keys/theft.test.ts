import type { TestApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { eventsOf, holder, member, startKeyApp } from './key-app.ts'

let app: TestApp
let admin: Awaited<ReturnType<typeof member>>
beforeAll(async () => {
  app = await startKeyApp()
  admin = await member(app, { roles: ['admin'] })
})
afterAll(() => app.close())

async function read({ key }) {
  await app.core.keys.flush()
  return (await admin.get(`/v2/admin/keys/${key.id}`)).body.key
}

async function useFrom(made, ...addresses) {
  for (const address of addresses) expect((await holder(app, made, address).get('/any')).outcome).toBe('200')
}

const addressesOf = (flag) => flag.evidence.addresses.map((use) => use.ip_address).sort()
const age = ({ key }, days) =>
  app.sql('update hallpass.keys set created_at = now() - make_interval(days => $2) where id = $1', [
    key.id,
    days,
  ])

test('the last use and address are written behind, unasked', async () => {
  const made = await admin.personalKey()
  await useFrom(made, '198.51.100.4')
  await expect
    .poll(() => app.auth.keys.get(made.key.id), { timeout: 20_000 })
    .toMatchObject({ lastIp: '198.51.100.4', lastUsedAt: expect.any(Date) })
})

test('the uses of more keys than one write takes are all written', async () => {
  const create = (n) => app.auth.keys.create({ kind: 'agent', subject: `fleet-${n}` })
  const tokens = []
  for (let n = 0; n < 205; n++) tokens.push((await create(n)).token)
  const use = { ip: '198.51.100.77', method: 'GET', url: '/fleet' }
  await Promise.all(tokens.map((token) => app.core.authenticator.authenticate('agent', token, use)))
  await app.core.keys.flush()
  const written = await app.sql(`select routes from hallpass.key_usage where last_ip = '198.51.100.77'`)
  expect(written).toEqual(Array(205).fill({ routes: ['GET /fleet'] }))
})

describe('use from two addresses', () => {
  test.for(['agent', 'collector'])(
    "flags an %s's key, with the evidence, in the list, the log and an event",
    async (kind) => {
      const made = await admin.machineKey(kind)
      const heard = []
      onTestFinished(app.auth.on('key.flag', (event) => void heard.push(event)))
      await useFrom(made, '203.0.113.7', '198.51.100.9', '203.0.113.7')

      const { flags, status } = await read(made)
      expect(status).toBe('active')
      expect(flags.map(addressesOf)).toEqual([['198.51.100.9', '203.0.113.7']])
      const details = { key_id: made.key.id, flag: 'two_addresses', evidence: { addresses: [{}, {}] } }
      expect(heard).toMatchObject([{ details }])
      expect((await admin.get('/v2/admin/keys?flagged=true')).body.keys[0].id).toBe(made.key.id)

      await useFrom(made, '198.51.100.9', '203.0.113.7')
      await read(made)
      expect((await eventsOf(app, made)).slice(1)).toMatchObject([{ action: 'key.flag', details }])
    },
  )

  test('is normal for a personal key', async () => {
    const made = await admin.personalKey()
    await useFrom(made, '203.0.113.7', '198.51.100.9')
    expect(await read(made)).toMatchObject({ flags: [], last_ip: '198.51.100.9' })
  })

  test.for([
    ['203.0.113.7:1001', '203.0.113.7:1002', '::ffff:203.0.113.7', 'unknown'],
    ['2001:db8:1:2::5', '[2001:db8:1:2:aaaa::9]:80'],
  ])('is not seen in %s and %s, which are one machine', async (addresses) => {
    const made = await admin.machineKey('agent')
    await useFrom(made, ...addresses)
    expect((await read(made)).flags).toEqual([])
  })

  test('is not seen in a machine that moved, with over an hour between', async () => {
    const made = await admin.machineKey('agent')
    const earlier = [{ ip_address: '203.0.113.7', last_used_at: new Date(Date.now() - 3_700_000) }]
    await app.sql('update hallpass.key_usage set addresses = $2::text::jsonb where key_id = $1', [
      made.key.id,
      JSON.stringify(earlier),
    ])
    await useFrom(made, '198.51.100.9')
    expect((await read(made)).flags).toEqual([])
  })

  test('can be dismissed, though not by the key, and is flagged again if it goes on', async () => {
    const made = await admin.machineKey('agent', { permissions: ['*'] })
    await useFrom(made, '203.0.113.7', '198.51.100.9')
    const path = `/v2/admin/keys/${made.key.id}/flags/${(await read(made)).flags[0].id}`
    expect((await holder(app, made, '198.51.100.9').delete(path)).outcome).toBe('403 forbidden')
    expect((await admin.delete(path)).outcome).toBe('204')
    expect((await eventsOf(app, made)).at(-1)).toMatchObject({
      action: 'key.dismiss_flag',
      actor_id: admin.id,
    })

    await useFrom(made, '198.51.100.9')
    expect((await read(made)).flags).toEqual([])
    await useFrom(made, '203.0.113.7')
    expect((await read(made)).flags).toHaveLength(1)
  })

  test.skipIf(!hasPostgres)(
    'is seen where each node has met only one of them, and flagged once',
    async () => {
      const other = await app.addNode()
      const made = await admin.machineKey('agent')
      await useFrom(made, '203.0.113.7')
      await holder(other, made, '198.51.100.9').get('/any')
      await Promise.all([app.core.keys.flush(), other.core.keys.flush()])
      expect((await read(made)).flags.map(addressesOf)).toEqual([['198.51.100.9', '203.0.113.7']])
      expect(await eventsOf(app, made)).toHaveLength(2)
    },
  )
})

describe('a method and top-level path that the key never called', () => {
  test('is learnt in its first week, and flagged after it', async () => {
    const made = await admin.personalKey({ scope: 'write' })
    const script = holder(app, made, '198.51.100.9')
    await age(made, 6)
    await script.get('/reports/1')
    expect((await read(made)).flags).toEqual([])

    await age(made, 8)
    for (const path of ['/reports/2/pdf', '/Reports?all=1', '/reports/']) await script.get(path)
    expect((await read(made)).flags).toEqual([])
    await script.delete('/reports/2')
    await holder(app, made, '203.0.113.7').delete('/reports/2')
    await script.get('/payroll/7')
    expect((await read(made)).flags).toMatchObject([
      { kind: 'new_route', evidence: { method: 'DELETE', path: '/reports', ip_address: '198.51.100.9' } },
      { kind: 'new_route', evidence: { method: 'GET', path: '/payroll' } },
    ])
  })

  test('is flagged also where the call was refused, and only its owner or an admin dismisses it', async () => {
    const [ada, bob] = [await member(app), await member(app)]
    const made = await ada.personalKey()
    await age(made, 8)
    expect((await holder(app, made).post('/reports')).outcome).toBe('403 read_only_key')
    const [flag] = (await read(made)).flags
    const path = `/v2/auth/keys/${made.key.id}/flags/${flag.id}`
    expect([(await bob.delete(path)).outcome, (await ada.delete(path)).outcome]).toEqual([
      '404 not_found',
      '204',
    ])
    expect((await read(made)).flags).toEqual([])
  })
})

test('what is kept for a key is bounded, however many paths and addresses it uses', async () => {
  const made = await admin.machineKey('agent')
  await age(made, 8)
  for (let round = 0; round < 5; round++) {
    const calls = Array.from({ length: 50 }, (_, index) => round * 50 + index)
    await Promise.all(
      calls.map((n) => holder(app, made, `198.51.100.${n}`).get(`/${n}%00${'x'.repeat(500)}`)),
    )
    await app.core.keys.flush()
  }
  const [kept] = await app.sql('select routes, addresses, flags from hallpass.key_usage where key_id = $1', [
    made.key.id,
  ])
  expect([kept.routes.length, kept.addresses.length, kept.flags.length]).toEqual([200, 10, 11])
  expect(JSON.stringify(kept).length).toBeLessThan(20_000)
  expect((await eventsOf(app, made)).length).toBeLessThanOrEqual(1 + 10 + 9)
})

test.skipIf(!hasPostgres)('neither a request nor a revocation waits for the record of use', async () => {
  const made = await admin.machineKey('agent')
  await app.core.db.transaction(async (tx) => {
    await tx.query({
      text: 'select from hallpass.key_usage where key_id = $1 for update',
      values: [made.key.id],
    })
    await useFrom(made, '203.0.113.7', '198.51.100.9')
    void app.core.keys.flush()
    await useFrom(made, '203.0.113.8')
    expect(await app.auth.keys.revoke(made.key.id)).toBe(true)
  })
  expect((await read(made)).flags.map(addressesOf)).toEqual([['198.51.100.9', '203.0.113.7', '203.0.113.8']])
})
