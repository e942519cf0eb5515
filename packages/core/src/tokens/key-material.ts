import {
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  generateKeyPair,
  hash,
  type JsonWebKey,
  type KeyObject,
} from 'node:crypto'
import { promisify } from 'node:util'
import type { TokenAlgorithm } from '@hallpass/contract'
import { newSecret } from '../base/ids.ts'
import type { TokensConfig } from './options.ts'

/** A key with the one algorithm that it may be used with. */
export interface PinnedKey {
  id: string
  algorithm: TokenAlgorithm
  key: KeyObject
}

export const keyIdPrefix = 'sig_'

/** A private key as text: PEM, or for HS256 the secret. */
export async function generateKeyText(algorithm: TokenAlgorithm): Promise<string> {
  if (algorithm === 'HS256') return newSecret()
  const generate = promisify(generateKeyPair)
  const pair = await (algorithm === 'RS256' ? generate('rsa', { modulusLength: 2048 }) : generate('ed25519'))
  return pair.privateKey.export({ type: 'pkcs8', format: 'pem' }).toString()
}

/** The id comes from the key itself, so every node names a configured key alike. */
export function pinKey(algorithm: TokenAlgorithm, text: string): PinnedKey {
  const key = algorithm === 'HS256' ? createSecretKey(text, 'utf8') : createPrivateKey(text)
  const identity =
    algorithm === 'HS256'
      ? `signing key ${text}`
      : createPublicKey(key).export({ type: 'spki', format: 'der' })
  return { id: keyIdPrefix + hash('sha256', identity, 'hex').slice(0, 24), algorithm, key }
}

export function publicHalf({ key }: PinnedKey): JsonWebKey | null {
  return key.type === 'secret' ? null : createPublicKey(key).export({ format: 'jwk' })
}

function invalid(message: string): TypeError {
  return new TypeError(`Invalid Hallpass option tokens.privateKey: ${message}`)
}

function algorithmOfPem(pem: string): TokenAlgorithm {
  let key: KeyObject
  try {
    key = createPrivateKey(pem)
  } catch {
    throw invalid('must be a PEM private key with no passphrase')
  }
  if (key.asymmetricKeyType === 'ed25519') return 'EdDSA'
  if (key.asymmetricKeyType === 'rsa' && (key.asymmetricKeyDetails?.modulusLength ?? 0) >= 2048)
    return 'RS256'
  throw invalid('must be an Ed25519 key, or an RSA key of 2048 bits or more')
}

function readGiven(text: string, wanted: TokenAlgorithm | undefined): PinnedKey {
  if (text.includes('-----BEGIN')) {
    // An environment variable often holds a PEM on one line.
    const pem = text.replaceAll('\\n', '\n')
    return pinKey(algorithmOfPem(pem), pem)
  }
  if (wanted !== 'HS256') throw invalid("must be a PEM private key. For a secret, set algorithm to 'HS256'.")
  if (text.length < 32) throw invalid('an HS256 secret must have 32 characters or more')
  return pinKey('HS256', text)
}

/** The operator's own keys, of which the first signs. */
export function configuredKeys({ algorithm, privateKey = [] }: TokensConfig['tokens']): PinnedKey[] {
  const keys = [privateKey].flat().map((text) => readGiven(text, algorithm))
  if (algorithm && keys[0] && keys[0].algorithm !== algorithm) {
    throw invalid(`is a signing key for ${keys[0].algorithm}, but tokens.algorithm is ${algorithm}`)
  }
  return keys
}
