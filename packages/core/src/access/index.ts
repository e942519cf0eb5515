export {
  type Actor,
  actorOf,
  type Operator,
  operator,
  system,
  type Viewer,
  viewerOf,
  visitor,
} from './actor.ts'
export type {
  AnyAuth,
  Auth,
  AuthKey,
  AuthSession,
  AuthUser,
  MachineAuth,
  MachineVia,
  SessionKind,
  UserVia,
  Via,
} from './auth.ts'
export type { HostUser } from './host-user.ts'
