import { HallpassError } from '@hallpass/contract/errors'
import common from '@hallpass/contract/messages/en/common'
import devices from '@hallpass/contract/messages/en/devices'
import errors from '@hallpass/contract/messages/en/errors'
import { explainError } from '@hallpass/contract/messages/explain'
import type { Translator } from '@hallpass/contract/messages/translator'
import type { SessionJson } from '@hallpass/contract/sessions'
import { type CSSProperties, useState } from 'react'
import { useAuth } from './provider.tsx'
import { useSessions } from './use-sessions.ts'
import { useTexts } from './use-texts.ts'

export interface DeviceListProps {
  className?: string
  /** Leaves all layout to the app's CSS, which can select the `hallpass-device…` classes. */
  unstyled?: boolean
  /** Your page's language, if it is among `locales`. By default the user's preference, or else the browser's. */
  locale?: string
  /** Told of a failed sign-out, such as `reauthentication_required`. The list shows its message too. */
  onError?: (error: Error) => void
}

const english = { ...common, ...devices, ...errors }
type Texts = Translator<typeof english>

// Layout only: fonts, colours and buttons are the host page's.
const layout = {
  list: { listStyle: 'none', margin: '0 0 1em', padding: 0 },
  row: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: '1em',
    padding: '0.75em 0',
    borderBottom: '1px solid color-mix(in srgb, currentColor 15%, transparent)',
  },
  text: { display: 'grid', gap: '0.15em', overflowWrap: 'anywhere' },
  button: { flexShrink: 0 },
} satisfies Record<string, CSSProperties>

/** The signed-in user's devices, each with a button that signs it out. */
export function DeviceList({ className, unstyled, locale, onError }: DeviceListProps) {
  const t = useTexts(english, locale)
  const { sessions, loading, error, reload, revoke, revokeOthers } = useSessions()
  const { impersonator } = useAuth()
  const [busy, setBusy] = useState(false)
  const cannotSignOut = busy || Boolean(impersonator)
  const [failure, setFailure] = useState<Error | null>(null)
  const styles = unstyled ? undefined : layout

  function run(action: () => Promise<void>) {
    setBusy(true)
    setFailure(null)
    action()
      .catch((error: Error) => {
        setFailure(error)
        onError?.(error)
      })
      .finally(() => setBusy(false))
  }

  return (
    <div
      className={['hallpass-devices', className].filter(Boolean).join(' ')}
      lang={t.locale}
      aria-busy={loading || busy}
    >
      {loading && <p role="status">{t('devices.loading')}</p>}
      {failure && <p role="alert">{describe(t, failure)}</p>}
      {error && (
        <p role="alert">
          {t('devices.notLoaded')}{' '}
          <button type="button" disabled={busy} onClick={() => run(reload)}>
            {t('common.tryAgain')}
          </button>
        </p>
      )}
      <ul aria-label={t('devices.listLabel')} style={styles?.list}>
        {sessions.map((session) => (
          <li key={session.id} className="hallpass-device" style={styles?.row}>
            <span style={styles?.text}>
              <strong className="hallpass-device-name">{nameOf(t, session)}</strong>
              <small className="hallpass-device-details">
                {session.ip_address && `${session.ip_address} · `}
                {session.protection === 'device' && `${t('devices.bound')} · `}
                {session.protection === 'rotating' && `${t('devices.rotating')} · `}
                {session.current ? t('devices.current') : <LastActive t={t} at={session.last_active_at} />}
              </small>
            </span>
            <button
              type="button"
              style={styles?.button}
              aria-label={
                session.current
                  ? t('devices.signOutCurrent')
                  : t('devices.signOutNamed', { device: nameOf(t, session) })
              }
              disabled={cannotSignOut}
              onClick={() => run(() => revoke(session.id))}
            >
              {t('common.signOut')}
            </button>
          </li>
        ))}
      </ul>
      {sessions.length > 1 && (
        <button type="button" disabled={cannotSignOut} onClick={() => run(revokeOthers)}>
          {t('devices.signOutAllOthers')}
        </button>
      )}
    </div>
  )
}

function describe(t: Texts, error: Error): string {
  if (error instanceof HallpassError) return explainError(t, error) ?? error.message
  return t.rewords('error.unknown') ? t('error.unknown') : error.message
}

function nameOf(t: Texts, { device_name, client, client_id }: SessionJson): string {
  const program = client.browser ? [client.browser, client.browser_version].join(' ').trim() : client_id
  const { os } = client
  const both = program && os && t('devices.browserOnSystem', { browser: program, os })
  return device_name ?? (both || program || os || t('devices.unknownDevice'))
}

const minutesIn = [
  ['day', 1440],
  ['hour', 60],
  ['minute', 1],
] as const

function LastActive({ t, at }: { t: Texts; at: string }) {
  const minutes = (Date.now() - Date.parse(at)) / 60_000
  const unit = minutesIn.find(([, size]) => minutes >= size)
  const time = unit
    ? new Intl.RelativeTimeFormat(t.locale).format(-Math.floor(minutes / unit[1]), unit[0])
    : t('time.justNow')
  return (
    <time dateTime={at} title={new Date(at).toLocaleString(t.locale === 'en' ? undefined : t.locale)}>
      {t('devices.active', { time })}
    </time>
  )
}
