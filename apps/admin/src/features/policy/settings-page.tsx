import type { PolicyChanges, TenantConfigJson } from '@hallpass/contract'
import { useState } from 'react'
import { Link } from 'react-router'
import { api, useApi } from '../../shell/api.ts'
import { useTenants } from '../../shell/tenants.ts'
import { useUnsaved } from '../../shell/unsaved.tsx'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { Form } from '../../ui/form.tsx'
import { List, Page, Section } from '../../ui/page.tsx'
import { Loaded } from '../../ui/states.tsx'
import { TenantOptions } from '../../ui/tenant-options.tsx'
import { useUsualTenant } from '../../ui/tenant-select.tsx'
import { toast } from '../../ui/toast.tsx'
import { ProtectionSwitch } from './protection-switch.tsx'
import { SettingRow } from './setting-row.tsx'
import { explainInUnits, groups, settingKeys, settings } from './settings.ts'
import './policy.css'

export function SettingsPage() {
  const { user, can } = useViewer()
  const tenants = useTenants()
  const [, setFilters] = useFilters('tenant_id')
  const scope = user.tenant_scope
  const id = useUsualTenant()
  const config = useApi('GET /v2/admin/tenants/{id}/auth/config', { params: { id } })

  return (
    <Page
      title="General settings"
      description="How long sessions last, and what ends them."
      narrow
      actions={
        tenants.length > 1 && (
          <div className="policy-tenant">
            <Select
              label="Tenant"
              value={id}
              onChange={(event) => setFilters({ tenant_id: event.target.value })}
            >
              <TenantOptions chosen={id} />
            </Select>
          </div>
        )
      }
    >
      <Loaded query={config}>
        {(saved) => <PolicyForm key={id} id={id} config={saved} reread={config.refetch} />}
      </Loaded>
      {tenants.length === 1 && scope === 'all' && can('tenants:write') && (
        <p className="muted small">
          Serving more than one organisation? <Link to="/admin/tenants">Add another</Link>, with its own users
          and settings.
        </p>
      )}
    </Page>
  )
}

interface PolicyFormProps {
  id: string
  config: TenantConfigJson
  reread(): Promise<unknown>
}

function PolicyForm({ id, config, reread }: PolicyFormProps) {
  const viewer = useViewer()
  const readOnly = !viewer.can('tenants:write')
  // Only what was changed here is sent, so that another admin's change to another key is kept.
  const [drafts, setDrafts] = useState<PolicyChanges>({})
  const [round, setRound] = useState(0)
  const changed = settingKeys.filter((key) => drafts[key] !== undefined)
  useUnsaved(changed.length > 0)
  // A host checks its own users' factors.
  const shown = settingKeys.filter((key) => key !== 'require_mfa' || viewer.config.users === 'builtin')

  function startAgain() {
    setDrafts({})
    setRound(round + 1)
  }

  async function save() {
    await api('PATCH /v2/admin/tenants/{id}/auth/config', { params: { id }, body: drafts }).catch(
      explainInUnits,
    )
    await reread()
    startAgain()
    toast('Saved')
  }

  const sections = groups.map((group) => (
    <Section key={group} title={group}>
      <List>
        {group === 'Stolen cookies' && (
          <ProtectionSwitch
            config={config}
            drafts={drafts}
            readOnly={readOnly}
            onChange={(changes) => {
              setDrafts({ ...drafts, ...changes })
              // The fields keep what was typed in them, until they are made anew.
              setRound(round + 1)
            }}
          />
        )}
        {shown
          .filter((key) => settings[key].group === group)
          .map((key) => (
            <SettingRow
              key={`${key} ${config[key]} ${round}`}
              name={key}
              config={config}
              draft={drafts[key]}
              readOnly={readOnly}
              onChange={(draft) => setDrafts({ ...drafts, [key]: draft })}
            />
          ))}
      </List>
    </Section>
  ))
  if (readOnly) return sections

  return (
    <div className="policy" data-changed={changed.length > 0}>
      <Form
        submitLabel="Save changes"
        disabled={changed.length === 0}
        actions={changed.length > 0 && <Button onClick={startAgain}>Discard</Button>}
        onSubmit={save}
      >
        {sections}
      </Form>
    </div>
  )
}
