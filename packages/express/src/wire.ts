import type { SessionWithUserJson } from '@hallpass/contract'
import type { Session } from '@hallpass/core'

type Snake<Key extends string> = Key extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}${Snake<Rest>}`
  : Key

type WireValue<Value> = Value extends Date ? string : Value

type Wire<T> = { [Key in keyof T & string as Snake<Key>]: WireValue<T[Key]> }

/** An object as the API writes it: snake_case keys and RFC 3339 times, one level deep. */
export function toWire<T extends object>(value: T): Wire<T> {
  const entries = Object.entries(value).map(([key, part]) => [
    key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    part instanceof Date ? part.toISOString() : part,
  ])
  return Object.fromEntries(entries)
}

export function sessionWithUserJson(session: Session, currentId: string | undefined): SessionWithUserJson {
  const { userId: _, client, ...rest } = session
  return { ...toWire(rest), client: toWire(client), current: session.id === currentId }
}

export function sessionJson(session: Session, currentId: string | undefined) {
  const { user: _, ...json } = sessionWithUserJson(session, currentId)
  return json
}

type Camel<Key> = Key extends `${infer First}_${infer Rest}` ? `${First}${Capitalize<Camel<Rest>>}` : Key

export type CamelKeys<T> = { [Key in keyof T as Camel<Key>]: T[Key] }

export const camelCase = (key: string) => key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase())
