import { randomInt } from 'node:crypto'
import { HallpassError, passwordLength } from '@hallpass/contract'
import type { AccountsConfig } from './options.ts'

let common: Set<string> | undefined

async function isCommon(password: string): Promise<boolean> {
  if (!common) {
    const { dictionary } = await import('@zxcvbn-ts/language-common')
    common = new Set(dictionary['passwords-common'].filter((word) => word.length >= passwordLength.min))
  }
  // The list leaves out what its own library finds by pattern, such as `123123123` and `abcdefgh`.
  return common.has(password) || /^(.{1,4})\1+$/su.test(password) || isRun(password)
}

const runs = ['01234567890123456789', 'abcdefghijklmnopqrstuvwxyz', 'qwertyuiopasdfghjklzxcvbnm']

function isRun(password: string): boolean {
  const reversed = [...password].reverse().join('')
  return runs.some((run) => run.includes(password) || run.includes(reversed))
}

export interface PasswordOwner {
  username?: string | null
  email?: string | null
}

type Rules = Pick<AccountsConfig, 'passwords' | 'publicUrl'>

const lookalikes: Record<string, string> = { a: '4@', e: '3', i: '1!', l: '1', o: '0', s: '5$', t: '7' }

/** Matches a name in lower case, with or without its punctuation, and with `4` for `a` and the like. */
function spellingsOf(letters: string[]): RegExp {
  return new RegExp(letters.map((letter) => `[${letter}${lookalikes[letter] ?? ''}]`).join('[ ._-]?'), 'gu')
}

/** What is left of a password without the names that anyone who knows the site and the user would try. */
function withoutContext(folded: string, { passwords, publicUrl }: Rules, owner: PasswordOwner): string {
  if (passwords.contextWords === undefined) return folded
  const names = [publicUrl && new URL(publicUrl).hostname, owner.username, owner.email]
  const parts = names.flatMap(
    (name) => name?.split(/[^\p{L}\p{N}]+/u).filter((part) => part.length > 3) ?? [],
  )
  return ['hallpass', ...passwords.contextWords, ...names, ...parts]
    .map(
      (word) =>
        word
          ?.normalize('NFC')
          .toLowerCase()
          .match(/[\p{L}\p{M}\p{N}]/gu) ?? [],
    )
    .filter((letters) => letters.length >= 3)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, letters) => rest.replace(spellingsOf(letters), ''), folded)
}

async function isBreached({ passwords }: Rules, password: string): Promise<boolean> {
  try {
    return Boolean(await passwords.isBreached?.(password))
  } catch (cause) {
    throw new HallpassError('store_unavailable', 'The password could not be checked. Try again.', { cause })
  }
}

async function findWeakness(
  rules: Rules,
  password: string,
  owner: PasswordOwner,
): Promise<[reason: string, message: string] | undefined> {
  const { length } = [...password]
  if (length < passwordLength.min)
    return ['password_too_short', `Use at least ${passwordLength.min} characters.`]
  if (length > passwordLength.max)
    return ['password_too_long', `Use at most ${passwordLength.max} characters.`]
  if (/\p{Surrogate}/u.test(password))
    return ['password_malformed', 'This password is not valid Unicode text. Type it again.']

  const folded = password.toLowerCase()
  if ([owner.username, owner.email].some((name) => name?.toLowerCase() === folded)) {
    return ['password_is_name', 'Choose a password that is not your username or email.']
  }
  if (await isCommon(folded)) return ['password_common', 'This password is too common. Choose another.']
  const rest = withoutContext(folded, rules, owner)
  if (rest !== folded && ([...rest].length < passwordLength.min || (await isCommon(rest.trim())))) {
    return ['password_guessable', 'This password leans on your name, or a name of this site. Choose another.']
  }
  if (await isBreached(rules, password))
    return ['password_breached', 'This password has been in a data breach. Choose another.']
  return undefined
}

export function weakPassword(field: string, reason: string, message: string): HallpassError {
  return new HallpassError('weak_password', message, { fields: [{ path: field, message }], reason })
}

/** Refuses a new password with `weak_password`. There are no rules of composition. */
export async function requireStrongPassword(
  rules: Rules,
  password: string,
  owner: PasswordOwner,
  field = 'password',
) {
  const weakness = await findWeakness(rules, password.normalize('NFC'), owner)
  if (weakness) throw weakPassword(field, ...weakness)
}

// Without 0, O, 1, I and l, since it may be read aloud or copied by hand.
const alphabet = 'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz23456789'

/** 20 characters, which hold 116 bits. */
export function generatePassword(): string {
  return Array.from({ length: 20 }, () => alphabet[randomInt(alphabet.length)]).join('')
}
