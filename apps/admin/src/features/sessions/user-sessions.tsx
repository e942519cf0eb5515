import type { ManagedUserJson } from '@hallpass/contract'
import { MonitorSmartphone } from 'lucide-react'
import { useApi } from '../../shell/api.ts'
import { Switch } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { Section } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { Empty } from '../../ui/states.tsx'
import { SessionsTable } from './sessions-table.tsx'

export function UserSessions({ user }: { user: ManagedUserJson }) {
  const [filters, setFilters] = useFilters('include_ended')
  const include_ended = filters.include_ended === 'true'
  const query = { user_id: user.id, include_ended, cursor: useCursor(), limit: 10 }
  const list = useApi('GET /v2/admin/sessions', { query }, { poll: true, keepPrevious: true })
  return (
    <Section
      title="Sessions"
      actions={
        <Switch
          label="Include revoked / expired"
          checked={include_ended}
          onChange={(event) => setFilters({ include_ended: event.target.checked ? 'true' : '' })}
        />
      }
    >
      <LiveList
        query={list}
        rowsOf={(data) => data.sessions}
        empty={
          <Empty
            icon={MonitorSmartphone}
            title={include_ended ? 'No sessions on record' : 'Not signed in anywhere'}
          />
        }
      >
        {(sessions) => <SessionsTable sessions={sessions} />}
      </LiveList>
    </Section>
  )
}
