import type { SessionWithUserJson } from '@hallpass/contract'
import { ListFilter, LogOut } from 'lucide-react'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { checkSession } from '../../shell/session.ts'
import { useTenantName, useWithTenant } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { useAction } from '../../ui/action.ts'
import { Address } from '../../ui/address.tsx'
import { Button } from '../../ui/button.tsx'
import { Client, describeClient } from '../../ui/client.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { Gone } from '../../ui/live-list.tsx'
import { Menu, MenuItem } from '../../ui/menu.tsx'
import { Person } from '../../ui/person.tsx'
import { type Column, type Selection, Table } from '../../ui/table.tsx'
import { Time } from '../../ui/time.tsx'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'
import { SessionStatus } from './session-status.tsx'
import { describeSignIn } from './session-wording.ts'
import { SignOutEverywhere } from './sign-out-everywhere.tsx'
import './sessions.css'

type Session = Held<SessionWithUserJson>

export const isLive = (session: Session) => session.status === 'active' && !session.gone

const columns: Column<Session>[] = [
  { header: 'User', cell: (session) => <Owner session={session} /> },
  { header: 'Client', cell: (session) => <Client of={session} note={describeSignIn(session)} /> },
  { header: 'IP', cell: (session) => <Address value={session.ip_address} /> },
  { header: 'Last active', cell: (session) => <Time value={session.last_active_at} /> },
  { header: 'Created', cell: (session) => <Time value={session.created_at} /> },
  {
    header: 'Expires',
    cell: (session) => (session.status === 'revoked' ? '–' : <Time value={session.expires_at} />),
  },
  { header: 'Status', cell: (session) => (session.gone ? <Gone /> : <SessionStatus session={session} />) },
]

/** A name is unique only within its tenant. */
function Owner({ session }: { session: Session }) {
  return <Person user={session.user} note={useTenantName()(session.tenant_id) ?? null} />
}

function useDescribe() {
  const withTenant = useWithTenant()
  return (session: Session) =>
    withTenant(`${nameOf(session.user)}'s session in ${describeClient(session)}`, session.tenant_id)
}

/** Answers whether it was still live, which the route for one session does not say. */
async function revoke(session: Session): Promise<boolean> {
  return (await api('POST /v2/admin/sessions/revoke', { body: { ids: [session.id] } })).count > 0
}

interface SessionsTableProps {
  sessions: Session[]
  selection?: Omit<Selection<Session>, 'labelOf'>
  /** Left out where the table is about one user, which also drops the User column. */
  onShowUser?: (id: string) => void
}

export function SessionsTable({ sessions, selection, onShowUser }: SessionsTableProps) {
  const mayRevoke = useViewer().can('sessions:revoke')
  const [own, setOwn] = useState<Session>()
  const [signingOut, setSigningOut] = useState<Session>()
  const describe = useDescribe()

  const actions = (session: Session) => (
    <>
      {mayRevoke && session.status === 'active' && <RevokeButton session={session} onOwn={setOwn} />}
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
    </>
  )
  const labelOf = (session: Session) => (isLive(session) ? describe(session) : undefined)

  return (
    <>
      <Table
        label="Sessions"
        rows={sessions}
        columns={onShowUser ? columns : columns.slice(1)}
        actions={mayRevoke || onShowUser ? actions : undefined}
        selection={mayRevoke && selection ? { ...selection, labelOf } : undefined}
        dimmed={(session) => !isLive(session)}
      />
      {own && (
        <Confirm
          title="Revoke your own session?"
          description="This is the session that you are using. You will be signed out here at once."
          submitLabel="Revoke and sign out"
          onSubmit={() => revoke(own).then(() => checkSession({ code: 'session_revoked' }))}
          onClose={() => setOwn(undefined)}
        />
      )}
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

function RevokeButton({ session, onOwn }: { session: Session; onOwn(session: Session): void }) {
  const name = useDescribe()(session)
  const { run, busy } = useAction(async () => {
    if (await revoke(session)) toast(`Revoked ${name}`)
    else toast(`${name} had already ended`, 'neutral')
  })
  const label = `Revoke ${name}`
  return (
    <Button
      size="small"
      variant="caution"
      busy={busy}
      disabled={session.gone}
      aria-label={label}
      title={label}
      onClick={() => (session.current ? onOwn(session) : run())}
    >
      Revoke
    </Button>
  )
}
