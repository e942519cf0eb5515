import { readBoolean } from '../text/boolean.ts'
import { letters } from '../text/suggest.ts'

export type Fields = Record<string, unknown>

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `NULL` and `\N` are how database clients export a missing value. */
export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return ['', 'NULL', '\\N'].includes(value.trim())
  return value === null || value === undefined
}

export function written(value: unknown): string {
  return typeof value === 'string' ? value.trim() : (JSON.stringify(value) ?? '')
}

/** A word that names a kind, whatever its letter case and punctuation. */
export function keyword(value: unknown): string {
  return letters(written(value).normalize('NFKC'))
}

/** A cell or a string may hold JSON. */
export function unpacked(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value
  try {
    return JSON.parse(value)
  } catch {
    return value
  }
}

export function objectIn(value: unknown): Fields {
  const object = unpacked(value)
  return isObject(object) ? object : {}
}

export function objectsIn(value: unknown): Fields[] {
  const list = unpacked(value)
  return Array.isArray(list) ? list.filter(isObject) : []
}

/** Whether a value says more than "no" or "none". */
export function isSet(value: unknown): boolean {
  const text = written(value)
  return !isEmpty(value) && !['[]', '{}', 'null'].includes(text) && readBoolean(text) !== false
}

const isoTime = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/

/** In milliseconds: ISO 8601 as databases write it, a Unix time, or MongoDB's `$date`. UTC unless it says. */
export function readTime(value: unknown): number | undefined {
  if (isObject(value)) return readTime(value.$date ?? value.$numberLong)
  const text = written(value)
  if (text === 'infinity') return Number.POSITIVE_INFINITY
  if (/^\d{9,11}$/.test(text)) return Number(text) * 1000
  if (/^\d{12,15}$/.test(text)) return Number(text)
  const [, day, time = '00:00', zone = 'Z'] = isoTime.exec(text) ?? []
  const offset = zone === 'UTC' ? 'Z' : zone.replace(/^[+-]\d\d$/, '$&:00')
  return (day && Date.parse(`${day}T${time}${offset}`)) || undefined
}

/** A yes or no, or the time at which it became so. Such a time need not be understood, so any order will do. */
export function readHappened(value: unknown): boolean | undefined {
  const text = written(value)
  // What MySQL, Go and .NET write for no time.
  if (/^(0000-00-00|0001-01-01)/.test(text)) return false
  if (readTime(value) !== undefined || /^\d{1,4}[./-]\d\d?[./-]\d{2,4}\b/.test(text)) return true
  return readBoolean(text)
}
