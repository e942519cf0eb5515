import { createCipheriv, pbkdf2, scrypt, timingSafeEqual } from 'node:crypto'
import { promisify } from 'node:util'

// Anyone can make us check a hash by trying to sign in, so none may hold a slot for more than a few seconds,
// or take the memory that the app needs.
const maxBcryptCost = 15
const maxIterations = 5_000_000
const maxMemoryMiB = 256
const maxMemoryWorkMiB = 1024
const maxLanes = 16
const mebibyte = 2 ** 20

export interface Verifier {
  check(password: string): Promise<boolean>
  /** The hash says nothing of what follows this many bytes of a password. */
  readsBytes?: number
}

/** A way to check a password against a hash, or why there is none. */
export type ReadHash = Verifier | { problem: string }

export function bcryptVerifier(hash: string, digestOf?: (password: string) => string): ReadHash {
  const cost = Number(hash.slice(4, 6))
  if (cost < 4 || cost > maxBcryptCost) return { problem: `must have a cost from 4 to ${maxBcryptCost}` }
  return {
    readsBytes: digestOf ? undefined : 72,
    async check(password) {
      const { compare } = await import('bcrypt')
      // The three tags name one algorithm, but the library answers false for `$2y$`.
      return compare(digestOf?.(password) ?? password, `$2b$${hash.slice(4)}`)
    },
  }
}

const digestBytes: Record<string, number> = { sha1: 20, sha256: 32, sha512: 64 }

export function pbkdf2Verifier(hmac: string, iterations: number, salt: Buffer, digest: Buffer): ReadHash {
  if (iterations < 1 || iterations > maxIterations) {
    return { problem: `must have from 1 to ${maxIterations} iterations` }
  }
  // A longer digest would multiply the iterations.
  if (digest.length !== digestBytes[hmac]) return { problem: `must end in a whole ${hmac} digest` }
  return {
    check: async (password) =>
      timingSafeEqual(await promisify(pbkdf2)(password, salt, iterations, digest.length, hmac), digest),
  }
}

function costProblem(bytes: number, passes: number, lanes: number): string | undefined {
  if (bytes > maxMemoryMiB * mebibyte) return `must need at most ${maxMemoryMiB} MiB of memory`
  if (lanes < 1 || lanes > maxLanes) return `must have a parallelism from 1 to ${maxLanes}`
  if (passes < 1 || bytes * passes > maxMemoryWorkMiB * mebibyte) {
    return `must have a memory times passes of at most ${maxMemoryWorkMiB} MiB, and one pass or more`
  }
  return undefined
}

export interface ScryptCost {
  N: number
  r: number
  p: number
}

export function scryptVerifier(
  { N, r, p }: ScryptCost,
  salt: Buffer,
  digest: Buffer,
  finish = (key: Buffer) => key,
): ReadHash {
  // RFC 7914's own rules, and a bound on `r`, which also sizes the buffers beside the main one.
  if (N < 2 || !Number.isInteger(Math.log2(N)) || r > 64 || Math.log2(N) >= 16 * r) {
    return { problem: 'must have an N that is a power of 2, and an r from 1 to 64 that suits it' }
  }
  const problem = costProblem(128 * N * r, p, p)
  if (problem) return { problem }
  const options = { N, r, p, maxmem: (maxMemoryMiB + 1) * mebibyte }
  const derive = (password: string) =>
    new Promise<Buffer>((resolve, reject) =>
      scrypt(password, salt, digest.length, options, (error, key) => (error ? reject(error) : resolve(key))),
    )
  return { check: async (password) => timingSafeEqual(finish(await derive(password)), digest) }
}

/** Firebase encrypts its signer key under scrypt's result. The import keeps only the key stream of that. */
export function keyStream(key: Buffer): Buffer {
  return createCipheriv('aes-256-ctr', key.subarray(0, 32), Buffer.alloc(16)).update(Buffer.alloc(key.length))
}

export interface Argon2Cost {
  /** In KiB. */
  m: number
  t: number
  p: number
}

// Not written in the `import()`, where a bundler would follow it to a native file and fail the app's build.
const argon2Library = '@node-rs/argon2'

export function argon2Verifier(
  { type, version }: { type: string; version: number },
  { m, t, p }: Argon2Cost,
  salt: Buffer,
  digest: Buffer,
): ReadHash {
  const problem = costProblem(m * 1024, t, p)
  if (problem) return { problem }
  if (m < 8 * p) return { problem: 'must have 8 KiB of memory or more for each lane' }
  const options = {
    algorithm: ['d', 'i', 'id'].indexOf(type),
    version: version === 19 ? 1 : 0,
    memoryCost: m,
    timeCost: t,
    parallelism: p,
    outputLen: digest.length,
    salt,
  }
  return {
    async check(password) {
      const { hashRaw }: typeof import('@node-rs/argon2') = await import(argon2Library)
      return timingSafeEqual(await hashRaw(password, options), digest)
    },
  }
}
