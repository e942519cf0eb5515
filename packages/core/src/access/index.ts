export {
  type Actor,
  actorOf,
  authorOf,
  notWhileImpersonating,
  type Operator,
  operator,
  system,
  type Viewer,
  type Visitor,
  viewerOf,
  visitor,
} from './actor.ts'
export type {
  AnyAuth,
  Auth,
  AuthKey,
  AuthSession,
  AuthUser,
  Impersonator,
  MachineAuth,
  MachineVia,
  SessionKind,
  UserVia,
  Via,
} from './auth.ts'
export type { HostUser } from './host-user.ts'
