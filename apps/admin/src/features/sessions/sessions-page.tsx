import type { SessionWithUserJson } from '@hallpass/contract'
import { MonitorSmartphone, ShieldAlert, X } from 'lucide-react'
import { useState } from 'react'
import { useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Switch } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { Page } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { SearchField } from '../../ui/search-field.tsx'
import { Empty } from '../../ui/states.tsx'
import { TenantFilter } from '../../ui/tenant-filter.tsx'
import { nameOf } from '../../ui/wording.ts'
import { BulkRevoke } from './bulk-revoke.tsx'
import { RevokeSelection } from './revoke-selection.tsx'
import { isLive, SessionsTable } from './sessions-table.tsx'

/** Ticks last from page to page, but not past a change of filter, which could hide them for good. */
function useTicks(filter: string) {
  const [state, setState] = useState({ filter, ticked: [] as SessionWithUserJson[] })
  const clear = () => setState({ filter, ticked: [] })
  if (state.filter !== filter) clear()

  function tick(sessions: SessionWithUserJson[], on: boolean) {
    const others = state.ticked.filter(({ id }) => !sessions.some((session) => session.id === id))
    setState({ filter, ticked: on ? [...others, ...sessions] : others })
  }

  return { ticked: state.ticked, tick, clear }
}

export function SessionsPage() {
  const viewer = useViewer()
  const [filters, setFilters] = useFilters('q', 'include_ended', 'user_id', 'tenant_id')
  const { ticked, tick, clear } = useTicks(JSON.stringify(filters))
  const [bulk, setBulk] = useState(false)
  const query = {
    q: filters.q.trim() || undefined,
    user_id: filters.user_id || undefined,
    tenant_id: filters.tenant_id || undefined,
    include_ended: filters.include_ended === 'true',
    cursor: useCursor(),
    limit: 50,
  }
  const list = useApi('GET /v2/admin/sessions', { query }, { poll: true, keepPrevious: true })
  const onlyUser = list.data?.sessions.find((session) => session.user.id === query.user_id)?.user
  const filtered = Boolean(query.q || query.user_id || query.tenant_id)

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
          onChange={(q) => setFilters({ q })}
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
      <LiveList
        query={list}
        rowsOf={(data) => data.sessions}
        empty={
          <Empty
            icon={MonitorSmartphone}
            title={filtered ? 'No sessions match' : 'No sessions here'}
            action={
              filtered && (
                <Button onClick={() => setFilters({ q: '', user_id: '', tenant_id: '' })}>
                  Clear the filter
                </Button>
              )
            }
          >
            {!query.include_ended && 'Revoked and expired sessions are hidden.'}
          </Empty>
        }
      >
        {(sessions) => {
          const here = new Map(sessions.map((session) => [session.id, session]))
          const selected = ticked.filter((session) => isLive(here.get(session.id) ?? session))
          return (
            <>
              <SessionsTable
                sessions={sessions}
                selection={{ ids: new Set(selected.map(({ id }) => id)), onChange: tick }}
                onShowUser={(user_id) => setFilters({ user_id })}
              />
              <RevokeSelection
                selected={selected}
                elsewhere={selected.filter(({ id }) => !here.has(id)).length}
                onClear={clear}
              />
            </>
          )
        }}
      </LiveList>
      {bulk && <BulkRevoke initial={query} onClose={() => setBulk(false)} />}
    </Page>
  )
}
