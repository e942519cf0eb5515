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
import { rich, t } from '../../ui/language.ts'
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
      title={t('devices.title')}
      description={t('devices.description')}
      actions={
        list.data &&
        othersIn(list.data).length > 0 && (
          <>
            <Button onClick={() => setAsking('others')}>{t('devices.others.submit')}</Button>
            <Button variant="caution" onClick={() => setAsking('all')}>
              {t('devices.all.submit')}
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
          title={t('devices.others.title')}
          description={t('devices.others.description')}
          submitLabel={t('devices.others.submit')}
          onClose={close}
          onSubmit={async () => {
            await api('DELETE /v2/auth/sessions', { query: { keep_current: true } })
            toast(t('devices.others.done'))
          }}
        />
      )}
      {asking === 'all' && (
        <Confirm
          title={t('devices.all.title')}
          description={t('devices.all.description')}
          submitLabel={t('devices.all.submit')}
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
    t('devices.signedOutNamed', { device: name }),
  )
  return (
    <ListItem
      icon={deviceIcons[session.client.device]}
      title={
        <>
          <ClientName of={session} />
          {session.current && <Badge tone="accent">{t('devices.current')}</Badge>}
          {session.gone ? <Badge>{t('devices.gone')}</Badge> : <ProtectionBadge session={session} />}
        </>
      }
      actions={
        session.current ? (
          <SignOutButton variant="default" size="small" aria-label={t('devices.signOutCurrent')}>
            {t('common.signOut')}
          </SignOutButton>
        ) : (
          <Button
            size="small"
            aria-label={t('devices.signOutNamed', { device: name })}
            busy={end.busy}
            disabled={session.gone}
            onClick={() => end.run()}
          >
            {t('common.signOut')}
          </Button>
        )
      }
    >
      {[session.last_location, session.last_ip_address ?? t('devices.unknownAddress')]
        .filter(Boolean)
        .join(' · ')}{' '}
      · {describeSignIn(session)} ·{' '}
      {rich('devices.active', { time: <Time value={session.last_active_at} /> })} ·{' '}
      {rich('devices.signedIn', { time: <Time value={session.created_at} /> })}
    </ListItem>
  )
}
