import type { Lab } from '../harness/lab.ts'
import { betterAuth, betterAuthDelay } from './better-auth.ts'
import { cached, crowd, distant } from './cached.ts'
import { cpu } from './cpu.ts'
import { delay } from './delay.ts'
import { delivery } from './delivery.ts'
import { importTime, pageWeight } from './loading.ts'
import { memory } from './memory.ts'
import { noisyTenant } from './noisy-tenant.ts'
import { overview } from './overview.ts'
import { proofs } from './proofs.ts'
import { queries } from './queries.ts'
import { revokeAll } from './revoke-all.ts'
import { revoking } from './revoking.ts'
import { signIns } from './sign-ins.ts'
import { sockets } from './sockets.ts'
import { table } from './table.ts'
import { misses, noLease, store } from './uncached.ts'

export interface Scenario {
  name: string
  title: string
  /** The flag that adds it to a run. Without one, it is part of the default. */
  flag?: 'all' | 'better-auth'
  run(lab: Lab): Promise<void>
}

export const scenarios: Scenario[] = [
  { name: 'cpu', title: 'CPU time for each request', run: cpu },
  { name: 'proofs', title: 'CPU time with protection against stolen cookies', run: proofs },
  { name: 'cached', title: '1,000 credentials in rotation', run: cached },
  { name: 'no-lease', title: 'leaseMs: 0, beside Redis', run: noLease },
  { name: 'store', title: 'As an express-session store', run: store },
  { name: 'delay', title: 'When a revocation holds', run: delay },
  { name: 'revoking', title: '100 revocations a second', flag: 'all', run: revoking },
  { name: 'distant', title: '2 ms added to each trip to the database', flag: 'all', run: distant },
  { name: 'crowd', title: '80,000 credentials in rotation', flag: 'all', run: crowd },
  { name: 'misses', title: 'Every request a cache miss', flag: 'all', run: misses },
  { name: 'queries', title: 'Queries from a busy node and an idle one', flag: 'all', run: queries },
  { name: 'table', title: 'The Sessions table, with a million sessions', flag: 'all', run: table },
  {
    name: 'overview',
    title: 'The overview and the audit log, with a million of each',
    flag: 'all',
    run: overview,
  },
  { name: 'revoke-all', title: 'Revoking a million sessions', flag: 'all', run: revokeAll },
  { name: 'noisy-tenant', title: 'One tenant beside the import of another', flag: 'all', run: noisyTenant },
  { name: 'delivery', title: 'A backlog of 100,000 webhooks', flag: 'all', run: delivery },
  { name: 'memory', title: 'A full cache, and a million forgeries', flag: 'all', run: memory },
  { name: 'sign-ins', title: '50 sign-ins at once', flag: 'all', run: signIns },
  { name: 'sockets', title: '5,000 WebSockets on two nodes', flag: 'all', run: sockets },
  { name: 'import', title: 'Loading the package', flag: 'all', run: importTime },
  { name: 'page', title: "The sign-in page's scripts", flag: 'all', run: pageWeight },
  { name: 'better-auth', title: 'Beside Better Auth', flag: 'better-auth', run: betterAuth },
  {
    name: 'better-auth-delay',
    title: 'When a revocation holds in Better Auth',
    flag: 'better-auth',
    run: betterAuthDelay,
  },
]
