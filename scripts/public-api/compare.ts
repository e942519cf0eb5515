import { isDeepStrictEqual } from 'node:util'
import { isBound, kindsOf, partsOf, type Shape } from './shape.ts'

/** Whether a user's program passes the value in, gets it back, or only names its type. */
type Flow = 'in' | 'out' | 'named'

const opposite = { in: 'out', out: 'in', named: 'named' } as const

function primitiveOf(kind: string): string | undefined {
  if (kind.startsWith('"')) return 'string'
  if (kind === 'true' || kind === 'false') return 'boolean'
  return kind === 'integer' || /^-?\d/.test(kind) ? 'number' : undefined
}

function allows(kinds: string[], kind: string): boolean {
  const wider = ['unknown', primitiveOf(kind), kind === 'array' && 'readonly array']
  return kinds.some((each) => each === kind || wider.includes(each))
}

function kindProblems(before: string[], after: string[], flow: Flow): string[] {
  const lost = before.filter((kind) => !allows(after, kind))
  if (flow !== 'out') return lost.map((kind) => `no longer allows ${kind}`)
  // A list of codes may grow, but a program that compares with one of them needs it to stay.
  const isCode = (kind: string) => kind.startsWith('"')
  const gained = after.filter((kind) => !allows(before, kind) && !(isCode(kind) && before.some(isCode)))
  return [
    ...lost.filter(isCode).map((kind) => `is never ${kind}`),
    ...gained.map((kind) => `may now be ${kind}`),
  ]
}

/**
 * How `after` would break a program that was written against `before`. `handedBack` are the shapes that a program
 * passes in only after getting them from us, so that a new member costs it nothing.
 */
export function breakingChanges(before: Shape, after: Shape, handedBack: Shape[] = []): string[] {
  const problems: string[] = []

  function compare(old: Shape, now: Shape, given: Flow, path: string): void {
    const flow = given === 'in' && handedBack.some((shape) => isDeepStrictEqual(shape, old)) ? 'named' : given
    const report = (key: string, problem: string) => problems.push(`${`${path} ${key}`.trim()} ${problem}`)
    for (const problem of kindProblems(kindsOf(old), kindsOf(now), flow)) report('', problem)
    if (flow === 'in' && kindsOf(now).includes('unknown')) return

    const [oldParts, newParts] = [partsOf(old), partsOf(now)]
    const flowOf = (key: string) =>
      key.startsWith('type ') ? 'named' : key.startsWith('(') ? opposite[flow] : flow
    for (const [key, was] of oldParts) {
      if (isBound(key)) continue
      const part = newParts.get(key)
      if (!part) {
        report(key, 'was removed')
        continue
      }
      if (flowOf(key) === 'in' && was.optional && !part.optional) report(key, 'is now required')
      if (flowOf(key) === 'out' && !was.optional && part.optional) report(key, 'may now be missing')
      compare(was.shape, part.shape, flowOf(key), `${path} ${key}`)
    }

    for (const [key, { optional, shape }] of newParts) {
      const was = oldParts.get(key)?.shape
      if (flowOf(key) !== 'in') continue
      if (isBound(key)) {
        const isTighter = key === 'min' ? Number(shape) > Number(was) : Number(shape) < Number(was)
        if (was === undefined || isTighter) report(key, `is now ${shape}`)
      } else if (was === undefined && !optional) {
        // Where no object was allowed before, the whole object is an addition.
        const kind = key.startsWith('.') ? 'object' : 'function'
        if (/^[.(]/.test(key) && kindsOf(old).includes(kind)) report(key, 'is new and required')
      }
    }
  }

  compare(before, after, 'out', '')
  return problems
}
