import type { WebhookJson } from '@hallpass/contract'
import { Plus, Webhook } from 'lucide-react'
import { useState } from 'react'
import { Link } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { useTenants } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { useFilters } from '../../ui/filters.ts'
import { Page } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { TenantFilter } from '../../ui/tenant-filter.tsx'
import { AddWebhook } from './webhook-dialogs.tsx'
import { eventsOf, WebhookStatus, webhookPath } from './webhook-wording.tsx'
import './webhooks.css'

export function WebhooksPage() {
  const [filters, setFilters] = useFilters('tenant_id')
  const query = useApi(
    'GET /v2/admin/webhooks',
    { query: { tenant_id: filters.tenant_id || undefined, cursor: useCursor() } },
    { keepPrevious: true },
  )
  const { can } = useViewer()
  const tenants = useTenants()
  const [adding, setAdding] = useState(false)
  const tenantName = ({ tenant_id }: WebhookJson) =>
    tenant_id === null ? 'All tenants' : (tenants.find(({ id }) => id === tenant_id)?.name ?? tenant_id)

  const columns: Column<WebhookJson>[] = [
    {
      header: 'Endpoint',
      cell: ({ id, url, description }) => (
        <div className="webhook-text">
          <Link to={webhookPath(id)}>{url}</Link>
          {description && <div className="muted small">{description}</div>}
        </div>
      ),
    },
    { header: 'Status', cell: (webhook) => <WebhookStatus webhook={webhook} /> },
    { header: 'Events', cell: (webhook) => eventsOf(webhook, 2) },
    ...(tenants.length > 1 ? [{ header: 'Tenant', cell: tenantName }] : []),
    { header: 'Set up in', cell: ({ source }) => (source === 'console' ? 'The console' : 'Your settings') },
  ]

  return (
    <Page
      title="Webhooks"
      description="Each event in the audit log can be sent to a server of yours, signed."
      actions={
        <>
          <TenantFilter value={filters.tenant_id} onChange={(tenant_id) => setFilters({ tenant_id })} />
          {can('webhooks:write') && can('audit:read') && (
            <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
              Add webhook
            </Button>
          )}
        </>
      }
    >
      <Loaded query={query}>
        {({ webhooks, next_cursor }) => (
          <>
            {webhooks.length === 0 ? (
              <Empty icon={Webhook} title="No webhooks yet">
                Tell your other systems when a session ends or a user is blocked.
              </Empty>
            ) : (
              <Table label="Webhooks" rows={webhooks} columns={columns} />
            )}
            <Paging next={next_cursor} busy={query.isPlaceholderData} empty={webhooks.length === 0} />
          </>
        )}
      </Loaded>
      {adding && <AddWebhook onClose={() => setAdding(false)} />}
    </Page>
  )
}
