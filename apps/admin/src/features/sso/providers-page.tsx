import type { ProviderJson } from '@hallpass/contract'
import { LogIn, Plus } from 'lucide-react'
import { useState } from 'react'
import { Link } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { useTenants } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { useFilters } from '../../ui/filters.ts'
import { List, Page } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { TenantFilter } from '../../ui/tenant-filter.tsx'
import { useUsualTenant } from '../../ui/tenant-select.tsx'
import { AddProvider } from './add-provider.tsx'
import { ProviderStatus, providerPath, typeNames } from './provider-wording.tsx'
import { Requirement } from './requirement.tsx'
import { useWaysIn } from './ways-in.ts'

export function ProvidersPage() {
  const [filters, setFilters] = useFilters('tenant_id')
  const query = useApi(
    'GET /v2/admin/providers',
    { query: { tenant_id: filters.tenant_id || undefined, cursor: useCursor() } },
    { keepPrevious: true },
  )
  const tenantId = useUsualTenant()
  const required = useWaysIn(tenantId).data?.required
  const canWrite = useViewer().can('tenants:write')
  const tenants = useTenants()
  const [adding, setAdding] = useState(false)
  const tenantName = ({ tenant_id }: ProviderJson) =>
    tenants.find(({ id }) => id === tenant_id)?.name ?? tenant_id

  const columns: Column<ProviderJson>[] = [
    { header: 'Provider', cell: ({ id, name }) => <Link to={providerPath(id)}>{name}</Link> },
    { header: 'Status', cell: (provider) => <ProviderStatus provider={provider} /> },
    { header: 'Type', cell: ({ type }) => typeNames[type] },
    ...(tenants.length > 1 ? [{ header: 'Tenant', cell: tenantName }] : []),
    { header: 'Set up in', cell: ({ source }) => (source === 'console' ? 'The console' : 'Your settings') },
  ]
  const addButton = canWrite && (
    <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
      Add provider
    </Button>
  )

  return (
    <Page
      title="Single sign-on"
      description="Each enabled provider has a button on the sign-in page."
      actions={
        <>
          <TenantFilter value={filters.tenant_id} onChange={(tenant_id) => setFilters({ tenant_id })} />
          {addButton}
        </>
      }
    >
      {canWrite && required && (
        <List>
          <Requirement tenantId={tenantId} />
        </List>
      )}
      <Loaded query={query}>
        {({ providers, next_cursor }) => (
          <>
            {providers.length === 0 ? (
              <Empty icon={LogIn} title="No providers yet">
                Let people sign in through your company's OpenID Connect or SAML provider.
              </Empty>
            ) : (
              <Table label="Providers" rows={providers} columns={columns} />
            )}
            <Paging next={next_cursor} busy={query.isPlaceholderData} empty={providers.length === 0} />
          </>
        )}
      </Loaded>
      {adding && <AddProvider onClose={() => setAdding(false)} />}
    </Page>
  )
}
