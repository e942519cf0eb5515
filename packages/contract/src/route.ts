import type * as z from 'zod'
import type { Permission } from './permissions.ts'

/** One row of the route table. The router enforces all of it before a handler runs. */
export interface Route {
  summary: string
  /** Anyone, anyone signed in, or someone who holds this permission. */
  access: 'public' | 'signed_in' | Permission
  /** Refuses API keys. */
  sessionOnly?: true
  /** Needs a `tenant_scope` of `all`. */
  allTenants?: true
  /** Needs a recent sign-in: always, where the tenant's `reauth_to_revoke` is on, or under `reauth.full`. */
  recentAuth?: 'always' | 'to_revoke' | 'if_full'
  /** Open to a session that must first change its password or enrol a second factor. */
  whilePending?: true
  /** Open to an admin who is viewing as a user. Every other route that needs a credential refuses them. */
  whileImpersonating?: true
  /** Answers 404 under `users: 'host'`. */
  builtinOnly?: true
  /** Takes a secret in its body, so TLS and the origin are checked even with no cookie. */
  signIn?: true
  /** Called from another site by design, and authenticated by what it carries. */
  csrfExempt?: true
  /** Only our own pages call it, so it may change between releases. */
  internal?: true
  params?: z.ZodObject
  query?: z.ZodObject
  /** An empty value in the query is validated, and not taken for none. */
  keepsEmptyQuery?: true
  body?: z.ZodType
  /** The body may also be `application/x-www-form-urlencoded`. */
  form?: true
  /** The media type of a body that the handler reads itself. */
  consumes?: string
  /** Raises the body's limit from the default of 64 kB. */
  maxBodyBytes?: number
  /** The JSON answer. With neither this nor `produces`, or where an optional one is left out, the answer is 204. */
  response?: z.ZodType
  status?: 201 | 202
  /** The media types of an answer that the handler writes itself. */
  produces?: readonly string[]
}

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'

/** Routes by `METHOD /path/{param}`, relative to the router's mount. */
export type RouteTable = Record<`${HttpMethod} /${string}`, Route>

export function defineRoutes<const Table extends RouteTable>(table: Table): Table {
  return table
}

type Part = 'params' | 'query' | 'body' | 'response'

/** A part of a route as it is on the wire. */
export type Sent<R, P extends Part> = R extends Record<P, infer Schema> ? z.input<Schema> : undefined

/** A part of a route after validation. */
export type Parsed<R, P extends Part> = R extends Record<P, infer Schema> ? z.output<Schema> : undefined
