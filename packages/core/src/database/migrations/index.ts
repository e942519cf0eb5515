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
import latestAddress from './012-latest-address.ts'
import proofs from './018-proofs.ts'
import delivery from './019-delivery.ts'
import impersonation from './023-impersonation.ts'
import mailRequests from './025-mail-requests.ts'
import storeMoves from './026-store-moves.ts'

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
  { name: 'latest address', sql: latestAddress, oldestReader: 1 },
  {
    name: 'events by session',
    index: 'audit_events_by_session',
    on: "hallpass.audit_events ((details ->> 'session_id'), at, id) where details ->> 'session_id' is not null",
    oldestReader: 1,
  },
  // Not partial, since the planner reads no statistics from such an index.
  {
    name: 'events by session address',
    index: 'audit_events_by_session_address',
    on: "hallpass.audit_events (((details ->> 'session_ip')::inet))",
    oldestReader: 1,
  },
  {
    name: 'deleted users by name',
    index: 'audit_events_by_deleted_name',
    on: "hallpass.audit_events (lower(details ->> 'username')) where action = 'user.delete'",
    oldestReader: 1,
  },
  {
    name: 'mirrors by username',
    index: 'users_mirrored_username',
    on: 'hallpass.users (username_key) where mirrored',
    oldestReader: 1,
  },
  {
    name: 'mirrors by email',
    index: 'users_mirrored_email',
    on: 'hallpass.users (email_key) where mirrored',
    oldestReader: 1,
  },
  { name: 'proofs', sql: proofs, oldestReader: 1 },
  { name: 'delivery', sql: delivery, oldestReader: 1 },
  {
    name: 'events by latest session address',
    index: 'audit_events_by_session_last_address',
    on: "hallpass.audit_events (((details ->> 'session_last_ip')::inet))",
    oldestReader: 1,
  },
  {
    name: 'deleted users by folded name',
    index: 'audit_events_by_deleted_name_keys',
    on: "hallpass.audit_events using gin ((details -> 'name_keys')) where action = 'user.delete'",
    oldestReader: 1,
  },
  {
    name: 'sessions by latest address',
    index: 'sessions_by_last_address',
    on: 'hallpass.sessions (last_ip) where last_ip is not null',
    oldestReader: 1,
  },
  { name: 'impersonation', sql: impersonation, oldestReader: 1 },
  {
    name: 'events of impersonations',
    index: 'audit_events_of_impersonations',
    on: "hallpass.audit_events (id) where details ->> 'impersonator_id' is not null",
    oldestReader: 1,
  },
  { name: 'mail requests', sql: mailRequests, oldestReader: 1 },
  { name: 'store moves', sql: storeMoves, oldestReader: 1 },
]
