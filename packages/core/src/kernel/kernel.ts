import type { Policy, PolicySource } from '@hallpass/contract'
import type { Logger } from '../base/logger.ts'
import { Metrics } from '../base/metrics.ts'
import type { Database } from '../database/database.ts'
import { Outbox } from '../delivery/outbox.ts'
import { Events } from '../events/events.ts'
import { changeLog } from '../revocation/change-log.ts'
import { type Clock, suspendProofClock } from '../revocation/clock.ts'
import { type Commit, committer, type Transaction } from '../revocation/commit.ts'
import { Lease } from '../revocation/lease.ts'
import { Secrets } from '../secrets/secrets.ts'
import { chooseDatabase } from './choose-database.ts'
import type { KernelConfig } from './options.ts'

/** What the CLI and tests can set, and users cannot. */
export interface Internals {
  /** For a command that serves no requests: it fails fast, does no housekeeping and applies no options. */
  passive?: boolean
  /** The server prints the setup token itself, so it stays out of the log. */
  printsSetupLink?: boolean
  passwordCost?: number
  /** Where the server read each key of its `policy` option. */
  policySources?: Partial<Record<keyof Policy, PolicySource>>
  clock?: Clock
  /** Replaces the database that the options name. */
  database?: Database
  /** Runs last in the set-up, before anything is served. */
  afterSetUp?(): Promise<void>
  /** How far `hallpass/testing` has moved time on since then. A token's times are in no table that it could age. */
  agedSince?(time: number): number
}

/** What every layer builds on. A function takes the parts that it uses, as `Pick<Kernel, …>`. */
export class Kernel<Config extends KernelConfig = KernelConfig> {
  readonly logger: Logger
  readonly metrics = new Metrics()
  readonly events: Events
  readonly clock: Clock
  /** For reads. */
  readonly db: Database
  readonly secrets = new Secrets()
  readonly lease: Lease
  /** A transaction. If it changed anyone's access, it returns once every node has caught up. */
  readonly write: Commit
  /** A transaction that takes access away. It waits even if another call had already done the work. */
  readonly revoke: Commit
  readonly outbox: Outbox

  constructor(
    readonly config: Config,
    readonly internals: Internals,
  ) {
    this.logger = config.logger
    this.events = new Events(this.logger)
    this.clock = internals.clock ?? suspendProofClock()
    this.db = internals.database ?? chooseDatabase(config)
    this.lease = new Lease(changeLog(this.db.syncConnection), config.leaseMs, this)
    this.write = committer(this, 'if_logged')
    this.revoke = committer(this, 'always')
    this.outbox = new Outbox(this, committer(this, 'always', { isCounted: false }))
  }

  /** Runs last in each transaction that has changed someone's access. Answers whether it changed more. */
  async followUp(_tx: Transaction): Promise<boolean> {
    return false
  }
}
