import type { Queryable, QueryOptions } from '../database/database.ts'
import type { Kernel } from '../kernel/kernel.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { Actor, Checked } from './actor.ts'
import type { ModelConfig } from './options.ts'

export interface WriteOptions extends QueryOptions {
  /** Lets an API key make the change. Without it, a key is refused. */
  allowKeys?: true
  /** Lets an admin who is viewing as a user make the change. Without it, they are refused. */
  allowImpersonation?: true
}

/** A change on someone's request. Their credential is locked and read again before `work` runs. */
export type WriteAs = <T>(
  actor: Actor,
  work: (tx: Transaction, actor: Checked) => Promise<T>,
  options?: WriteOptions,
) => Promise<T>

/** What the model asks of the layers above it. */
export interface ModelHooks {
  /** What it still has in this tenant, as a plural noun, if that stops the tenant from being deleted. */
  keepsTenant?(db: Queryable, id: string): Promise<string | false>
  onTenantDeleted?(tx: Transaction, id: string): Promise<unknown>
  /** Why this role cannot be deleted, if it cannot. */
  keepsRole?(db: Queryable, name: string): Promise<string | undefined>
}

/** What tenants, users and roles are handed. */
export interface ModelCore extends Kernel<ModelConfig> {
  readonly writeAs: WriteAs
  /** The same, for a change that takes access away. */
  readonly revokeAs: WriteAs
  readonly features: readonly ModelHooks[]
}
