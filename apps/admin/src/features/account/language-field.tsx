import { served } from '../../shell/served.ts'
import { Select } from '../../ui/field.tsx'
import { t } from '../../ui/language.ts'

/** In the language itself, so that someone who cannot read the page finds theirs. */
function ownName(locale: string): string {
  const name = new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? locale
  return name.charAt(0).toLocaleUpperCase(locale) + name.slice(1)
}

interface LanguageFieldProps {
  /** None for the browser's own. */
  value: string | null | undefined
  onChange(value: string | null): void
}

export function LanguageField({ value, onChange }: LanguageFieldProps) {
  if (served.locales.length < 2) return null
  return (
    <Select
      label={t('preferences.language')}
      value={value ?? ''}
      onChange={(event) => onChange(event.target.value || null)}
    >
      <option value="">{t('preferences.browserDefault', { name: ownName(served.locale) })}</option>
      {served.locales.map((locale) => (
        <option key={locale} value={locale} lang={locale}>
          {ownName(locale)}
        </option>
      ))}
    </Select>
  )
}
