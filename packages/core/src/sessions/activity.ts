import type { Grant, SessionState, Use } from '../credentials/grant.ts'
import { epochMs, jsonb, sql } from '../database/sql.ts'
import { normalizeAddress } from './address.ts'
import type { SessionCore } from './feature.ts'
import { idleTimeout, isLive } from './state.ts'

const longestIntervalMs = 60_000
const longestDelayMs = 1000
const batchSize = 1000

/** Writes `last_active_at` and `last_ip` behind the requests: once a minute a session, or four times an idle timeout. */
export class Activity {
  /** Each with the address of its latest request, where that is known. */
  private due = new Map<SessionState, string | null>()
  private scheduled: { timer: NodeJS.Timeout; at: number } | undefined
  private writing: Promise<void> = Promise.resolve()

  constructor(
    private readonly core: Pick<SessionCore, 'db' | 'config' | 'secrets' | 'lease' | 'clock' | 'logger'>,
  ) {}

  note(session: SessionState, { policy }: Pick<Grant, 'policy'>, use?: Pick<Use, 'ip'>): void {
    if (session.behind?.session) this.note(session.behind.session, session.behind, use)
    const idleMs = policy.idle_timeout * 1000 || Number.POSITIVE_INFINITY
    const now = this.core.clock()
    const idleForMs = this.core.lease.databaseTime(now) - session.lastActiveAt
    if (idleForMs < Math.min(longestIntervalMs, idleMs / 4)) return

    this.due.set(session, use?.ip ?? this.due.get(session) ?? null)
    // The write must land well before the session would time out.
    const delayMs = Math.min(longestDelayMs, (idleMs - idleForMs) / 20)
    if (this.scheduled && this.scheduled.at <= now + delayMs) return
    clearTimeout(this.scheduled?.timer)
    this.scheduled = {
      timer: setTimeout(() => this.flush(), Math.max(delayMs, 1)).unref(),
      at: now + delayMs,
    }
  }

  flush(): Promise<void> {
    clearTimeout(this.scheduled?.timer)
    this.scheduled = undefined
    this.writing = this.writing.then(async () => {
      const due = [...this.due]
      this.due = new Map()
      try {
        while (due.length > 0) await this.write(due.splice(0, batchSize))
      } catch (err) {
        // Each of them is still due, so its next request asks again.
        this.core.logger.info({ err }, 'Could not record activity')
      }
    })
    return this.writing
  }

  private async write(due: [SessionState, string | null][]): Promise<void> {
    const { core } = this
    const ids = due.map(([{ id }]) => id)
    const addresses = Object.fromEntries(due.map(([{ id }, ip]) => [id, normalizeAddress(ip)]))
    // Only live rows, so a late touch revives nothing. The interval is checked again for the other nodes' sake.
    const rows = await core.db.query<{ id: string; last_active_at: number }>(sql`
      with touched as (
        update hallpass.sessions set last_active_at = clock_timestamp(),
          last_ip = nullif(coalesce((${jsonb(addresses)} ->> id)::inet, last_ip), ip_address)
        where id = any(array(
          select s.id from hallpass.sessions s join hallpass.tenants t on t.id = s.tenant_id
          where s.id = any(${ids}::text[]) and ${isLive(core)}
            and s.last_active_at <= clock_timestamp() - least(interval '1 minute', ${idleTimeout(core.config)} / 4)
          for no key update of s skip locked
        ))
        returning id, last_active_at
      )
      select s.id, ${epochMs(sql`coalesce(touched.last_active_at, s.last_active_at)`)} as last_active_at
      from hallpass.sessions s left join touched using (id)
      where s.id = any(${ids}::text[])`)
    const written = new Map(rows.map((row) => [row.id, row.last_active_at]))
    for (const [session] of due) {
      session.lastActiveAt = written.get(session.id) ?? session.lastActiveAt
      if (core.lease.databaseTime(core.clock()) - session.lastActiveAt < longestDelayMs / 4)
        this.due.delete(session)
    }
  }
}
