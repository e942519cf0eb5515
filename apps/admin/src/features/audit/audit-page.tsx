import { useQuery } from '@tanstack/react-query'
import { Download, ScrollText } from 'lucide-react'
import { useApi } from '../../shell/api.ts'
import { findUserIds } from '../../shell/find-user.ts'
import { mounted } from '../../shell/mount.ts'
import { refreshQueries } from '../../shell/query-client.ts'
import { useViewer } from '../../shell/viewer.ts'
import { useFilters } from '../../ui/filters.ts'
import { Page } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { AuditFilters, type Filters, noFilters } from './audit-filters.tsx'
import { EventsTable } from './events-table.tsx'

/** The id behind what was typed. Text that names nobody may be the id of a key or a deleted user. */
function useUserId({ user, tenant_id }: Filters) {
  const { can } = useViewer()
  return useQuery({
    queryKey: ['user id', user, tenant_id],
    async queryFn() {
      const [id = user, another] =
        user && can('users:read') ? await findUserIds(user, tenant_id || undefined) : []
      if (another) throw new Error('Several users have this name. Choose a tenant, or give an id.')
      return id
    },
    refetchOnWindowFocus: false,
    gcTime: 0,
  })
}

export function AuditPage() {
  const [filters, setFilters] = useFilters(...(Object.keys(noFilters) as (keyof Filters)[]))
  const userId = useUserId(filters)
  const { user: _, ...rest } = filters
  const filter = Object.fromEntries(
    Object.entries({ ...rest, user_id: userId.data ?? '' }).filter(([, value]) => value !== ''),
  )
  const query = { ...filter, cursor: useCursor() }
  const list = useApi('GET /v2/admin/audit', { query }, { keepPrevious: true, enabled: userId.isSuccess })
  const exportable = userId.isSuccess && list.isSuccess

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
        exportable &&
        ['csv', 'json'].map((format) => <ExportLink key={format} format={format} filter={filter} />)
      }
    >
      <AuditFilters filters={filters} onChange={apply} />
      <Loaded query={userId}>
        {() => (
          <Loaded query={list}>
            {({ events }) =>
              events.length > 0 ? (
                <EventsTable label="Audit events" events={events} />
              ) : (
                <Empty icon={ScrollText} title="No events match">
                  {filters.user && "A user's name, email or id must be given in full."}
                </Empty>
              )
            }
          </Loaded>
        )}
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
