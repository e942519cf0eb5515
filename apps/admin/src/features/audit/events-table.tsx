import type { AuditEventJson } from '@hallpass/contract'
import { createContext, use, useState } from 'react'
import { Link } from 'react-router'
import { useTenantName, useTenants } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Address } from '../../ui/address.tsx'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Facts } from '../../ui/page.tsx'
import { userPath } from '../../ui/person.tsx'
import { Copyable } from '../../ui/secret.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { ExactTime, Time } from '../../ui/time.tsx'
import { sessionPath } from '../sessions/session-wording.ts'
import { eventSummary, eventTitle, isAlarming } from './event-wording.ts'
import './audit.css'

const DeletedUsers = createContext<Record<string, string>>({})

function Party({ id, name, otherwise }: { id: string | null; name: string | null; otherwise: string }) {
  const { can } = useViewer()
  const deleted = use(DeletedUsers)
  if (id === null) return <span className="muted">{otherwise}</span>
  if (name === null && Object.hasOwn(deleted, id))
    return (
      <span title={id}>
        {deleted[id]} <span className="muted small">(deleted)</span>
      </span>
    )
  if (name === null) return <code className="muted">{id}</code>
  return can('users:read') ? <Link to={userPath(id)}>{name}</Link> : name
}

/** With no actor, an address means a visitor who had not signed in. */
const actor = ({ actor_id, actor_name, ip_address }: AuditEventJson) => (
  <Party id={actor_id} name={actor_name} otherwise={ip_address ? 'Anonymous' : 'System'} />
)
const target = (event: AuditEventJson) => (
  <Party id={event.target_user_id} name={event.target_name} otherwise="–" />
)
/** Names whichever of an impersonation's two people the event's own actor and target leave out. */
function Viewing({ event }: { event: AuditEventJson }) {
  const { impersonator_id: admin, impersonated_id: user } = event.details
  if (typeof admin !== 'string' || typeof user !== 'string') return null
  const party = (id: string) => (
    <Party id={id} name={id === event.target_user_id ? event.target_name : null} otherwise="–" />
  )
  return (
    <div className="muted small">
      {admin === event.actor_id ? <>as {party(user)}</> : <>Viewer: {party(admin)}</>}
    </div>
  )
}
const author = (event: AuditEventJson) => (
  <>
    {actor(event)}
    <Viewing event={event} />
  </>
)
const address = ({ ip_address, location }: AuditEventJson) =>
  ip_address ? <Address value={ip_address} place={location} /> : <span className="muted">–</span>

function Tenant({ id }: { id: string | null }) {
  const tenantName = useTenantName()
  return id ? tenantName(id) : <span className="muted">–</span>
}

/** Links to the event's session, where it has one that the viewer may see. */
function ToSession({ event, children }: { event: AuditEventJson; children: string }) {
  const id = event.details.session_id
  return useViewer().can('sessions:read') && typeof id === 'string' ? (
    <Link to={sessionPath(id)}>{children}</Link>
  ) : (
    children
  )
}

const columns: Column<AuditEventJson>[] = [
  {
    header: 'Event',
    cell: (event) => (
      <>
        <strong data-alarming={isAlarming(event)}>
          <ToSession event={event}>{eventTitle(event)}</ToSession>
        </strong>
        <div className="muted small truncate">{eventSummary(event)}</div>
      </>
    ),
  },
  { header: 'By', cell: author },
  { header: 'User', cell: target },
  { header: 'Tenant', cell: (event) => <Tenant id={event.tenant_id} /> },
  { header: 'IP', cell: address },
  { header: 'When', cell: (event) => <Time value={event.at} /> },
]

interface EventsTableProps {
  label: string
  events: AuditEventJson[]
  /** The list's `deleted_users`. */
  deleted: Record<string, string>
}

export function EventsTable({ label, events, deleted }: EventsTableProps) {
  const [opened, setOpened] = useState<AuditEventJson>()
  const several = useTenants().length > 1
  return (
    <DeletedUsers value={deleted}>
      <Table
        label={label}
        rows={events}
        columns={columns.filter(({ header }) => several || header !== 'Tenant')}
        actions={(event) => (
          <Button variant="ghost" size="small" onClick={() => setOpened(event)}>
            Details
          </Button>
        )}
      />
      {opened && <EventDialog event={opened} onClose={() => setOpened(undefined)} />}
    </DeletedUsers>
  )
}

function EventDialog({ event, onClose }: { event: AuditEventJson; onClose(): void }) {
  const tenants = useTenants()
  const tenant =
    tenants.find(({ id }) => id === event.tenant_id)?.name ?? event.tenant_id ?? 'The whole server'
  return (
    <Dialog title={eventTitle(event)} wide onClose={onClose}>
      <Facts
        items={{
          Action: <code>{event.action}</code>,
          When: <ExactTime value={event.at} />,
          By: author(event),
          User: target(event),
          IP: address(event),
          Session:
            typeof event.details.session_id === 'string' ? (
              <ToSession event={event}>{event.details.session_id}</ToSession>
            ) : undefined,
          Tenant: tenants.length > 1 ? tenant : undefined,
        }}
      />
      {Object.keys(event.details).length > 0 && (
        <Copyable label="Details" value={JSON.stringify(event.details, null, 2)} />
      )}
    </Dialog>
  )
}
