import type { Policy } from '@hallpass/contract'
import type { Auth } from '../access/auth.ts'
import type { Use } from './grant.ts'

/** What a session asks of a request besides its cookie. */
export interface Protection {
  /** Undefined lets the request in, and a promise rejects with the refusal. Nothing in between makes it wait. */
  demand(use: Use): Promise<never> | undefined
  /** When a connection that was opened at `since` must show its proof again. Both are on the database's clock. */
  lapsesAt(since: number): number
}

/** The newest rotating proof that has been used. */
export interface Rotation {
  id: string
  generation: number
  /** When it and the proofs before it were first used, newest first, in milliseconds from the session's start. */
  uses: number[]
  /** The sign-in itself set the first proof, so no honest browser has ever been without one. */
  fromStart: boolean
  holder: { ip: string | null; userAgent: string | null }
}

export interface ProtectionRow {
  rotation: Rotation | null
  device_id: string | null
  /** With no `device_id`, it is when the first session began that this one was regenerated from. */
  device_bound_at: number | null
  device_asked: boolean
  created_at: number
  now: number
}

/** A proof's id goes in its cookie's name. */
export interface Proof {
  id: string
  value: string
}

export interface Protector {
  /** Null where the policy asks for nothing. */
  protect(auth: Auth, policy: Policy, row: ProtectionRow): Protection | null
  /** For a session that is about to start: what its row holds, and what its browser gets. */
  first(sessionId: string, client: Pick<Use, 'ip' | 'userAgent'>): { rotation: Rotation; proof: Proof }
}
