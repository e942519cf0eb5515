import type { SessionJson } from '@hallpass/contract'
import { useEffect, useState } from 'react'
import { useAction } from '../ui/action.ts'
import { Button } from '../ui/button.tsx'
import { useNow } from '../ui/clock.ts'
import { rich, t } from '../ui/language.ts'
import { Toast, toast } from '../ui/toast.tsx'
import { api } from './api.ts'
import { checkSession } from './session.ts'

const endsIdle = (session: SessionJson) => session.ends_at < session.expires_at

/** Activity is written four times in an idle timeout, so only its last third shows that nobody is there. */
function warningMs(session: SessionJson): number {
  const idleMs = Date.parse(session.ends_at) - Date.parse(session.last_active_at)
  return Math.min(5 * 60_000, endsIdle(session) ? idleMs / 3 : Number.POSITIVE_INFINITY)
}

function countdown(ms: number): string {
  const seconds = Math.max(0, Math.ceil(ms / 1000))
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
}

export function ExpiryToast({ session }: { session: SessionJson }) {
  const end = session.ends_at
  const left = Date.parse(end) - useNow(1000)
  const [dismissed, setDismissed] = useState<string>()
  const [final, setFinal] = useState<string>()

  const extend = useAction(async () => {
    const extended = (await api('POST /v2/auth/extend')).session.ends_at
    if (Date.parse(extended) > Date.parse(end)) toast(t('expiry.extended'))
    else setFinal(extended)
    await checkSession()
  })

  // Another tab may have extended it, so the server has the last word.
  const due = left <= 0
  useEffect(() => {
    if (due) void checkSession()
  }, [due])

  if (left > warningMs(session) || dismissed === end) return null
  const atLimit = final === end
  // An express-session cookie is renewed by the host's own rules, but any session can be kept from idling.
  const isRenewable = session.kind === 'cookie' && !session.impersonator
  const extendable = !atLimit && (isRenewable || endsIdle(session))
  return (
    <Toast tone="warning" onDismiss={() => setDismissed(end)}>
      <p>
        {rich(atLimit ? 'expiry.final' : endsIdle(session) ? 'expiry.idle' : 'expiry.soon', {
          countdown: <strong role="timer">{countdown(left)}</strong>,
        })}
      </p>
      {extendable && (
        <Button variant="primary" size="small" busy={extend.busy} onClick={() => extend.run()}>
          {t('expiry.extend')}
        </Button>
      )}
    </Toast>
  )
}
