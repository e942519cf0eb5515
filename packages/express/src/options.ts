import type { AnyAuth, Via } from '@hallpass/core'
import type { Request } from 'express'

type OneOrMore<T> = T | readonly T[]

export interface MiddlewareOptions {
  /** Routes that other sites may post to with the user's cookie: whole paths, patterns, or a test. */
  csrfExempt?: OneOrMore<string | RegExp> | ((req: Request) => boolean)
}

export interface Requirement {
  /** Any one of these. */
  role?: OneOrMore<string>
  /** All of these. */
  permission?: OneOrMore<string>
  /** A sign-in or reauthentication within this many seconds. */
  recentAuth?: number
  /** A user whose email address is verified. Anyone else gets 403, with the reason `email_unverified`. */
  verifiedEmail?: boolean
  /** `false` refuses an admin who is viewing as a user. `recentAuth` does that too. */
  impersonation?: boolean
  /** By default `cookie`, `token` and `personal_key`. */
  via?: OneOrMore<Via>
}

export interface SignInOptions {
  /** When the host read what it checked the user against. A revoke-all or role change since then refuses the sign-in. */
  checkedAt?: Date | number
}

export interface IssueTokensOptions extends SignInOptions {
  /** Which of your apps this is. It becomes the token's `client_id`. */
  clientId?: string
  /** What the user's device list shows, such as "Kitchen tablet". */
  deviceName?: string
}

/** What every change takes, for the audit log. */
export interface ChangeOptions {
  /** Whoever asked for it: their id, or what `get(req)` gave, which in an impersonation names both people and changes no credential. */
  actor?: string | number | AnyAuth
  reason?: string
}
