import { HallpassError, hasCode } from '@hallpass/contract'
import type pg from 'pg'
import { withDeadline } from '../base/deadline.ts'
import { cancelStatement } from './cancel.ts'
import { failureToConnect } from './connecting.ts'
import type { AfterCommit } from './database.ts'
import { sqlState, translate } from './failures.ts'
import { parsers } from './parsers.ts'

/** One checked-out client, which goes back to its pool only if it is known to be sound. */
export class Checkout {
  /** A statement ran into `lock_timeout`, whatever its caller made of that. */
  wasBlocked = false
  private broken = false
  // Without a listener, an error between two statements would end the process.
  private readonly onError = () => {
    this.broken = true
  }

  private constructor(private readonly client: pg.PoolClient) {
    client.on('error', this.onError)
  }

  static async from(pool: pg.Pool, timeoutMs: number): Promise<Checkout> {
    // In the callback, and not after a promise: the read that opens a connection can also hold the error that ends it.
    const connecting = new Promise<Checkout>((resolve, reject) => {
      pool.connect((error, client) => (error || !client ? reject(error) : resolve(new Checkout(client))))
    })
    try {
      return await withDeadline(connecting, timeoutMs)
    } catch (error) {
      connecting.then((late) => late.release()).catch(() => {})
      throw failureToConnect(error)
    }
  }

  async run<Row>(text: string, values: unknown[] | undefined, timeoutMs: number) {
    try {
      const types = parsers as pg.CustomTypesConfig
      return await withDeadline(this.client.query<Row & object>({ text, values, types }), timeoutMs)
    } catch (error) {
      // Only the deadline throws an error of ours.
      if (hasCode(error, 'store_unavailable')) cancelStatement(this.client)
      const failure = translate(error)
      if (sqlState(error) === '55P03') this.wasBlocked = true
      else if (hasCode(failure, 'store_unavailable')) this.broken = true
      throw failure
    }
  }

  /** The reads go in the same message, so that PgBouncer too keeps the connection for them. */
  async commit(reads: AfterCommit<never>[], timeoutMs: number): Promise<void> {
    // If its wait for the standby is cancelled, a commit succeeds with only a warning.
    let standbyMayLackIt = false
    const onNotice = ({ routine }: { routine?: string }) => {
      standbyMayLackIt ||= routine === 'SyncRepWaitForLSN'
    }
    this.client.on('notice', onNotice)
    const text = ['commit', ...reads.map((read) => read.text)].join(';')
    const answer = await this.run<never>(text, undefined, timeoutMs).finally(() =>
      this.client.off('notice', onNotice),
    )
    const [commit, ...results] = [answer].flat()
    if (commit?.command !== 'COMMIT')
      throw new Error('The transaction was rolled back after a failed statement')
    if (standbyMayLackIt) {
      const cause = new Error('the synchronous standby did not confirm the commit')
      throw new HallpassError('store_unavailable', undefined, { cause })
    }
    for (const [index, { rows }] of results.entries()) reads[index]?.receive(rows)
  }

  async rollBack(timeoutMs: number): Promise<void> {
    if (this.broken) return
    await this.run('rollback', undefined, timeoutMs).catch(this.onError)
  }

  release(): void {
    if (!this.broken) this.client.off('error', this.onError)
    this.client.release(this.broken)
  }
}
