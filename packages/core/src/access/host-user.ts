/** A user as a host app that owns its accounts describes them. An omitted field keeps its value. */
export interface HostUser {
  id: string | number
  username?: string | null
  email?: string | null
  /**
   * `true`, `1` or a `Date` says that your app has verified `email`, and any other value that it has not.
   * A new `email` is unverified unless this comes with it.
   */
  emailVerified?: unknown
  roles?: readonly string[] | null
  /** An id or a name. A user who has one acts within that tenant alone. */
  tenantId?: string | number | null
  /** Says that a user with no `tenantId` is meant to act in every tenant. */
  tenantScope?: 'all'
}
