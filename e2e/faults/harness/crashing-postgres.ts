import { setTimeout as sleep } from 'node:timers/promises'
import { createDatabase, startCluster } from '@hallpass/test-support/postgres'

/** A Postgres of the caller's own, which commits asynchronously unless told otherwise and can lose those commits. */
export async function startCrashingPostgres() {
  const cluster = await startCluster({
    synchronous_commit: 'off',
    // These two would write the WAL out at moments of their own.
    autovacuum: 'off',
    bgwriter_lru_maxpages: 0,
  })
  const { url, query } = await createDatabase(cluster.url)

  async function walWriter(): Promise<{ pid: number; wait_event: string } | undefined> {
    const found = query("select pid, wait_event from pg_stat_activity where backend_type = 'walwriter'")
    return (await found.catch(() => undefined))?.rows[0]
  }

  async function until(condition: () => Promise<boolean>): Promise<void> {
    const deadline = performance.now() + 60_000
    while (!(await condition())) {
      if (performance.now() > deadline) throw new Error('Gave up waiting for the WAL writer')
      await sleep(20)
    }
  }

  /** Stops it while it is idle, since one that held a lock would stop every commit. */
  async function stopWalWriter(): Promise<number> {
    let pid = 0
    await until(async () => {
      const writer = await walWriter()
      if (!writer) return false
      pid = writer.pid
      process.kill(pid, 'SIGSTOP')
      if (/WalWriterMain/i.test((await walWriter())?.wait_event ?? '')) return true
      process.kill(pid, 'SIGCONT')
      return false
    })
    return pid
  }

  return {
    cluster,
    url,
    query,

    /** Does `work`, and crashes before any asynchronous commit of it is written. Returns after the recovery. */
    async crashAfter<Result>(work: () => Promise<Result>): Promise<Result> {
      await query('checkpoint')
      const pid = await stopWalWriter()
      try {
        return await work()
      } finally {
        // The postmaster lives on, so its start time does not give the crash away.
        process.kill(pid, 'SIGKILL')
        await until(async () => ((await walWriter())?.pid ?? pid) !== pid)
      }
    },

    /** Uses up transaction ids, without making anything write the WAL out. */
    async spendTransactionIds(count: number): Promise<void> {
      await query(
        `do $$ begin for i in 1..${count} loop perform pg_current_xact_id(); rollback; end loop; end $$`,
      )
    },
  }
}
