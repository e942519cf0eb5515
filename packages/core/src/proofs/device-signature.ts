import { HallpassError } from '@hallpass/contract'
import type { JWK } from 'jose'

export const deviceAlgorithms = ['ES256', 'RS256']

export const badProof = (why: string) => new HallpassError('invalid_token', `The device's proof ${why}`)

/** The challenge that a proof claims to answer. Nothing is verified yet. */
export async function challengeIn(proof: string): Promise<string> {
  const { decodeJwt } = await import('jose')
  try {
    const { jti } = decodeJwt(proof)
    if (typeof jti === 'string') return jti
  } catch {
    // Refused below.
  }
  throw badProof('is not a JWT with a challenge in jti')
}

/** Verifies it with the registered key or, for a registration, with the one in its header. Gives that key. */
export async function signerOf(proof: string, registered?: JWK): Promise<JWK> {
  const { EmbeddedJWK, errors, exportJWK, importJWK, jwtVerify } = await import('jose')
  const options = { typ: 'dbsc+jwt', algorithms: registered?.alg ? [registered.alg] : deviceAlgorithms }
  try {
    const { key, protectedHeader } = await jwtVerify(
      proof,
      registered ? () => importJWK(registered) : EmbeddedJWK,
      options,
    )
    return registered ?? { ...(await exportJWK(key)), alg: protectedHeader.alg }
  } catch (error) {
    if (error instanceof errors.JOSEAlgNotAllowed)
      throw badProof(`must use ${options.algorithms.join(' or ')}`)
    throw badProof("is not a dbsc+jwt that the session's device key has signed")
  }
}
