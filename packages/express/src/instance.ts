import type { IncomingMessage } from 'node:http'
import type { Core } from '@hallpass/core'
import { Connection } from './http/connection.ts'
import { dictionaryModeHelps } from './http/dictionary-mode.ts'
import { Mount } from './http/mount.ts'
import { proxyTrust } from './http/proxy-trust.ts'
import { SessionCookies } from './http/session-cookies.ts'
import { Identities } from './identities.ts'
import { StoreBridge } from './store/bridge.ts'

/** What the middleware, guards and router of one `createHallpass` share. */
export class Instance {
  readonly cookies: SessionCookies
  readonly mount: Mount
  readonly identities: Identities
  readonly store: StoreBridge
  readonly usesDictionaryMode: boolean
  /** Cross-origin requests that the host's `csrfExempt` let through. */
  readonly csrfExempt = new WeakSet<IncomingMessage>()
  private readonly trustOf = proxyTrust()
  private readonly warned = new Set<string>()

  constructor(readonly core: Core) {
    this.cookies = new SessionCookies(core)
    this.usesDictionaryMode = dictionaryModeHelps && core.config.dictionaryMode
    this.mount = new Mount(core.config)
    this.identities = new Identities(this)
    this.store = new StoreBridge((message) => this.warnOnce(message))
  }

  connection(req: IncomingMessage): Connection {
    const connection = new Connection(req, this.trustOf)
    if (connection.viaUntrustedProxy) {
      this.warnOnce(
        'X-Forwarded headers arrived from a proxy that is not trusted, and were ignored. ' +
          "If it is yours, set 'trust proxy' (TRUST_PROXY).",
      )
    }
    return connection
  }

  warnOnce(message: string): void {
    if (this.warned.has(message)) return
    this.warned.add(message)
    this.core.logger.warn({}, message)
  }
}
