import type { ProviderJson } from '@hallpass/contract'
import { Power, ShieldCheck, Trash2 } from 'lucide-react'
import { useState } from 'react'
import { useNavigate } from 'react-router'
import { api } from '../../shell/api.ts'
import { Button } from '../../ui/button.tsx'
import { FormDialog } from '../../ui/dialog.tsx'
import { Checkbox } from '../../ui/field.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { Notice } from '../../ui/notice.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { Requirement, setRequired } from './requirement.tsx'
import { useWaysIn } from './ways-in.ts'

interface ActionProps {
  provider: ProviderJson
  label: string
  question: string
  consequence: string
  /** It takes the provider away from those who sign in through it. */
  removes?: boolean
  run(): Promise<unknown>
}

/** A button that says what will happen, and then does it. */
function Action(props: ActionProps) {
  const [asking, setAsking] = useState(false)
  return (
    <>
      <Button size="small" variant={props.removes ? 'caution' : undefined} onClick={() => setAsking(true)}>
        {props.label}
      </Button>
      {asking && <Question {...props} onClose={() => setAsking(false)} />}
    </>
  )
}

function Question({
  provider,
  label,
  question,
  consequence,
  removes,
  run,
  onClose,
}: ActionProps & { onClose(): void }) {
  const ways = useWaysIn(provider.tenant_id)
  const locksOut = removes && ways.data?.required && ways.data.providers.every(({ id }) => id === provider.id)
  return (
    <FormDialog
      title={question}
      description={consequence}
      submitLabel={label}
      danger={removes}
      disabled={removes && !ways.isFetchedAfterMount}
      onSubmit={async (form) => {
        // First, since removing the provider may end this admin's own session.
        if (form.checked('allow_passwords')) await setRequired(provider.tenant_id, false)
        await run()
      }}
      onClose={onClose}
    >
      <InTenant id={provider.tenant_id} />
      {locksOut && (
        <>
          <Notice tone="warning">
            Single sign-on is required, and no other provider is enabled. Unless passwords are allowed again,
            nobody in this tenant can sign in.
          </Notice>
          <Checkbox label="Allow passwords again" name="allow_passwords" defaultChecked />
        </>
      )}
    </FormDialog>
  )
}

function Enabling({ provider }: { provider: ProviderJson }) {
  const { id, name, enabled } = provider
  const run = () => api('PATCH /v2/admin/providers/{id}', { params: { id }, body: { enabled: !enabled } })
  const wording = enabled
    ? {
        label: 'Disable',
        consequence: 'Everyone who signed in through it is signed out.',
      }
    : { label: 'Enable', consequence: 'Its button appears on the sign-in page at once.' }
  return (
    <ListItem
      icon={Power}
      title={enabled ? 'Enabled' : 'Disabled'}
      actions={
        <Action
          {...wording}
          question={`${wording.label} ${name}?`}
          provider={provider}
          removes={enabled}
          run={run}
        />
      }
    >
      {enabled ? 'People can sign in through it.' : 'Nobody can sign in through it.'}
    </ListItem>
  )
}

function Ceiling({ provider }: { provider: ProviderJson }) {
  const { id, ceiling } = provider
  const { permissions, tenant_scope } = ceiling
  const isTop = permissions.includes('*') && tenant_scope === 'all'
  if (isTop) return null
  const rights = permissions.includes('*') ? 'every permission' : permissions.join(', ')
  const tenants =
    tenant_scope === 'all'
      ? 'all tenants'
      : `${tenant_scope.length} tenant${tenant_scope.length === 1 ? '' : 's'}`
  const approve = (
    <Action
      provider={provider}
      label="Approve"
      question="Approve this provider?"
      consequence="Whoever controls it can then sign in to accounts with permissions up to your own. Check its connection first."
      run={() => api('POST /v2/admin/providers/{id}/approve', { params: { id } })}
    />
  )
  return (
    <ListItem icon={ShieldCheck} title="Limited permissions" actions={approve}>
      It signs in nobody with more rights than those who set it up: {rights} in {tenants}.
    </ListItem>
  )
}

export function ManageSection({ provider }: { provider: ProviderJson }) {
  const navigate = useNavigate()
  const { id, name, source, enabled } = provider
  async function remove() {
    await api('DELETE /v2/admin/providers/{id}', { params: { id } })
    navigate('/admin/providers')
  }
  const deleteButton = (
    <Action
      label="Delete"
      question={`Delete ${name}?`}
      consequence="Everyone who signed in through it is signed out. Their accounts stay, without their link to it or the roles that it gave. This cannot be undone."
      provider={provider}
      removes
      run={remove}
    />
  )
  return (
    <Section title="Manage">
      <List>
        {source === 'console' && <Enabling provider={provider} />}
        <Requirement tenantId={provider.tenant_id} />
        <Ceiling provider={provider} />
        {(source === 'console' || !enabled) && (
          <ListItem icon={Trash2} title="Delete this provider" actions={deleteButton}>
            To keep its links to accounts, disable it instead.
          </ListItem>
        )}
      </List>
    </Section>
  )
}
