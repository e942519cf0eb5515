import { sql } from '@hallpass/core/database/sql'
import { startApp } from '@hallpass/test-support/app'
import { databaseKinds } from '@hallpass/test-support/databases'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { deployment } from './set-up.ts'

describe.each(databaseKinds)('a transaction on %s', (on) => {
  let app
  beforeAll(async () => {
    app = await startApp({ users: 'host' }, { on })
  })
  afterAll(() => app.close())

  const addRole = (id) => sql`insert into hallpass.roles (id) values (${id})`
  const roles = (id) => app.sql('select from hallpass.roles where id = $1', [id])

  test('that swallows a failed statement is not reported as committed', async () => {
    const work = async (tx) => {
      await tx.query(addRole('half'))
      await tx.query(sql`select 1 / 0`).catch(() => {})
    }
    await expect(app.core.db.transaction(work)).rejects.toThrow()
    expect(await roles('half')).toEqual([])
  })

  test('that throws writes nothing, and fires no event', async () => {
    const heard = []
    const stop = app.auth.on('*', (event) => heard.push(event))
    const failing = app.core.write(async (tx) => {
      await tx.query(addRole('undone'))
      tx.audit({ action: 'role.create', actor: { id: null, ip: null, checked: true }, tenantId: null })
      throw new Error('no')
    })
    await expect(failing).rejects.toThrow('no')
    stop()
    expect([await roles('undone'), heard]).toEqual([[], []])
  })

  test('that only touches a session logs no change, and one that ends a thousand and one logs one row', async () => {
    const ada = await app.signIn({ id: 'ada' })
    await app.sql(`
      insert into hallpass.sessions (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at)
      select n, n, user_id, tenant_id, kind, method, secret_id, expires_at
      from hallpass.sessions, generate_series(1, 1000) n`)
    const logged = async (statement) => {
      const [{ now }] = await app.sql('select clock_timestamp()::text as now')
      await app.sql(statement)
      return app.sql('select kind from hallpass.changes where at > $1::text::timestamptz', [now])
    }
    expect(await logged('update hallpass.sessions set last_active_at = now()')).toEqual([])
    expect((await ada.get('/private')).outcome).toBe('200')
    expect(await logged('update hallpass.sessions set revoked_at = now()')).toEqual([{ kind: 'flush' }])
    expect((await ada.get('/private')).outcome).toBe('401 session_revoked')
  })

  test('that truncates the sessions ends the cached ones', async () => {
    const bob = await app.signIn({ id: 'bob' })
    expect((await bob.get('/private')).outcome).toBe('200')
    await app.sql('truncate hallpass.sessions cascade')
    expect((await bob.get('/private')).outcome).toBe('401 invalid_token')
  })
})

describe.skipIf(!hasPostgres)('locks', () => {
  test('the loser of a deadlock runs again', async () => {
    const { core } = await (await deployment()).start()
    const holding = new Set()
    let runs = 0
    const lock = (first, second) =>
      core.write(async (tx) => {
        runs++
        await tx.query(sql`select pg_advisory_xact_lock(${first}::int)`)
        holding.add(first)
        await expect.poll(() => holding.size).toBe(2)
        await tx.query(sql`select pg_advisory_xact_lock(${second}::int)`)
      })
    await Promise.all([lock(1, 2), lock(2, 1)])
    expect(runs).toBeGreaterThan(2)
  })

  test('a transaction that gives up on a lock leaves no connection waiting on the server', async () => {
    const { start, database } = await deployment()
    const { core } = await start()
    const holder = new pg.Client(database.url)
    await holder.connect()
    try {
      await holder.query('select pg_advisory_lock(1)')
      const waiting = core.write((tx) => tx.query(sql`select pg_advisory_xact_lock(1)`), { timeoutMs: 500 })
      await expect(waiting).rejects.toMatchObject({ code: 'store_unavailable' })
      const waiters =
        "select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()"
      await expect.poll(async () => (await database.query(waiters)).rowCount, { timeout: 5000 }).toBe(0)
    } finally {
      await holder.end()
    }
  })
})
