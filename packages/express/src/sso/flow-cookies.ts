import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ErrorDetails } from '@hallpass/contract'
import { type Flow, flowLifetimeSeconds, openFlow, type Provider, sealFlow } from '@hallpass/core'
import { parse, serialize } from 'cookie'
import { cookieValues } from '../http/cookies.ts'
import { setCookieLines } from '../http/late-answers.ts'
import type { Instance } from '../instance.ts'

/** For all of a browser's flows together. Abandoned ones must not push its headers past a server's limit. */
const mostBytes = 5000
const challengeContext = 'sso challenge'
const challengeSeconds = 300

/** The short cookies of one request's browser. Each flow has its own, so that several tabs can sign in at once. */
export class FlowCookies {
  private readonly secure: boolean
  private readonly prefix: string

  constructor(
    private readonly instance: Instance,
    private readonly req: IncomingMessage,
    private readonly res: ServerResponse,
  ) {
    this.secure = instance.cookies.isSecure(instance.connection(req))
    this.prefix = `${this.secure ? '__Host-' : ''}${instance.core.config.cookie.name}_sso_`
  }

  keep(provider: Provider, flow: Flow): void {
    const value = sealFlow(this.instance.core, provider.id, flow)
    this.makeRoom(value.length)
    // A SAML answer is a POST from another site. Without Secure there is no None, and the callback resumes instead.
    const sameSite = provider.type === 'saml' && this.secure ? 'none' : 'lax'
    this.set(flow.state, value, flowLifetimeSeconds, sameSite)
  }

  find(provider: Provider, state: string): Flow | undefined {
    return cookieValues(this.req.headers.cookie, this.prefix + state)
      .map((value) => openFlow(this.instance.core, provider.id, state, value))
      .find(Boolean)
  }

  /** Whether the browser has begun any sign-in that it has not finished. */
  hasAny(): boolean {
    return this.req.headers.cookie?.includes(this.prefix) ?? false
  }

  drop({ state }: Pick<Flow, 'state'>): void {
    this.set(state, '', 0, 'lax')
  }

  /** Hands a second-factor challenge to the sign-in page, with no credential in a URL. */
  keepChallenge({ challenge, methods }: ErrorDetails): void {
    const sealed = this.instance.core.secrets.seal(JSON.stringify({ challenge, methods }), challengeContext)
    this.set('challenge', sealed, challengeSeconds, 'strict')
  }

  takeChallenge(): { challenge: string; methods: string[] } | undefined {
    const [sealed = ''] = cookieValues(this.req.headers.cookie, `${this.prefix}challenge`)
    this.set('challenge', '', 0, 'strict')
    try {
      return JSON.parse(this.instance.core.secrets.unseal(sealed, challengeContext))
    } catch {
      return undefined
    }
  }

  /** A browser sends its oldest cookies first. */
  private makeRoom(wanted: number): void {
    let bytes = wanted
    for (const [name, value = ''] of Object.entries(parse(this.req.headers.cookie ?? '')).reverse()) {
      const state = name.slice(this.prefix.length)
      if (!name.startsWith(this.prefix) || !/^[\w-]+$/.test(state)) continue
      bytes += name.length + value.length
      if (bytes > mostBytes) this.drop({ state })
    }
  }

  private set(suffix: string, value: string, maxAge: number, sameSite: 'strict' | 'lax' | 'none'): void {
    const { partitioned } = this.instance.core.config.cookie
    const attributes = { httpOnly: true, path: '/', secure: this.secure, sameSite, maxAge, partitioned }
    const others = setCookieLines(this.res)
    this.res.setHeader('Set-Cookie', [...others, serialize(this.prefix + suffix, value, attributes)])
  }
}
