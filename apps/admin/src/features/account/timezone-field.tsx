import { useState } from 'react'
import { Field, Select } from '../../ui/field.tsx'
import { currentName, findTimezones } from '../../ui/timezones.ts'
import { count } from '../../ui/wording.ts'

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
        label="Timezone"
        value={chosen}
        size={search ? 5 : undefined}
        onChange={(event) => onChange(event.target.value || null)}
      >
        <option value="">This browser's ({local})</option>
        {[...new Set([...found, chosen || []].flat())].map((timezone) => (
          <option key={timezone} value={timezone}>
            {timezone.replaceAll('_', ' ')}
          </option>
        ))}
      </Select>
      <Field
        label="Search for a city"
        hideLabel
        type="search"
        placeholder="Search for a city"
        hint={search && `${count(found.length, 'timezone')} found`}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
    </div>
  )
}
