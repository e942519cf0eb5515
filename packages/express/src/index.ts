import { assertLoadable } from '@hallpass/core/bundling'
import { Core } from '@hallpass/core/core'
import type { HallpassOptions } from '@hallpass/core/options'
import { type Hallpass, hallpassOver } from './hallpass.ts'

export { type AuditAction, type ErrorCode, HallpassError } from '@hallpass/contract'
export type { CreatedUser } from '@hallpass/core/accounts/create'
export type { UserExport } from '@hallpass/core/accounts/export'
export type { ManagedUser } from '@hallpass/core/accounts/list'
export type { UserChanges } from '@hallpass/core/accounts/update'
export type { AuditEvent, NamedAuditEvent } from '@hallpass/core/audit/event'
export type * from '@hallpass/core/credentials/auth'
export type { Factor, FactorList } from '@hallpass/core/factors/factor'
export type { Health } from '@hallpass/core/health'
export type { IssuedKey, Key, KeyFlag } from '@hallpass/core/keys/key'
export type { WatchCode, WatchEnded } from '@hallpass/core/live/watch-ended'
export type { Logger } from '@hallpass/core/logger'
export type { Session } from '@hallpass/core/sessions/session'
export type { Tenant } from '@hallpass/core/tenants/tenant'
export type { HostUser } from '@hallpass/core/users/host-user'
export type { User } from '@hallpass/core/users/user'
export type { TenantPolicy, TenantPolicyChanges } from './library/tenants.ts'
export type { VerifyRequirement } from './library/verify.ts'
export type { WatchSignal } from './live/library.ts'
export type * from './options.ts'
export type { SessionStore, SessionStoreOptions } from './store/library.ts'
export type { Hallpass, HallpassOptions }

/** Returns at once, and sets the database up in the background. A wrong option throws a `TypeError`. */
export function createHallpass(options: HallpassOptions = {}): Hallpass {
  assertLoadable(options)
  return hallpassOver(new Core(options))
}
