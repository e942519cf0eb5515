import { invalidField, text } from '@hallpass/contract'
import { buildEndSessionUrl } from 'openid-client'
import * as z from 'zod'
import { type LogoutNotice, logoutLifetimeSeconds } from '../claims.ts'
import { describe, isProviderUnavailable } from '../failures.ts'
import { boundsFor } from '../network/bounded-fetch.ts'
import { maxAge } from '../network/documents.ts'
import type { OidcProvider, ProviderUrls } from '../provider.ts'
import { configure, discover } from './discovery.ts'
import { verifySigned } from './signatures.ts'

const identifier = text(500).min(1)

const logoutClaims = z
  .object({
    jti: identifier,
    sub: identifier.optional(),
    sid: identifier.optional(),
    events: z.object({ 'http://schemas.openid.net/event/backchannel-logout': z.object({}) }),
    // With `events`, this keeps an ID token and a logout token from passing for each other.
    nonce: z.never('must be absent').optional(),
  })
  .refine((claims) => claims.sub ?? claims.sid, 'needs sub or sid')

export async function readLogoutToken(provider: OidcProvider, token: string): Promise<LogoutNotice> {
  const bounds = boundsFor(provider.private_origin)
  const server = await discover(provider, bounds, maxAge.usual)
  const expected = { audience: provider.client_id, maxTokenAge: logoutLifetimeSeconds }
  const payload = await verifySigned(token, server, bounds, expected).catch((error: unknown) => {
    throw isProviderUnavailable(error) ? error : invalidField('logout_token', describe(error))
  })
  const parsed = logoutClaims.safeParse(payload)
  if (!parsed.success) {
    const [issue] = parsed.error.issues
    throw invalidField('logout_token', `${issue?.path.join('.')} ${issue?.message}`.trim())
  }
  const { jti, sub, sid } = parsed.data
  return { id: jti, subject: sub ?? null, providerSessions: sid ? [sid] : [] }
}

/** Where a browser goes to end the provider's own session, if the provider has such a page. */
export async function endSessionUrl(
  provider: OidcProvider,
  urls: ProviderUrls,
  idToken: string | null,
): Promise<string | null> {
  const bounds = boundsFor(provider.private_origin)
  const server = await discover(provider, bounds, maxAge.fresh)
  if (!server.end_session_endpoint) return null
  const parameters = {
    post_logout_redirect_uri: urls.after_logout,
    // Amazon Cognito knows only this name for it. Other providers ignore a parameter that they do not know.
    logout_uri: urls.after_logout,
    ...(idToken && { id_token_hint: idToken }),
  }
  return buildEndSessionUrl(configure(provider, server, bounds), parameters).href
}
