import type { WebhookDeliveryJson, WebhookJson } from '@hallpass/contract'
import { Inbox } from 'lucide-react'
import { useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { useAction } from '../../ui/action.ts'
import { Badge } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Select } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { ExactTime, Time } from '../../ui/time.tsx'

const statuses = {
  pending: { label: 'Pending', tone: 'warning' },
  delivered: { label: 'Delivered', tone: 'success' },
  failed: { label: 'Failed', tone: 'danger' },
} as const

const isStatus = (value: string): value is keyof typeof statuses => Object.hasOwn(statuses, value)
const answerOf = ({ status }: WebhookDeliveryJson['attempts'][number]) =>
  status ? `HTTP ${status}` : 'No response'

function Status({ delivery: { status } }: { delivery: WebhookDeliveryJson }) {
  return <Badge tone={statuses[status].tone}>{statuses[status].label}</Badge>
}

const columns: Column<WebhookDeliveryJson>[] = [
  { header: 'Event', cell: ({ action }) => <strong>{action}</strong> },
  { header: 'Status', cell: (delivery) => <Status delivery={delivery} /> },
  { header: 'Last response', cell: ({ attempts }) => attempts.slice(-1).map(answerOf)[0] ?? 'Not tried yet' },
  { header: 'Attempts', cell: ({ attempts }) => attempts.length },
  { header: 'Happened', cell: ({ at }) => <Time value={at} /> },
]

export function Deliveries({ webhook }: { webhook: WebhookJson }) {
  const [{ status }, setFilters] = useFilters('status')
  const query = useApi(
    'GET /v2/admin/webhooks/{id}/deliveries',
    {
      params: { id: webhook.id },
      query: { status: isStatus(status) ? status : undefined, cursor: useCursor() },
    },
    { poll: 2000, keepPrevious: true },
  )
  const [opened, setOpened] = useState<WebhookDeliveryJson>()
  // The dialog follows its row, and stays open if newer rows push that off the page.
  const shown = query.data?.deliveries.find(({ id }) => id === opened?.id) ?? opened

  const filter = (
    <Select
      label="Status"
      hideLabel
      value={status}
      onChange={(event) => setFilters({ status: event.target.value })}
    >
      <option value="">Any status</option>
      {Object.entries(statuses).map(([value, { label }]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </Select>
  )
  const details = (delivery: WebhookDeliveryJson) => (
    <Button size="small" onClick={() => setOpened(delivery)}>
      Details<span className="visually-hidden"> of {delivery.action}</span>
    </Button>
  )

  return (
    <Section
      title="Deliveries"
      description="The last week. A failure is tried again for three days."
      actions={filter}
    >
      <Loaded query={query}>
        {({ deliveries, next_cursor }) => (
          <>
            {deliveries.length === 0 ? (
              <Empty
                icon={Inbox}
                title={status ? 'No delivery has this status' : 'Nothing has been sent yet'}
              />
            ) : (
              <Table label="Deliveries" rows={deliveries} columns={columns} actions={details} />
            )}
            <Paging next={next_cursor} busy={query.isPlaceholderData} empty={deliveries.length === 0} />
          </>
        )}
      </Loaded>
      {shown && <Attempts webhook={webhook} delivery={shown} onClose={() => setOpened(undefined)} />}
    </Section>
  )
}

function Attempts({
  webhook,
  delivery,
  onClose,
}: {
  webhook: WebhookJson
  delivery: WebhookDeliveryJson
  onClose(): void
}) {
  const { id, action, attempts, next_attempt_at } = delivery
  const params = { id: webhook.id, event_id: id }
  const replay = useAction(
    () => api('POST /v2/admin/webhooks/{id}/deliveries/{event_id}/replay', { params }),
    'Queued again',
  )
  const mayReplay = useViewer().can('webhooks:write') && webhook.enabled
  return (
    <Dialog title={action} description={id} wide onClose={onClose}>
      <div className="row">
        <Status delivery={delivery} />
        {next_attempt_at && webhook.enabled && attempts.length > 0 && (
          <span className="muted small">
            Next attempt by <ExactTime value={next_attempt_at} />
          </span>
        )}
      </div>
      {attempts.length > 0 && (
        <List>
          {attempts.toReversed().map((attempt) => (
            <ListItem key={attempt.at} title={answerOf(attempt)}>
              <ExactTime value={attempt.at} />, after {attempt.duration_ms} ms
              {attempt.text && <samp className="webhook-text webhook-answer">{attempt.text}</samp>}
            </ListItem>
          ))}
        </List>
      )}
      <div className="form-actions">
        <Button onClick={onClose}>Done</Button>
        {mayReplay && (
          <Button variant="primary" busy={replay.busy} onClick={() => replay.run()}>
            Replay
          </Button>
        )}
      </div>
    </Dialog>
  )
}
