import { resolve } from 'node:path'
import type { Database } from '../database/database.ts'
import { embeddedDatabase } from '../database/embedded.ts'
import { postgresDatabase } from '../database/postgres.ts'
import type { KernelConfig } from './options.ts'

export function chooseDatabase(config: Pick<KernelConfig, 'database' | 'dataDir' | 'logger'>): Database {
  if (config.database !== undefined) return postgresDatabase(config.database, config.logger)

  // A forgotten DATABASE_URL must not give each node sessions of its own.
  if (config.dataDir === undefined && process.env.NODE_ENV === 'production') {
    throw new TypeError(
      'Hallpass has no database, and NODE_ENV is production. Set the option database (DATABASE_URL) to a ' +
        'Postgres URL, or dataDir (DATA_DIR) to use the embedded database on purpose.',
    )
  }
  const directory = resolve(config.dataDir ?? '.hallpass')
  const level = config.dataDir === undefined ? 'warn' : 'info'
  config.logger[level]({}, `Using the embedded database in ${directory}. For production, use Postgres.`)
  return embeddedDatabase({ directory })
}
