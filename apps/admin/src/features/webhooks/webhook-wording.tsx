import type { WebhookJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'

export const webhookPath = (id: string) => `/admin/webhooks/${encodeURIComponent(id)}`

const reasons = {
  admin: 'An admin disabled it.',
  receiver_gone: 'Its receiver returned 410 Gone.',
  owner_lost_access: 'The admin who set its URL lost access.',
}

export function WebhookStatus({ webhook: { disabled_reason: reason } }: { webhook: WebhookJson }) {
  if (reason === null) return <Badge tone="success">Enabled</Badge>
  return (
    <div>
      <Badge tone={reason === 'admin' ? undefined : 'warning'}>Disabled</Badge>
      <div className="muted small">{reasons[reason]}</div>
    </div>
  )
}

export function eventsOf({ events }: WebhookJson, most = Number.POSITIVE_INFINITY): string {
  if (events.includes('*')) return 'Every event'
  return events.length > most ? `${events.length} events` : events.join(', ')
}
