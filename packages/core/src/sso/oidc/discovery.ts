import { providerUrl } from '@hallpass/contract'
import * as client from 'openid-client'
import * as z from 'zod'
import { clockToleranceSeconds, isTrue } from '../claims.ts'
import { providerUnavailable } from '../failures.ts'
import { type Bounds, boundedFetch } from '../network/bounded-fetch.ts'
import { fetchJson } from '../network/documents.ts'
import type { OidcProvider } from '../provider.ts'

const wellKnown = '/.well-known/openid-configuration'
const names = z.array(z.string()).optional().catch(undefined)
const flag = z.unknown().transform(isTrue).optional()

const discoveryDocument = z.object({
  issuer: providerUrl,
  authorization_endpoint: providerUrl,
  token_endpoint: providerUrl,
  jwks_uri: providerUrl,
  userinfo_endpoint: providerUrl.optional().catch(undefined),
  end_session_endpoint: providerUrl.optional().catch(undefined),
  token_endpoint_auth_methods_supported: names,
  id_token_signing_alg_values_supported: names,
  authorization_response_iss_parameter_supported: flag,
  backchannel_logout_supported: flag,
})

export type Discovered = z.output<typeof discoveryDocument>

/** People paste the issuer with a slash at its end, or the URL of the discovery document. */
function bare(issuer: string): string {
  const { origin, pathname } = new URL(issuer)
  return origin + pathname.replace(wellKnown, '').replace(/\/$/, '')
}

/** Azure AD B2C's URLs have the form `[/tfp]/TENANT[/POLICY]/v2.0`. The policy can also be in the query. */
function b2cParts(url: string) {
  const { origin, pathname } = new URL(bare(url))
  const found = /^(?:\/tfp)?\/([^/]+)(?:\/(b2c_1[^/]*))?\/v2\.0$/.exec(pathname.toLowerCase())
  return (
    found && {
      origin,
      tenant: found[1],
      policy: found[2] ?? new URL(url).searchParams.get('p')?.toLowerCase(),
    }
  )
}

/** B2C has a discovery document for each policy, whose issuer may lack the policy and has the tenant's id for its name. */
function isIssuerOf(given: string, issuer: string): boolean {
  if (bare(given) === bare(issuer)) return true
  const [asked, found] = [b2cParts(given), b2cParts(issuer)]
  if (!asked?.policy || found?.origin !== asked.origin) return false
  const isTenantId = z.guid().safeParse(asked.tenant).success
  return (found.policy ?? asked.policy) === asked.policy && (!isTenantId || found.tenant === asked.tenant)
}

export async function discover(
  provider: OidcProvider,
  bounds: Bounds,
  maxAgeMs: number,
): Promise<Discovered> {
  const url = new URL(bare(provider.issuer) + wellKnown + new URL(provider.issuer).search)
  const parsed = discoveryDocument.safeParse(await fetchJson(url, bounds, maxAgeMs))
  if (!parsed.success) {
    const missing = parsed.error.issues[0]?.path[0] ?? 'issuer'
    throw providerUnavailable(`${url.href} is no discovery document: it has no usable ${String(missing)}.`)
  }
  if (!isIssuerOf(provider.issuer, parsed.data.issuer)) {
    throw providerUnavailable(
      `The provider calls itself ${parsed.data.issuer}, and the issuer is set to ${provider.issuer}. They must be the same.`,
    )
  }
  return parsed.data
}

function clientAuthentication(provider: OidcProvider, server: Discovered): client.ClientAuth {
  const secret = provider.client_secret
  if (secret === null) return client.None()
  if (server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') === false) {
    return client.ClientSecretPost(secret)
  }
  // The library's Basic also escapes "-", "_" and ".", which several providers do not decode.
  const pair = `${encodeURIComponent(provider.client_id)}:${encodeURIComponent(secret)}`
  return (_server, _client, _body, headers) => headers.set('authorization', `Basic ${btoa(pair)}`)
}

/** A client whose every call stays within `bounds`. */
export function configure(provider: OidcProvider, server: Discovered, bounds: Bounds): client.Configuration {
  const config = new client.Configuration(
    server,
    provider.client_id,
    { [client.clockTolerance]: clockToleranceSeconds },
    clientAuthentication(provider, server),
  )
  // Plain HTTP gets no further than the bounds let it, which is to a private address that was named.
  if (new URL(server.issuer).protocol === 'http:') client.allowInsecureRequests(config)
  config[client.customFetch] = async (target, { method, headers, body }) => {
    const url = new URL(target)
    const answer = await boundedFetch(url, { method, headers, body: body?.toString() }, bounds)
    if (![200, 400, 401, 403].includes(answer.status)) {
      throw providerUnavailable(`${url.origin}${url.pathname} returned status ${answer.status}.`)
    }
    return new Response(answer.body, answer)
  }
  return config
}
