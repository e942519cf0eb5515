import type { WebhookJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'

export const webhookPath = (id: string) => `/admin/webhooks/${encodeURIComponent(id)}`

export function WebhookStatus({ webhook }: { webhook: WebhookJson }) {
  return webhook.enabled ? <Badge tone="success">Enabled</Badge> : <Badge>Disabled</Badge>
}

export function eventsOf({ events }: WebhookJson, most = Number.POSITIVE_INFINITY): string {
  if (events.includes('*')) return 'Every event'
  return events.length > most ? `${events.length} events` : events.join(', ')
}
