import type { SessionWithUserJson } from '@hallpass/contract'
import { ChevronRight, ListFilter, LogOut } from 'lucide-react'
import { useState } from 'react'
import { Link } from 'react-router'
import { useTenantName } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Address } from '../../ui/address.tsx'
import { Client } from '../../ui/client.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { Gone } from '../../ui/live-list.tsx'
import { Menu, MenuItem } from '../../ui/menu.tsx'
import { Person } from '../../ui/person.tsx'
import { type Column, type Selection, Table } from '../../ui/table.tsx'
import { Time } from '../../ui/time.tsx'
import { ViewedBy } from '../impersonation/viewed-by.tsx'
import { ProtectionBadge } from './protection-badge.tsx'
import { RevokeButton, useDescribe } from './revoke-button.tsx'
import { Match } from './search-match.tsx'
import { SessionStatus } from './session-status.tsx'
import { describeSignIn, sessionPath } from './session-wording.ts'
import { SignOutEverywhere } from './sign-out-everywhere.tsx'
import './sessions.css'

type Session = Held<SessionWithUserJson>

export const isLive = (session: Session) => session.status === 'active' && !session.gone

const columnsFor = (matching: string | undefined): Column<Session>[] => [
  { header: 'User', cell: (session) => <Owner session={session} /> },
  {
    header: 'Client',
    cell: (session) => (
      <>
        <Client of={session} note={describeSignIn(session)} />
        {matching && <Match session={session} text={matching} />}
      </>
    ),
  },
  { header: 'IP', cell: (session) => <Addresses session={session} /> },
  { header: 'Last active', cell: (session) => <Time value={session.last_active_at} /> },
  { header: 'Created', cell: (session) => <Time value={session.created_at} /> },
  {
    header: 'Expires',
    cell: (session) => (session.status === 'revoked' ? '–' : <Time value={session.ends_at} />),
  },
  {
    header: 'Status',
    cell: (session) =>
      session.gone ? (
        <Gone />
      ) : (
        <>
          <SessionStatus session={session} />
          <ViewedBy session={session} />
          <div>
            <ProtectionBadge session={session} />
          </div>
        </>
      ),
  },
]

/** A copied cookie shows as a second address. */
function Addresses({ session }: { session: Session }) {
  const { ip_address: first, last_ip_address: latest } = session
  return (
    <>
      <Address value={first} place={session.location} />
      {latest && latest !== first && (
        <div>
          <span className="muted small">Latest: </span>
          <Address value={latest} place={session.last_location} />
        </div>
      )}
    </>
  )
}

/** A name is unique only within its tenant. */
function Owner({ session }: { session: Session }) {
  return <Person user={session.user} note={useTenantName()(session.tenant_id) ?? null} />
}

interface SessionsTableProps {
  sessions: Session[]
  selection?: Omit<Selection<Session>, 'labelOf'>
  /** The text that was sought as a part, so that each row can show where it has it. */
  matching?: string
  /** Left out where the table is about one user, which also drops the User column. */
  onShowUser?: (id: string) => void
}

export function SessionsTable({ sessions, selection, matching, onShowUser }: SessionsTableProps) {
  const mayRevoke = useViewer().can('sessions:revoke')
  const [signingOut, setSigningOut] = useState<Session>()
  const describe = useDescribe()
  const columns = columnsFor(matching)

  const actions = (session: Session) => (
    <>
      {mayRevoke && session.status === 'active' && <RevokeButton session={session} />}
      {onShowUser && (
        <Menu label={`More for ${describe(session)}`} variant="ghost" size="small">
          <MenuItem icon={ListFilter} onSelect={() => onShowUser(session.user.id)}>
            Show only this user
          </MenuItem>
          {mayRevoke && (
            <MenuItem icon={LogOut} danger onSelect={() => setSigningOut(session)}>
              Revoke all of this user's sessions
            </MenuItem>
          )}
        </Menu>
      )}
      <Link
        className="button session-link"
        data-variant="ghost"
        data-size="small"
        to={sessionPath(session.id)}
        aria-label={`Details of ${describe(session)}`}
        title="Details"
      >
        <ChevronRight />
      </Link>
    </>
  )
  const labelOf = (session: Session) => (isLive(session) ? describe(session) : undefined)

  return (
    <>
      <Table
        label="Sessions"
        rows={sessions}
        columns={onShowUser ? columns : columns.slice(1)}
        actions={actions}
        selection={mayRevoke && selection ? { ...selection, labelOf } : undefined}
        dimmed={(session) => !isLive(session)}
      />
      {signingOut && (
        <SignOutEverywhere
          user={signingOut.user}
          tenantId={signingOut.tenant_id}
          onClose={() => setSigningOut(undefined)}
        />
      )}
    </>
  )
}
