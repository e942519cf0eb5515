import { foldName } from '@hallpass/core/base/fold-name'
import { sql } from '@hallpass/core/database/sql'
import { mentions, mentionsByIndex } from '@hallpass/core/sessions/search'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const idsWhere = (app, where) =>
  app.core.db.query(sql`select id from hallpass.sessions s where ${where} order by id`)

test('any part of an address, a name, a device or a client is found through the indexes', async () => {
  const app = await startApp({ users: 'host' })
  onTestFinished(() => app.close())
  const name = fc.string({ unit: fc.constantFrom(...'abAB19%_\\.@é😀'), minLength: 1, maxLength: 12 })
  const addresses = fc.oneof(fc.ipV4(), fc.ipV6())
  const rows = fc.sample(fc.tuple(addresses, name, name, name, name), 40)
  for (const [n, [address, username, email, device, client]] of rows.entries()) {
    await app.sql(
      `with owner as (
        insert into hallpass.users (id, tenant_id, mirrored, username_key, email_key)
        select $1, id, true, $3, $4 from hallpass.tenants returning id, tenant_id
      )
      insert into hallpass.sessions
        (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at, ip_address, device_name, client_id)
      select id, id, id, tenant_id, 'token', 'host', '', now(), $2::inet, $5, $6 from owner`,
      [
        `row${n}`,
        address,
        foldName(username),
        n % 2 ? foldName(email) : null,
        device,
        `${client.replaceAll('é', 'e')}é`,
      ],
    )
  }
  const stored = await app.core.db.query(sql`
    select s.id, text from hallpass.sessions s join hallpass.users u on u.id = s.user_id,
      unnest(array[host(s.ip_address), u.username_key, u.email_key, s.device_name, left(s.client_id, -1)]) text
    where text is not null`)

  const parts = fc.tuple(fc.constantFrom(...stored), fc.nat(), fc.integer({ min: 1, max: 9 }))
  await fc.assert(
    fc.asyncProperty(parts, async ([{ id, text }, from, length]) => {
      const characters = [...text]
      const part = characters
        .slice(from % characters.length)
        .slice(0, length)
        .join('')
        .toUpperCase()
      const found = await idsWhere(app, await mentionsByIndex(app.core.db, part))
      expect(found).toContainEqual({ id })
      expect(found).toEqual(await idsWhere(app, mentions(part)))
    }),
    { numRuns: 200 },
  )
  // A client's letter case is ignored in ASCII alone, by the list as by a bulk revocation.
  expect(await idsWhere(app, await mentionsByIndex(app.core.db, 'É'))).toEqual(
    await idsWhere(app, mentions('É')),
  )
})

test("a browser's or a system's name does not find the others whose headers borrow it", async () => {
  const app = await startApp({ users: 'host' })
  onTestFinished(() => app.close())
  const blink = 'AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0'
  const headers = {
    a: `Mozilla/5.0 (X11; Linux x86_64) ${blink} Safari/537.36`,
    b: `Mozilla/5.0 (Linux; Android 10; K) ${blink} Mobile Safari/537.36 EdgA/131.0.0.0`,
    c: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.1 Safari/605.1.15',
  }
  const ids = {}
  for (const [id, header] of Object.entries(headers))
    ids[id] = (await app.signIn({ id }, { 'user-agent': header })).sessionId

  for (const [text, owner] of Object.entries({ Safari: 'c', chrome: 'a', Linux: 'a', [headers.b]: 'b' })) {
    expect(await idsWhere(app, mentions(text))).toEqual([{ id: ids[owner] }])
    expect(await idsWhere(app, await mentionsByIndex(app.core.db, text))).toEqual([{ id: ids[owner] }])
  }
})

describe('the list of clients', () => {
  async function withSession() {
    const app = await startApp({ users: 'host' })
    onTestFinished(() => app.close())
    await app.signIn({ id: 'ada' })
    await app.sql("update hallpass.sessions set user_agent = 'Tool/1'")
    const found = async () => (await idsWhere(app, await mentionsByIndex(app.core.db, 'tool/1'))).length
    const listed = () => app.core.db.query(sql`select from hallpass.clients where text like '%Tool/1%'`)
    const anHourPasses = async () => {
      await app.sql("update hallpass.clients set unused_since = unused_since - interval '61 minutes'")
      await app.core.housekeeping.runChores()
    }
    return { app, found, listed, anHourPasses }
  }

  test('holds a client once, and forgets it an hour after its last session', async () => {
    const { app, found, listed, anHourPasses } = await withSession()
    await app.signIn({ id: 'grace' })
    await app.sql("update hallpass.sessions set user_agent = 'Tool/1'")
    await anHourPasses()
    await anHourPasses()
    expect(await found()).toBe(2)

    await app.sql('delete from hallpass.sessions')
    await app.core.housekeeping.runChores()
    expect(await listed()).toHaveLength(1)
    await anHourPasses()
    expect(await listed()).toHaveLength(0)
  })

  test('keeps one that was marked unused while its session was being committed', async () => {
    const { app, found, anHourPasses } = await withSession()
    await app.sql('update hallpass.clients set unused_since = now()')
    await anHourPasses()
    expect(await found()).toBe(1)
  })
})

describe('a search among more users, clients, devices and addresses than it lists', () => {
  let app: TestApp

  beforeAll(async () => {
    app = await startApp({ users: 'host' })
    await app.sql(`
      insert into hallpass.users (id, tenant_id, username_key)
      select 'u' || n, (select id from hallpass.tenants), 'person' || n || 'x' from generate_series(1, 1200) n`)
    await app.sql(`
      insert into hallpass.sessions
        (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at, ip_address, user_agent, device_name)
      select n, n, 'u' || n, (select id from hallpass.tenants), 'token', 'host', '', now(),
        '198.18.0.0'::inet + n, 'Tool/' || n || 'x', 'Phone ' || n || 'x'
      from generate_series(1, 1200) n`)
  })
  afterAll(() => app.close())

  test.each([
    ['person', 1200],
    ['person77x', 1],
    ['u77', 1],
    ['tool/', 1200],
    ['TOOL/77x', 1],
    ['phone', 1200],
    ['phone 77x', 1],
    ['98.18', 1200],
    ['198.18.0.77', 1],
    ['8.1.77', 1],
    ['198.18.1.0/24', 256],
    ['198.18.0.0/16', 1200],
    ['2001:db8::/32', 0],
    ['nobody', 0],
  ])('for %j finds the %i sessions that a bulk revocation would', async (text, count) => {
    const found = await idsWhere(app, await mentionsByIndex(app.core.db, text))
    expect(found).toHaveLength(count)
    expect(found).toEqual(await idsWhere(app, mentions(text)))
  })
})
