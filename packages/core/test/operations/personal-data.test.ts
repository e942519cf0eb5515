import { startApp } from '@hallpass/test-support/app'
import { expect, onTestFinished, test } from 'vitest'

test('every table that refers to a user, a session or a key is declared by a feature', async () => {
  const app = await startApp()
  onTestFinished(() => app.close())
  const referring = await app.sql(`
    select table_name::text as name from information_schema.columns
    where table_schema = 'hallpass' and column_name ~ '(^|_)(user|session|key|actor)_id$'
    union
    select relname::text from pg_constraint join pg_class c on c.oid = conrelid
    where confrelid = any('{hallpass.users,hallpass.sessions,hallpass.keys}'::regclass[])`)
  const declared = app.core.features.flatMap((feature) => feature.personalData?.tables ?? [])
  expect(declared.toSorted()).toEqual(referring.map(({ name }) => name).sort())
})
