import type { NewPasskey, PasskeyAssertion } from '@hallpass/contract'
import { nonceSeconds } from './nonces.ts'
import { passkeyDomain, type Site } from './site.ts'

/** A passkey as it is stored. */
export interface Credential {
  id: string
  /** COSE, in base64url. */
  publicKey: string
  signCount: number
  transports: string[]
  /** Whether it has checked a PIN or fingerprint for someone known to be its owner. */
  userVerified: boolean
}

/** EdDSA, ES256 and RS256. Named, so that a passkey made through one node can be checked by every other. */
const supportedAlgorithmIDs = [-8, -7, -257]
const timeout = nonceSeconds * 1000

export const loadWebAuthn = () => import('@simplewebauthn/server')

const descriptor = ({ id, transports }: Credential) => ({ id, transports })

/** Takes whichever nonce was signed. The caller spends it, once the signature has been found good. */
function nonceCatcher() {
  const caught = {
    nonce: '',
    expectedChallenge(nonce: string) {
      caught.nonce = nonce
      return typeof nonce === 'string'
    },
  }
  return caught
}

export async function creationOptions(
  site: Site & { name: string | undefined },
  nonce: string,
  user: { id: string; name: string },
  existing: Credential[],
) {
  const rpID = passkeyDomain(site)
  const { generateRegistrationOptions } = await loadWebAuthn()
  return generateRegistrationOptions({
    rpID,
    rpName: site.name ?? rpID,
    userID: new TextEncoder().encode(user.id),
    userName: user.name,
    userDisplayName: user.name,
    challenge: nonce,
    timeout,
    excludeCredentials: existing.map(descriptor),
    // A security key with no PIN or storage still serves as a second factor.
    authenticatorSelection: { residentKey: 'preferred', userVerification: 'preferred' },
    supportedAlgorithmIDs,
  })
}

/** We ask for no attestation. Checking one that comes anyway could fetch URLs that its certificates name. */
async function withoutAttestation(attestationObject: string): Promise<string> {
  const { decodeAttestationObject, isoBase64URL, isoCBOR } = await import('@simplewebauthn/server/helpers')
  const authData = decodeAttestationObject(isoBase64URL.toBuffer(attestationObject)).get('authData')
  const bare = new Map<string, string | Uint8Array | Map<string, string>>()
  bare.set('fmt', 'none').set('attStmt', new Map()).set('authData', authData)
  return isoBase64URL.fromBuffer(isoCBOR.encode(bare))
}

/** Undefined for one that is malformed, or was made for another site. */
export async function readNewPasskey(site: Site, passkey: NewPasskey) {
  const expectedRPID = passkeyDomain(site)
  const { verifyRegistrationResponse } = await loadWebAuthn()
  const caught = nonceCatcher()
  try {
    const { clientDataJSON, transports = [] } = passkey.response
    const attestationObject = await withoutAttestation(passkey.response.attestationObject)
    const { registrationInfo } = await verifyRegistrationResponse({
      response: { ...passkey, response: { clientDataJSON, attestationObject }, clientExtensionResults: {} },
      expectedChallenge: caught.expectedChallenge,
      expectedOrigin: site.origins,
      expectedRPID,
      requireUserVerification: false,
      supportedAlgorithmIDs,
    })
    if (registrationInfo?.credential.id !== passkey.id) return undefined
    const { id, publicKey, counter } = registrationInfo.credential
    const credential: Credential = {
      id,
      publicKey: Buffer.from(publicKey).toString('base64url'),
      signCount: counter,
      transports,
      userVerified: registrationInfo.userVerified,
    }
    return { credential, nonce: caught.nonce }
  } catch {
    return undefined
  }
}

export async function requestOptions(
  site: Site,
  nonce: string,
  allowed: Credential[],
  verifiesUser: boolean,
) {
  const rpID = passkeyDomain(site)
  const { generateAuthenticationOptions } = await loadWebAuthn()
  return generateAuthenticationOptions({
    rpID,
    challenge: nonce,
    timeout,
    allowCredentials: allowed.map(descriptor),
    userVerification: verifiesUser ? 'required' : 'discouraged',
  })
}

/** Undefined for a bad signature, another site's, or a counter that has gone back, as a copied key's does. */
export async function readAssertion(
  site: Site,
  passkey: PasskeyAssertion,
  { id, publicKey, signCount }: Credential,
  verifiesUser: boolean,
) {
  const expectedRPID = passkeyDomain(site)
  const { verifyAuthenticationResponse } = await loadWebAuthn()
  const caught = nonceCatcher()
  const { userHandle: _, ...response } = passkey.response
  const result = await verifyAuthenticationResponse({
    response: { ...passkey, response, clientExtensionResults: {} },
    credential: { id, publicKey: new Uint8Array(Buffer.from(publicKey, 'base64url')), counter: signCount },
    expectedChallenge: caught.expectedChallenge,
    expectedOrigin: site.origins,
    expectedRPID,
    requireUserVerification: verifiesUser,
  }).catch(() => undefined)
  if (!result?.verified) return undefined
  const { newCounter, userVerified } = result.authenticationInfo
  return { signCount: newCounter, userVerified, nonce: caught.nonce }
}
