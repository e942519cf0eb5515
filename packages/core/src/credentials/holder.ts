import type { Policy } from '@hallpass/contract'
import { LRUCache } from 'lru-cache'
import type { Pending } from '../access/auth.ts'
import type { ModelConfig } from '../access/options.ts'
import { permissionsOf, storedRoles } from '../access/permissions.ts'
import { sql } from '../database/sql.ts'
import { effectivePolicy } from '../tenants/effective-policy.ts'

/** What a credential's user adds to it, from `hallpass.users u` and `hallpass.tenants t`. */
export const holderColumns = sql`
  u.id as user_id, u.tenant_id, u.username, u.email, u.email_verified, u.roles, u.active, u.all_tenants, u.tenant_scope,
  u.must_change_password, u.has_factor, t.policy::text, ${storedRoles(sql`u.roles`)}::text as stored_roles`

export interface HolderRow {
  user_id: string
  tenant_id: string
  username: string | null
  email: string | null
  email_verified: boolean
  roles: string[]
  active: boolean
  all_tenants: boolean
  tenant_scope: string[]
  must_change_password: boolean
  has_factor: boolean
  policy: string
  stored_roles: string | null
}

interface Shared {
  roles: readonly string[]
  permissions: readonly string[]
  tenantId: string
  tenantScope: 'all' | readonly string[]
  /** What a personal key reaches: its owner's own tenant at most. */
  keyScope: readonly string[]
  policy: Readonly<Policy>
}

// Most users have the same roles, tenant and policy, so their cache entries share one copy.
const sharedByConfig = new WeakMap<ModelConfig, LRUCache<string, Shared>>()

function sharedPart(config: ModelConfig, row: HolderRow): [Shared, addedBytes: number] {
  const known = sharedByConfig.get(config) ?? new LRUCache<string, Shared>({ max: 2000 })
  sharedByConfig.set(config, known)
  const tenantScope = row.all_tenants ? 'all' : Object.freeze(row.tenant_scope)
  const key = JSON.stringify([row.tenant_id, tenantScope, row.roles, row.stored_roles, row.policy])
  const found = known.get(key)
  if (found) return [found, 0]

  const shared: Shared = {
    roles: Object.freeze(row.roles),
    permissions: Object.freeze(permissionsOf(config, row.roles, JSON.parse(row.stored_roles ?? 'null'))),
    tenantId: row.tenant_id,
    tenantScope,
    keyScope: Object.freeze(
      tenantScope === 'all' || tenantScope.includes(row.tenant_id) ? [row.tenant_id] : [],
    ),
    policy: effectivePolicy(config.policy, JSON.parse(row.policy)),
  }
  known.set(key, shared)
  return [shared, 500 + 3 * key.length]
}

/** The user's part of an `Auth`, frozen, with their tenant's policy and the bytes that it all adds. */
export function describeHolder(config: ModelConfig, row: HolderRow) {
  const [{ roles, permissions, tenantId, tenantScope, keyScope, policy }, addedBytes] = sharedPart(
    config,
    row,
  )
  const { user_id: id, username, email } = row
  const characters = id.length + (username?.length ?? 0) + (email?.length ?? 0)
  const user = Object.freeze({ id, username, email, emailVerified: row.email_verified, roles })
  return { user, permissions, tenantId, tenantScope, keyScope, policy, weight: addedBytes + characters }
}

/** How a session began, or the session that made a key. */
export interface Origin {
  method: string
  provider_mfa: boolean
}

export function pendingStep(row: HolderRow & Origin, policy: Policy): Pending | null {
  // There the second factor is the host's business, or that of a provider that is trusted with it.
  if (row.method === 'host' || row.provider_mfa) return null
  if (row.must_change_password && row.method === 'password') return 'password_change'
  return policy.require_mfa && !row.has_factor ? 'mfa_enrollment' : null
}
