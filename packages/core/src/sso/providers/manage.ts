import { HallpassError, invalidField, type NewProvider, type ProviderChanges } from '@hallpass/contract'
import type { Actor, Checked } from '../../access/actor.ts'
import { isBuiltinAdmin } from '../../accounts/authority.ts'
import { sql } from '../../database/sql.ts'
import type { Transaction } from '../../revocation/commit.ts'
import { takeRoles } from '../../roles/take.ts'
import { findTenantId } from '../../tenants/find.ts'
import { describe } from '../failures.ts'
import type { SsoCore } from '../feature.ts'
import { namedUrl, type Provider, withDefaults } from '../provider.ts'
import { ceilingOf, checkMapping, isWithin, lowerOf, privateOriginFor } from './authority.ts'
import { applyChange, bulk, changedFields, endProviderSessions, providerEvent } from './changes.ts'
import { getProvider, saveProvider } from './table.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'writeAs' | 'revokeAs'>

async function checkMetadata({ metadata_url, metadata_xml }: ProviderChanges): Promise<void> {
  if (!metadata_xml) return
  if (metadata_url) throw invalidField('metadata_xml', 'give either the metadata or its URL')
  const { parseMetadata } = await import('../saml/metadata.ts')
  try {
    parseMetadata(metadata_xml)
  } catch (error) {
    throw invalidField('metadata_xml', `the metadata cannot be used: ${describe(error)}`)
  }
}

/** `mountUrl` is the router's address, as the admin reached it. */
export async function createProvider(core: Needs, actor: Actor, given: NewProvider, mountUrl: string) {
  const { id, tenant_id: tenant, ...chosen } = given
  const settings = withDefaults(id, chosen)
  await checkMetadata(settings)
  return core.writeAs(actor, async (tx, actor) => {
    const ceiling = ceilingOf(actor)
    const tenantId = await findTenantId(tx, tenant ?? actor.auth?.tenantId)
    if (tenantId === undefined || !isWithin(ceiling, { permissions: [], tenantScope: [tenantId] })) {
      throw new HallpassError('not_found', 'No such tenant')
    }
    await checkMapping(core, tx, actor, settings)
    const draft = {
      ...settings,
      id,
      tenant_id: tenantId,
      source: 'console',
      ceiling,
      private_origin: privateOriginFor(actor, settings),
      base_url: mountUrl,
    } as const
    if (!(await saveProvider(core, tx, draft, { replace: false }))) {
      const message = 'Another provider already has this ID'
      throw new HallpassError('conflict', message, { fields: [{ path: 'id', message }] })
    }
    tx.audit({ action: 'provider.create', ...providerEvent(actor, draft, {}) })
    return getProvider(core, tx, actor, id)
  })
}

function requireFromConsole(provider: Provider): void {
  if (provider.source === 'console') return
  throw new HallpassError('conflict', 'This provider comes from the settings. Change it there.')
}

function merge(before: Provider, changes: ProviderChanges): Provider {
  const foreign = Object.keys(changes).find((field) => !(field in before))
  if (foreign) throw invalidField(foreign, `is no setting of a provider of type ${before.type}`)
  const after = { ...before, ...changes }
  if (after.type === 'saml') {
    if (changes.metadata_url) after.metadata_xml = null
    if (changes.metadata_xml) after.metadata_url = null
  } else if (after.client_secret && changes.client_secret === undefined) {
    // Otherwise a secret that is never shown could be read by pointing the provider at one's own server.
    if (namedUrl(after)?.href !== namedUrl(before)?.href) {
      throw invalidField('client_secret', 'must be given again when the issuer changes')
    }
  }
  return after
}

export async function updateProvider(core: Needs, actor: Actor, id: string, changes: ProviderChanges) {
  await checkMetadata(changes)
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      const before = await getProvider(core, tx, actor, id, { lock: true })
      requireFromConsole(before)
      const after = merge(before, changes)

      const harmless = ['name', 'logout_at_provider', ...(after.enabled ? [] : ['enabled'])]
      if (changedFields(before, after).some((field) => !harmless.includes(field))) {
        await checkMapping(core, tx, actor, after)
        // The editor may now control who the provider vouches for.
        after.ceiling = lowerOf(before.ceiling, ceilingOf(actor))
      }
      if (namedUrl(after)?.href !== namedUrl(before)?.href)
        after.private_origin = privateOriginFor(actor, after)
      await applyChange(core, tx, actor, before, after)
      return getProvider(core, tx, actor, id)
    },
    bulk,
  )
}

/** The actor vouches for the provider as it is now, which raises its ceiling to their own rights. */
export function approveProvider(core: Needs, actor: Actor, id: string): Promise<Provider> {
  return core.writeAs(actor, async (tx, actor) => {
    const provider = await getProvider(core, tx, actor, id, { lock: true })
    requireFromConsole(provider)
    const ceiling = ceilingOf(actor)
    const { permissions, tenant_scope: tenantScope } = provider.ceiling
    if (!isWithin(ceiling, { permissions, tenantScope })) {
      throw new HallpassError('forbidden', 'This provider already has a permission or tenant that you lack')
    }
    await saveProvider(core, tx, { ...provider, ceiling }, { replace: true })
    tx.audit({ action: 'provider.approve', ...providerEvent(actor, provider, { ceiling }) })
    return getProvider(core, tx, actor, id)
  })
}

/** Left in place, its roles would look like an admin's gift, which no later provider takes back. */
function takeRolesBack(tx: Transaction, actor: Checked, id: string): Promise<number> {
  const update = sql`
    update hallpass.users u
    set roles = array(select role from unnest(u.roles) as role where role <> all(i.granted_roles))
    from hallpass.identities i
    where i.provider_id = ${id} and i.user_id = u.id and u.roles && i.granted_roles and not ${isBuiltinAdmin}
    returning u.id, u.tenant_id, u.roles, (select roles from hallpass.users where id = u.id) as before`
  return takeRoles(tx, actor, update, { provider: id })
}

/** Its users stay, without their link to it or the roles that it gave. One from the settings can go once it is disabled. */
export function deleteProvider(core: Needs, actor: Actor, id: string): Promise<void> {
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      const provider = await getProvider(core, tx, actor, id, { lock: true })
      if (provider.enabled) requireFromConsole(provider)
      await endProviderSessions(core, tx, actor, id)
      const holders = await takeRolesBack(tx, actor, id)
      await tx.query(sql`delete from hallpass.providers where id = ${id}`)
      tx.audit({ action: 'provider.delete', ...providerEvent(actor, provider, { holders }) })
    },
    bulk,
  )
}
