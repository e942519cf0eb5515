import { hash, randomBytes } from 'node:crypto'
import { monotonicFactory } from 'ulid'

const ulid = monotonicFactory()

/** A public id, such as `ses_01J…`. It opens nothing. */
export function newId(prefix: string): string {
  return `${prefix}_${ulid()}`
}

/** 256 random bits, in base64url. */
export function newSecret(): string {
  return randomBytes(32).toString('base64url')
}

/** What the database holds in place of a random secret. */
export function hashSecret(secret: string): string {
  return hash('sha256', secret, 'base64url')
}
