import { X } from 'lucide-react'
import { type ReactNode, useLayoutEffect, useState } from 'react'
import { createPortal } from 'react-dom'
import type { Tone } from './badge.tsx'
import { Button } from './button.tsx'
import { openDialogs } from './dialog-state.ts'
import { t } from './language.ts'
import { toneIcons } from './notice.tsx'
import { createStore } from './store.ts'

const shown = createStore<{ id: number; message: string; tone: Tone }[]>([])
let lastId = 0

function dismiss(id: number) {
  shown.set(shown.get().filter((entry) => entry.id !== id))
}

export function toast(message: string, tone: Tone = 'success') {
  const id = ++lastId
  shown.set([...shown.get().slice(-2), { id, message, tone }])
  setTimeout(() => dismiss(id), tone === 'success' ? 5000 : 12_000)
}

export function Toast({ tone, onDismiss, children }: { tone: Tone; onDismiss(): void; children: ReactNode }) {
  const Icon = toneIcons[tone]
  return (
    <div className="toast" data-tone={tone}>
      <Icon />
      {children}
      <Button variant="ghost" size="small" icon={X} aria-label={t('common.dismiss')} onClick={onDismiss} />
    </div>
  )
}

/** Where toasts appear. Its children are those that stay until something is done. */
export function Toasts({ children }: { children?: ReactNode }) {
  const [host] = useState(() => document.createElement('div'))
  const dialog = openDialogs.useValue().at(-1)

  // Nothing outside a modal dialog can be clicked or is read out, so the toasts move into it.
  useLayoutEffect(() => {
    const parent = dialog ?? document.body
    parent.append(host)
    return () => host.remove()
  }, [host, dialog])

  return createPortal(
    <section className="toasts" aria-label={t('common.notifications')} aria-live="polite">
      {shown.useValue().map(({ id, message, tone }) => (
        <Toast key={id} tone={tone} onDismiss={() => dismiss(id)}>
          <p>{message}</p>
        </Toast>
      ))}
      {children}
    </section>,
    host,
  )
}
