import { Download, ScrollText } from 'lucide-react'
import { useApi } from '../../shell/api.ts'
import { mounted } from '../../shell/mount.ts'
import { refreshQueries } from '../../shell/query-client.ts'
import { useFilters } from '../../ui/filters.ts'
import { Page } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { AuditFilters, type Filters, noFilters } from './audit-filters.tsx'
import { EventsTable } from './events-table.tsx'

export function AuditPage() {
  const [filters, setFilters] = useFilters(...(Object.keys(noFilters) as (keyof Filters)[]))
  const filter = Object.fromEntries(Object.entries(filters).filter(([, value]) => value !== ''))
  const query = { ...filter, cursor: useCursor() }
  const list = useApi('GET /v2/admin/audit', { query }, { keepPrevious: true })

  function apply(chosen: Filters) {
    setFilters(chosen)
    // The same filters again ask for what has happened since.
    refreshQueries()
  }

  return (
    <Page
      title="Audit log"
      description="Sign-ins, failures and every change, newest first."
      actions={
        list.isSuccess &&
        ['xlsx', 'csv', 'json'].map((format) => <ExportLink key={format} format={format} filter={filter} />)
      }
    >
      <AuditFilters filters={filters} onChange={apply} />
      <Loaded query={list}>
        {({ events, deleted_users }) =>
          events.length > 0 ? (
            <EventsTable label="Audit events" events={events} deleted={deleted_users} />
          ) : (
            <Empty icon={ScrollText} title="No events match">
              {filters.user && "A user's name, email or id must be given in full."}
            </Empty>
          )
        }
      </Loaded>
      <Paging next={list.data?.next_cursor ?? null} busy={list.isPlaceholderData} />
    </Page>
  )
}

/** A plain link, so that the browser streams the file to disk. */
function ExportLink({ format, filter }: { format: string; filter: Record<string, string> }) {
  const href = `${mounted('/v2/admin/audit/export')}?${new URLSearchParams({ ...filter, format })}`
  return (
    <a className="button" href={href} download>
      <Download />
      Export {format.toUpperCase()}
    </a>
  )
}
