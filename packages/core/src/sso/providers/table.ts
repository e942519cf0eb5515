import { HallpassError } from '@hallpass/contract'
import { inScope, type Viewer } from '../../access/actor.ts'
import type { Queryable } from '../../database/database.ts'
import { newestFirst, type PageRequest } from '../../database/paging.ts'
import { allOf, empty, jsonb, type Sql, sql } from '../../database/sql.ts'
import { tenantIdOf } from '../../tenants/find.ts'
import type { SsoCore } from '../feature.ts'
import { type Provider, type ProviderSettings, signalDefaults } from '../provider.ts'

type Needs = Pick<SsoCore, 'secrets'>

type Row = Omit<Provider, keyof ProviderSettings> & {
  enabled: boolean
  settings: ProviderSettings
  client_secret: string | null
}

/** A provider before the database has stamped it. */
export type ProviderDraft = ProviderSettings &
  Omit<Provider, keyof ProviderSettings | 'revision' | 'created_at'>

const secretContext = (id: string) => `provider:${id}`

function fromRow({ secrets }: Needs, { settings, client_secret: sealed, ...stored }: Row): Provider {
  if (settings.type === 'saml') return { ...settings, ...stored }
  // The first release stored no settings for signals.
  return {
    ...signalDefaults,
    ...settings,
    ...stored,
    client_secret: sealed && secrets.unseal(sealed, secretContext(stored.id)),
  }
}

/** `where` is SQL over `hallpass.providers p`, and `rest` its order, limit or lock. */
export async function selectProviders(core: Needs, db: Queryable, where: Sql, rest: Sql = empty) {
  const rows = await db.query<Row>(sql`
    select p.id, p.tenant_id, p.source, p.enabled, p.settings, p.client_secret, p.ceiling, p.private_origin,
      p.base_url, p.revision, p.created_at
    from hallpass.providers p
    where ${where} ${rest}`)
  return rows.map((row) => fromRow(core, row))
}

const noSuchProvider = () => new HallpassError('not_found', 'No such provider')

/** Another tenant's provider is `not_found`. With `lock`, sign-ins through it wait for the transaction. */
export async function getProvider(
  core: Needs,
  db: Queryable,
  actor: Viewer,
  id: string,
  { lock = false } = {},
) {
  const where = sql`p.id = ${id} and ${inScope(actor, sql`p.tenant_id`)}`
  const [provider] = await selectProviders(core, db, where, lock ? sql`for no key update` : empty)
  if (provider === undefined) throw noSuchProvider()
  return provider
}

export async function getEnabledProvider(core: Needs & Pick<SsoCore, 'db'>, id: string): Promise<Provider> {
  const [provider] = await selectProviders(core, core.db, sql`p.id = ${id} and p.enabled`)
  if (provider === undefined) throw noSuchProvider()
  return provider
}

export async function listProviders(
  core: Needs & Pick<SsoCore, 'db'>,
  actor: Viewer,
  query: PageRequest & { tenantId?: string },
) {
  const paging = newestFirst(query, sql`p.created_at`, sql`p.id`)
  const where = allOf(
    inScope(actor, sql`p.tenant_id`),
    paging.where,
    query.tenantId !== undefined && sql`p.tenant_id = ${tenantIdOf(query.tenantId)}`,
  )
  const fetched = await selectProviders(core, core.db, where, paging.orderAndLimit)
  return paging.page(fetched, (provider) => provider.created_at)
}

/** Stores a provider under a new revision. Without `replace` it answers false where the id is taken. */
export async function saveProvider(
  { secrets }: Needs,
  tx: Queryable,
  draft: ProviderDraft,
  { replace }: { replace: boolean },
): Promise<boolean> {
  const all = { client_secret: null, revision: null, created_at: null, ...draft }
  const { id, tenant_id, source, enabled, client_secret, ceiling, private_origin, base_url, ...rest } = all
  const { revision: _revision, created_at: _createdAt, ...settings } = rest
  const overwrite = sql`
    update set tenant_id = excluded.tenant_id, enabled = excluded.enabled, settings = excluded.settings,
      client_secret = excluded.client_secret, ceiling = excluded.ceiling,
      private_origin = excluded.private_origin, revision = excluded.revision`
  const saved = await tx.query(sql`
    insert into hallpass.providers (
      id, tenant_id, source, enabled, settings, client_secret, ceiling, private_origin, base_url
    ) values (
      ${id}, ${tenant_id}, ${source}, ${enabled}, ${jsonb(settings)},
      ${client_secret && secrets.seal(client_secret, secretContext(id))},
      ${jsonb(ceiling)}, ${private_origin}, ${base_url}
    )
    on conflict (id) do ${replace ? overwrite : sql`nothing`}
    returning true`)
  return saved.length > 0
}
