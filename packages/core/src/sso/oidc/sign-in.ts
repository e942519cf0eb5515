import type { HallpassError } from '@hallpass/contract'
import * as client from 'openid-client'
import { type Assertion, readAuthenticationTime, readIdentifier } from '../claims.ts'
import { declined, describe, invalidAnswer, isProviderUnavailable, providerUnavailable } from '../failures.ts'
import type { Challenge, Destination, Interruption } from '../flow.ts'
import { boundsFor } from '../network/bounded-fetch.ts'
import { maxAge } from '../network/documents.ts'
import type { OidcProvider, ProviderUrls } from '../provider.ts'
import { configure, discover } from './discovery.ts'
import { completeProfile } from './profile.ts'
import { verifySigned } from './signatures.ts'

const oneYear = 365 * 86_400

/** Google says when and how it authenticated the user only if it is asked in this way. */
const googleClaims = JSON.stringify({
  id_token: { auth_time: { essential: true }, amr: { essential: true } },
})

export async function authorizationParameters(
  provider: OidcProvider,
  urls: ProviderUrls,
  challenge: Challenge,
): Promise<Record<string, string>> {
  return {
    redirect_uri: urls.callback,
    scope: [...new Set(['openid', ...provider.scopes])].join(' '),
    state: challenge.state,
    nonce: challenge.nonce,
    code_challenge: await client.calculatePKCECodeChallenge(challenge.verifier),
    code_challenge_method: 'S256',
    // Any `max_age` obliges the provider to say when it authenticated the user.
    max_age: String(challenge.forceLogin ? 0 : (provider.max_age ?? oneYear)),
    ...(challenge.forceLogin && { prompt: 'login' }),
    ...(new URL(provider.issuer).hostname === 'accounts.google.com' && { claims: googleClaims }),
  }
}

export async function authorizationRequest(
  provider: OidcProvider,
  urls: ProviderUrls,
  challenge: Challenge,
): Promise<Destination> {
  const bounds = boundsFor(provider.private_origin)
  try {
    const config = configure(provider, await discover(provider, bounds, maxAge.fresh), bounds)
    const parameters = await authorizationParameters(provider, urls, challenge)
    return { url: client.buildAuthorizationUrl(config, parameters).href }
  } catch (error) {
    throw explain(error)
  }
}

/** The OAuth error code with which the token endpoint refused, if it did. */
export function tokenError(error: unknown): string | undefined {
  if (error instanceof client.ResponseBodyError) return error.error
  if (error instanceof client.WWWAuthenticateChallengeError) {
    return error.cause[0]?.parameters.error ?? 'invalid_client'
  }
  return undefined
}

const nonsense = ['OAUTH_RESPONSE_IS_NOT_CONFORM', 'OAUTH_RESPONSE_IS_NOT_JSON', 'OAUTH_PARSE_ERROR']

export function explain(error: unknown): HallpassError {
  if (isProviderUnavailable(error)) return error
  if (error instanceof client.AuthorizationResponseError) {
    if (['access_denied', 'consent_required', 'login_required'].includes(error.error)) return declined()
    const message = `The provider returned ${describe(`${error.error} ${error.error_description ?? ''}`.trim())}.`
    const isDown = ['server_error', 'temporarily_unavailable'].includes(error.error)
    return isDown ? providerUnavailable(message) : invalidAnswer(message)
  }
  const code = tokenError(error)
  if (code) return invalidAnswer(`The provider refused to complete the sign-in: ${describe(code)}.`)
  if (!(error instanceof client.ClientError)) return invalidAnswer(describe(error))
  if (isProviderUnavailable(error.cause)) return error.cause
  // The library's errors carry the tokens that they are about, so none is kept as a cause.
  const detail = describe(error.cause instanceof Error ? error.cause : error)
  return nonsense.includes(error.code ?? '')
    ? providerUnavailable(`The provider's answer cannot be read: ${detail}.`)
    : invalidAnswer(`The provider's answer was refused: ${detail}.`)
}

export function interruptionOf(answer: URLSearchParams): Interruption | undefined {
  // Keycloak's way to say that its login page was open for too long.
  const isLate =
    answer.get('error') === 'temporarily_unavailable' &&
    answer.get('error_description') === 'authentication_expired'
  if (isLate) return 'timed_out'
  return answer.has('code') && !answer.has('state') ? 'unsolicited' : undefined
}

/** Trades the code in the callback's query for what the provider says of the user. */
export async function redeemCode(
  provider: OidcProvider,
  urls: ProviderUrls,
  challenge: Challenge,
  parameters: URLSearchParams,
): Promise<Assertion> {
  const bounds = boundsFor(provider.private_origin)
  try {
    const server = await discover(provider, bounds, maxAge.usual)
    const config = configure(provider, server, bounds)
    const tokens = await client.authorizationCodeGrant(config, new URL(`${urls.callback}?${parameters}`), {
      expectedState: challenge.state,
      expectedNonce: challenge.nonce,
      pkceCodeVerifier: challenge.verifier,
    })
    const idToken = tokens.id_token ?? ''
    const claims = await verifySigned(idToken, server, bounds, { audience: provider.client_id })
    const subject = readIdentifier(claims.sub, 'subject')
    const userInfo = { endpoint: server.userinfo_endpoint, accessToken: tokens.access_token, bounds }
    return {
      ...(await completeProfile(provider, claims, userInfo)),
      issuer: server.issuer,
      subject,
      logoutSubject: subject,
      providerSession: claims.sid === undefined ? null : readIdentifier(claims.sid, 'session id'),
      authenticatedAt: readAuthenticationTime(Number(claims.auth_time) * 1000),
      methods: [claims.acr, claims.amr].flat(),
      sessionEnd: null,
      idToken,
    }
  } catch (error) {
    throw explain(error)
  }
}
