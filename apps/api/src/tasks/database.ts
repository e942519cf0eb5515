import { migrate as applyMigrations, type Core, inspectDatabase, schemaVersion } from '@hallpass/core'
import { counted } from '../text/terminal.ts'

export async function migrate({ db }: Pick<Core, 'db'>, _input: object) {
  const applied = await applyMigrations(db)
  const done = applied.length === 0 ? 'Nothing to apply' : `Applied ${counted(applied.length, 'migration')}`
  return { json: { applied, schema_version: schemaVersion }, text: `${done}. The schema is up to date.` }
}

export async function inspect({ db }: Pick<Core, 'db'>, _input: object) {
  return { json: await inspectDatabase(db), text: '' }
}
