import { createLocalJWKSet, errors, type JWTPayload, type JWTVerifyOptions, jwtVerify } from 'jose'
import * as z from 'zod'
import { clockToleranceSeconds } from '../claims.ts'
import { providerUnavailable } from '../failures.ts'
import type { Bounds } from '../network/bounded-fetch.ts'
import { fetchJson, maxAge } from '../network/documents.ts'
import type { Discovered } from './discovery.ts'

const keySet = z.object({ keys: z.array(z.looseObject({ kty: z.string() })).min(1) })

type Signer = Pick<Discovered, 'issuer' | 'jwks_uri'>

export const isKeyMismatch = (error: unknown) =>
  error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWSSignatureVerificationFailed

export async function fetchKeys(server: Signer, bounds: Bounds, maxAgeMs: number) {
  const parsed = keySet.safeParse(await fetchJson(new URL(server.jwks_uri), bounds, maxAgeMs))
  if (!parsed.success) throw providerUnavailable(`${server.jwks_uri} contains no signing keys.`)
  return parsed.data
}

/** Checks a JWT against the provider's published keys, which rules out `none` and shared secrets. */
export async function verifySigned(
  token: string,
  server: Signer,
  bounds: Bounds,
  expected: JWTVerifyOptions & { audience: string },
): Promise<JWTPayload> {
  const verify = async (maxAgeMs: number) => {
    const keys = createLocalJWKSet(await fetchKeys(server, bounds, maxAgeMs))
    const options = { issuer: server.issuer, clockTolerance: clockToleranceSeconds, ...expected }
    return (await jwtVerify(token, keys, options)).payload
  }
  try {
    return await verify(maxAge.usual)
  } catch (error) {
    if (!isKeyMismatch(error)) throw error
    return verify(maxAge.rollover)
  }
}
