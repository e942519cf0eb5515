import { hasCode } from '@hallpass/contract'
import { type Core, describeIssues, givenId, type Operator, operator } from '@hallpass/core'
import type * as z from 'zod'
import type { ChangeOptions } from '../options.ts'

/** A mistake in the host's code, unlike bad input from its users, is a `TypeError`. */
export function parseArguments<Schema extends z.ZodType>(
  schema: Schema,
  given: unknown,
  call: string,
): z.output<Schema> {
  const result = schema.safeParse(given)
  if (result.success) return result.data
  throw new TypeError(`Invalid option for ${call}(): ${describeIssues(result.error)}`)
}

/** The host's own code may do anything. It names an actor only for the audit log. */
export function libraryActor({ actor, reason }: ChangeOptions = {}): Operator {
  const id = actor === undefined ? null : givenId(actor, 'actor')
  return operator(id, reason === undefined ? undefined : String(reason).slice(0, 1000))
}

/** An id that narrows a call. Left out it narrows nothing, but an undefined one throws. */
export function narrowingId<Key extends string>(
  options: Partial<Record<Key, unknown>>,
  key: Key,
): string | undefined {
  return key in options ? givenId(options[key], key) : undefined
}

/** Makes each method wait until the database is set up, and reject rather than throw. */
export function whenReady<Methods extends object>(
  { readiness }: Pick<Core, 'readiness'>,
  methods: Methods,
): Methods {
  const waiting = Object.entries(methods).map(([name, method]) => [
    name,
    async (...args: unknown[]) => {
      await readiness.wait()
      return method(...args)
    },
  ])
  return Object.fromEntries(waiting)
}

export function unlessNotFound<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (hasCode(error, 'not_found')) return fallback
    throw error
  }
}
