import { t } from './language.ts'
/** An IP address. A long IPv6 one may break in the middle, between two groups. */
export function Address({ value, place }: { value: string | null; place?: string | null }) {
  if (!value) return <span className="muted">{t('common.unknown')}</span>
  const middle = value.length > 16 ? value.indexOf(':', value.length / 2 - 2) + 1 : 0
  return (
    <>
      <span className={middle ? 'address small' : 'address'}>
        {value.slice(0, middle)}
        <wbr />
        {value.slice(middle)}
      </span>
      {place && <div className="muted small place">{place}</div>}
    </>
  )
}
