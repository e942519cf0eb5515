import { isDeepStrictEqual } from 'node:util'

const propertiesOf = (json: string) => new Map<string, unknown>(Object.entries(JSON.parse(json)))

/** Every request moves `expires`, and express-session lets `originalMaxAge` drift by milliseconds as it does. */
function isSameCookie(before: unknown, after: unknown): boolean {
  const { expires: _, originalMaxAge: was, ...attributes } = Object(before)
  const { expires: __, originalMaxAge: is, ...others } = Object(after)
  return Math.abs((was ?? 0) - (is ?? 0)) < 1000 && isDeepStrictEqual(attributes, others)
}

/** Applies to `stored` the top-level properties that were set or deleted between `base` and `saved`. All are JSON. */
export function mergeChanges(stored: string, base: string, saved: string): string {
  const merged = propertiesOf(stored)
  const before = propertiesOf(base)
  const after = propertiesOf(saved)
  for (const name of before.keys()) if (!after.has(name)) merged.delete(name)
  for (const [name, value] of after) {
    const isSame = name === 'cookie' ? isSameCookie : isDeepStrictEqual
    if (!isSame(before.get(name), value)) merged.set(name, value)
  }
  return JSON.stringify(Object.fromEntries(merged))
}
