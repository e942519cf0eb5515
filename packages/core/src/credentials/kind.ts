import type { Via } from '../access/auth.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { Channel, Grant, Use } from './grant.ts'

/** One way of showing who a request is from. */
export interface CredentialKind {
  readonly channel: Channel
  /** The header that holds it, if it is neither a cookie nor a bearer token. */
  readonly header?: string
  /** Whether a value on its channel looks like one. It runs on every request, so it must be cheap. */
  recognises(value: string): boolean
  /** Verifies it, and reads afresh what it opens. */
  read(value: string): Promise<Grant>
  /** For one that rests on a row of its own, and not on a session. */
  readonly standalone?: { via: Via; source: Source }
}

/** The rows that credentials rest on. An id opens nothing: these are for a credential that was already shown. */
export interface Source {
  byId(id: string): Promise<Grant>
  /** Reads it in a transaction, and keeps it from being revoked until that ends. */
  hold(tx: Transaction, id: string): Promise<Grant>
  /** Notes a request, in memory. */
  note(grant: Grant, use: Use): void
}
