import { X } from 'lucide-react'
import { type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { Button } from './button.tsx'
import { openDialogs, ReportBusy } from './dialog-state.ts'
import { Form, type FormProps } from './form.tsx'
import { t } from './language.ts'

interface DialogProps {
  title: string
  description?: ReactNode
  wide?: boolean
  /** For what is shown only once: no key or corner button closes it, only a button among its children. */
  insistent?: boolean
  onClose(): void
  children?: ReactNode
}

/** A modal that is open for as long as it is rendered. It cannot be closed while its form waits for an answer. */
export function Dialog({ title, description, wide, insistent, onClose, children }: DialogProps) {
  const id = useId()
  const ref = useRef<HTMLDialogElement>(null)
  const [busy, setBusy] = useState(false)
  const locked = busy || insistent

  useLayoutEffect(() => {
    const dialog = ref.current
    if (!dialog) return
    dialog.showModal()
    openDialogs.set([...openDialogs.get(), dialog])
    return () => {
      openDialogs.set(openDialogs.get().filter((other) => other !== dialog))
      // Closing it before it is removed gives the focus back to what opened it.
      dialog.close()
    }
  }, [])

  return createPortal(
    <dialog
      ref={ref}
      className="dialog"
      data-wide={wide}
      aria-labelledby={`${id}-title`}
      aria-describedby={description ? `${id}-description` : undefined}
      onCancel={(event) => locked && event.target === ref.current && event.preventDefault()}
      onClose={(event) => {
        if (event.target !== ref.current || ref.current.open) return
        // A browser lets a page refuse Esc only once in a row.
        if (locked) ref.current.showModal()
        else onClose()
      }}
    >
      <div className="stack">
        <div className="field">
          <h2 id={`${id}-title`}>{title}</h2>
          {description && (
            <p id={`${id}-description`} className="muted">
              {description}
            </p>
          )}
        </div>
        <ReportBusy value={setBusy}>{children}</ReportBusy>
      </div>
      <Button
        hidden={insistent}
        disabled={busy}
        className="dialog-close"
        variant="ghost"
        size="small"
        icon={X}
        aria-label={t('common.close')}
        onClick={onClose}
      />
    </dialog>,
    document.body,
  )
}

type FormDialogProps = DialogProps & Omit<FormProps, 'actions'>

/** A form in a dialog, which closes when `onSubmit` succeeds. */
export function FormDialog({ title, description, wide, onClose, onSubmit, ...form }: FormDialogProps) {
  return (
    <Dialog title={title} description={description} wide={wide} onClose={onClose}>
      <Form
        {...form}
        actions={<Button onClick={onClose}>{t('common.cancel')}</Button>}
        onSubmit={async (values) => {
          await onSubmit(values)
          onClose()
        }}
      />
    </Dialog>
  )
}

/** Asks before a destructive action. The description says what will end, and for whom. */
export function Confirm(props: FormDialogProps & { description: ReactNode }) {
  return <FormDialog danger {...props} />
}
