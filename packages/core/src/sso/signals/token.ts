import { HallpassError, providerUrl, text } from '@hallpass/contract'
import { errors } from 'jose'
import * as z from 'zod'
import { describe, providerUnavailable } from '../failures.ts'
import { type Bounds, boundsFor } from '../network/bounded-fetch.ts'
import { fetchDocument, fetchJson, isMissingDocument, maxAge } from '../network/documents.ts'
import { type Discovered, discover } from '../oidc/discovery.ts'
import { isKeyMismatch, verifySigned } from '../oidc/signatures.ts'
import type { OidcProvider } from '../provider.ts'

/** A signal has no expiry, and may be retried for days. One that is older could no longer be told from a replay. */
export const signalLifetimeSeconds = 7 * 86_400

const claims = z.object({
  iss: z.string(),
  jti: text(500).min(1),
  sub_id: z.unknown().optional(),
  // RISC transmitters that predate `sub_id` put the subject in the event.
  events: z
    .record(z.string(), z.object({ subject: z.unknown().optional() }))
    .refine((events) => Object.keys(events).length > 0, 'must have an event'),
  // With the type, these keep a signal and another kind of token from passing for each other.
  sub: z.never('must be absent').optional(),
  exp: z.never('must be absent').optional(),
})

/** `issuer` is the one that the provider's users sign in under, which the transmitter's `iss` need not be. */
export type SignalToken = z.output<typeof claims> & { issuer: string }

const transmitter = z.object({ issuer: z.string(), jwks_uri: providerUrl })

/** `reason` is the error code of RFC 8935. */
function refusal(error: unknown): unknown {
  if (error instanceof HallpassError) return error
  const claim = error instanceof errors.JWTClaimValidationFailed ? error.claim : undefined
  const isKey = isKeyMismatch(error) || error instanceof errors.JOSENotSupported
  const reason =
    claim === 'iss'
      ? 'invalid_issuer'
      : claim === 'aud'
        ? 'invalid_audience'
        : isKey
          ? 'invalid_key'
          : undefined
  return new HallpassError('invalid_request', describe(error), { reason })
}

function configurationUrl(issuer: string): URL {
  const { origin, pathname } = new URL(issuer)
  return new URL(`${origin}/.well-known/ssf-configuration${pathname.replace(/\/$/, '')}`)
}

/** The members of a complex subject that a receiver must not ignore. A transmitter with no configuration has none. */
export async function criticalMembers(provider: OidcProvider, transmitter: string): Promise<string[]> {
  const bounds = boundsFor(provider.private_origin)
  try {
    const body = await fetchDocument(configurationUrl(transmitter), bounds, maxAge.usual)
    return z.array(z.string()).catch([]).parse(JSON.parse(body)?.critical_subject_members)
  } catch (error) {
    // Some servers answer every unknown path with a web page.
    if (isMissingDocument(error) || error instanceof SyntaxError) return []
    throw error
  }
}

async function discoverTransmitter(issuer: string, bounds: Bounds) {
  const url = configurationUrl(issuer)
  const found = transmitter.safeParse(await fetchJson(url, bounds, maxAge.usual)).data
  if (found?.issuer.replace(/\/$/, '') === issuer.replace(/\/$/, '')) return found
  throw providerUnavailable(`${url.href} does not name ${issuer} as its issuer, or has no jwks_uri.`)
}

async function verify(provider: OidcProvider, server: Discovered, token: string, bounds: Bounds) {
  const expected = {
    typ: 'secevent+jwt',
    audience: provider.signals_audience ?? provider.client_id,
    maxTokenAge: signalLifetimeSeconds,
  }
  if (provider.signals_issuer !== null) {
    return verifySigned(token, await discoverTransmitter(provider.signals_issuer, bounds), bounds, expected)
  }
  return verifySigned(token, server, bounds, expected).catch(async (error) => {
    if (!isKeyMismatch(error)) throw error
    // A provider may keep other keys for its signals than for its ID tokens.
    const own = await discoverTransmitter(server.issuer, bounds).catch((failure) => {
      throw isMissingDocument(failure) ? error : failure
    })
    return verifySigned(token, own, bounds, expected)
  })
}

/** A Security Event Token, as the Shared Signals Framework profiles RFC 8417. */
export async function readSignalToken(provider: OidcProvider, token: string): Promise<SignalToken> {
  const bounds = boundsFor(provider.private_origin)
  const server = await discover(provider, bounds, maxAge.usual)
  const payload = await verify(provider, server, token, bounds).catch((error) =>
    Promise.reject(refusal(error)),
  )
  const parsed = claims.safeParse(payload)
  if (parsed.success) return { ...parsed.data, issuer: server.issuer }
  const [issue] = parsed.error.issues
  throw new HallpassError('invalid_request', describe(`${issue?.path.join('.')}: ${issue?.message}`))
}
