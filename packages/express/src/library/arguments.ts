import { flag, hasCode, parseInput } from '@hallpass/contract'
import {
  type AnyAuth,
  authorOf,
  type Core,
  describeIssues,
  givenId,
  notWhileImpersonating,
  type Operator,
  operator,
} from '@hallpass/core'
import * as z from 'zod'
import type { ChangeOptions } from '../options.ts'
import { type CamelKeys, camelCase } from '../wire.ts'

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

const any = z.unknown().optional()

/** For options whose values are judged later. Strict, because a misspelt `userId` would widen a call to every user. */
export function keysOnly(...names: string[]) {
  return z.strictObject(Object.fromEntries(names.map((name) => [name, any])))
}

export const changeKeys = z.strictObject({ actor: any, reason: any })

const isAuth = (actor: unknown): actor is AnyAuth =>
  typeof actor === 'object' && actor !== null && 'via' in actor

/** The app's own code may do anything. It names an actor only for the audit log. */
export function libraryActor({ actor, reason }: ChangeOptions = {}): Operator {
  const words = reason === undefined ? undefined : String(reason).slice(0, 1000)
  if (isAuth(actor)) return { ...operator(null, words), ...authorOf(actor) }
  return operator(actor === undefined ? null : givenId(actor, 'actor'), words)
}

/** The same, for a call that has no other options than these and `more`. */
export function actorFor(call: string, options: ChangeOptions | undefined, ...more: string[]): Operator {
  parseArguments(keysOnly('actor', 'reason', ...more), options ?? {}, call)
  return libraryActor(options)
}

/** For a call that creates or changes a credential, or says where a reset link goes. */
export function inPerson(actor: Operator): Operator {
  if (actor.impersonation) throw notWhileImpersonating()
  return actor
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

/**
 * Reads a call's fields by its route's schema, as a program writes them: in camelCase, with real booleans, and with
 * ids that may be numbers. An unknown key is the app's mistake. A bad value may be its user's, and is `invalid_request`.
 */
export function fieldsOf<Schema extends z.ZodObject>(schema: Schema, call: string) {
  const rules = Object.entries<z.ZodType>(schema.shape).map(([key, rule]) => {
    const isFlag = rule instanceof z.ZodOptional && rule.unwrap() === flag
    return [camelCase(key), key.endsWith('_id') ? any : isFlag ? z.boolean().optional() : rule] as const
  })
  const names = rules.map(([name]) => name)
  const [keys, values] = [keysOnly(...names), z.object(Object.fromEntries(rules))]
  return (given: unknown) => {
    const fields = parseArguments(keys, given, call)
    const parsed = parseInput(values, fields.cursor === null ? { ...fields, cursor: undefined } : fields)
    for (const name of names) if (name.endsWith('Id')) parsed[name] = narrowingId(fields, name)
    return parsed as CamelKeys<z.output<Schema>>
  }
}
