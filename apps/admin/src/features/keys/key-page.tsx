import { hasCode } from '@hallpass/client'
import type { KeyJson } from '@hallpass/contract'
import { KeyRound } from 'lucide-react'
import { useState } from 'react'
import { useParams } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { useTenantName, useWithTenant } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Facts, Page, Section } from '../../ui/page.tsx'
import { Person } from '../../ui/person.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { Time } from '../../ui/time.tsx'
import { KeyFlags } from './key-flags.tsx'
import { KeyStatus, TimeOrNever } from './key-status.tsx'
import { keyName, kinds, scopeName, tokenHint } from './key-wording.ts'
import { KeysTable, LastIp } from './keys-table.tsx'
import { NewMachineKey } from './new-machine-key.tsx'
import { useKeyActions } from './use-key-actions.tsx'

const back = { to: '/admin/keys', label: 'API keys' }

/** Any key of a host or collector leads to the page of them all, so a link outlasts a rotation. */
export function KeyPage() {
  const { id = '' } = useParams()
  const query = useApi('GET /v2/admin/keys/{id}', { params: { id } }, { poll: true })
  const missing = hasCode(query.error, 'not_found')
  const key = missing ? undefined : query.data?.key
  if (key)
    return key.subject === null ? (
      <PersonalKeyPage of={key} />
    ) : (
      <MachinePage of={key} subject={key.subject} />
    )
  return (
    <Page title="API key" back={back} narrow>
      {missing ? (
        <Empty icon={KeyRound} title="There is no such API key" />
      ) : (
        <Loaded query={query}>{() => null}</Loaded>
      )}
    </Page>
  )
}

function PersonalKeyPage({ of: key }: { of: KeyJson }) {
  const { buttons, dialog } = useKeyActions()
  return (
    <Page title={keyName(key)} description="Personal API key" back={back} narrow actions={buttons(key)}>
      <KeyFlags keys={[key]} />
      <KeyFacts of={key} />
      {dialog}
    </Page>
  )
}

function MachinePage({ of: { kind, tenant_id }, subject }: { of: KeyJson; subject: string }) {
  const { can } = useViewer()
  const withTenant = useWithTenant()
  const { buttons, showToken, dialog } = useKeyActions()
  const [creating, setCreating] = useState(false)
  const query = { kind, subject, tenant_id, include_ended: true, limit: 50 }
  const list = useApi('GET /v2/admin/keys', { query }, { poll: true })
  const keys = list.data?.keys ?? []
  const live = keys.find((key) => key.status === 'active')
  const ended = keys.filter((key) => key !== live)
  const create = can('keys:write') && (
    <Button variant="primary" onClick={() => setCreating(true)}>
      Create API key
    </Button>
  )
  return (
    <Page
      title={subject}
      description={withTenant(kind === 'agent' ? 'Machine' : 'Collector', tenant_id)}
      back={back}
      narrow
    >
      <KeyFlags keys={keys} />
      <Section title="Active API key" actions={live && buttons(live)}>
        <Loaded query={list}>
          {() =>
            live ? (
              <KeyFacts of={live} />
            ) : (
              <Empty icon={KeyRound} title="It has no active API key" action={create} />
            )
          }
        </Loaded>
      </Section>
      {ended.length > 0 && (
        <Section
          title="Earlier API keys"
          description={list.data?.next_cursor && 'Only the latest are shown.'}
        >
          <KeysTable keys={ended} columns={['Token', 'Created', 'Ended', 'Last used', 'Last IP', 'Status']} />
        </Section>
      )}
      {creating ? (
        <NewMachineKey like={keys[0]} onIssued={showToken} onClose={() => setCreating(false)} />
      ) : (
        dialog
      )}
    </Page>
  )
}

function KeyFacts({ of: key }: { of: KeyJson }) {
  const tenantName = useTenantName()
  return (
    <Facts
      items={{
        Status: <KeyStatus of={key} />,
        Owner: key.user ? <Person user={key.user} /> : undefined,
        Name: (key.subject && key.name) ?? undefined,
        Tenant: tenantName(key.tenant_id),
        Token: <code>{tokenHint(key)}</code>,
        'Sent as': <code>{kinds[key.kind].header}</code>,
        Access: scopeName(key.scope),
        Permissions: key.permissions
          ? key.permissions.join(', ') || <span className="muted">None</span>
          : undefined,
        Created: <Time value={key.created_at} />,
        Expires: key.ended_at ? undefined : <TimeOrNever value={key.expires_at} />,
        Ended: key.ended_at ? <Time value={key.ended_at} /> : undefined,
        'Last used': <TimeOrNever value={key.last_used_at} />,
        'Last IP': <LastIp of={key} />,
      }}
    />
  )
}
