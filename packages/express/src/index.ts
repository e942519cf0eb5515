import { assertLoadable, Core, type HallpassOptions } from '@hallpass/core'
import { type Hallpass, hallpassOver } from './hallpass.ts'

export { type AuditAction, type AuditDetails, type ErrorCode, HallpassError } from '@hallpass/contract'
export type {
  AnyAuth,
  AuditEvent,
  Auth,
  AuthKey,
  AuthSession,
  AuthUser,
  Consumption,
  CreatedUser,
  EventOf,
  Factor,
  FactorList,
  Health,
  HostUser,
  Impersonator,
  IssuedKey,
  Key,
  KeyFlag,
  Logger,
  MachineAuth,
  MachineVia,
  Mail,
  MailKind,
  ManagedUser,
  NamedAuditEvent,
  QueuedEvent,
  Session,
  SessionKind,
  Tenant,
  User,
  UserChanges,
  UserExport,
  UserVia,
  Via,
  WatchCode,
  WatchEnded,
} from '@hallpass/core'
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
