import type { SessionJson } from '@hallpass/contract/sessions'
import { type CSSProperties, useState } from 'react'
import { useSessions } from './use-sessions.ts'

export interface DeviceListProps {
  className?: string
  /** Leaves all layout to the app's CSS, which can select the `hallpass-device…` classes. */
  unstyled?: boolean
  /** Told of a failed sign-out, such as `reauthentication_required`. The list shows its message too. */
  onError?: (error: Error) => void
}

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
export function DeviceList({ className, unstyled, onError }: DeviceListProps) {
  const { sessions, loading, error, reload, revoke, revokeOthers } = useSessions()
  const [busy, setBusy] = useState(false)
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
    <div className={['hallpass-devices', className].filter(Boolean).join(' ')} aria-busy={loading || busy}>
      {loading && <p role="status">Loading devices…</p>}
      {failure && <p role="alert">{failure.message}</p>}
      {error && (
        <p role="alert">
          Your devices could not be loaded.{' '}
          <button type="button" disabled={busy} onClick={() => run(reload)}>
            Try again
          </button>
        </p>
      )}
      <ul aria-label="Signed-in devices" style={styles?.list}>
        {sessions.map((session) => (
          <li key={session.id} className="hallpass-device" style={styles?.row}>
            <span style={styles?.text}>
              <strong className="hallpass-device-name">{nameOf(session)}</strong>
              <small className="hallpass-device-details">
                {session.ip_address && `${session.ip_address} · `}
                {session.protection === 'device' && 'Device-bound · '}
                {session.protection === 'rotating' && 'Rotating cookie · '}
                {session.current ? 'This device' : <LastActive at={session.last_active_at} />}
              </small>
            </span>
            <button
              type="button"
              style={styles?.button}
              aria-label={`Sign out ${session.current ? 'this device' : nameOf(session)}`}
              disabled={busy}
              onClick={() => run(() => revoke(session.id))}
            >
              Sign out
            </button>
          </li>
        ))}
      </ul>
      {sessions.length > 1 && (
        <button type="button" disabled={busy} onClick={() => run(revokeOthers)}>
          Sign out all other devices
        </button>
      )}
    </div>
  )
}

function nameOf({ device_name, client, client_id }: SessionJson): string {
  const program = client.browser ? [client.browser, client.browser_version].join(' ').trim() : client_id
  return device_name ?? ([program, client.os].filter(Boolean).join(' on ') || 'Unknown device')
}

const minutesIn = [
  ['day', 1440],
  ['hour', 60],
  ['minute', 1],
] as const

function LastActive({ at }: { at: string }) {
  const minutes = (Date.now() - Date.parse(at)) / 60_000
  const unit = minutesIn.find(([, size]) => minutes >= size)
  return (
    <time dateTime={at} title={new Date(at).toLocaleString()}>
      Active{' '}
      {unit ? new Intl.RelativeTimeFormat('en').format(-Math.floor(minutes / unit[1]), unit[0]) : 'just now'}
    </time>
  )
}
