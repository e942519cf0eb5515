import type { WebhookJson } from '@hallpass/contract'
import { auditActions } from '@hallpass/contract/audit-actions'
import { useState } from 'react'
import { useNavigate } from 'react-router'
import { api } from '../../shell/api.ts'
import { Button } from '../../ui/button.tsx'
import { changesOf } from '../../ui/changes.ts'
import { Confirm, Dialog, FormDialog } from '../../ui/dialog.tsx'
import { Checkbox, Field, FieldGroup } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { SecretDialog } from '../../ui/secret.tsx'
import { TenantSelect } from '../../ui/tenant-select.tsx'
import { toast } from '../../ui/toast.tsx'
import { webhookPath } from './webhook-wording.tsx'

interface Props {
  webhook: WebhookJson
  onClose(): void
}

/** The events of roles, signing keys and imported sessions belong to no tenant, and a test needs no subscription. */
const choices = Object.entries(auditActions).filter(
  ([action]) => !/^(role\.|signing_key\.|session\.import|webhook\.test)/.test(action),
)

function Fields({ webhook }: { webhook?: WebhookJson }) {
  const [all, setAll] = useState(webhook?.events.includes('*') ?? true)
  return (
    <>
      <Field
        label="URL"
        name="url"
        type="url"
        placeholder="https://app.example.com/hooks"
        defaultValue={webhook?.url}
        required
      />
      <Field
        label="Description"
        name="description"
        defaultValue={webhook?.description}
        maxLength={300}
        autoComplete="off"
      />
      <Checkbox
        label="Send every event"
        name="events"
        value="*"
        checked={all}
        onChange={(event) => setAll(event.target.checked)}
      />
      {!all && (
        <FieldGroup label="Events">
          <div className="columns webhook-events">
            {choices.map(([action, label]) => (
              <Checkbox
                key={action}
                label={action}
                hint={label}
                name="chosen"
                value={action}
                defaultChecked={webhook?.events.includes(action)}
              />
            ))}
          </div>
        </FieldGroup>
      )}
    </>
  )
}

const read = (form: FormValues) => ({
  url: form.text('url'),
  description: form.text('description'),
  events: [...form.list('events'), ...form.list('chosen')],
})

function Secret({ value, onClose }: { value: string; onClose(): void }) {
  return (
    <SecretDialog
      title="Signing secret"
      description="Your receiver verifies each request with it, using any Standard Webhooks library."
      label="secret"
      value={value}
      onClose={onClose}
    />
  )
}

export function AddWebhook({ onClose }: Pick<Props, 'onClose'>) {
  const navigate = useNavigate()
  const [made, setMade] = useState<{ webhook: WebhookJson; secret: string }>()
  if (made) return <Secret value={made.secret} onClose={() => navigate(webhookPath(made.webhook.id))} />
  async function add(form: FormValues) {
    setMade(
      await api('POST /v2/admin/webhooks', { body: { ...read(form), tenant_id: form.text('tenant_id') } }),
    )
  }
  return (
    <Dialog title="Add webhook" wide onClose={onClose}>
      <Form submitLabel="Add webhook" actions={<Button onClick={onClose}>Cancel</Button>} onSubmit={add}>
        <TenantSelect />
        <Fields />
      </Form>
    </Dialog>
  )
}

export function EditWebhook({ webhook: current, onClose }: Props) {
  // As it was when the dialog opened, so that only this admin's edits are sent.
  const [webhook] = useState(current)
  async function save(form: FormValues) {
    const params = { id: webhook.id }
    const { webhook: latest } = await api('GET /v2/admin/webhooks/{id}', { params })
    await api('PATCH /v2/admin/webhooks/{id}', { params, body: changesOf(webhook, read(form), latest) })
    toast('Saved')
  }
  return (
    <FormDialog title="Edit webhook" submitLabel="Save" wide onSubmit={save} onClose={onClose}>
      <Fields webhook={webhook} />
    </FormDialog>
  )
}

export function RotateSecret({ webhook: { id }, onClose }: Props) {
  const [made, setMade] = useState<{ secret: string }>()
  if (made) return <Secret value={made.secret} onClose={onClose} />
  return (
    <Dialog
      title="Rotate the secret?"
      description="For a day, each request is signed with both the new secret and the present one. Give your receiver the new one in that time."
      onClose={onClose}
    >
      <Form
        submitLabel="Rotate secret"
        actions={<Button onClick={onClose}>Cancel</Button>}
        onSubmit={async () => setMade(await api('POST /v2/admin/webhooks/{id}/rotate', { params: { id } }))}
      />
    </Dialog>
  )
}

export function DisableWebhook({ webhook: { id }, onClose }: Props) {
  return (
    <Confirm
      title="Disable this webhook?"
      description="Events that happen while it is disabled are never sent to it."
      submitLabel="Disable"
      onSubmit={() => api('PATCH /v2/admin/webhooks/{id}', { params: { id }, body: { enabled: false } })}
      onClose={onClose}
    />
  )
}

export function DeleteWebhook({ webhook: { id, url, tenant_id }, onClose }: Props) {
  const navigate = useNavigate()
  return (
    <Confirm
      title="Delete this webhook?"
      description={`Nothing more is sent to ${new URL(url).host}, not even what is still waiting. This cannot be undone.`}
      submitLabel="Delete webhook"
      onSubmit={async () => {
        await api('DELETE /v2/admin/webhooks/{id}', { params: { id } })
        navigate('/admin/webhooks')
      }}
      onClose={onClose}
    >
      {tenant_id && <InTenant id={tenant_id} />}
    </Confirm>
  )
}
