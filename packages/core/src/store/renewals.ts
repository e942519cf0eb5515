import type { Queryable } from '../database/database.ts'
import { empty, type Sql, sql } from '../database/sql.ts'
import { isLive } from '../sessions/state.ts'
import type { Seen } from './entry.ts'
import type { StoreCore } from './feature.ts'

interface Renewal {
  seen: Seen
  /** On the database's clock. */
  until: number
}

const longestSlackMs = 60_000
/** The clocks are compared only so well, and an expiry that moves back makes every node read it again. */
const leastShorteningMs = 1000
const delayMs = 1000
/** With less than this left, a write that waited might come too late. */
const urgentMs = 15_000
const batchSize = 1000

function wanted(renewals: Renewal[]): Sql {
  const column = <T>(pick: (renewal: Renewal) => T) => renewals.map(pick)
  return sql`(
    select sid_hash, generation, session_id, to_timestamp(seen / 1000) as seen, to_timestamp(until / 1000) as until
    from unnest(
      ${column(({ seen }) => seen.sidHash)}::text[], ${column(({ seen }) => seen.generation)}::int[],
      ${column(({ seen }) => seen.sessionId)}::text[], ${column(({ seen }) => seen.expiresAt)}::float8[],
      ${column(({ until }) => until)}::float8[]
    ) as given (sid_hash, generation, session_id, seen, until)
  )`
}

/** A renewal yields to a later one, and to a shortening that its request had not seen. */
const stillWanted = (stored: Sql) => sql`
  (w.until < w.seen and w.until < ${stored} or w.until > ${stored} and ${stored} > w.seen - interval '1 second')`

/** Moves an entry's expiry to where the app's cookie has it, behind the request wherever that is safe. */
export class Renewals {
  private due = new Map<string, Renewal>()
  private timer: NodeJS.Timeout | undefined
  private writing: Promise<void> = Promise.resolve()

  constructor(
    private readonly core: Pick<
      StoreCore,
      'db' | 'config' | 'secrets' | 'lease' | 'clock' | 'logger' | 'write'
    >,
  ) {}

  /** Gives a promise only where the request has to wait for the write. */
  renew(seen: Seen, lifetime = seen.usualLifetime): Promise<Seen> | undefined {
    const now = this.core.lease.databaseTime(this.core.clock())
    const until = now + lifetime * 1000
    const gain = until - seen.expiresAt
    if (
      gain > -leastShorteningMs &&
      gain < Math.min(longestSlackMs, (lifetime * 1000) / 50) &&
      lifetime > 0
    ) {
      return undefined
    }
    if (gain > 0 && seen.expiresAt - now > urgentMs) {
      this.due.set(seen.sidHash, { seen, until })
      this.timer ??= setTimeout(() => this.flush(), delayMs).unref()
      return undefined
    }
    this.due.delete(seen.sidHash)
    const written = this.core.write((tx) => this.write(tx, [{ seen, until }], empty))
    return written.then(() => ({ ...seen, expiresAt: until }))
  }

  flush(): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    this.writing = this.writing.then(async () => {
      const due = [...this.due.values()]
      this.due = new Map()
      try {
        while (due.length > 0) await this.write(this.core.db, due.splice(0, batchSize), sql`skip locked`)
      } catch (err) {
        // Each of them is still due, so its next request asks again.
        this.core.logger.info({ err }, 'Could not renew sessions')
      }
    })
    return this.writing
  }

  /** Only live rows, so a late renewal revives nothing. */
  private async write(db: Queryable, renewals: Renewal[], ifLocked: Sql): Promise<void> {
    const { core } = this
    const owned = renewals.filter(({ seen }) => seen.sessionId !== null)
    const anonymous = renewals.filter(({ seen }) => seen.sessionId === null)
    if (owned.length > 0) {
      await db.query(sql`
        update hallpass.sessions set expires_at = found.until, secret_id = ${core.secrets.cookie[0].id}
        from (
          select s.id, w.until from ${wanted(owned)} w
          join hallpass.sessions s on s.id = w.session_id
          join hallpass.tenants t on t.id = s.tenant_id
          where ${isLive(core)} and ${stillWanted(sql`s.expires_at`)}
          for no key update of s ${ifLocked}
        ) found
        where sessions.id = found.id`)
    }
    if (anonymous.length > 0) {
      await db.query(sql`
        update hallpass.store_entries set expires_at = found.until
        from (
          select e.sid_hash, w.until from ${wanted(anonymous)} w
          join hallpass.store_entries e using (sid_hash, generation)
          where e.data is not null and e.expires_at > clock_timestamp() and ${stillWanted(sql`e.expires_at`)}
          for no key update of e ${ifLocked}
        ) found
        where store_entries.sid_hash = found.sid_hash`)
    }
  }
}
