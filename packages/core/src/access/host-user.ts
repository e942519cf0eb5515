/** A user as a host app that owns its accounts describes them. An omitted field keeps its value. */
export interface HostUser {
  id: string | number
  username?: string | null
  email?: string | null
  roles?: readonly string[] | null
  /** An id or a name. A user who has one acts within that tenant alone. */
  tenantId?: string | number | null
  /** Says that a user with no `tenantId` is meant to act in every tenant. */
  tenantScope?: 'all'
}
