import { setTimeout as sleep } from 'node:timers/promises'
import type { Client } from '../../promise/harness/client.ts'
import type { Trouble } from '../harness/database-proxy.ts'
import { addStandby } from '../harness/standby.ts'
import type { Deployment, FaultyNode } from './deployment.ts'

export interface Occasion extends Deployment {
  /** The node to trouble. */
  node: FaultyNode
  /** For how long. It is always more than a lease. */
  ms: number
  client: Client
}

/** Causes the fault, and returns once it is over. */
export type Fault = (occasion: Occasion) => Promise<unknown>

export const nodeFaults: Record<string, Fault> = {
  async 'node killed'({ node }) {
    await node.kill()
    await node.start()
  },
  async 'node paused'({ node, ms }) {
    node.server.pause()
    await sleep(ms)
    node.server.resume()
  },
  'machine suspended': ({ node, ms }) => node.cause('suspend', ms),
  async 'clock moved'({ node, ms, client }) {
    await node.cause('moveClock', client.random.pick([-86_400_000, -6000, 6000, 86_400_000]))
    await sleep(ms)
    await node.cause('moveClock', 0)
  },
  'pool used up': ({ node, ms }) => node.cause('usePoolUp', ms),
}

function network(trouble: Trouble): Fault {
  return async ({ node, ms }) => {
    node.proxy.cause(trouble)
    await sleep(ms)
    node.proxy.heal()
  }
}

function openTransaction(statement: string): Fault {
  return ({ postgres, ms }) => postgres.query(`begin; ${statement}; select pg_sleep(${ms / 1000}); commit`)
}

/** A node with no requests sends no syncs, so it meets all that has happened at once. */
async function whileIdle(nodes: FaultyNode[], work: () => Promise<unknown>) {
  for (const node of nodes) node.idle = true
  await work()
  for (const node of nodes) node.idle = false
}

export const databaseFaults: Record<string, Fault> = {
  'connections cut': async ({ node }) => node.proxy.cut(),
  'connections black-holed': network({ blackHole: true }),
  'connections delayed': network({ queryDelay: 120, answerDelay: 120 }),
  'lookups delayed, but not syncs': network({ answerDelay: 300, spareSyncs: true }),
  'long transaction': openTransaction('select pg_current_xact_id()'),
  'sessions table locked': openTransaction('lock table hallpass.sessions'),
  async 'Postgres restarted'({ postgres }) {
    await postgres.cluster.stop()
    await postgres.cluster.start()
  },
  async 'Postgres killed'({ postgres }) {
    await postgres.cluster.kill()
    await postgres.cluster.start()
  },
  'Postgres crashed, losing asynchronous commits': ({ postgres, ms }) => postgres.crashAfter(() => sleep(ms)),
  async 'standby cut off, then promoted'({ postgres, ms }) {
    const standby = await addStandby(postgres.cluster)
    await sleep(ms)
    standby.cutOff()
    // These commits then stand on the primary alone, as when a node gives up on one.
    for (let round = 0; round < 4; round++) {
      await sleep(ms / 4)
      await standby.cancelWaits()
    }
    await standby.promote()
  },

  'log pruned behind an idle node': ({ postgres, node, ms }) =>
    whileIdle([node], async () => {
      await sleep(ms)
      await postgres.query('delete from hallpass.changes')
    }),

  'transaction ids used again behind an idle node': ({ postgres, nodes, node, site, client, ms }) =>
    whileIdle([node], async () => {
      // Any durable commit would write the spent ids out too, so every client has to wait.
      await whileIdle(
        nodes.filter((other) => other !== node),
        async () => {
          while (site.inFlight > 0) await sleep(10)
          await postgres.crashAfter(async () => {
            await postgres.spendTransactionIds(2000)
            await sleep(site.longestLeaseMs)
            await client.attempt({ name: 'admin', route: 'GET /private', headers: site.admin, node })
          })
        },
      )
      await sleep(ms)
      await postgres.spendTransactionIds(2000)
    }),
}
