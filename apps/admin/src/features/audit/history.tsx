import { ScrollText } from 'lucide-react'
import { Link } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { Section } from '../../ui/page.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { EventsTable } from './events-table.tsx'

/** The latest events of one user or session. */
export function History({ filter }: { filter: { user: string } | { session_id: string } }) {
  const list = useApi('GET /v2/admin/audit', { query: { ...filter, limit: 10 } }, { poll: true })
  return (
    <Section
      title="History"
      actions={
        <Link className="button" to={`/admin/audit?${new URLSearchParams(filter)}`}>
          Open in the audit log
        </Link>
      }
    >
      <Loaded query={list}>
        {({ events, deleted_users }) =>
          events.length > 0 ? (
            <EventsTable label="History" events={events} deleted={deleted_users} />
          ) : (
            <Empty icon={ScrollText} title="Nothing on record" />
          )
        }
      </Loaded>
    </Section>
  )
}
