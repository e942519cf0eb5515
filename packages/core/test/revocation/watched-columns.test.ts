import { raw, sql } from '@hallpass/core/database/sql'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, expect, test } from 'vitest'

/** No credential reads these, or only a change in one direction matters, which the last test shows. */
const quiet = {
  keys: [],
  roles: ['description'],
  sessions: ['last_active_at', 'expires_at', 'last_ip'],
  signing_keys: ['needed_until'],
  tenants: ['name', 'name_key'],
  users: ['password_hash', 'preferences', 'access_changed_at', 'revoked_all_at', 'sso_exempt_until'],
}

const otherValue = {
  text: (column) => `coalesce(${column}, '') || 'x'`,
  _text: (column) => `array_append(${column}, 'x')`,
  bool: (column) => `not ${column}`,
  int4: (column) => `coalesce(${column}, 0) + 1`,
  inet: () => `'192.0.2.99'`,
  jsonb: (column) => `coalesce(${column}, '{}') || '{"x": 1}'`,
  timestamptz: (column) => `coalesce(${column}, now()) + interval '1 day'`,
}

let app: TestApp
beforeAll(async () => {
  app = await startApp({ users: 'host' })
  await app.signIn({ id: 'ada' })
  await app.auth.keys.create({ kind: 'agent', subject: 'web-1' })
  await app.sql(`insert into hallpass.roles (id) values ('billing')`)
  // So that each column can be changed alone. A token session's later expiry is the quiet kind.
  await app.sql(`update hallpass.sessions set kind = 'token'`)
  await app.sql(`
    do $$ declare each record; begin
      for each in
        select conrelid::regclass as owner, conname from pg_constraint
        where connamespace = 'hallpass'::regnamespace and contype in ('c', 'f')
      loop
        execute format('alter table %s drop constraint %I', each.owner, each.conname);
      end loop;
    end $$`)
})
afterAll(() => app.close())

/** Whether the statement puts a row in the change log. It is rolled back. */
const isLogged = (statement: string) =>
  app.core.db
    .transaction(async (tx) => {
      expect(await tx.query(raw(`${statement} returning true`)), statement).not.toEqual([])
      throw await tx.query(sql`select from hallpass.changes where xid = pg_current_xact_id()`)
    })
    .catch((rows) => (Array.isArray(rows) ? rows.length > 0 : Promise.reject(rows)))

test('a change to any column of a watched table is logged, unless the column is a quiet one', async () => {
  const columns = await app.sql(`
    select table_name::text as owner, column_name::text as name, udt_name::text as type
    from information_schema.columns
    where table_schema = 'hallpass' and table_name in (
      select event_object_table from information_schema.triggers where trigger_name = 'log_update'
    )
    order by ordinal_position`)
  const unlogged = {}
  for (const { owner, name, type } of columns) {
    unlogged[owner] ??= []
    const logged = await isLogged(`update hallpass.${owner} set ${name} = ${otherValue[type](name)}`)
    if (!logged) unlogged[owner].push(name)
  }
  expect(unlogged).toEqual(quiet)
})

test.for(['last_active_at', 'expires_at'])("moving a session's %s back is logged", async (column) => {
  expect(await isLogged(`update hallpass.sessions set ${column} = ${column} - interval '1 minute'`)).toBe(
    true,
  )
})

test('a new role is logged only if a user already carries its name', async () => {
  await app.auth.users.sync({ id: 'ada', roles: ['carried'] })
  expect(await isLogged(`insert into hallpass.roles (id) values ('unheld')`)).toBe(false)
  expect(await isLogged(`insert into hallpass.roles (id) values ('carried')`)).toBe(true)
})
