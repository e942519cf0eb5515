import type { SessionJson } from '@hallpass/contract'
import { useEffect, useState } from 'react'
import { useAction } from '../ui/action.ts'
import { Button } from '../ui/button.tsx'
import { useNow } from '../ui/clock.ts'
import { Toast, toast } from '../ui/toast.tsx'
import { api } from './api.ts'
import { checkSession } from './session.ts'

const warningMs = 5 * 60_000

const endOf = (session: SessionJson) => session.expires_at

function countdown(ms: number): string {
  const seconds = Math.max(0, Math.ceil(ms / 1000))
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
}

export function ExpiryToast({ session }: { session: SessionJson }) {
  const end = endOf(session)
  const left = Date.parse(end) - useNow(1000)
  const [dismissed, setDismissed] = useState<string>()
  const [final, setFinal] = useState<string>()

  const extend = useAction(async () => {
    const extended = endOf((await api('POST /v2/auth/extend')).session)
    if (Date.parse(extended) > Date.parse(end)) toast('Session extended')
    else setFinal(extended)
    await checkSession()
  })

  // Another tab may have extended it, so the server has the last word.
  const due = left <= 0
  useEffect(() => {
    if (due) void checkSession()
  }, [due])

  if (left > warningMs || dismissed === end) return null
  const atLimit = final === end
  // An express-session cookie is renewed by the host's own rules.
  const extendable = !atLimit && session.kind === 'cookie'
  return (
    <Toast tone="warning" onDismiss={() => setDismissed(end)}>
      <p>
        Your session expires in <strong role="timer">{countdown(left)}</strong>
        {atLimit && ' and cannot be extended further. Sign in again to go on.'}
      </p>
      {extendable && (
        <Button variant="primary" size="small" busy={extend.busy} onClick={() => extend.run()}>
          Extend
        </Button>
      )}
    </Toast>
  )
}
