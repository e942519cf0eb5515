import type { Policy } from '@hallpass/contract'
import type { AnyAuth, Pending } from '../access/auth.ts'
import type { Cacheable } from '../revocation/cache.ts'
import type { Protection } from './protection.ts'

/** Where a credential arrived. The same string means nothing on another channel. */
export type Channel = string

/** What is judged of a session on every request. */
export interface SessionState {
  readonly id: string
  /** Where the policy binds the session to them, the address and user agent that it began with. */
  readonly boundIp: string | null | undefined
  readonly boundAgent: string | null | undefined
  readonly protection: Protection | null
  /** Only in an impersonation: the admin's own session, whose activity this is too. */
  readonly behind?: Grant
  /** On the database's clock. */
  lastActiveAt: number
}

/** An access token's `iat` and `exp`, in milliseconds. */
export interface TokenLife {
  readonly issuedAt: number
  readonly expiresAt: number
}

/** The ids of the rows that a credential rests on. */
export function subjectsOf({ session, key, user, tenantId, impersonator }: AnyAuth): string[] {
  const own = [session?.id, key?.id, user?.id, tenantId].filter((id) => id !== undefined)
  return impersonator ? [...own, impersonator.sessionId, impersonator.id, impersonator.tenantId] : own
}

/** A verified credential, as the cache holds it. About a hundred thousand must fit there, so each field counts. */
export class Grant<Who extends AnyAuth = AnyAuth> implements Cacheable {
  readonly auth: Who
  readonly policy: Readonly<Policy>
  readonly pending: Pending | null
  readonly session: SessionState | null
  /** The database's time when it was read. */
  readonly asOf: number
  readonly validUntil: number
  readonly weight: number
  readonly token?: TokenLife

  constructor(parts: Omit<Grant<Who>, 'subjects' | 'forToken'>) {
    this.auth = parts.auth
    this.policy = parts.policy
    this.pending = parts.pending
    this.session = parts.session
    this.asOf = parts.asOf
    this.validUntil = parts.validUntil
    this.weight = parts.weight
    this.token = parts.token
  }

  get subjects(): readonly string[] {
    return subjectsOf(this.auth)
  }

  /** The same session, as shown by an access token. */
  forToken(token: TokenLife): Grant<Who> {
    const validUntil = Math.min(this.validUntil, token.expiresAt)
    return new Grant({ ...this, token, validUntil, weight: this.weight + 72 })
  }
}

/** The request that a credential came with. */
export interface Use {
  readonly ip: string | null
  readonly userAgent: string | undefined
  readonly method: string
  /** With its query string. */
  readonly url: string
  /** No person made it, so it does not count as activity. */
  readonly passive: boolean
  /** The same object for as long as the request lasts. */
  readonly message: { readonly headers: { readonly cookie?: string } }
}
