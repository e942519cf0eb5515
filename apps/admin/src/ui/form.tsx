import type { FieldProblem } from '@hallpass/contract/errors'
import {
  createContext,
  type ReactNode,
  type SubmitEvent,
  type SyntheticEvent,
  use,
  useLayoutEffect,
  useState,
} from 'react'
import { refreshAfterFailure, refreshQueries } from '../shell/query-client.ts'
import { Button } from './button.tsx'
import { ReportBusy } from './dialog-state.ts'
import { describeError, fieldProblems } from './errors.ts'
import { Notice } from './notice.tsx'
import { toast } from './toast.tsx'

/** What the server refused in the last submission. A field shows the entry for its `name`. */
export const FieldProblems = createContext<FieldProblem[]>([])

export interface FormValues {
  /** A field's text as typed, or '' where there is none. */
  text(name: string): string
  /** The values of the ticked boxes that share a name. */
  list(name: string): string[]
  checked(name: string): boolean
  reset(): void
}

export interface FormProps {
  /** What it throws is shown in the form. When it succeeds, the page's data is read again. */
  onSubmit(values: FormValues): unknown
  /** Called after each edit, once the fields that it adds or removes are in place. */
  onChange?(values: FormValues): void
  submitLabel: string
  danger?: boolean
  disabled?: boolean
  /** Buttons to show before the submit button. */
  actions?: ReactNode
  children?: ReactNode
}

export function readValues(form: HTMLFormElement): FormValues {
  const data = new FormData(form)
  return {
    text: (name) => String(data.get(name) ?? ''),
    list: (name) => data.getAll(name).map(String),
    checked: (name) => data.has(name),
    reset: () => form.reset(),
  }
}

/** To the middle, since a form's buttons can stick to the edge and cover it. */
function reveal(element: HTMLElement | null) {
  element?.scrollIntoView({ block: 'center' })
}

function explain(error: unknown, form: HTMLFormElement): { fields: FieldProblem[]; message?: string } {
  const fields = fieldProblems(error)
  const inputs = fields.map((field) => form.elements.namedItem(field.path))
  if (inputs[0] instanceof HTMLElement) {
    inputs[0].focus()
    reveal(inputs[0])
  }
  const eachHasAField = inputs.length > 0 && inputs.every((input) => input instanceof HTMLElement)
  return { fields, message: eachHasAField ? undefined : describeError(error) }
}

export function Form({ onSubmit, onChange, submitLabel, danger, disabled, actions, children }: FormProps) {
  const [busy, setBusy] = useState(false)
  const [failure, setFailure] = useState<ReturnType<typeof explain>>()
  const reportBusy = use(ReportBusy)

  useLayoutEffect(() => {
    reportBusy(busy)
    return () => reportBusy(false)
  }, [busy, reportBusy])

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    // React passes events up through portals, so a dialog's form would also submit the one that opened it.
    event.stopPropagation()
    if (busy) return
    const form = event.currentTarget
    setBusy(true)
    setFailure(undefined)
    try {
      await onSubmit(readValues(form))
      refreshQueries()
    } catch (error) {
      if (form.isConnected) setFailure(explain(error, form))
      else toast(describeError(error), 'danger')
      refreshAfterFailure(error)
    } finally {
      setBusy(false)
    }
  }

  function report({ currentTarget: form }: SyntheticEvent<HTMLFormElement>) {
    if (onChange) setTimeout(() => onChange(readValues(form)))
  }

  return (
    <form className="stack" method="post" onSubmit={submit} onChange={report} onClickCapture={report}>
      <FieldProblems value={failure?.fields ?? []}>{children}</FieldProblems>
      {failure?.message && (
        <div ref={reveal}>
          <Notice tone="danger">{failure.message}</Notice>
        </div>
      )}
      <div className="form-actions">
        {actions && <fieldset disabled={busy}>{actions}</fieldset>}
        <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={busy} disabled={disabled}>
          {submitLabel}
        </Button>
      </div>
    </form>
  )
}
