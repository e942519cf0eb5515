import type { WriteAs } from './access/model.ts'
import { createAccounts } from './accounts/feature.ts'
import { createAudit } from './audit/feature.ts'
import { migrate } from './database/migrate.ts'
import { pruneDeliveries } from './delivery/backlog.ts'
import { createFactors } from './factors/feature.ts'
import { createImpersonation } from './impersonation/feature.ts'
import { register } from './installation.ts'
import { Housekeeping } from './kernel/housekeeping.ts'
import { type Internals, Kernel } from './kernel/kernel.ts'
import { Readiness } from './kernel/readiness.ts'
import { createKeys, type Keys } from './keys/feature.ts'
import { Watchers } from './live/watchers.ts'
import { createMail, type Mailer } from './mail/feature.ts'
import { createOperations } from './operations/feature.ts'
import { type Config, type HallpassOptions, parseOptions } from './options.ts'
import { createOverview } from './overview/feature.ts'
import { createProofs, type Proofs } from './proofs/feature.ts'
import { pruneChanges } from './revocation/change-log.ts'
import type { Transaction } from './revocation/commit.ts'
import { Activity } from './sessions/activity.ts'
import { Authenticator } from './sessions/authenticator.ts'
import { createSessions, type Feature } from './sessions/feature.ts'
import { SessionLookup } from './sessions/lookup.ts'
import { Places } from './sessions/places.ts'
import { asActor } from './sessions/write-as.ts'
import { createSignUp } from './sign-up/feature.ts'
import { createSso } from './sso/feature.ts'
import { createStore, type Store } from './store/feature.ts'
import { createTokens, type Tokens } from './tokens/feature.ts'
import { createWebhooks } from './webhooks/feature.ts'

/** One running instance: the kernel, with each layer and feature on it. Each of them knows only those below it. */
export class Core extends Kernel<Config> {
  readonly sessionLookup: SessionLookup = new SessionLookup(this)
  readonly activity: Activity = new Activity(this)
  readonly places: Places = new Places(this)
  readonly authenticator: Authenticator = new Authenticator(this)
  readonly writeAs: WriteAs = asActor(this, this.write)
  readonly revokeAs: WriteAs = asActor(this, this.revoke)

  readonly tokens: Tokens = createTokens(this)
  readonly keys: Keys = createKeys(this)
  readonly proofs: Proofs = createProofs(this)
  readonly store: Store = createStore(this)
  readonly watchers: Watchers = new Watchers(this)
  readonly mail: Mailer = createMail(this)
  readonly features: readonly Feature[] = [
    createSessions(this),
    createAccounts(this),
    this.tokens,
    this.keys,
    this.proofs,
    this.store,
    createFactors(this),
    createSso(this),
    createImpersonation(this),
    createSignUp(this),
    this.watchers,
    createAudit(this),
    createOverview(this),
    createWebhooks(this),
    this.mail,
    createOperations(this),
  ]

  readonly housekeeping: Housekeeping
  readonly readiness: Readiness
  installationId = ''
  private closing: Promise<void> | undefined

  constructor(options: HallpassOptions, internals: Internals = {}) {
    super(parseOptions(options), internals)
    this.authenticator.register(this.features.flatMap((feature) => feature.credentials ?? []))
    this.housekeeping = new Housekeeping(this, [
      () => pruneChanges(this.db),
      () => pruneDeliveries(this),
      ...this.features.flatMap((feature) => feature.chores ?? []),
    ])
    this.readiness = new Readiness({
      setUp: () => this.setUp(),
      logger: this.logger,
      persistent: !internals.passive,
      patienceMs: this.db.embedded ? undefined : 3000,
    })
  }

  get ready(): Promise<void> {
    return this.readiness.ready
  }

  override async followUp(tx: Transaction): Promise<boolean> {
    return this.config.impersonation && this.sessionLookup.endLapsedImpersonations(tx)
  }

  close(): Promise<void> {
    this.closing ??= this.shutDown()
    return this.closing
  }

  private async setUp(): Promise<void> {
    await this.db.open()
    const applied = await migrate(this.db)
    if (applied.length > 0) this.logger.info({ applied }, 'Migrated the database')
    await this.secrets.load(this)
    this.installationId = await register(this)
    await this.lease.renew()
    if (this.internals.passive) return
    await this.outbox.start()
    for (const feature of this.features) {
      if (!feature.builtinOnly || this.config.users === 'builtin') await feature.start?.()
    }
    await this.internals.afterSetUp?.()
    this.housekeeping.start()
  }

  private async shutDown(): Promise<void> {
    await this.readiness.stop()
    await Promise.all([this.housekeeping.stop(), this.outbox.stop()])
    await Promise.allSettled(this.features.map((feature) => feature.close?.()))
    await this.db.close()
  }
}
