import { ChevronDown, Eye, EyeOff } from 'lucide-react'
import { type ComponentProps, type ReactNode, use, useId, useState } from 'react'
import { Button } from './button.tsx'
import { FieldProblems } from './form.tsx'
import { t } from './language.ts'
import { plainProblem } from './wording.ts'

interface Labelled {
  label: string
  /** Keeps the label for screen readers only, as in a toolbar. */
  hideLabel?: boolean
  hint?: ReactNode
  name?: string
}

/** Ties a control to its label, its hint and what the server said about it. */
function useLabelling<Props extends Labelled>({ label, hideLabel, hint, ...rest }: Props) {
  const id = useId()
  const problem = use(FieldProblems).find((field) => field.path === rest.name)?.message
  const note = problem ? plainProblem(problem) : hint
  return {
    control: {
      ...rest,
      id,
      'aria-invalid': problem ? true : undefined,
      'aria-describedby': note ? `${id}-note` : undefined,
    },
    label: (
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
    ),
    note: note && (
      <p id={`${id}-note`} className={problem ? 'field-problem' : 'field-hint'} aria-live="polite">
        {note}
      </p>
    ),
  }
}

type InputProps = Labelled & ComponentProps<'input'>

export function Field(props: InputProps) {
  const { control, label, note } = useLabelling(props)
  return (
    <div className="field">
      {label}
      <input className="input" autoCapitalize="none" spellCheck={false} {...control} />
      {note}
    </div>
  )
}

export function PasswordField(props: InputProps) {
  const { control, label, note } = useLabelling(props)
  const [shown, setShown] = useState(false)
  return (
    <div className="field">
      {label}
      <div className="adorned">
        <input
          className="input"
          type={shown ? 'text' : 'password'}
          autoCapitalize="none"
          spellCheck={false}
          {...control}
        />
        <Button
          variant="ghost"
          size="small"
          icon={shown ? EyeOff : Eye}
          aria-label={shown ? t('common.hideTyped') : t('common.showTyped')}
          onClick={() => setShown(!shown)}
        />
      </div>
      {note}
    </div>
  )
}

export function TextArea(props: Labelled & ComponentProps<'textarea'>) {
  const { control, label, note } = useLabelling(props)
  return (
    <div className="field">
      {label}
      <textarea className="input" rows={4} spellCheck={false} {...control} />
      {note}
    </div>
  )
}

/** Takes `<option>` children. */
export function Select(props: Labelled & ComponentProps<'select'>) {
  const { control, label, note } = useLabelling(props)
  return (
    <div className="field">
      {label}
      <div className="adorned">
        <select className="input" {...control} />
        <ChevronDown />
      </div>
      {note}
    </div>
  )
}

/** With `type="radio"`, a radio button. */
export function Checkbox(props: InputProps) {
  const { control, label, note } = useLabelling(props)
  return (
    <div className="toggle">
      <input type="checkbox" {...control} />
      {label}
      {note}
    </div>
  )
}

export function Switch(props: InputProps) {
  return <Checkbox role="switch" {...props} />
}

export function FieldGroup({ label, children }: { label: string; children: ReactNode }) {
  return (
    <fieldset className="field">
      <legend className="field-label">{label}</legend>
      {children}
    </fieldset>
  )
}
