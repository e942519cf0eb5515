import { grants, HallpassError } from '@hallpass/contract'
import { type Sql, sql } from '../database/sql.ts'
import { type Author, bothPeople } from '../events/record.ts'
import type { AnyAuth, Auth, AuthKey, AuthSession, Pending } from './auth.ts'

export interface Rights {
  readonly permissions: readonly string[]
  readonly tenantScope: 'all' | readonly string[]
  /** Roles that are rights by their name alone. `*` covers them all. */
  readonly namedRoles?: readonly string[]
}

/** A client that waits for an answer, so that slow work for it can be dropped once it has gone. */
export interface Waiting {
  readonly hasLeft?: () => boolean
}

/** Someone with no credential, so their rights cannot change. */
interface Unchanging<Kind> extends Author, Waiting {
  readonly kind: Kind
  readonly rights: Rights
  readonly auth?: undefined
}

/** Someone who showed a credential, as it stood when their request was let in. */
interface Admitted<Kind, Who> extends Omit<Author, 'checked'>, Waiting {
  readonly kind: Kind
  readonly auth: Who
  readonly pending: Pending | null
}

/** The app's own code, the CLI or Hallpass itself. It may do anything. */
export type Operator = Unchanging<'operator'>
/** A request with no credential. It has no rights, and an id only once it has proved who it is. */
export type Visitor = Unchanging<'visitor'>
export type SessionActor = Admitted<'session', Auth & { session: AuthSession }>
export type KeyActor = Admitted<'key', AnyAuth & { key: AuthKey }>

export type Actor = Operator | Visitor | SessionActor | KeyActor
/** An actor with the rights that a read goes by. */
export type Viewer = Actor & { readonly rights: Rights }
/** An actor whose rights hold until this transaction ends. Only `writeAs` makes one of a credential. */
export type Checked = Viewer & { readonly checked: true }

export function operator(id: string | null, reason?: string): Operator {
  const rights = { permissions: ['*'], tenantScope: 'all' } as const
  return { kind: 'operator', id, ip: null, reason, rights, checked: true }
}

/** It is not limited, so never use it for what a request asks to read or change. */
export const system: Operator = Object.freeze(operator(null))

export function visitor(ip: string | null, id: string | null = null): Visitor {
  return { kind: 'visitor', id, ip, rights: { permissions: [], tenantScope: [] }, checked: true }
}

/** Whom the audit log names for a credential. In an impersonation that is the admin, on behalf of the user. */
export function authorOf(auth: AnyAuth): Pick<Author, 'id' | 'impersonation'> {
  if (!auth.impersonator) return { id: auth.user ? auth.user.id : auth.key.id }
  const { id } = auth.impersonator
  return { id, impersonation: bothPeople(id, auth.user.id) }
}

export function actorOf({ auth, pending }: { auth: AnyAuth; pending: Pending | null }, ip: string | null) {
  const actor = {
    kind: auth.session ? 'session' : 'key',
    ...authorOf(auth),
    ip,
    keyId: auth.key?.id,
    auth,
    pending,
  }
  return actor as SessionActor | KeyActor
}

export function rightsIn({ permissions, tenantScope, user }: AnyAuth): Rights {
  return { permissions, tenantScope, namedRoles: user?.roles }
}

/** For a read, which may go by the rights that its request was let in with. */
export function viewerOf(actor: Actor): Viewer {
  return actor.auth ? { ...actor, rights: rightsIn(actor.auth) } : actor
}

export const needsSession = () => new HallpassError('forbidden', 'An API key cannot do this. Sign in.')

export const notWhileImpersonating = () =>
  new HallpassError('forbidden', 'You cannot do this while you are viewing as another user.', {
    reason: 'impersonation',
  })

export function sessionOf(actor: Actor): SessionActor['auth'] {
  if (actor.kind !== 'session') throw needsSession()
  return actor.auth
}

/** Limits a query to the viewer's tenants. A null tenant is seen only with the scope of all. */
export function inScope({ rights: { tenantScope } }: Viewer, tenantId: Sql): Sql {
  return tenantScope === 'all' ? sql`true` : sql`${tenantId} = any(${[...tenantScope]}::text[])`
}

/** The tenant for an event that spans all that the viewer sees. Null where that is more than one. */
export function soleTenant({ rights: { tenantScope } }: Viewer): string | null {
  return tenantScope !== 'all' && tenantScope.length === 1 ? (tenantScope[0] ?? null) : null
}

/** Whether `held` has every permission, named role and tenant of `wanted`. */
export function covers(held: Rights, wanted: Rights): boolean {
  if (!wanted.permissions.every((permission) => grants(held.permissions, permission))) return false
  const hasRole = (role: string) => held.permissions.includes('*') || held.namedRoles?.includes(role)
  if (wanted.namedRoles && !wanted.namedRoles.every(hasRole)) return false
  if (held.tenantScope === 'all') return true
  return wanted.tenantScope !== 'all' && wanted.tenantScope.every((id) => held.tenantScope.includes(id))
}

/** Whether the actor has these rights, and so may hand them out. */
export function holds({ rights }: Checked, wanted: Rights): boolean {
  return covers(rights, wanted)
}

/** Whether a credential still has every role, permission and tenant that it had. */
export function keepsRights(now: AnyAuth, before: AnyAuth): boolean {
  const hasRoles = before.user?.roles.every((role) => now.user?.roles.includes(role)) ?? true
  return hasRoles && now.tenantId === before.tenantId && covers(now, before)
}
