import * as z from 'zod'
import { isAuditAction } from './audit-actions.ts'
import { id, idParams, line, nextCursor, pageQuery, text } from './fields.ts'
import { defineRoutes } from './route.ts'
import { providerUrl } from './sso.ts'

export const webhookUrl = providerUrl

/** Audit actions, or `*` for all. */
export const webhookEvents = z
  .array(line(100).refine((name): boolean => name === '*' || isAuditAction(name), 'is not an action'))
  .min(1, 'choose at least one event')
  .max(200)
  .transform((names) => (names.includes('*') ? ['*'] : [...new Set(names)].sort()))

const fields = { url: webhookUrl, events: webhookEvents, description: text(300).trim() }

export const newWebhook = z
  .strictObject({ ...fields, tenant_id: id })
  .partial({ description: true, tenant_id: true, events: true })
export const webhookChanges = z.strictObject({ ...fields, enabled: z.boolean() }).partial()

export const webhook = z.object({
  id: z.string(),
  /** Null for one from the settings, which gets the events of every tenant and is read-only here. */
  tenant_id: z.string().nullable(),
  source: z.enum(['console', 'settings']),
  url: z.string(),
  events: z.array(z.string()),
  description: z.string(),
  enabled: z.boolean(),
  disabled_reason: z
    .enum(['admin', 'receiver_gone', 'owner_lost_access'])
    .nullable()
    .describe(
      'Why it is disabled: an admin chose that, its receiver returned 410, or the admin who set its URL lost access.',
    ),
  /** Until then, each request is also signed with the secret from before the last rotation. */
  previous_secret_until: z.iso.datetime().nullable(),
  created_at: z.iso.datetime(),
})

export const webhookDelivery = z.object({
  /** The event's, which each attempt sends as `webhook-id`. */
  id: z.string(),
  action: z.string(),
  at: z.iso.datetime(),
  status: z.enum(['pending', 'delivered', 'failed']),
  next_attempt_at: z.iso.datetime().nullable(),
  /** The latest, oldest first. `text` is the start of the answer's body, or why there was no answer. */
  attempts: z.array(
    z.object({ at: z.iso.datetime(), duration_ms: z.int(), status: z.int().nullable(), text: z.string() }),
  ),
})

export type NewWebhook = z.output<typeof newWebhook>
export type WebhookChanges = z.output<typeof webhookChanges>
export type WebhookJson = z.output<typeof webhook>
export type WebhookDeliveryJson = z.output<typeof webhookDelivery>

const reading = { access: 'webhooks:read' } as const
const writing = { access: 'webhooks:write', sessionOnly: true } as const
const withSecret = z.object({ webhook, secret: z.string() })

export const webhookRoutes = defineRoutes({
  'GET /v2/admin/webhooks': {
    ...reading,
    summary: 'List webhooks',
    query: z.object({ ...pageQuery, tenant_id: id.optional() }),
    response: z.object({ webhooks: z.array(webhook), next_cursor: nextCursor }),
  },
  'POST /v2/admin/webhooks': {
    ...writing,
    recentAuth: 'if_full',
    summary: 'Add a webhook. Its secret is shown once. Also needs `audit:read`',
    body: newWebhook,
    status: 201,
    response: withSecret,
  },
  'GET /v2/admin/webhooks/{id}': {
    ...reading,
    summary: 'Get a webhook',
    params: idParams,
    response: z.object({ webhook }),
  },
  'PATCH /v2/admin/webhooks/{id}': {
    ...writing,
    recentAuth: 'if_full',
    summary: 'Change a webhook. Also needs `audit:read`, except to disable it',
    params: idParams,
    body: webhookChanges,
    response: z.object({ webhook }),
  },
  'DELETE /v2/admin/webhooks/{id}': {
    ...writing,
    summary: 'Delete a webhook and its deliveries',
    params: idParams,
  },
  'POST /v2/admin/webhooks/{id}/rotate': {
    ...writing,
    recentAuth: 'if_full',
    summary: "Replace a webhook's secret. The old one also signs for a day",
    params: idParams,
    response: withSecret,
  },
  'POST /v2/admin/webhooks/{id}/test': {
    ...writing,
    summary: 'Send a `webhook.test` event',
    params: idParams,
  },
  'GET /v2/admin/webhooks/{id}/deliveries': {
    ...reading,
    summary: "List the last week's deliveries, newest first. Also needs `audit:read`",
    params: idParams,
    query: z.object({ ...pageQuery, status: webhookDelivery.shape.status.optional() }),
    response: z.object({ deliveries: z.array(webhookDelivery), next_cursor: nextCursor }),
  },
  'POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay': {
    ...writing,
    summary: 'Resend an event with the same id. Also needs `audit:read`',
    params: z.object({ id, event_id: id }),
  },
})
