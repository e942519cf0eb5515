import { OperatorError } from '../operator-error.ts'

/** A hash that an export gives in parts, written as one string, or why it cannot be. */
export type StoredHash = string | { problem: string }

const bytes = (base64: unknown) => Buffer.from(typeof base64 === 'string' ? base64 : '', 'base64')
const unpadded = (data: Buffer) => data.toString('base64').replace(/=+$/, '')

const hmacs = new Map([
  ['pbkdf2', 20],
  ['pbkdf2-sha256', 32],
  ['pbkdf2-sha512', 64],
])

/** In passlib's form. A longer digest is more blocks of the same strength, so only the first is kept. */
export function pbkdf2Hash(
  name: string,
  rounds: unknown,
  salt: unknown,
  digest: unknown,
): string | undefined {
  if (!hmacs.has(name)) return undefined
  const parts = [bytes(salt), bytes(digest).subarray(0, hmacs.get(name))]
  return ['', name, rounds, ...parts.map((part) => unpadded(part).replaceAll('+', '.'))].join('$')
}

export function argon2Hash(head: string, salt: unknown, digest: unknown): string {
  return ['', head, unpadded(bytes(salt)), unpadded(bytes(digest))].join('$')
}

export interface FirebaseParameters {
  signerKey: string
  saltSeparator: string
  rounds: string
  memoryCost: string
}

/** Reads the `hash_config { … }` that Firebase's console shows, or the same fields as JSON. */
export function readFirebaseParameters(text: string, file: string): FirebaseParameters {
  function field(name: string, pattern = '[\\w+/=-]+'): string {
    const value = new RegExp(`${name}["']?\\s*[:=]\\s*["']?(${pattern})`, 'i').exec(text)?.[1]
    if (value !== undefined) return value
    throw new OperatorError(
      `${file} has no ${name}. Copy all the password hash parameters from Firebase's console.`,
    )
  }
  return {
    signerKey: field('base64_signer_key'),
    saltSeparator: field('base64_salt_separator'),
    rounds: field('rounds', '\\d+'),
    memoryCost: field('mem_cost', '\\d+'),
  }
}

/**
 * Firebase's hash is the project's secret signer key, encrypted in counter mode under scrypt of the password.
 * XOR takes that key out again, and leaves what the password alone gives. So the secret is never stored.
 */
export function firebaseHash(project: FirebaseParameters, salt: unknown, digest: unknown): StoredHash {
  const key = bytes(project.signerKey)
  const encrypted = bytes(digest)
  if (key.length !== encrypted.length) {
    return {
      problem:
        "the password hash is not as long as Firebase's signer key: it is redacted, or the key is cut short",
    }
  }
  const stream = Buffer.from(encrypted.map((byte, index) => byte ^ (key[index] ?? 0)))
  const salted = Buffer.concat([bytes(salt), bytes(project.saltSeparator)])
  return `$firebase-scrypt$ln=${project.memoryCost},r=${project.rounds}$${unpadded(salted)}$${unpadded(stream)}`
}
