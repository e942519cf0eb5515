import type { Preferences } from '@hallpass/contract'
import { useMutation } from '@tanstack/react-query'
import { Monitor, Moon, Sun } from 'lucide-react'
import { useLayoutEffect, useState } from 'react'
import { api } from '../../shell/api.ts'
import { applyAppearance } from '../../shell/appearance.ts'
import { checkSession } from '../../shell/session.ts'
import { useViewer } from '../../shell/viewer.ts'
import { describeError } from '../../ui/errors.ts'
import { FieldGroup } from '../../ui/field.tsx'
import { Section } from '../../ui/page.tsx'
import { toast } from '../../ui/toast.tsx'
import { TimezoneField } from './timezone-field.tsx'
import './preferences.css'

const themes = [
  { theme: 'system', label: 'System', Icon: Monitor },
  { theme: 'light', label: 'Light', Icon: Sun },
  { theme: 'dark', label: 'Dark', Icon: Moon },
] as const

const paletteNames: Record<Preferences['palette'], string> = {
  indigo: 'Indigo',
  teal: 'Teal',
  rose: 'Rose',
  amber: 'Amber',
}
const palettes = Object.keys(paletteNames) as Preferences['palette'][]

/** Shows a choice at once, and takes it back if it cannot be saved. */
function usePreferences() {
  const saved = useViewer().user.preferences
  const [unsaved, setUnsaved] = useState<Partial<Preferences>>()
  const { mutate } = useMutation({
    // One at a time, so that the last choice is the one that is kept.
    scope: { id: 'preferences' },
    mutationFn: (body: Partial<Preferences>) => api('PATCH /v2/auth/preferences', { body }),
    onSuccess: () => checkSession(),
    onError: (error) => toast(describeError(error), 'danger'),
  })
  const shown = { ...saved, ...unsaved }
  const { theme, palette } = shown
  useLayoutEffect(() => applyAppearance({ theme, palette }), [theme, palette])

  function change(changes: Partial<Preferences>) {
    setUnsaved({ ...unsaved, ...changes })
    mutate(changes, { onSettled: () => setUnsaved(undefined) })
  }

  return [shown, change] as const
}

export function PreferencesSection() {
  const [preferences, change] = usePreferences()
  return (
    <Section title="Preferences" description="These follow you to every browser that you sign in from.">
      <div className="card columns preferences">
        <TimezoneField value={preferences.timezone} onChange={(timezone) => change({ timezone })} />
        <FieldGroup label="Theme">
          <div className="choices">
            {themes.map(({ theme, label, Icon }) => (
              <label key={theme} className="button">
                <input
                  type="radio"
                  name="theme"
                  checked={preferences.theme === theme}
                  onChange={() => change({ theme })}
                />
                <Icon />
                {label}
              </label>
            ))}
          </div>
        </FieldGroup>
        <FieldGroup label="Palette">
          <div className="choices">
            {palettes.map((palette) => (
              <label
                key={palette}
                className="button swatch"
                data-palette={palette}
                title={paletteNames[palette]}
              >
                <input
                  type="radio"
                  name="palette"
                  aria-label={paletteNames[palette]}
                  checked={preferences.palette === palette}
                  onChange={() => change({ palette })}
                />
              </label>
            ))}
          </div>
        </FieldGroup>
      </div>
    </Section>
  )
}
