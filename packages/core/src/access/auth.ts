export type UserVia = 'cookie' | 'token' | 'personal_key'
export type MachineVia = 'agent_key' | 'collector_key'
export type Via = UserVia | MachineVia

/** How a session is presented: our cookie, access tokens, or express-session's cookie. */
export type SessionKind = 'cookie' | 'token' | 'store'

/** What must be done before a session opens anything else. */
export type Pending = 'password_change' | 'mfa_enrollment'

export interface AuthUser {
  readonly id: string
  readonly username: string | null
  readonly email: string | null
  readonly emailVerified: boolean
  readonly roles: readonly string[]
}

export interface AuthSession {
  readonly id: string
  readonly kind: SessionKind
  /** How the user signed in, such as `password` or `oidc`. */
  readonly method: string
  readonly createdAt: Date
  readonly expiresAt: Date
  /** The sign-in, or the last reauthentication. */
  readonly authenticatedAt: Date
}

export interface AuthKey {
  readonly id: string
  readonly kind: 'personal' | 'agent' | 'collector'
  readonly name: string | null
  readonly scope: 'read' | 'write'
  /** The host or collector that a machine key is for. */
  readonly subject: string | null
  readonly tenantId: string
}

/** An admin who is viewing as a user. */
export interface Impersonator {
  readonly id: string
  readonly username: string | null
  readonly email: string | null
  readonly tenantId: string
  /** The admin's own session, which the impersonation does not outlast. */
  readonly sessionId: string
}

interface Authority {
  readonly tenantId: string
  readonly tenantScope: 'all' | readonly string[]
  readonly permissions: readonly string[]
}

/** Who a request is from. It is frozen, because the next request gets the same object. */
export interface Auth extends Authority {
  readonly via: UserVia
  readonly user: AuthUser
  readonly session: AuthSession | null
  readonly key: AuthKey | null
  /** Present only while an admin is viewing as `user`. */
  readonly impersonator?: Impersonator
}

/** An agent or collector key, which belongs to a tenant and not to a user. */
export interface MachineAuth extends Authority {
  readonly via: MachineVia
  readonly user: null
  readonly session: null
  readonly key: AuthKey
  readonly impersonator?: undefined
}

export type AnyAuth = Auth | MachineAuth
