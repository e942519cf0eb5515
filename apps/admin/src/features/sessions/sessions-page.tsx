import { MonitorSmartphone, ShieldAlert, X } from 'lucide-react'
import { useState } from 'react'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Switch } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { Notice } from '../../ui/notice.tsx'
import { Page } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { SearchField } from '../../ui/search-field.tsx'
import { Empty } from '../../ui/states.tsx'
import { TenantFilter } from '../../ui/tenant-filter.tsx'
import { nameOf } from '../../ui/wording.ts'
import { BulkRevoke } from './bulk-revoke.tsx'
import { Found } from './search-match.tsx'
import { SelectableSessions } from './selectable-sessions.tsx'
import { cannotSearch } from './session-wording.ts'
import { useSearchedSessions } from './use-searched-sessions.ts'

export function SessionsPage() {
  const viewer = useViewer()
  const [filters, setFilters] = useFilters('q', 'partial', 'include_ended', 'user_id', 'tenant_id')
  const [bulk, setBulk] = useState(false)
  const text = filters.q.trim() || undefined
  const search = filters.partial ? undefined : text
  const query = {
    q: filters.partial ? text : undefined,
    include_last_ip: filters.partial ? true : undefined,
    count: true,
    user_id: filters.user_id || undefined,
    tenant_id: filters.tenant_id || undefined,
    include_ended: filters.include_ended === 'true',
    cursor: useCursor(),
    limit: 50,
  }
  const { list, searched } = useSearchedSessions(query, search)
  const onlyUser = list.data?.sessions.find((session) => session.user.id === query.user_id)?.user
  const filtered = Boolean(text || query.user_id || query.tenant_id)

  return (
    <Page
      title="Sessions"
      description="Everyone who is signed in, and from where. A revoked session stops working at once."
      actions={
        viewer.can('sessions:revoke') && (
          <Button icon={ShieldAlert} onClick={() => setBulk(true)}>
            Bulk revoke
          </Button>
        )
      }
    >
      <div className="toolbar">
        <SearchField
          label="Filter by user, IP or client"
          value={filters.q}
          onChange={(q) => setFilters({ q, partial: '' })}
        />
        <TenantFilter value={filters.tenant_id} onChange={(tenant_id) => setFilters({ tenant_id })} />
        {query.user_id && (
          <Button size="small" onClick={() => setFilters({ user_id: '' })}>
            <span className="visually-hidden">Remove filter: </span>
            <span className="truncate">Only {onlyUser ? nameOf(onlyUser) : 'one user'}</span>
            <X />
          </Button>
        )}
        <Switch
          label="Include revoked / expired"
          checked={query.include_ended}
          onChange={(event) => setFilters({ include_ended: event.target.checked ? 'true' : '' })}
        />
      </div>
      {search && list.data && !list.isPlaceholderData && !searched && (
        <Notice tone="warning">{cannotSearch}</Notice>
      )}
      <Found
        total={list.data?.total}
        searched={searched ?? list.data?.searched}
        partial={query.q}
        onPartial={() => setFilters({ partial: 'true' })}
      />
      <LiveList
        query={list}
        rowsOf={(data) => data.sessions}
        empty={
          <Empty
            icon={MonitorSmartphone}
            title={filtered ? 'No sessions match' : 'No sessions here'}
            action={
              filtered && (
                <Button onClick={() => setFilters({ q: '', partial: '', user_id: '', tenant_id: '' })}>
                  Clear the filter
                </Button>
              )
            }
          >
            {!query.include_ended && 'Revoked and expired sessions are hidden.'}
          </Empty>
        }
      >
        {(sessions) => (
          <SelectableSessions
            // Another filter starts without ticks, since it could hide the ticked rows for good.
            key={JSON.stringify(filters)}
            sessions={sessions}
            matching={list.isPlaceholderData ? undefined : (searched?.q ?? query.q)}
            busy={list.isPlaceholderData}
            hasNext={Boolean(list.data?.next_cursor)}
            onShowUser={(user_id) => setFilters({ user_id })}
          />
        )}
      </LiveList>
      {bulk && <BulkRevoke initial={{ ...query, search, searched }} onClose={() => setBulk(false)} />}
    </Page>
  )
}
