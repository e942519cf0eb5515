import type { AuditAction } from '@hallpass/contract'
import {
  type AuditListener,
  type Consumer,
  type Core,
  consume,
  type EventOf,
  type Health,
  healthOf,
  prometheusText,
} from '@hallpass/core'
import type { RequestHandler } from 'express'
import { createGuard } from './guard.ts'
import { Instance } from './instance.ts'
import { type AuditLibrary, auditLibrary } from './library/audit.ts'
import { type FactorsLibrary, factorsLibrary } from './library/factors.ts'
import { type KeysLibrary, keysLibrary } from './library/keys.ts'
import { type RequestsLibrary, requestsLibrary } from './library/requests.ts'
import { type SessionsLibrary, sessionsLibrary } from './library/sessions.ts'
import { type TenantsLibrary, tenantsLibrary } from './library/tenants.ts'
import { type TokensLibrary, tokensLibrary } from './library/tokens.ts'
import { routerUrl, type UsersLibrary, usersLibrary } from './library/users.ts'
import { type VerifyLibrary, verifyLibrary } from './library/verify.ts'
import { type LiveLibrary, liveLibrary } from './live/library.ts'
import { createMiddleware } from './middleware.ts'
import type { MiddlewareOptions, Requirement } from './options.ts'
import { createRouter } from './router.ts'
import { type StoreLibrary, storeLibrary } from './store/library.ts'
import { assertCalled } from './uncalled.ts'

export interface Hallpass extends RequestsLibrary, VerifyLibrary, TokensLibrary, StoreLibrary, LiveLibrary {
  /** Resolves when the database is set up. It waits out an outage, and rejects for a fault that needs fixing. */
  readonly ready: Promise<void>
  /** Sets `req.auth`, or null, and refuses cross-origin writes that carry a session cookie. */
  middleware(options?: MiddlewareOptions): RequestHandler
  /** Refuses a request, with the reason, unless it meets the requirement. */
  require(requirement?: Requirement): RequestHandler
  /** The JSON API and the pages, for any mount path. */
  router(): RequestHandler
  readonly sessions: SessionsLibrary
  readonly users: UsersLibrary
  readonly factors: FactorsLibrary
  readonly keys: KeysLibrary
  readonly tenants: TenantsLibrary
  readonly audit: AuditLibrary
  /** Hears an audit action, or `*` for all, on the node that made the change. Gives a function that stops. */
  on<Action extends AuditAction>(action: Action, listener: (event: EventOf<Action>) => unknown): () => void
  on(action: AuditAction | '*', listener: AuditListener): () => void
  /**
   * Hears each matching event at least once, on one of the nodes that use this name, whichever process made the
   * change. If the handler throws, it is tried again for three days. Gives a function that stops on this node.
   */
  consume<Action extends AuditAction = AuditAction>(
    name: string,
    actions: Action | readonly Action[],
    handler: Consumer<Action>,
  ): () => void
  consume(
    name: string,
    actions: '*' | readonly (AuditAction | '*')[],
    handler: Consumer<AuditAction>,
  ): () => void
  /** For a readiness probe. It never rejects. */
  health(): Promise<Health>
  /** This node's metrics, in Prometheus's text format. */
  metrics(): string
  /** Writes what is pending and lets the process exit. The host's own pool stays open. */
  close(): Promise<void>
}

/** The public face of a core. The server and tests make the core themselves, to keep hold of it. */
export function hallpassOver(core: Core): Hallpass {
  const instance = new Instance(core)
  core.mail.routerUrl = () => routerUrl(instance)
  return {
    get ready() {
      return core.ready
    },
    middleware: (options) => createMiddleware(instance, options),
    require: (requirement) => createGuard(instance, requirement),
    router(given?: unknown) {
      assertCalled(given, 'router')
      return createRouter(instance)
    },
    ...requestsLibrary(instance),
    ...verifyLibrary(instance),
    ...tokensLibrary(instance),
    ...storeLibrary(instance),
    ...liveLibrary(instance),
    sessions: sessionsLibrary(core),
    users: usersLibrary(instance),
    factors: factorsLibrary(core),
    keys: keysLibrary(instance),
    tenants: tenantsLibrary(instance),
    audit: auditLibrary(instance),
    on: (action: string, listener: (event: never) => unknown) =>
      core.events.on(action, listener as AuditListener),
    consume: (name: string, actions: string | readonly string[], handler: Consumer<never>) =>
      consume(core, name, actions, handler as Consumer<AuditAction>),
    health: () => healthOf(core),
    metrics: () => prometheusText(core),
    close: () => core.close(),
  }
}
