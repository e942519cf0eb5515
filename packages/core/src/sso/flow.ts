import { randomBytes } from 'node:crypto'
import type { SsoCore } from './feature.ts'

/** The values that tie a provider's answer to the one request that asked for it. */
export interface Challenge {
  /** OIDC's `state`, and SAML's `RelayState`. */
  state: string
  /** OIDC's `nonce`, and the id of SAML's request. */
  nonce: string
  /** PKCE's code verifier. */
  verifier: string
  /** Asks the provider to authenticate the user again, whatever session it has. */
  forceLogin: boolean
}

export function newChallenge(forceLogin: boolean): Challenge {
  return {
    state: randomBytes(18).toString('base64url'),
    // An XML id cannot begin with a digit.
    nonce: `_${randomBytes(20).toString('hex')}`,
    verifier: randomBytes(32).toString('base64url'),
    forceLogin,
  }
}

/** Where the browser takes a message for the provider: by a redirect, or by posting `form`. */
export interface Destination {
  url: string
  form?: Record<string, string>
}

/**
 * A callback that calls for a new sign-in: the provider's login page was open for too long, or the sign-in began at
 * the provider, as from an app tile. Nothing in such an answer is verified, and nothing else in it is used.
 */
export type Interruption = 'timed_out' | 'unsolicited'

/** How long someone may take at the provider. */
export const flowLifetimeSeconds = 900

/** A sign-in that is under way. The browser keeps it, sealed, so any node can finish it. */
export interface Flow extends Challenge {
  /** The absolute URL to end up at, already checked. */
  next: string
  /** The live session that the browser held at the start. With `forceLogin`, the one to reauthenticate. */
  sessionId: string | null
  /** In milliseconds, on the database's clock. */
  startedAt: number
  /** It replaces a flow that timed out at the provider, and so is not replaced itself. */
  isRetry?: boolean
}

const contextOf = (providerId: string, state: string) => `sso flow:${providerId}:${state}`

export function sealFlow({ secrets }: Pick<SsoCore, 'secrets'>, providerId: string, flow: Flow): string {
  return secrets.seal(JSON.stringify(flow), contextOf(providerId, flow.state))
}

/** Undefined unless it was sealed for this provider and state. */
export function openFlow(
  { secrets }: Pick<SsoCore, 'secrets'>,
  providerId: string,
  state: string,
  sealed: string,
): Flow | undefined {
  try {
    return JSON.parse(secrets.unseal(sealed, contextOf(providerId, state)))
  } catch {
    return undefined
  }
}
