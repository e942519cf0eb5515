import { HallpassError, type WebhookJson } from '@hallpass/contract'
import { inScope, type Viewer } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { newestFirst, type PageRequest } from '../database/paging.ts'
import { allOf, empty, type Sql, sql } from '../database/sql.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { confirmingPermission, meansOurWebhooks } from './permission.ts'

export type DisabledReason = NonNullable<WebhookJson['disabled_reason']>

/** What a subscription keeps of a webhook. One from the options has only its origin here, since the rest of a URL may be a secret. */
export interface Settings {
  url: string
  description?: string
  private_origin?: string | null
  /** The user who last set its URL, or took it over. */
  owner_id?: string
  /** Why it was last disabled. */
  disabled_reason?: DisabledReason
  /** Both are encrypted. */
  secret?: string
  previous?: { secret: string; until: string }
}

export interface Webhook {
  id: string
  tenant_id: string | null
  declared: boolean
  actions: string[]
  enabled: boolean
  settings: Settings
  created_at: Date
}

export const secretContext = (id: string) => `webhook:${id}`

/** The secret from before the last rotation, for as long as it signs. */
export function previousOf({ previous }: Settings) {
  return previous && Date.parse(previous.until) > Date.now() ? previous : undefined
}

export function webhookJson({
  id,
  tenant_id,
  declared,
  actions,
  enabled,
  settings,
  created_at,
}: Webhook): WebhookJson {
  return {
    id,
    tenant_id,
    source: declared ? 'settings' : 'console',
    url: settings.url,
    events: actions,
    description: settings.description ?? '',
    enabled,
    disabled_reason: enabled ? null : (settings.disabled_reason ?? 'admin'),
    previous_secret_until: previousOf(settings)?.until ?? null,
    created_at: created_at.toISOString(),
  }
}

export async function requireOurWebhooks(db: Queryable, { rights }: Viewer): Promise<void> {
  if (await meansOurWebhooks(db, rights)) return
  throw new HallpassError(
    'forbidden',
    `This database comes from Hallpass 0.1.0, where webhooks:read and webhooks:write could be your app's own permissions. To use Hallpass's webhooks, you need ${confirmingPermission} too.`,
  )
}

async function select(db: Queryable, viewer: Viewer, where: Sql, rest: Sql) {
  await requireOurWebhooks(db, viewer)
  return db.query<Webhook>(sql`
    select id, tenant_id, declared, actions, enabled, settings, created_at from hallpass.subscriptions s
    where kind = 'webhook' and ${inScope(viewer, sql`s.tenant_id`)} and ${where} ${rest}`)
}

/** Another tenant's webhook is `not_found`. */
export async function getWebhook(db: Queryable, viewer: Viewer, id: string, { lock = false } = {}) {
  const [webhook] = await select(db, viewer, sql`s.id = ${id}`, lock ? sql`for update` : empty)
  if (webhook === undefined) throw new HallpassError('not_found', 'No such webhook')
  return webhook
}

export async function listWebhooks(
  db: Queryable,
  viewer: Viewer,
  query: PageRequest & { tenantId?: string },
) {
  const paging = newestFirst(query, sql`s.created_at`, sql`s.id`)
  const where = allOf(
    paging.where,
    query.tenantId !== undefined && sql`s.tenant_id = ${tenantIdOf(query.tenantId)}`,
  )
  return paging.page(await select(db, viewer, where, paging.orderAndLimit), (webhook) => webhook.created_at)
}
