import type { Logger } from '../base/logger.ts'
import { type Database, queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Outbox } from '../delivery/outbox.ts'
import type { Chore } from './service.ts'

const intervalMs = 60_000
const budgetMs = 30_000
/** How long a node that nobody uses leaves the database alone, so that one which scales to zero can sleep. */
export const restMs = 3_600_000

export class Housekeeping {
  private timer: NodeJS.Timeout | undefined
  private running: Promise<void> | undefined
  private stopped = false
  private usesSeen = 0
  private restedMs = 0
  private hasBacklog = false

  constructor(
    private readonly core: { db: Database; logger: Logger; outbox: Pick<Outbox, 'wake'> },
    private readonly chores: readonly Chore[],
  ) {}

  start(): void {
    if (this.stopped) return
    this.usesSeen = this.core.db.uses()
    this.timer ??= setInterval(() => this.tick(), intervalMs).unref()
  }

  private tick(): void {
    const { db, logger } = this.core
    if (this.running) return
    if (db.uses() === this.usesSeen && !this.hasBacklog && this.restedMs < restMs) {
      this.restedMs += intervalMs
      return
    }
    this.hasBacklog = false
    this.running = this.takeTurn()
      .catch((err) => logger.warn({ err }, 'Background cleanup could not start, and will try again'))
      .finally(() => {
        this.running = undefined
        this.usesSeen = db.uses()
        this.restedMs = 0
      })
  }

  /** Runs the chores unless another node has within the last minute. */
  async takeTurn(): Promise<void> {
    const { isOurs, hasShared } = await queryOne<{ isOurs: boolean; hasShared: boolean }>(
      this.core.db,
      sql`
        with claimed as (
          update hallpass.installation set housekeeping_at = now()
          where housekeeping_at not between now() - interval '55 seconds' and now() + interval '55 seconds'
          returning true
        )
        select exists (select from claimed) as "isOurs",
          exists (select from hallpass.subscriptions where enabled and not declared) as "hasShared"`,
    )
    // The first webhook may have been added on a node that has gone since.
    if (hasShared) this.core.outbox.wake()
    if (isOurs) await this.runChores()
  }

  /** Takes the chores in rotation, so that one with a backlog does not starve the others. */
  async runChores(): Promise<void> {
    const until = performance.now() + budgetMs
    const queue = [...this.chores]
    for (const chore of queue) {
      this.hasBacklog = performance.now() > until
      if (this.stopped || this.hasBacklog) return
      try {
        if (await chore()) queue.push(chore)
      } catch (err) {
        this.core.logger.warn({ err }, 'A background cleanup task failed, and will run again')
      }
    }
  }

  async stop(): Promise<void> {
    this.stopped = true
    clearInterval(this.timer)
    await this.running
  }
}
