import type { PolicyChanges, TenantConfigJson } from '@hallpass/contract'
import { Switch } from '../../ui/field.tsx'
import { Notice } from '../../ui/notice.tsx'

interface ProtectionSwitchProps {
  config: TenantConfigJson
  drafts: PolicyChanges
  readOnly: boolean
  onChange(changes: PolicyChanges): void
}

const label = 'Protect against stolen cookies'
const usualRotation = 600

/** Sets device binding and rotation together. The rows below it show each. */
export function ProtectionSwitch({ config, drafts, readOnly, onChange }: ProtectionSwitchProps) {
  function chosen<Key extends 'session_bind_device' | 'cookie_rotation'>(key: Key) {
    return drafts[key] === null ? config.inherited[key] : (drafts[key] ?? config[key])
  }
  const [binding, rotation] = [chosen('session_bind_device'), chosen('cookie_rotation')]
  const isOn = binding === 'required' || (binding !== 'off' && rotation > 0)
  const { session_bind_device: leastBinding = 'off', cookie_rotation: longestRotation = 0 } = config.floors
  const isForced = leastBinding === 'required' || (leastBinding !== 'off' && longestRotation > 0)

  function set(on: boolean) {
    const turnedOn = {
      binding: binding === 'off' ? 'when_available' : binding,
      rotation: rotation || usualRotation,
    }
    const next = on ? turnedOn : { binding: leastBinding, rotation: longestRotation }
    onChange({
      session_bind_device: next.binding === config.session_bind_device ? undefined : next.binding,
      cookie_rotation: next.rotation === config.cookie_rotation ? undefined : next.rotation,
    })
  }

  return (
    <li className="setting">
      <div className="list-text">
        <strong>{label}</strong>
        <p className="muted small">
          Binds each session to its device if the browser supports that, and otherwise detects copied cookies.
          Nobody is signed out. If subdomains share the cookie, they accept a bound session only for a few
          minutes after each visit to the one where it signed in.{isForced && ' The operator requires this.'}
        </p>
      </div>
      <div className="setting-control">
        <Switch
          label={label}
          hideLabel
          checked={isOn}
          disabled={readOnly || isForced}
          onChange={(event) => set(event.target.checked)}
        />
      </div>
      {isOn && (drafts.session_bind_device ?? drafts.cookie_rotation) !== undefined && (
        <Notice>
          This takes effect only once every node is upgraded. Version 0.1.0 still accepts a copied cookie.
        </Notice>
      )}
    </li>
  )
}
