const spell = (value: unknown) =>
  JSON.stringify(Array.isArray(value) ? value.map((item) => JSON.stringify(item)).sort() : value)

export const isSame = (a: unknown, b: unknown) => spell(a) === spell(b)

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function reapply(before: unknown, after: unknown, latest: unknown): unknown {
  if (Array.isArray(before) && Array.isArray(after) && Array.isArray(latest)) {
    const has = (list: unknown[], item: unknown) => list.some((other) => isSame(item, other))
    const kept = latest.filter((item) => has(after, item) || !has(before, item))
    return [...kept, ...after.filter((item) => !has(before, item) && !has(kept, item))]
  }
  if (!isRecord(before) || !isRecord(after) || !isRecord(latest)) return after
  return { ...latest, ...changesOf(before, after, latest) }
}

/**
 * The fields that a form changed, from `before` to `after`. The API replaces a list or an object whole, so what was
 * added to one or removed from it is applied to `latest`, which keeps another admin's change to the same field.
 */
export function changesOf<Fields extends object>(
  before: object,
  after: Fields,
  latest: object,
): Partial<Fields> {
  const [was, now] = [new Map(Object.entries(before)), new Map(Object.entries(latest))]
  const changed = Object.entries(after).filter(([name, value]) => !isSame(value, was.get(name)))
  const entries = changed.map(([name, value]) => [name, reapply(was.get(name), value, now.get(name))])
  return Object.fromEntries(entries) as Partial<Fields>
}
