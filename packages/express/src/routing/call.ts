import type { Parsed, Sent } from '@hallpass/contract'
import type { Actor, AnyAuth, Auth, AuthSession, Core, Grant, Viewer } from '@hallpass/core'
import type { Request, Response } from 'express'
import type { Instance } from '../instance.ts'

type AuthFor<R> = R extends { sessionOnly: true }
  ? Auth & { session: AuthSession }
  : R extends { access: 'signed_in' }
    ? Auth
    : AnyAuth

/** `actor` is for a change and `viewer` for a read. A public route gets neither. */
type Caller<R> = R extends { access: 'public' }
  ? unknown
  : { actor: Actor; viewer: Viewer; auth: AuthFor<R>; grant: Grant; credential: string }

/** What a handler gets, once all that its route declares has been enforced. */
export type Call<R> = Caller<R> & {
  core: Core
  instance: Instance
  req: Request
  res: Response
  ip: string | null
  /** The language for mail about what this request does. */
  locale: string | undefined
  params: Parsed<R, 'params'>
  query: Parsed<R, 'query'>
  body: Parsed<R, 'body'>
}

/** A handler gives its route's `response`. With `produces` it writes the answer itself. */
export type Handlers<Table> = {
  [Key in keyof Table]: (
    call: Call<Table[Key]>,
  ) => Promise<Table[Key] extends { response: unknown } ? Sent<Table[Key], 'response'> : unknown>
}
