/**
 * What a type or a schema allows, with no name of ours in it but the public ones. A string lists the kinds of
 * value, as `"a" | null | number`. An object has that list under `is`, and its parts under these keys:
 *
 *   .name  a member        (0)  an argument, or a part of a request    =>  a result
 *   []     an element      <0>  a type argument, as of a Promise       min, max  bounds
 *
 * A key that ends in `?` is optional.
 */
export type Shape = string | { [key: string]: Shape }

export interface Part {
  optional: boolean
  shape: Shape
}

const separator = ' | '

export function kindsOf(shape: Shape): string[] {
  const kinds = typeof shape === 'string' ? shape : shape.is
  return typeof kinds === 'string' && kinds !== '' ? kinds.split(separator) : []
}

export function partsOf(shape: Shape): Map<string, Part> {
  const entries = typeof shape === 'string' ? [] : Object.entries(shape).filter(([key]) => key !== 'is')
  return new Map(
    entries.map(([key, part]) => [key.replace(/\?$/, ''), { optional: key.endsWith('?'), shape: part }]),
  )
}

export function shapeOf(kinds: string[], parts: Iterable<[string, Part]> = []): Shape {
  const is = [...new Set(kinds)].sort().join(separator)
  const sorted = [...parts].sort(([a], [b]) => (a < b ? -1 : 1))
  if (sorted.length === 0) return is
  const entries = sorted.map(([key, { optional, shape }]) => [optional ? `${key}?` : key, shape])
  return { ...(is && { is }), ...Object.fromEntries(entries) }
}

export const required = (shape: Shape): Part => ({ optional: false, shape })

export const isBound = (key: string) => key === 'min' || key === 'max'

/** One shape for several alternatives. A member that only some of the objects have is optional. */
export function union(shapes: Shape[]): Shape {
  if (shapes.length === 1) return shapes[0] ?? ''
  const all = shapes.map(partsOf)
  const objects = shapes.filter((shape) => kindsOf(shape).includes('object')).length
  const keys = new Set(all.flatMap((parts) => [...parts.keys()]))
  const merged = [...keys].map((key): [string, Part] => {
    const found = all.flatMap((parts) => parts.get(key) ?? [])
    const optional = found.some((part) => part.optional) || (key.startsWith('.') && found.length < objects)
    const each = found.map((part) => part.shape)
    const loosest = key === 'min' ? Math.min : Math.max
    return [key, { optional, shape: isBound(key) ? String(loosest(...each.map(Number))) : union(each) }]
  })
  return shapeOf(shapes.flatMap(kindsOf), merged)
}
