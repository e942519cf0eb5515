import type { webhookRoutes } from '@hallpass/contract'
import {
  createWebhook,
  deleteWebhook,
  getWebhook,
  listDeliveries,
  listWebhooks,
  replayDelivery,
  rotateWebhookSecret,
  testWebhook,
  updateWebhook,
  webhookJson,
} from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'

export const webhookHandlers: Handlers<typeof webhookRoutes> = {
  async 'GET /v2/admin/webhooks'({ core, viewer, query }) {
    const { rows, nextCursor } = await listWebhooks(core.db, viewer, { ...query, tenantId: query.tenant_id })
    return { webhooks: rows.map(webhookJson), next_cursor: nextCursor }
  },

  async 'POST /v2/admin/webhooks'({ core, actor, body }) {
    const { webhook, secret } = await createWebhook(core, actor, body)
    return { webhook: webhookJson(webhook), secret }
  },

  async 'GET /v2/admin/webhooks/{id}'({ core, viewer, params }) {
    return { webhook: webhookJson(await getWebhook(core.db, viewer, params.id)) }
  },

  async 'PATCH /v2/admin/webhooks/{id}'({ core, actor, params, body }) {
    return { webhook: webhookJson(await updateWebhook(core, actor, params.id, body)) }
  },

  'DELETE /v2/admin/webhooks/{id}': ({ core, actor, params }) => deleteWebhook(core, actor, params.id),

  async 'POST /v2/admin/webhooks/{id}/rotate'({ core, actor, params }) {
    const { webhook, secret } = await rotateWebhookSecret(core, actor, params.id)
    return { webhook: webhookJson(webhook), secret }
  },

  'POST /v2/admin/webhooks/{id}/test': ({ core, actor, params }) => testWebhook(core, actor, params.id),

  async 'GET /v2/admin/webhooks/{id}/deliveries'({ core, viewer, params, query }) {
    const { deliveries, nextCursor } = await listDeliveries(core.db, viewer, params.id, query)
    return { deliveries, next_cursor: nextCursor }
  },

  'POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay': ({ core, actor, params }) =>
    replayDelivery(core, actor, params.id, params.event_id),
}
