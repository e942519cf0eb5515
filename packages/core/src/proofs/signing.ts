import { createHmac } from 'node:crypto'
import type { Secrets } from '../secrets/secrets.ts'

const keys = new WeakMap<Secrets, Buffer>()

/** 132 bits that only our nodes can compute. The first part names the purpose. */
export function sign(secrets: Secrets, ...parts: unknown[]): string {
  const key = keys.get(secrets) ?? secrets.keyFor('cookie proofs')
  keys.set(secrets, key)
  return createHmac('sha256', key).update(JSON.stringify(parts)).digest('base64url').slice(0, 22)
}

/** In constant time. `timingSafeEqual` would need two buffers on every request. */
export function isSame(shown: string, expected: string): boolean {
  let difference = shown.length ^ expected.length
  for (let at = 0; at < expected.length; at++) difference |= shown.charCodeAt(at) ^ expected.charCodeAt(at)
  return difference === 0
}

export function stamp(secrets: Secrets, purpose: string, content: unknown): string {
  const text = Buffer.from(JSON.stringify(content)).toString('base64url')
  return `${text}.${sign(secrets, purpose, text)}`
}

/** What `stamp` was given, if it was for this purpose. */
export function unstamp<Content>(secrets: Secrets, purpose: string, stamped: string): Content | undefined {
  const dot = stamped.indexOf('.')
  const text = stamped.slice(0, dot)
  if (!isSame(stamped.slice(dot + 1), sign(secrets, purpose, text))) return undefined
  return JSON.parse(Buffer.from(text, 'base64url').toString())
}
