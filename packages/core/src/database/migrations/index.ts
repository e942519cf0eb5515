import installation from './001-installation.ts'
import users from './002-users.ts'
import sessions from './003-sessions.ts'
import audit from './004-audit.ts'
import accounts from './005-accounts.ts'
import tokens from './006-tokens.ts'
import keys from './007-keys.ts'
import factors from './008-factors.ts'
import sso from './009-sso.ts'
import store from './010-store.ts'
import watchEveryColumn from './011-watch-every-column.ts'

interface Step {
  name: string
  /** The lowest schema version whose code can still run once this is applied. */
  oldestReader: number
}

/**
 * An index on a table that may be large, which is built outside any transaction and so blocks no write:
 * `{ index: 'sessions_method', on: 'hallpass.sessions (method) where not archived' }`.
 */
export interface IndexMigration extends Step {
  index: string
  on: string
}

export type Migration = (Step & { sql: string }) | IndexMigration

/** Forward only, numbered by position. A released migration is never edited. */
export const migrations: readonly Migration[] = [
  { name: 'installation', sql: installation, oldestReader: 1 },
  { name: 'users', sql: users, oldestReader: 1 },
  { name: 'sessions', sql: sessions, oldestReader: 1 },
  { name: 'audit', sql: audit, oldestReader: 1 },
  { name: 'accounts', sql: accounts, oldestReader: 1 },
  { name: 'tokens', sql: tokens, oldestReader: 1 },
  { name: 'keys', sql: keys, oldestReader: 1 },
  { name: 'factors', sql: factors, oldestReader: 1 },
  { name: 'sso', sql: sso, oldestReader: 1 },
  { name: 'store', sql: store, oldestReader: 1 },
  { name: 'watch every column', sql: watchEveryColumn, oldestReader: 1 },
]
