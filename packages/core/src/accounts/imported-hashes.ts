import { createHash } from 'node:crypto'
import {
  argon2Verifier,
  bcryptVerifier,
  keyStream,
  pbkdf2Verifier,
  type ReadHash,
  scryptVerifier,
} from './hash-algorithms.ts'

const count = String.raw`(\d{1,10})`
const bcrypt = String.raw`(\$2[aby]\$\d\d\$[./A-Za-z0-9]{53})`
const textSalt = '([!-#%-~]{1,128})'
const hmac = '(sha1|sha256|sha512)'
const base64 = (least: number, most = 172) => `([+./A-Za-z0-9]{${least},${most}})={0,2}`
/** 16 bytes or more: a shorter digest would match wrong passwords. */
const digest64 = base64(22)

/** passlib writes `.` for `+`. */
const from64 = (text: string) => Buffer.from(text.replaceAll('.', '+'), 'base64')
const fromHex = (text: string) => Buffer.from(text, 'hex')
const fromText = (text: string) => Buffer.from(text)
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex')

/** A hash as its parts between `$` signs, and what to make of the groups that they capture. */
function format(parts: string[], read: (...groups: string[]) => ReadHash) {
  return { pattern: new RegExp(`^${parts.join('\\$')}$`), read }
}

const formats = [
  format([`(?:bcrypt\\$)?${bcrypt}`], (hash) => bcryptVerifier(hash)),
  // Django
  format(['bcrypt_sha256', bcrypt], (hash) => bcryptVerifier(hash, sha256)),
  format([`pbkdf2_${hmac}`, count, textSalt, digest64], (name, rounds, salt, digest) =>
    pbkdf2Verifier(name, Number(rounds), fromText(salt), from64(digest)),
  ),
  format(['scrypt', count, textSalt, count, count, digest64], (N, salt, r, p, digest) =>
    scryptVerifier({ N: Number(N), r: Number(r), p: Number(p) }, fromText(salt), from64(digest)),
  ),
  // passlib. The import writes Keycloak's and Clerk's PBKDF2 in this form too.
  format(['', `pbkdf2(?:-${hmac})?`, count, base64(0), digest64], (name, rounds, salt, digest) =>
    pbkdf2Verifier(name ?? 'sha1', Number(rounds), from64(salt), from64(digest)),
  ),
  format(['', 'scrypt', `ln=${count},r=${count},p=${count}`, base64(0), digest64], (ln, r, p, salt, digest) =>
    scryptVerifier({ N: 2 ** Number(ln), r: Number(r), p: Number(p) }, from64(salt), from64(digest)),
  ),
  // Werkzeug
  format([`pbkdf2:${hmac}:${count}`, textSalt, '([0-9a-f]{40,128})'], (name, rounds, salt, digest) =>
    pbkdf2Verifier(name, Number(rounds), fromText(salt), fromHex(digest)),
  ),
  format([`scrypt:${count}:${count}:${count}`, textSalt, '([0-9a-f]{128})'], (N, r, p, salt, digest) =>
    scryptVerifier({ N: Number(N), r: Number(r), p: Number(p) }, fromText(salt), fromHex(digest)),
  ),
  // Better Auth, whose cost is fixed, and whose salt is the hex text itself.
  format(['([0-9a-f]{32}):([0-9a-f]{128})'], (salt, digest) =>
    scryptVerifier({ N: 16_384, r: 16, p: 1 }, fromText(salt), fromHex(digest)),
  ),
  // Firebase, as the import writes it.
  format(['', 'firebase-scrypt', `ln=${count},r=${count}`, base64(0), base64(43)], (ln, r, salt, stream) =>
    scryptVerifier({ N: 2 ** Number(ln), r: Number(r), p: 1 }, from64(salt), from64(stream), keyStream),
  ),
  // Django puts `argon2` in front. Libraries differ on the order of the costs, and early ones name no version.
  format(
    [
      '(?:argon2)?',
      'argon2(id|i|d)(?:\\$v=(16|19))?',
      '([mtp]=\\d{1,10}(?:,[mtp]=\\d{1,10}){2})',
      base64(11),
      digest64,
    ],
    (type, version, costs, salt, digest) => {
      const given = new URLSearchParams(costs.replaceAll(',', '&'))
      const cost = { m: Number(given.get('m')), t: Number(given.get('t')), p: Number(given.get('p')) }
      return argon2Verifier({ type, version: Number(version ?? 16) }, cost, from64(salt), from64(digest))
    },
  ),
]

/** Reads another system's hash: a way to check a password against it, or why there is none. */
export function readImportedHash(hash: string): ReadHash {
  for (const { pattern, read } of formats) {
    const match = pattern.exec(hash)
    if (match) return read(...match.slice(1))
  }
  return { problem: 'must be a bcrypt, argon2, scrypt or PBKDF2 hash, in a form that Hallpass knows' }
}
