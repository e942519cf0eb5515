import { id, invalidField } from '@hallpass/contract'

export type GivenId = string | number

/** An id that a host passed in. An undefined one must never come to mean "everyone", or "undefined". */
export function givenId(value: unknown, name: string): string {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return String(value)
  if (typeof value !== 'string' || value === '') {
    const got = typeof value === 'object' && value !== null ? 'an object' : JSON.stringify(value)
    throw new TypeError(`${name} must be a string or a whole number, and is ${got}`)
  }
  if (!id.safeParse(value).success) throw invalidField(name, 'must be at most 255 characters, with no NUL')
  return value
}
