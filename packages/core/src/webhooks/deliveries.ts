import { HallpassError, type WebhookDeliveryJson } from '@hallpass/contract'
import type { Actor, Checked, Viewer } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { newestFirst, type PageRequest } from '../database/paging.ts'
import { allOf, sql } from '../database/sql.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { eventAbout, requireAuditRead } from './manage.ts'
import { getWebhook } from './table.ts'

type Needs = Pick<SessionCore, 'writeAs' | 'outbox'>
type Attempt = WebhookDeliveryJson['attempts'][number] & { private?: boolean }
type Row = Pick<WebhookDeliveryJson, 'id' | 'action' | 'status'> & {
  at: Date
  due_at: Date | null
  attempts: Attempt[]
}

/** Each attempt has its own mark, since the webhook may have been led elsewhere since. */
function shownTo({ rights }: Viewer, { private: isPrivate, ...attempt }: Attempt) {
  if (!isPrivate || rights.tenantScope === 'all') return attempt
  return { ...attempt, text: 'Only an admin of all tenants can read this answer.' }
}

const statusOf = sql`case when due_at is not null then 'pending' when delivered then 'delivered' else 'failed' end`

export async function listDeliveries(
  db: Queryable,
  viewer: Viewer,
  id: string,
  query: PageRequest & { status?: WebhookDeliveryJson['status'] },
) {
  await getWebhook(db, viewer, id)
  requireAuditRead(viewer)
  const paging = newestFirst(query, sql`at`, sql`id`)
  const fetched = await db.query<Row>(sql`
    select id, action, at, ${statusOf} as status, due_at, answers as attempts from hallpass.deliveries
    where ${allOf(sql`subscription_id = ${id}`, paging.where, query.status && sql`${statusOf} = ${query.status}`)}
    ${paging.orderAndLimit}`)
  const { rows, nextCursor } = paging.page(fetched, (row) => row.at)
  const deliveries = rows.map(
    ({ at, due_at, ...row }): WebhookDeliveryJson => ({
      ...row,
      attempts: row.attempts.map((attempt) => shownTo(viewer, attempt)),
      at: at.toISOString(),
      next_attempt_at: due_at?.toISOString() ?? null,
    }),
  )
  return { deliveries, nextCursor }
}

async function getEnabled(tx: Queryable, actor: Checked, id: string) {
  const webhook = await getWebhook(tx, actor, id)
  if (!webhook.enabled) throw new HallpassError('conflict', 'This webhook is disabled. Enable it first.')
  return webhook
}

/** The event goes the way of any other, but to no other webhook. */
export function testWebhook(core: Needs, actor: Actor, id: string): Promise<void> {
  return core.writeAs(actor, async (tx, actor) => {
    tx.audit({ ...eventAbout(actor, await getEnabled(tx, actor, id), {}), action: 'webhook.test' })
  })
}

/** Its retries start again. */
export async function replayDelivery(core: Needs, actor: Actor, id: string, eventId: string): Promise<void> {
  await core.writeAs(actor, async (tx, actor) => {
    const webhook = await getEnabled(tx, actor, id)
    requireAuditRead(actor)
    const found = await tx.query(sql`
      update hallpass.deliveries set due_at = now(), delivered = false, attempts = 0
      where subscription_id = ${id} and id = ${eventId}
      returning true`)
    if (found.length === 0) throw new HallpassError('not_found', 'No such delivery')
    tx.audit({ ...eventAbout(actor, webhook, { event_id: eventId }), action: 'webhook.replay' })
  })
  core.outbox.wake()
}
