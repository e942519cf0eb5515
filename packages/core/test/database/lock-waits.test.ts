import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from '@hallpass/core/database/sql'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import pg from 'pg'
import { describe, expect, onTestFinished, test } from 'vitest'
import { deployment, outcomeOn } from './set-up.ts'

async function nodeOn(max, options = {}) {
  const { start, database } = await deployment()
  const pool = max && new pg.Pool({ connectionString: database.url, max })
  const node = await start({ database: pool || database.url, ...options })
  const holder = new pg.Client(database.url)
  await holder.connect()
  onTestFinished(async () => {
    await holder.end()
    await node.close()
    await pool?.end()
  })
  await database.query('create table counter as select 0 as count')
  return { node, pool, holder, database }
}

const count = sql`update counter set count = count + 1`
const lockRow = 'select from counter for update'
const writers = {
  'an advisory lock': [
    'select pg_advisory_xact_lock(7)',
    (core) => core.write((tx) => tx.query(sql`select pg_advisory_xact_lock(7)`).then(() => tx.query(count))),
  ],
  'a row, in bulk work': [lockRow, (core) => core.revoke((tx) => tx.query(count), { timeoutMs: 60_000 })],
  'a row, outside a transaction': [lockRow, (core) => core.db.query(count, { timeoutMs: 15_000 })],
  'a row, ignoring errors': [lockRow, (core) => core.db.transaction((tx) => tx.query(count).catch(() => {}))],
}

describe.skipIf(!hasPostgres)('twenty writers that wait', () => {
  test.each([
    ...Object.keys(writers).map((name) => [name, undefined]),
    ['an advisory lock', 4],
    ['a row, in bulk work', 1],
  ])("for %s (host's pool: %s) hold up nobody else, and each writes once", async (name, max) => {
    const { node, holder, database } = await nodeOn(max)
    const [lock, write] = writers[name]
    const ada = await node.signIn({ id: 'ada' })
    await holder.query(`begin; ${lock}`)
    let finished = 0
    const waiting = Array.from({ length: 20 }, () => write(node.core).then(() => finished++))
    await sleep(max === 1 ? 2500 : 1000)

    expect(await outcomeOn(node, ada)).toBe('200')
    const bob = await node.signIn({ id: 'bob' })
    await node.auth.sessions.revoke(bob.sessionId)
    expect(await outcomeOn(node, bob)).toBe('401 session_revoked')
    expect(finished).toBe(0)

    await holder.query('commit')
    await Promise.all(waiting)
    expect((await database.query('select count from counter')).rows).toEqual([{ count: 20 }])
  })

  test('for a lock that stays all get 503', async () => {
    const { node, holder } = await nodeOn()
    await holder.query(`begin; ${lockRow}`)
    const write = () =>
      node.core.write((tx) => tx.query(count), { timeoutMs: 1000 }).catch(({ code }) => code)
    expect(await Promise.all(Array.from({ length: 20 }, write))).toEqual(Array(20).fill('store_unavailable'))
  })
})

test.skipIf(!hasPostgres)(
  'a pool that is full just after a commit does not fail or shorten the wait',
  async () => {
    const { node, pool } = await nodeOn(1, { leaseMs: 300 })
    let hosts
    let heardAt
    node.auth.on('role.create', () => {
      heardAt = performance.now()
    })
    const result = await node.core
      .revoke(async (tx) => {
        hosts = pool.connect().then((client) => ({ client, at: performance.now() }))
        tx.audit({ action: 'role.create', actor: { id: null, ip: null, auth: null }, tenantId: null })
        return 'the only copy'
      })
      .finally(async () => (await hosts).client.release())
    expect(result).toBe('the only copy')
    expect(heardAt - (await hosts).at).toBeGreaterThan(250)
  },
)
