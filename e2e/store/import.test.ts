import { system } from '@hallpass/core/access/actor'
import { revokeMatching } from '@hallpass/core/sessions/revoke'
import { importSessions } from '@hallpass/core/store/import/import-sessions'
import { listen } from '@hallpass/test-support/app'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import { Visitor } from '@hallpass/test-support/visitor'
import connectPgSimple from 'connect-pg-simple'
import express from 'express'
import session from 'express-session'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { callStore, chrome, logIn, startPassportApp, wirePassport } from './passport-app.ts'

async function startOldApp(conString, options = {}) {
  const store = new (connectPgSimple(session))({ conString, createTableIfMissing: true, ...options })
  const app = express()
  wirePassport(app, store)
  const { server, url } = await listen(app)
  return { url, close: () => Promise.all([server.close(), store.close()]) }
}

const command = ['sessions', 'import', '--from', 'connect-pg-simple']

describe.skipIf(!hasPostgres)('moving from connect-pg-simple', () => {
  test('the same cookie works after the import and the swap, until an admin revokes it', async () => {
    const database = await createDatabase()
    onTestFinished(() => database.drop())
    const old = await startOldApp(database.url)
    const ada = await logIn(old, 'ada', { 'user-agent': chrome })
    const staff = await logIn(old, 'staff1')
    const guest = new Visitor(old.url)
    await guest.post('/data', { cart: 'tea\0' })
    await old.close()

    const env = { DATABASE_URL: database.url }
    const rehearsal = await runCli([...command, '--dry-run', '--json'], { env })
    expect(JSON.parse(rehearsal.stdout)).toMatchObject({ total: 3, copied: 3, signed_in: 2, dry_run: true })
    expect((await database.query('select from hallpass.store_entries')).rowCount).toBe(0)
    expect(await runCli(command, { env })).toEqual({
      code: 0,
      stdout: 'Copied 3 of 3 live sessions, 2 of them signed in.\n',
      stderr: '3 of 3 rows\n',
    })

    const node = await startPassportApp({
      database: database.url,
      secret: 'a secret that the import was not given',
    })
    onTestFinished(() => node.close())
    const moved = ada.copy(node.url)
    expect((await moved.get('/me')).body).toMatchObject({
      user: { id: 'ada' },
      auth: { user: { username: 'ada-name' } },
    })
    expect((await moved.get('/recent')).outcome).toBe('401 reauthentication_required')
    expect((await guest.copy(node.url).get('/data')).body.cart).toBe('tea\0')

    const admin = staff.copy(node.url)
    const { sessions } = (await admin.get('/auth/v2/admin/sessions?user_id=ada')).body
    expect(sessions).toMatchObject([{ ip_address: '127.0.0.1', client: { browser: 'Chrome' } }])
    expect((await admin.delete(`/auth/v2/admin/sessions/${sessions[0].id}`)).status).toBe(204)
    expect((await moved.get('/me')).status).toBe(401)
  })

  describe('while both stores are in use', () => {
    let node
    let old
    const run = (options = {}) => importSessions(node.core, options)
    const statusHere = async (visitor) => (await visitor.copy(node.url).get('/me')).status

    beforeAll(async () => {
      node = await startPassportApp()
      old = await startOldApp(node.databaseUrl)
    })
    afterAll(async () => {
      await old.close()
      await node.close()
    })

    test.each(
      Object.entries({
        'a logout': (visitor) => visitor.post('/logout'),
        'losing its owner': (visitor) => visitor.post('/data', { passport: {} }),
        'a revoke-all': (_, userId) => node.auth.sessions.revokeAll({ userId }),
        'an erasure': (_, userId) => node.auth.users.erase(userId),
      }),
    )('a later run does not undo %s here, even once the rows are cleared away', async (userId, end) => {
      const visitor = await logIn(old, userId)
      await run()
      expect(await statusHere(visitor)).toBe(200)
      await end(visitor.copy(node.url), userId)
      await visitor.post('/data', { still: 'in use on an old node' })
      await run()
      expect(await statusHere(visitor)).toBe(401)
      await node.sql('delete from hallpass.store_entries where session_id is null or data is null')
      await run()
      expect(await statusHere(visitor)).toBe(401)
    })

    test('a later run copies new sign-ins and data, and ends what was signed out on an old node', async () => {
      const [busy, gone, both] = [
        await logIn(old, 'busy'),
        await logIn(old, 'gone'),
        await logIn(old, 'both'),
      ]
      await run()
      const fresh = await logIn(old, 'fresh')
      await busy.post('/data', { n: 'old' })
      await gone.copy().post('/logout')
      await both.copy(node.url).post('/data', { n: 'new' })
      await both.post('/data', { n: 'old' })
      expect(await run()).toMatchObject({ signedIn: 1, updated: 1, ended: 1 })
      expect([await statusHere(fresh), await statusHere(gone)]).toEqual([200, 401])
      expect((await busy.copy(node.url).get('/data')).body.n).toBe('old')
      expect((await both.copy(node.url).get('/data')).body.n).toBe('new')
      expect(await run()).toMatchObject({ copied: 0, updated: 0, ended: 0 })
    })

    test('a session is left out whose owner was signed out everywhere or blocked before it was copied', async () => {
      const visitors = [await logIn(old, 'out'), await logIn(old, 'blocked')]
      await node.auth.sessions.revokeAll({ userId: 'out' })
      await node.auth.users.block('blocked')
      expect(await run()).toMatchObject({ copied: 0, refused: 1 })
      for (const visitor of visitors) expect(await statusHere(visitor)).toBe(401)
    })

    test('a revocation by name reaches a copy whose owner has no name here yet, and a row not yet copied', async () => {
      const copied = await logIn(old, 'unnamed')
      await run()
      const later = await logIn(old, 'unnamed')
      await revokeMatching(node.core, system, { filter: { user: 'unnamed-name' } })
      await run()
      expect([await statusHere(copied), await statusHere(later)]).toEqual([401, 401])
    })

    test('an owner whom loadUser no longer knows is signed out at their first request', async () => {
      const visitor = await logIn(old, 'ghost')
      await run()
      expect(await statusHere(visitor)).toBe(401)
    })

    test('an import with the wrong path loses no sign-in, and escapes no revoke-all', async () => {
      await node.sql('create table other (like session including all)')
      const other = await startOldApp(node.databaseUrl, { tableName: 'other' })
      onTestFinished(() => other.close())
      const [kept, revoked] = [await logIn(other, 'kept'), await logIn(other, 'revoked')]
      expect(await run({ table: 'other', userPath: 'userId' })).toMatchObject({ copied: 2, signedIn: 0 })
      await node.auth.sessions.revokeAll({ userId: 'revoked' })
      expect((await kept.copy(node.url).get('/guarded')).body.user.username).toBe('kept-name')
      expect(await statusHere(revoked)).toBe(401)
    })

    test('the CLI reads any table of another database, in batches, and counts what it cannot read', async () => {
      const source = await createDatabase()
      onTestFinished(() => source.drop())
      await source.query(`
        create schema "My App";
        create table "My App"."user ""sessions""" (sid varchar primary key, sess jsonb, expire timestamp(6));
        insert into "My App"."user ""sessions"""
        select 'sid' || n, jsonb_build_object('cookie', '{}'::jsonb, 'userId', n), now() + interval '1 hour'
        from generate_series(1, 1100) n
        union all values
          ('past', '{"cookie": {}, "userId": 1}'::jsonb, now() - interval '1 second'),
          ('no cookie', '[]', now() + interval '1 hour'),
          ('no id', '{"cookie": {}, "userId": {"a": 1}}', now() + interval '1 hour')`)
      const flags = [
        '--source-url',
        source.url,
        '--schema',
        'My App',
        '--table',
        'user "sessions"',
        '--user-path',
        'userId',
      ]
      const { stdout, stderr } = await runCli([...command, ...flags], {
        env: { DATABASE_URL: node.databaseUrl },
      })
      expect(stdout).toMatch(
        /^Copied 1,100 of 1,102 live sessions, 1,100 of them signed in.\n {2}2 left out: not session data/,
      )
      expect(stderr).toContain('500 of 1,102 rows')
      expect((await node.auth.sessions.list({ userId: 1100 })).sessions).toHaveLength(1)
      expect(await callStore(node, 'get', 'past')).toBe(null)
    })

    test('a table that is missing, or is not a store, is named in the error', async () => {
      await expect(run({ table: 'sessionz' })).rejects.toThrow('There is no table "sessionz"')
      await expect(run({ schema: 'hallpass', table: 'users' })).rejects.toThrow('lacks the columns')
    })
  })
})
