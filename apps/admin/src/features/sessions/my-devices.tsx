import type { Answer } from '@hallpass/client'
import type { SessionJson } from '@hallpass/contract'
import { useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { checkSession } from '../../shell/session.ts'
import { SignOutButton } from '../../shell/sign-out-button.tsx'
import { useViewer } from '../../shell/viewer.ts'
import { useAction } from '../../ui/action.ts'
import { Badge } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { ClientName, describeClient, deviceIcons } from '../../ui/client.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { Time } from '../../ui/time.tsx'
import { toast } from '../../ui/toast.tsx'
import { ProtectionBadge } from './protection-badge.tsx'
import { describeSignIn } from './session-wording.ts'

export function MyDevices() {
  const { session: current } = useViewer()
  const cursor = useCursor('devices')
  const list = useApi(
    'GET /v2/auth/sessions',
    { query: { cursor, limit: 20 } },
    { poll: true, keepPrevious: true },
  )
  const [asking, setAsking] = useState<'others' | 'all'>()
  const othersIn = ({ sessions }: Answer<'GET /v2/auth/sessions'>) =>
    sessions.filter((session) => !session.current)
  const close = () => setAsking(undefined)

  return (
    <Section
      title="Devices"
      description="Where you are signed in. Sign out any that you do not recognise."
      actions={
        list.data &&
        othersIn(list.data).length > 0 && (
          <>
            <Button onClick={() => setAsking('others')}>Sign out others</Button>
            <Button variant="caution" onClick={() => setAsking('all')}>
              Sign out everywhere
            </Button>
          </>
        )
      }
    >
      <LiveList query={list} rowsOf={othersIn} param="devices">
        {(others) => (
          <List>
            {current && !cursor && <Device session={current} />}
            {others.map((session) => (
              <Device key={session.id} session={session} />
            ))}
          </List>
        )}
      </LiveList>
      {asking === 'others' && (
        <Confirm
          title="Sign out your other devices?"
          description="Every session of yours ends at once, except the one on this device."
          submitLabel="Sign out others"
          onClose={close}
          onSubmit={async () => {
            await api('DELETE /v2/auth/sessions', { query: { keep_current: true } })
            toast('Signed out your other devices')
          }}
        />
      )}
      {asking === 'all' && (
        <Confirm
          title="Sign out everywhere?"
          description="Every session of yours ends at once, the one on this device too."
          submitLabel="Sign out everywhere"
          onClose={close}
          onSubmit={async () => {
            await api('DELETE /v2/auth/sessions')
            await checkSession({ code: 'logout' })
          }}
        />
      )}
    </Section>
  )
}

function Device({ session }: { session: Held<SessionJson> }) {
  const name = describeClient(session)
  const end = useAction(
    () => api('DELETE /v2/auth/sessions/{id}', { params: { id: session.id } }),
    // True also if it had just ended, which the answer does not say.
    `${name} is signed out`,
  )
  return (
    <ListItem
      icon={deviceIcons[session.client.device]}
      title={
        <>
          <ClientName of={session} />
          {session.current && <Badge tone="accent">This device</Badge>}
          {session.gone ? <Badge>Signed out</Badge> : <ProtectionBadge session={session} />}
        </>
      }
      actions={
        session.current ? (
          <SignOutButton variant="default" size="small" aria-label="Sign out this device">
            Sign out
          </SignOutButton>
        ) : (
          <Button
            size="small"
            aria-label={`Sign out ${name}`}
            busy={end.busy}
            disabled={session.gone}
            onClick={() => end.run()}
          >
            Sign out
          </Button>
        )
      }
    >
      {[session.last_location, session.last_ip_address ?? 'Unknown address'].filter(Boolean).join(' · ')} ·{' '}
      {describeSignIn(session)} · Active <Time value={session.last_active_at} /> · Signed in{' '}
      <Time value={session.created_at} />
    </ListItem>
  )
}
