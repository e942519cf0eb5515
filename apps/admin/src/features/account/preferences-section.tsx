import type { Preferences } from '@hallpass/contract'
import { useMutation } from '@tanstack/react-query'
import { Monitor, Moon, Sun } from 'lucide-react'
import { useLayoutEffect, useState } from 'react'
import { api } from '../../shell/api.ts'
import { applyAppearance } from '../../shell/appearance.ts'
import { served } from '../../shell/served.ts'
import { checkSession } from '../../shell/session.ts'
import { useViewer } from '../../shell/viewer.ts'
import { describeError } from '../../ui/errors.ts'
import { FieldGroup } from '../../ui/field.tsx'
import { t } from '../../ui/language.ts'
import { Section } from '../../ui/page.tsx'
import { toast } from '../../ui/toast.tsx'
import { LanguageField } from './language-field.tsx'
import { TimezoneField } from './timezone-field.tsx'
import './preferences.css'

const themes = [
  { theme: 'system', Icon: Monitor },
  { theme: 'light', Icon: Sun },
  { theme: 'dark', Icon: Moon },
] as const

const palettes = ['indigo', 'teal', 'rose', 'amber'] satisfies Preferences['palette'][]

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
    <Section title={t('preferences.title')} description={t('preferences.description')}>
      <div className="card columns preferences">
        <LanguageField value={preferences.locale} onChange={(locale) => change({ locale })} />
        <TimezoneField value={preferences.timezone} onChange={(timezone) => change({ timezone })} />
        <FieldGroup label={t('preferences.theme')}>
          <div className="choices">
            {themes.map(({ theme, Icon }) => (
              <label key={theme} className="button">
                <input
                  type="radio"
                  name="theme"
                  checked={preferences.theme === theme}
                  onChange={() => change({ theme })}
                />
                <Icon />
                {t(`preferences.theme.${theme}`)}
              </label>
            ))}
          </div>
        </FieldGroup>
        {!served.colors && (
          <FieldGroup label={t('preferences.palette')}>
            <div className="choices">
              {palettes.map((palette) => (
                <label
                  key={palette}
                  className="button swatch"
                  data-palette={palette}
                  title={t(`preferences.palette.${palette}`)}
                >
                  <input
                    type="radio"
                    name="palette"
                    aria-label={t(`preferences.palette.${palette}`)}
                    checked={preferences.palette === palette}
                    onChange={() => change({ palette })}
                  />
                </label>
              ))}
            </div>
          </FieldGroup>
        )}
      </div>
    </Section>
  )
}
