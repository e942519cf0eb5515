import { KeyRound, Plus } from 'lucide-react'
import { useState } from 'react'
import { useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Select, Switch } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { Page } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { SearchField } from '../../ui/search-field.tsx'
import { Empty } from '../../ui/states.tsx'
import { TenantFilter } from '../../ui/tenant-filter.tsx'
import { WholeMatch } from '../../ui/whole-match.tsx'
import { kinds } from './key-wording.ts'
import { KeysTable } from './keys-table.tsx'
import { NewMachineKey } from './new-machine-key.tsx'
import { useKeyActions } from './use-key-actions.tsx'

const allKinds = ['personal', 'agent', 'collector'] as const
const useKeyFilters = () => useFilters('q', 'partial', 'kind', 'tenant_id', 'flagged', 'include_ended')

export function KeysPage() {
  const { can } = useViewer()
  const [filters, setFilters] = useKeyFilters()
  const { buttons, showToken, dialog } = useKeyActions()
  const [creating, setCreating] = useState(false)
  const narrowing = {
    q: filters.q.trim() || undefined,
    kind: allKinds.find((kind) => kind === filters.kind),
    tenant_id: filters.tenant_id || undefined,
    flagged: filters.flagged === 'true' || undefined,
  }
  const query = {
    ...narrowing,
    include_ended: filters.include_ended === 'true',
    prefer_whole: !filters.partial,
    cursor: useCursor(),
    limit: 50,
  }
  const list = useApi('GET /v2/admin/keys', { query }, { poll: true, keepPrevious: true })
  const filtered = Object.values(narrowing).some(Boolean)
  const clear = () => setFilters({ q: '', partial: '', kind: '', tenant_id: '', flagged: '' })

  return (
    <Page
      title="API keys"
      description="What scripts, agents and collectors sign in with. A revoked API key stops working at once."
      actions={
        can('keys:write') && (
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            New API key
          </Button>
        )
      }
    >
      <Toolbar />
      {list.data?.whole && <WholeMatch onPartial={() => setFilters({ partial: 'true' })} />}
      <LiveList
        query={list}
        rowsOf={(data) => data.keys}
        empty={
          <Empty
            icon={KeyRound}
            title={filtered ? 'No API keys match' : 'No API keys here'}
            action={filtered && <Button onClick={clear}>Clear the filter</Button>}
          >
            {!query.include_ended && 'Revoked and expired API keys are hidden.'}
          </Empty>
        }
      >
        {(keys) => (
          <KeysTable
            keys={keys}
            columns={['Key', 'Kind', 'Tenant', 'Access', 'Last used', 'Last IP', 'Status']}
            actions={buttons}
          />
        )}
      </LiveList>
      {creating ? <NewMachineKey onIssued={showToken} onClose={() => setCreating(false)} /> : dialog}
    </Page>
  )
}

function Toolbar() {
  const [filters, setFilters] = useKeyFilters()
  return (
    <div className="toolbar">
      <SearchField
        label="Filter by name, owner or IP"
        value={filters.q}
        onChange={(q) => setFilters({ q, partial: '' })}
      />
      <Select
        label="Kind"
        hideLabel
        value={filters.kind}
        onChange={(event) => setFilters({ kind: event.target.value })}
      >
        <option value="">All kinds</option>
        {allKinds.map((kind) => (
          <option key={kind} value={kind}>
            {kinds[kind].label}
          </option>
        ))}
      </Select>
      <TenantFilter value={filters.tenant_id} onChange={(tenant_id) => setFilters({ tenant_id })} />
      <Switch
        label="Only flagged"
        checked={filters.flagged === 'true'}
        onChange={(event) => setFilters({ flagged: event.target.checked ? 'true' : '' })}
      />
      <Switch
        label="Include revoked / expired"
        checked={filters.include_ended === 'true'}
        onChange={(event) => setFilters({ include_ended: event.target.checked ? 'true' : '' })}
      />
    </div>
  )
}
