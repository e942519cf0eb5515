import { createHmac } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Waiting } from '../access/actor.ts'
import { inHashingQueue } from './hashing-queue.ts'
import { readImportedHash } from './imported-hashes.ts'

/** Marks bcrypt over the pre-hash below. The rest of a stored hash is bcrypt's own string. */
const tag = '$hallpass1'
const saltLength = '$2b$12$'.length + 22

/** How long the latest hash of our own took, in milliseconds, by cost. */
const durations = new Map<number, number>()

// bcrypt ignores what comes after 72 bytes, so it is given a digest. Keying that with the salt
// keeps it from being matched against plain SHA-256 hashes that leaked elsewhere.
function preHash(password: string, salt: string): string {
  return createHmac('sha256', salt).update(password.normalize('NFC')).digest('base64')
}

async function hashNow(password: string, cost: number): Promise<string> {
  const { genSaltSync, hash } = await import('bcrypt')
  const salt = genSaltSync(cost)
  const started = performance.now()
  const hashed = await hash(preHash(password, salt), salt)
  durations.set(cost, performance.now() - started)
  return tag + hashed
}

export function hashPassword(password: string, cost: number, client?: Waiting): Promise<string> {
  return inHashingQueue(() => hashNow(password, cost), client)
}

export interface PasswordCheck {
  matches: boolean
  /** To store in place of an imported or cheaper hash that matched. */
  upgradedHash?: string
}

/** With no hash (an unknown or blocked user) it does the same work, so the time taken tells nothing. */
export function checkPassword(
  password: string,
  stored: string | null,
  cost: number,
  client?: Waiting,
): Promise<PasswordCheck> {
  return inHashingQueue(async () => {
    const started = performance.now()
    if (stored !== null && isCurrent(stored, cost)) return { matches: await matchesOwn(password, stored) }
    const match = stored === null ? 'none' : await matchOlder(password, stored)
    if (match === 'exact') return { matches: true, upgradedHash: await hashNow(password, cost) }
    // A hash of what was typed could shut out the real password, so the imported one stays.
    if (match === 'loose') return { matches: true }

    const usual = durations.get(cost)
    if (stored === null || usual === undefined) await hashNow(password, cost)
    // A cheap hash fails early, which would show that the account exists.
    else await sleep(Math.max(0, started + usual - performance.now()))
    return { matches: false }
  }, client)
}

function isCurrent(stored: string, cost: number): boolean {
  return stored.startsWith(`${tag}$`) && Number(stored.split('$')[3]) >= cost
}

async function matchesOwn(password: string, stored: string): Promise<boolean> {
  const { compare } = await import('bcrypt')
  const hashed = stored.slice(tag.length)
  return compare(preHash(password, hashed.slice(0, saltLength)), hashed)
}

/** A match is loose where the hash does not prove every character that was typed. */
async function matchOlder(password: string, stored: string): Promise<'exact' | 'loose' | 'none'> {
  if (stored.startsWith(`${tag}$`)) return (await matchesOwn(password, stored)) ? 'exact' : 'none'
  const imported = readImportedHash(stored)
  if ('problem' in imported) return 'none'
  // The other system hashed what some keyboard sent, or a normal form of it.
  const forms = ['NFC', 'NFD', 'NFKC', 'NFKD'].map((form) => password.normalize(form))
  for (const spelling of new Set([password, ...forms])) {
    if (!(await imported.check(spelling))) continue
    const isCutOff = Buffer.byteLength(spelling) >= (imported.readsBytes ?? Number.POSITIVE_INFINITY)
    const isFolded = spelling.normalize('NFC') !== password.normalize('NFC')
    // bcrypt and HMAC pad a password with NUL.
    return isCutOff || isFolded || spelling.includes('\0') ? 'loose' : 'exact'
  }
  return 'none'
}
