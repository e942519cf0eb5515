import type { Policy, PolicySource, TenantConfigJson } from '@hallpass/contract'
import { RotateCcw } from 'lucide-react'
import { useState } from 'react'
import { Badge } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { Field, Select, Switch } from '../../ui/field.tsx'
import { Notice } from '../../ui/notice.tsx'
import {
  bindings,
  describe,
  inUnits,
  isStricter,
  settings,
  type Unit,
  units,
  type Value,
} from './settings.ts'

/** What has been chosen but not saved. Null is a reset. */
export type Draft = Value | null | undefined

const sourceNames: Record<PolicySource, string> = {
  tenant: 'Set here',
  option: "From the app's options",
  env: 'From the environment',
  file: 'From the settings file',
  default: 'Default',
}

interface SettingRowProps {
  name: keyof Policy
  config: TenantConfigJson
  draft: Draft
  readOnly: boolean
  onChange(draft: Draft): void
}

export function SettingRow({ name, config, draft, readOnly, onChange }: SettingRowProps) {
  const { kind, label, help, warning } = settings[name]
  const [resets, setResets] = useState(0)
  const value = draft === null ? config.inherited[name] : (draft ?? config[name])
  const source = config.sources[name]
  const floor = config.floors[name]
  const change = (next: Value) => onChange(next === config[name] ? undefined : next)
  const control = { name, label, hideLabel: true, disabled: readOnly || floor === true }

  function reset() {
    onChange(null)
    setResets(resets + 1)
  }

  return (
    <li className="setting">
      <div className="list-text">
        <div className="row">
          <strong>{label}</strong>
          {draft === undefined ? (
            <Badge tone={source === 'tenant' ? 'accent' : 'neutral'}>{sourceNames[source]}</Badge>
          ) : (
            <Badge tone="warning">Not saved</Badge>
          )}
        </div>
        <p className="muted small">
          {help}
          {floor === true && ' The operator requires this.'}
          {typeof floor === 'string' && ` The operator requires at least "${bindings[floor]}".`}
          {typeof floor === 'number' && ` The operator allows at most ${describe(kind, floor)}.`}
        </p>
      </div>
      <div className="setting-control">
        {!readOnly && source === 'tenant' && draft !== null && (
          <Button variant="ghost" size="small" icon={RotateCcw} onClick={reset}>
            <span>
              Reset <span className="visually-hidden">{label}</span> to{' '}
              {describe(kind, config.inherited[name])}
            </span>
          </Button>
        )}
        {typeof value === 'boolean' ? (
          <Switch {...control} checked={value} onChange={(event) => change(event.target.checked)} />
        ) : typeof value === 'string' ? (
          <Select {...control} value={value} onChange={(event) => change(event.target.value as typeof value)}>
            {Object.entries(bindings).map(([choice, text]) => (
              <option key={choice} value={choice}>
                {text}
              </option>
            ))}
          </Select>
        ) : (
          <Amount
            key={resets}
            control={control}
            initial={value}
            timed={kind === 'duration'}
            onChange={change}
          />
        )}
      </div>
      {warning && isStricter(value, config[name]) && <Notice tone="warning">{warning}</Notice>}
    </li>
  )
}

interface AmountProps {
  control: { name: string; label: string; hideLabel: boolean; disabled: boolean }
  initial: number
  timed: boolean
  onChange(value: number): void
}

function Amount({ control, initial, timed, onChange }: AmountProps) {
  const start = timed ? inUnits(initial) : { amount: initial, unit: 'seconds' as const }
  const [typed, setTyped] = useState({ amount: String(start.amount), unit: start.unit })

  function update(next: typeof typed) {
    setTyped(next)
    onChange(Number(next.amount) * units[next.unit])
  }

  return (
    <div className="amount">
      <Field
        {...control}
        type="number"
        min={0}
        required
        value={typed.amount}
        onChange={(event) => update({ ...typed, amount: event.target.value })}
      />
      {timed && (
        <Select
          label={`Unit of ${control.label.toLowerCase()}`}
          hideLabel
          disabled={control.disabled}
          value={typed.unit}
          onChange={(event) => update({ ...typed, unit: event.target.value as Unit })}
        >
          {Object.keys(units).map((unit) => (
            <option key={unit} value={unit}>
              {typed.amount === '1' ? unit.slice(0, -1) : unit}
            </option>
          ))}
        </Select>
      )}
    </div>
  )
}
