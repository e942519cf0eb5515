import type { WebhookJson } from '@hallpass/contract'
import { KeyRound, Pencil, Power, Send, Trash2 } from 'lucide-react'
import { useState } from 'react'
import { useParams } from 'react-router'
import { api, useApi } from '../../shell/api.ts'
import { useWithTenant } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { useAction } from '../../ui/action.ts'
import { Button } from '../../ui/button.tsx'
import { Menu, MenuItem } from '../../ui/menu.tsx'
import { Notice } from '../../ui/notice.tsx'
import { Facts, Page } from '../../ui/page.tsx'
import { Loaded } from '../../ui/states.tsx'
import { ExactTime, Time } from '../../ui/time.tsx'
import { Deliveries } from './deliveries.tsx'
import { DeleteWebhook, DisableWebhook, EditWebhook, RotateSecret } from './webhook-dialogs.tsx'
import { eventsOf, WebhookStatus } from './webhook-wording.tsx'
import './webhooks.css'

const dialogs = { edit: EditWebhook, rotate: RotateSecret, disable: DisableWebhook, delete: DeleteWebhook }

export function WebhookPage() {
  const { id = '' } = useParams()
  const query = useApi('GET /v2/admin/webhooks/{id}', { params: { id } }, { poll: true })
  const { can } = useViewer()
  const withTenant = useWithTenant()
  const shown = query.data?.webhook
  return (
    <Page
      title={shown ? new URL(shown.url).host : 'Webhook'}
      description={
        shown?.tenant_id ? withTenant('Webhook', shown.tenant_id) : shown && 'Webhook for all tenants'
      }
      actions={shown && can('webhooks:write') && <Actions webhook={shown} />}
      back={{ to: '/admin/webhooks', label: 'Webhooks' }}
    >
      <Loaded query={query}>
        {({ webhook }) => (
          <>
            {webhook.source === 'settings' && (
              <Notice>This webhook comes from your settings. Change it there.</Notice>
            )}
            {webhook.disabled_reason === 'owner_lost_access' && (
              <Notice tone="warning">
                Whoever enables this webhook takes it over. Check its URL and rotate its secret first.
              </Notice>
            )}
            <Facts
              items={{
                URL: <span className="webhook-text">{webhook.url}</span>,
                Description: webhook.description || undefined,
                Status: <WebhookStatus webhook={webhook} />,
                Events: eventsOf(webhook),
                Added: <Time value={webhook.created_at} />,
                'Old secret signs until': webhook.previous_secret_until ? (
                  <ExactTime value={webhook.previous_secret_until} />
                ) : undefined,
              }}
            />
            {can('audit:read') ? (
              <Deliveries webhook={webhook} />
            ) : (
              <Notice>To see its deliveries, you need the permission audit:read.</Notice>
            )}
          </>
        )}
      </Loaded>
    </Page>
  )
}

function Actions({ webhook }: { webhook: WebhookJson }) {
  const params = { id: webhook.id }
  const readsLog = useViewer().can('audit:read')
  const [opened, setOpened] = useState<keyof typeof dialogs>()
  const Opened = opened && dialogs[opened]
  const test = useAction(() => api('POST /v2/admin/webhooks/{id}/test', { params }), 'Test queued')
  const enable = useAction(
    () => api('PATCH /v2/admin/webhooks/{id}', { params, body: { enabled: true } }),
    'Enabled',
  )
  return (
    <>
      {webhook.enabled && (
        <Button icon={Send} busy={test.busy} onClick={() => test.run()}>
          Send test
        </Button>
      )}
      {!webhook.enabled && readsLog && (
        <Button icon={Power} busy={enable.busy} onClick={() => enable.run()}>
          Enable
        </Button>
      )}
      {webhook.source === 'console' && (
        <Menu label="More for this webhook">
          {readsLog && (
            <MenuItem icon={Pencil} onSelect={() => setOpened('edit')}>
              Edit
            </MenuItem>
          )}
          <MenuItem icon={KeyRound} onSelect={() => setOpened('rotate')}>
            Rotate secret
          </MenuItem>
          {webhook.enabled && (
            <MenuItem icon={Power} onSelect={() => setOpened('disable')}>
              Disable
            </MenuItem>
          )}
          <MenuItem icon={Trash2} danger onSelect={() => setOpened('delete')}>
            Delete
          </MenuItem>
        </Menu>
      )}
      {Opened && <Opened webhook={webhook} onClose={() => setOpened(undefined)} />}
    </>
  )
}
