import { isIP } from 'node:net'
import { readBoolean } from '../text/boolean.ts'

/** Every source gives text, so that `"48"` and `48` are alike and a password of `007` stays whole. */
export type Written = string | Written[] | { [key: string]: Written }

export interface ValueType<Value> {
  /** Completes "It must be …". */
  allowed: string
  /** Undefined for what is not allowed. */
  read(written: Written): Value | undefined
  /** It is never quoted in a message, and can be given as `NAME_FILE`. */
  secret?: boolean
  /** An environment variable gives it as JSON. */
  nested?: boolean
}

function scalar<Value>(allowed: string, read: (text: string) => Value | undefined): ValueType<Value> {
  return { allowed, read: (written) => (typeof written === 'string' ? read(written.trim()) : undefined) }
}

/** `3.600` and `3,600` are thousands to some and fractions to others, so neither is read. */
function whole(text: string): number {
  return /^\+?\d+(_\d+)*(\.0)?$/.test(text) ? Number(text.replaceAll('_', '')) : Number.NaN
}

function within(value: number, least: number, most: number): number | undefined {
  return Number.isInteger(value) && value >= least && value <= most ? value : undefined
}

export const text = scalar('one line of text', (value) => (/\p{Cc}/u.test(value) ? undefined : value))

export const boolean = scalar('true or false', readBoolean)

/** Kept exactly as given, spaces included. */
export function secret(shortest = 1): ValueType<string> {
  return {
    allowed: shortest > 1 ? `${shortest} characters or more, as from "openssl rand -hex 32"` : 'text',
    read: (written) => (typeof written === 'string' && written.length >= shortest ? written : undefined),
    secret: true,
  }
}

export function integer(least: number, most: number): ValueType<number> {
  return scalar(`a whole number from ${least} to ${most}`, (value) => within(whole(value), least, most))
}

const units: Record<string, number> = { m: 60, h: 3600, d: 86_400 }
const tenYears = 315_360_000

function duration(value: string, usualUnit: 's' | 'h'): number {
  const [, amount = '', unit = usualUnit] = /^([+\d._]+) ?([smhd])?$/.exec(value) ?? []
  if (unit === 's') return whole(amount)
  const seconds = Number(amount || Number.NaN) * (units[unit] ?? Number.NaN)
  // Rounding to 0 would turn a short limit into none.
  return seconds > 0 ? Math.max(Math.round(seconds), 1) : seconds
}

export function seconds(least: number, most = tenYears): ValueType<number> {
  return scalar(`${least} to ${most} seconds, or that time with a unit: 90s, 15m, 12h, 30d`, (value) =>
    within(duration(value, 's'), least, most),
  )
}

/** Read as seconds. */
export const hours = scalar('a number of hours above 0 and up to 87600, such as 24 or 0.5', (value) =>
  within(duration(value, 'h'), 1, tenYears),
)

export function oneOf<const Choice extends string>(...choices: Choice[]): ValueType<Choice> {
  return scalar(`one of ${choices.join(', ')}`, (value) =>
    choices.find((choice) => choice.toLowerCase() === value.toLowerCase()),
  )
}

export const webUrl = scalar('an http:// or https:// URL, with no password, query or fragment', (value) =>
  /^https?:\/\/[^\s@?#]+$/i.test(value) && URL.canParse(value) ? value : undefined,
)

export const postgresUrl: ValueType<string> = {
  ...scalar(
    'a URL such as postgres://user:password@host/database, with # / ? in the password %-encoded',
    (value) => {
      // `pg` also takes a URL that leaves its host to `?host=`, which the URL class does not.
      const parses = URL.canParse(value.replace('@/', '@localhost/'))
      return /^postgres(ql)?:\/\/[^#]*$/i.test(value) && parses ? value : undefined
    },
  ),
  secret: true,
}

export function readList(written: Written): string[] | undefined {
  const items = typeof written === 'string' ? written.split(/[,\n]/) : written
  if (!Array.isArray(items) || !items.every((item) => typeof item === 'string')) return undefined
  return items.map((item) => item.trim()).filter(Boolean)
}

export const list: ValueType<string[]> = { allowed: 'a list, or values with commas between', read: readList }

export function nested(allowed: string): ValueType<Written> {
  return { allowed, nested: true, read: (written) => (typeof written === 'string' ? undefined : written) }
}

function isProxyRange(range: string): boolean {
  if (['loopback', 'linklocal', 'uniquelocal'].includes(range)) return true
  const [, address = '', bits = '1'] = /^([^/%]+)(?:\/(\d+))?$/.exec(range) ?? []
  const version = isIP(address)
  return version > 0 && within(Number(bits), 1, version === 4 ? 32 : 128) !== undefined
}

/** What Express's `trust proxy` takes. `1` is one proxy, not true. */
export const proxies: ValueType<boolean | number | string[]> = {
  allowed:
    'true, false, the number of proxies, or a list of IP addresses, CIDR ranges, loopback and uniquelocal',
  read(written) {
    const word = typeof written === 'string' ? written.trim() : ''
    if (/^\d+$/.test(word)) return within(Number(word), 0, 100)
    const ranges = readList(written)?.map((range) => range.toLowerCase())
    return readBoolean(word) ?? (ranges?.every(isProxyRange) ? ranges : undefined)
  },
}
