import type { ManagedUserJson } from '@hallpass/contract'
import { ScrollText } from 'lucide-react'
import { Link } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { Section } from '../../ui/page.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { EventsTable } from './events-table.tsx'

export function UserHistory({ user }: { user: ManagedUserJson }) {
  const list = useApi('GET /v2/admin/audit', { query: { user_id: user.id, limit: 10 } }, { poll: true })
  return (
    <Section
      title="History"
      actions={
        <Link className="button" to={`/admin/audit?${new URLSearchParams({ user: user.id })}`}>
          Open in the audit log
        </Link>
      }
    >
      <Loaded query={list}>
        {({ events }) =>
          events.length > 0 ? (
            <EventsTable label="History" events={events} />
          ) : (
            <Empty icon={ScrollText} title="Nothing on record" />
          )
        }
      </Loaded>
    </Section>
  )
}
