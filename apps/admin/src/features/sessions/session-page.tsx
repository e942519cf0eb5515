import { type Answer, hasCode } from '@hallpass/client'
import { MonitorSmartphone } from 'lucide-react'
import { useParams } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { useTenantName } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Address } from '../../ui/address.tsx'
import { describeClient } from '../../ui/client.tsx'
import { Facts, Page, Section } from '../../ui/page.tsx'
import { Person } from '../../ui/person.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { ExactTime } from '../../ui/time.tsx'
import { History } from '../audit/history.tsx'
import { protectionName } from './protection-badge.tsx'
import { RevokeButton } from './revoke-button.tsx'
import { SessionStatus } from './session-status.tsx'
import { describeSignIn } from './session-wording.ts'
import './sessions.css'

type Session = Answer<'GET /v2/admin/sessions/{id}'>['session']

const back = { to: '/admin/sessions', label: 'Sessions' }
const time = (value: string | null) =>
  value ? <ExactTime value={value} /> : <span className="muted">None</span>

export function SessionPage() {
  const { id = '' } = useParams()
  const { can } = useViewer()
  const query = useApi('GET /v2/admin/sessions/{id}', { params: { id } }, { poll: true })
  const missing = hasCode(query.error, 'not_found')
  const session = missing ? undefined : query.data?.session
  return (
    <Page
      title={session ? describeClient(session) : 'Session'}
      description={<code className="session-id">{id}</code>}
      back={back}
      actions={can('sessions:revoke') && session?.status === 'active' && <RevokeButton session={session} />}
    >
      {missing ? (
        <Empty icon={MonitorSmartphone} title="There is no such session">
          It may have been deleted with its user, or after it ended.
        </Empty>
      ) : (
        <Loaded query={query}>{({ session }) => <SessionFacts session={session} />}</Loaded>
      )}
      {can('audit:read') && <History filter={{ session_id: id }} />}
    </Page>
  )
}

function SessionFacts({ session }: { session: Session }) {
  const tenantName = useTenantName()
  return (
    <>
      <Facts
        items={{
          Status: <SessionStatus session={session} />,
          User: <Person user={session.user} />,
          'Viewed by': session.impersonator ? <Person user={session.impersonator} /> : undefined,
          Tenant: tenantName(session.tenant_id),
          'Signed in with': describeSignIn(session),
          Protection:
            session.protection &&
            (session.protection === 'none' ? 'None' : protectionName(session.protection)),
          'First IP address': <Address value={session.ip_address} place={session.location} />,
          'Latest IP address': <Address value={session.last_ip_address} place={session.last_location} />,
          'User agent': session.user_agent ?? undefined,
        }}
      />
      <Section title="Times and deadlines">
        <Facts
          items={{
            'Signed in': time(session.created_at),
            'Last authenticated': time(session.impersonator ? null : session.authenticated_at),
            'Last active': time(session.last_active_at),
            [session.status === 'active' ? 'Ends if unused' : 'Ended']: time(
              session.status === 'active' ? session.ends_at : session.ended_at,
            ),
            'Idle timeout': time(session.idle_expires_at),
            Lifetime: time(session.expires_at),
            'Absolute timeout': time(session.absolute_expires_at),
          }}
        />
      </Section>
    </>
  )
}
