import { language, t } from './language.ts'

const minute = 60_000
const hour = 60 * minute
const day = 24 * hour

/** Each unit, its length, and how many of it are too many. */
const units = [
  ['minute', minute, 60],
  ['hour', hour, 48],
  ['day', day, 60],
  ['month', 30.44 * day, 24],
  ['year', 365.25 * day, Number.POSITIVE_INFINITY],
] as const

export function relativeTime(time: number, now: number): string {
  const distance = Math.abs(time - now)
  // A moment that has just passed can seem a little ahead, by the error in the clock's correction.
  if (distance < minute) return time > now + 5000 ? t('time.soon') : t('time.justNow')
  const [unit, length] = units.find(([, length, limit]) => Math.round(distance / length) < limit) ?? units[4]
  const amount = Math.round(distance / length)
  const { locale } = language.get()
  if (locale !== 'en') {
    return new Intl.RelativeTimeFormat(locale, { style: 'short' }).format(time > now ? amount : -amount, unit)
  }
  // Intl's English is longer, and would not fit the console's tables.
  const span = `${amount} ${unit === 'minute' ? 'min' : unit === 'hour' ? 'hr' : `${unit}s`}`
  return time > now ? `in ${span}` : `${span} ago`
}

/** The timezone if this browser knows it, and otherwise undefined, which stands for its own. */
export function knownTimezone(timeZone: string | null): string | undefined {
  try {
    return timeZone ? new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone : undefined
  } catch {
    return undefined
  }
}

export function exactTime(time: number, timeZone: string | undefined): string {
  const { locale } = language.get()
  // English has many formats, and the browser knows the user's.
  return new Date(time).toLocaleString(locale === 'en' ? undefined : locale, {
    dateStyle: 'medium',
    timeStyle: 'long',
    timeZone,
  })
}

function offsetAt(time: number, timeZone: string | undefined): number {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(time)) ?? []
  return (sign === '-' ? -1 : 1) * (Number(hours) * hour + Number(minutes) * minute)
}

/** Reads the value of a `datetime-local` input as a time in this timezone, and gives it in RFC 3339. */
export function fromLocalInput(value: string, timeZone: string | undefined): string | undefined {
  const asUtc = Date.parse(`${value}Z`)
  if (!value || Number.isNaN(asUtc)) return undefined
  // The first guess can fall on the other side of a change of the clocks.
  const guess = asUtc - offsetAt(asUtc, timeZone)
  return new Date(asUtc - offsetAt(guess, timeZone)).toISOString()
}

/** The reverse: a time as a `datetime-local` input holds it, or '' for what is no time. */
export function toLocalInput(value: string, timeZone: string | undefined): string {
  const time = Date.parse(value)
  return Number.isNaN(time) ? '' : new Date(time + offsetAt(time, timeZone)).toISOString().slice(0, 16)
}
