import { newProvider } from '@hallpass/contract'
import { system } from '../../access/actor.ts'
import type { Queryable } from '../../database/database.ts'
import { lockSetUp } from '../../database/migrate.ts'
import { empty, type Sql, sql } from '../../database/sql.ts'
import { findTenantId } from '../../tenants/find.ts'
import type { SsoCore } from '../feature.ts'
import type { ProviderOption } from '../options.ts'
import { type Provider, withDefaults } from '../provider.ts'
import { ceilingOf, privateOriginFor } from './authority.ts'
import { applyChange, bulk, changedFields, providerEvent } from './changes.ts'
import { type ProviderDraft, saveProvider, selectProviders } from './table.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'db' | 'write' | 'logger'>

function inSnakeCase(given: object): Record<string, unknown> {
  const entries = Object.entries(given)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`), value])
  return Object.fromEntries(entries)
}

function draftOf({ tenant: _, claims = {}, ...option }: ProviderOption, tenantId: string): ProviderDraft {
  const { id, ...chosen } = newProvider.parse({ ...inSnakeCase(option), claims: inSnakeCase(claims) })
  const settings = withDefaults(id, chosen)
  return {
    ...settings,
    id,
    tenant_id: tenantId,
    source: 'settings',
    ceiling: ceilingOf(system),
    private_origin: privateOriginFor(system, settings),
    base_url: null,
  }
}

// Taking one over would give the operator's trust to identities that a tenant's admin had linked.
const idIsTaken = 'one that was added in the console has its id'

/** What has to be written, and why any provider cannot be used. */
async function compare(core: Needs, db: Queryable, lock: Sql) {
  const stored = await selectProviders(core, db, sql`p.source = 'settings'`, lock)
  const left = new Map(stored.map((provider) => [provider.id, provider]))
  const wanted: { before?: Provider; after: ProviderDraft }[] = []
  const problems = new Map<string, string>()
  for (const option of core.config.providers ?? []) {
    const { id, tenant } = option
    const tenantId = await findTenantId(db, tenant)
    const rivals = await db.query(
      sql`select from hallpass.providers where id = ${id} and source <> 'settings'`,
    )
    if (tenantId === undefined) problems.set(id, `there is no tenant ${JSON.stringify(tenant)}`)
    else if (rivals.length > 0) problems.set(id, idIsTaken)
    else {
      wanted.push({ before: left.get(id), after: draftOf(option, tenantId) })
      left.delete(id)
    }
  }
  for (const before of left.values()) wanted.push({ before, after: { ...before, enabled: false } })
  const changes = wanted.filter(({ before, after }) => !before || changedFields(before, after).length > 0)
  return { changes, problems }
}

function store(core: Needs): Promise<Map<string, string>> {
  return core.write(async (tx) => {
    await lockSetUp(tx)
    const { changes, problems } = await compare(core, tx, sql`for no key update`)
    for (const { before, after } of changes) {
      if (before) await applyChange(core, tx, system, before, after)
      else if (await saveProvider(core, tx, after, { replace: false }))
        tx.audit({ action: 'provider.create', ...providerEvent(system, after, {}) })
      else problems.set(after.id, idIsTaken)
    }
    return problems
  }, bulk)
}

/**
 * Stores the `providers` option, and calls none of them. One that has left it is disabled and not deleted, so
 * a start with the wrong settings loses nobody's identity.
 */
export async function applyConfiguredProviders(core: Needs): Promise<void> {
  const found = await compare(core, core.db, empty)
  const problems = found.changes.length > 0 ? await store(core) : found.problems
  for (const [id, problem] of problems) core.logger.error({}, `The provider "${id}" is not used: ${problem}.`)
}
