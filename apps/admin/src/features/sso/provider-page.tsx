import type { ProviderJson } from '@hallpass/contract'
import { useParams } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { queryClient } from '../../shell/query-client.ts'
import { useWithTenant } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { FieldGroup } from '../../ui/field.tsx'
import { Notice } from '../../ui/notice.tsx'
import { Page, Section } from '../../ui/page.tsx'
import { Copyable } from '../../ui/secret.tsx'
import { Loaded } from '../../ui/states.tsx'
import { AccountFields, readAccounts } from './account-fields.tsx'
import { ConnectionFields, readConnection } from './connection-fields.tsx'
import { ManageSection } from './manage-section.tsx'
import { ProviderStatus, typeNames } from './provider-wording.tsx'
import { RoleFields, readRoles } from './role-fields.tsx'
import { SettingsForm } from './settings-form.tsx'
import { readSignals, SignalFields } from './signal-fields.tsx'
import { TestSection } from './test-section.tsx'
import './sso.css'

export function ProviderPage() {
  const { id = '' } = useParams()
  const query = useApi('GET /v2/admin/providers/{id}', { params: { id } }, { poll: true })
  const withTenant = useWithTenant()
  const shown = query.data?.provider
  return (
    <Page
      narrow
      title={shown?.name ?? 'Provider'}
      description={shown && withTenant(typeNames[shown.type], shown.tenant_id)}
      actions={shown && <ProviderStatus provider={shown} />}
      back={{ to: '/admin/providers', label: 'Single sign-on' }}
    >
      <Loaded query={query}>{({ provider }) => <Sections key={provider.id} provider={provider} />}</Loaded>
    </Page>
  )
}

function Sections({ provider }: { provider: ProviderJson }) {
  const canWrite = useViewer().can('tenants:write')

  function onSaved(saved: ProviderJson) {
    queryClient.setQueryData(['GET /v2/admin/providers/{id}', { params: { id: saved.id } }], {
      provider: saved,
    })
  }

  return (
    <>
      {provider.source === 'settings' && (
        <Notice>This provider comes from your settings. Change it there.</Notice>
      )}
      <Urls provider={provider} />
      <Section title="Connection">
        <SettingsForm provider={provider} read={readConnection} onSaved={onSaved}>
          {(shown) => <ConnectionFields provider={shown} />}
        </SettingsForm>
      </Section>
      <Section title="Accounts">
        <SettingsForm provider={provider} read={readAccounts} onSaved={onSaved}>
          {(shown) => <AccountFields provider={shown} />}
        </SettingsForm>
      </Section>
      <Section title="Roles" description="Applied at every sign-in. Roles that an admin gave are left alone.">
        <SettingsForm provider={provider} read={readRoles} onSaved={onSaved}>
          {(shown) => <RoleFields provider={shown} />}
        </SettingsForm>
      </Section>
      {provider.type === 'oidc' && (
        <Section title="Shared Signals">
          <SettingsForm provider={provider} read={readSignals} onSaved={onSaved}>
            {(shown) => <SignalFields provider={shown} />}
          </SettingsForm>
        </Section>
      )}
      {canWrite && <TestSection key={provider.revision} provider={provider} />}
      {canWrite && <ManageSection provider={provider} />}
    </>
  )
}

function Urls({ provider: { type, urls } }: { provider: ProviderJson }) {
  const labelled =
    type === 'oidc'
      ? {
          'Redirect URI': urls.callback,
          'Back-channel logout URL': urls.logout,
          'Post-logout redirect URI': urls.after_logout,
          'Shared Signals endpoint': urls.events,
        }
      : {
          'Entity ID and metadata URL': urls.metadata,
          'Assertion consumer service URL': urls.callback,
          'Single logout URL': urls.logout,
        }
  return (
    <Section title="URLs" description="Paste these into the provider.">
      <div className="card stack">
        {Object.entries(labelled).map(([label, value]) => (
          <FieldGroup key={label} label={label}>
            <Copyable label={label} value={value} />
          </FieldGroup>
        ))}
      </div>
    </Section>
  )
}
