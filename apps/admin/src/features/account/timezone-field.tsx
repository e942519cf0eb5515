import { useState } from 'react'
import { Field, Select } from '../../ui/field.tsx'
import { t } from '../../ui/language.ts'
import { currentName, findTimezones } from '../../ui/timezones.ts'

interface TimezoneFieldProps {
  /** Null for the browser's own. */
  value: string | null
  onChange(value: string | null): void
}

export function TimezoneField({ value, onChange }: TimezoneFieldProps) {
  const [search, setSearch] = useState('')
  const chosen = value ? currentName(value) : ''
  const found = findTimezones(search)
  const local = currentName(Intl.DateTimeFormat().resolvedOptions().timeZone)
  return (
    <div className="field timezone">
      <Select
        label={t('preferences.timezone')}
        value={chosen}
        size={search ? 5 : undefined}
        onChange={(event) => onChange(event.target.value || null)}
      >
        <option value="">{t('preferences.browserDefault', { name: local })}</option>
        {[...new Set([...found, chosen || []].flat())].map((timezone) => (
          <option key={timezone} value={timezone}>
            {timezone.replaceAll('_', ' ')}
          </option>
        ))}
      </Select>
      <Field
        label={t('preferences.searchCity')}
        hideLabel
        type="search"
        placeholder={t('preferences.searchCity')}
        hint={search && t('preferences.timezonesFound', { count: found.length })}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
    </div>
  )
}
