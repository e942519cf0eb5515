import { countsByName, grants, type Policy } from '@hallpass/contract'
import { covers, rightsIn } from '../access/actor.ts'
import type { Auth, Impersonator } from '../access/auth.ts'
import type { ModelConfig } from '../access/options.ts'
import { permissionsOfRole } from '../access/permissions.ts'
import type { Grant } from '../credentials/grant.ts'
import { describeHolder, type HolderRow } from '../credentials/holder.ts'
import { effectivePolicy, floorsOf } from '../tenants/effective-policy.ts'

/** The one rule for who may view as whom. It is asked at the start, and whenever either of the two has changed. */
export function mayViewAs(config: ModelConfig, { auth, pending }: Grant<Auth>, row: HolderRow): boolean {
  if (pending !== null || auth.impersonator || !grants(auth.permissions, 'users:impersonate')) return false
  const { permissions, tenantId, tenantScope } = describeHolder(config, row)
  const stored = JSON.parse(row.stored_roles ?? 'null')
  // Unlike for handing out roles, those of an app's own users count too: its guards ask for them by name.
  const namedRoles = row.roles.filter((role) =>
    countsByName(role, permissionsOfRole(config, role, stored) ?? []),
  )
  const reach = tenantScope === 'all' ? tenantScope : [tenantId, ...tenantScope]
  return covers(rightsIn(auth), { permissions, namedRoles, tenantScope: reach })
}

/** The cookie is in the admin's browser and opens the user's account, so it is protected as both tenants ask. */
export function policyForBoth(admin: Policy, user: Policy): Readonly<Policy> {
  // Each session keeps its own idle timeout, and the first to pass ends the impersonation.
  return effectivePolicy(floorsOf({ ...admin, idle_timeout: 0 }), user)
}

export function impersonatorIn({ user, tenantId, session }: Auth): Impersonator {
  const { id, username, email } = user
  return Object.freeze({ id, username, email, tenantId, sessionId: session?.id ?? '' })
}
