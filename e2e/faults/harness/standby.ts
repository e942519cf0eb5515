import type { Cluster } from '@hallpass/test-support/postgres'
import pg from 'pg'
import { startDatabaseProxy } from './database-proxy.ts'

/** A synchronous standby, whose link to the primary can be cut. */
export async function addStandby(primary: Cluster) {
  const link = await startDatabaseProxy(primary.url)
  const standby = await primary.addStandby(link.url)
  return {
    cutOff: () => link.cause({ blackHole: true }),
    reconnect: link.heal,

    /** Ends the wait of each node's commit for the standby. A test's own SQL would take that for success. */
    async cancelWaits(): Promise<void> {
      const client = new pg.Client(primary.url)
      await client.connect()
      const cancel = `
        select pg_cancel_backend(pid) from pg_stat_activity
        where wait_event = 'SyncRep' and application_name <> 'tests'`
      await client.query(cancel).finally(() => client.end())
    },

    async promote() {
      await link.close()
      await standby.promote()
    },
  }
}
