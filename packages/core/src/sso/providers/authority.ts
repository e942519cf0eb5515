import { grants, HallpassError, invalidField } from '@hallpass/contract'
import { type Checked, covers, type Rights } from '../../access/actor.ts'
import { resolveRoles } from '../../access/permissions.ts'
import type { Queryable } from '../../database/database.ts'
import type { SsoCore } from '../feature.ts'
import { allowedPrivateOrigin } from '../network/address.ts'
import { mappedRoles, namedUrl, type Provider, type ProviderSettings } from '../provider.ts'

type Ceiling = Provider['ceiling']

export function ceilingOf({ rights: { permissions, tenantScope } }: Checked): Ceiling {
  return { permissions: [...permissions], tenant_scope: tenantScope === 'all' ? 'all' : [...tenantScope] }
}

export function isWithin({ permissions, tenant_scope: tenantScope }: Ceiling, rights: Rights): boolean {
  return covers({ permissions, tenantScope }, rights)
}

function commonTenants(a: Ceiling['tenant_scope'], b: Ceiling['tenant_scope']) {
  if (a === 'all') return b
  return b === 'all' ? a : a.filter((id) => b.includes(id))
}

/** What both allow. */
export function lowerOf(a: Ceiling, b: Ceiling): Ceiling {
  const permissions = [...new Set([...a.permissions, ...b.permissions])].filter(
    (permission) => grants(a.permissions, permission) && grants(b.permissions, permission),
  )
  return { permissions, tenant_scope: commonTenants(a.tenant_scope, b.tenant_scope) }
}

/** Whoever controls a provider can sign in with any role that it maps, so they must hold them all. */
export async function checkMapping(
  { config }: Pick<SsoCore, 'config'>,
  tx: Queryable,
  actor: Checked,
  settings: ProviderSettings,
): Promise<void> {
  const { permissions, namedRoles, unknown } = await resolveRoles(config, tx, mappedRoles(settings))
  const [missing] = unknown
  if (missing !== undefined) {
    const field = settings.default_roles.includes(missing) ? 'default_roles' : 'group_roles'
    throw invalidField(field, `there is no role "${missing}"`)
  }
  if (!isWithin(ceilingOf(actor), { permissions, namedRoles, tenantScope: [] })) {
    throw new HallpassError('forbidden', 'This provider would grant a permission or role that you lack')
  }
}

export function privateOriginFor({ rights }: Checked, settings: ProviderSettings): string | null {
  const url = namedUrl(settings)
  return url && allowedPrivateOrigin(rights, url, settings.type === 'oidc' ? 'issuer' : 'metadata_url')
}
