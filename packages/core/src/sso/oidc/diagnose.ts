import type { ProviderCheck } from '@hallpass/contract'
import * as client from 'openid-client'
import { failed, passed, warning } from '../checks.ts'
import { describe } from '../failures.ts'
import { newChallenge } from '../flow.ts'
import { type Bounds, boundedFetch, boundsFor } from '../network/bounded-fetch.ts'
import { maxAge } from '../network/documents.ts'
import type { OidcProvider, ProviderUrls } from '../provider.ts'
import { configure, type Discovered, discover } from './discovery.ts'
import { authorizationParameters, explain, tokenError } from './sign-in.ts'
import { fetchKeys } from './signatures.ts'

async function checkKeys(server: Discovered, bounds: Bounds): Promise<ProviderCheck> {
  try {
    const { keys } = await fetchKeys(server, bounds, maxAge.fresh)
    return passed('Signing keys', `The provider publishes ${keys.length}.`)
  } catch (error) {
    return failed('Signing keys', describe(error))
  }
}

/** A provider judges the client before the code, so a made-up code tells whether the secret is right. */
async function checkClient(config: client.Configuration, urls: ProviderUrls): Promise<ProviderCheck> {
  const name = 'Client'
  const { nonce, verifier } = newChallenge(false)
  const parameters = { code: nonce, code_verifier: verifier, redirect_uri: urls.callback }
  try {
    await client.genericGrantRequest(config, 'authorization_code', parameters)
    return failed(name, 'The provider gave tokens for a code that it never issued.')
  } catch (error) {
    const code = tokenError(error)
    if (code === undefined) return failed(name, explain(error).message)
    if (code === 'invalid_grant')
      return passed(name, 'The provider did not object to the client ID and secret.')
    if (code === 'invalid_client' || code === 'unauthorized_client') {
      return failed(name, `The provider refused the client ID or secret (${code}). Copy both from it again.`)
    }
    return warning(
      name,
      `The client ID and secret could not be judged: the provider returned ${describe(code)}.`,
    )
  }
}

/** With `prompt=none`, a provider redirects at once, and only to a URI that is registered. */
async function checkRedirect(
  provider: OidcProvider,
  config: client.Configuration,
  urls: ProviderUrls,
  bounds: Bounds,
): Promise<ProviderCheck> {
  const name = 'Redirect URI'
  try {
    const parameters = await authorizationParameters(provider, urls, newChallenge(false))
    const url = client.buildAuthorizationUrl(config, { ...parameters, prompt: 'none' })
    const answer = await boundedFetch(url, { truncate: true }, bounds)
    const location = answer.headers.get('location') ?? ''
    if (location.startsWith(`${urls.callback}?`)) {
      return new URL(location).searchParams.get('error') === 'invalid_scope'
        ? failed('Scopes', 'The provider does not give this client all of the scopes that are asked for.')
        : passed(name, 'It is registered at the provider.')
    }
    const advice = `Check that ${urls.callback} is registered for this client.`
    return answer.status === 400
      ? failed(name, `The provider refused the request to sign in. ${advice}`)
      : warning(name, `It could not be confirmed without a sign-in. ${advice}`)
  } catch (error) {
    return failed(name, explain(error).message)
  }
}

function checkLogout(provider: OidcProvider, server: Discovered): ProviderCheck {
  const name = 'Logout'
  if (provider.logout_at_provider && !server.end_session_endpoint) {
    return warning(name, 'The provider has no logout page, so signing out here cannot go on to it.')
  }
  return server.backchannel_logout_supported
    ? passed(name, 'The provider offers back-channel logout. Register the logout URL there to use it.')
    : warning(name, 'The provider offers no back-channel logout: signing out there ends no session here.')
}

export async function diagnose(provider: OidcProvider, urls: ProviderUrls): Promise<ProviderCheck[]> {
  const bounds = boundsFor(provider.private_origin)
  let server: Discovered
  try {
    server = await discover(provider, bounds, maxAge.fresh)
  } catch (error) {
    return [failed('Discovery', describe(error))]
  }
  const config = configure(provider, server, bounds)
  return Promise.all([
    passed('Discovery', `Found ${server.issuer}.`),
    checkKeys(server, bounds),
    checkClient(config, urls),
    checkRedirect(provider, config, urls, bounds),
    checkLogout(provider, server),
  ])
}
