import { defaultPolicy } from '@hallpass/contract'
import { hashSecret } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { epochMs, sql } from '../database/sql.ts'
import type { StoreCore } from './feature.ts'

/** What a request last read or wrote under one id. Its next save is judged against this. */
export interface Seen {
  readonly sidHash: string
  readonly generation: number
  readonly owner: string | null
  readonly sessionId: string | null
  /** On the database's clock. */
  readonly expiresAt: number
  /** Seconds that it lives where the app's cookie names no end. */
  readonly usualLifetime: number
  /** The session began with no request, and still lacks its client. */
  readonly unclaimed?: boolean
  /** This same request found the session live, and ended it to go on under a new id. */
  readonly regenerated?: boolean
}

export interface Client {
  ip: string | null
  userAgent: string | undefined
}

export interface EntryRow {
  sid_hash: string
  data: string | null
  generation: number
  session_id: string | null
  owner: string | null
  unclaimed: boolean
  replaced_at: number | null
  expires_at: number
  now: number
}

export function readEntries(db: Queryable, sidHashes: string[]): Promise<EntryRow[]> {
  // A replica lags, so it could show an ended entry. It refuses to read the unlogged table.
  return db.query<EntryRow>(sql`
    select e.sid_hash, e.data, e.generation, e.session_id, e.unclaimed, s.user_id as owner,
      ${epochMs(sql`coalesce(e.expires_at, s.expires_at)`)} as expires_at,
      ${epochMs(sql`e.replaced_at`)} as replaced_at, ${epochMs(sql`statement_timestamp()`)} as now,
      (select only_row from hallpass.epoch) as on_primary
    from hallpass.store_entries e
    left join hallpass.sessions s on s.id = e.session_id
    where e.sid_hash = any(${sidHashes}::text[])`)
}

export function seenIn(row: EntryRow, usualLifetime: number): Seen {
  const { sid_hash: sidHash, generation, owner, session_id: sessionId, expires_at: expiresAt } = row
  return { sidHash, generation, owner, sessionId, expiresAt, usualLifetime }
}

/** Stands for a session that has ended, so that no save is accepted on the strength of it. */
export function seenEnded(sid: string, owner: string | null): Seen {
  return { sidHash: hashSecret(sid), generation: -1, owner, sessionId: null, expiresAt: 0, usualLifetime: 0 }
}

/** With no owner there is no tenant, so the operator's policy rules. */
export function anonymousLifetime({ config }: Pick<StoreCore, 'config'>): number {
  return config.policy.session_ttl ?? defaultPolicy.session_ttl
}
