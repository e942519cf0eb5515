import { domainToASCII, domainToUnicode } from 'node:url'
import { invalidField } from '@hallpass/contract'
import { foldName } from '../base/fold-name.ts'

/** Undefined unless `given` is a domain's own ASCII or Unicode spelling. The conversion alone forgives too much. */
export function asciiDomain(given: string): string | undefined {
  const ascii = domainToASCII(given)
  const isExact = [ascii, domainToUnicode(ascii)].includes(given.normalize('NFC').toLowerCase())
  return isExact && /^[a-z\d-]+(\.[a-z\d-]+)*$/.test(ascii) ? ascii : undefined
}

/** Some mail servers read these as a list, a quotation or a route to another domain. */
const routing = /[%!,;:<>"()[\]\\]/

export function requireAllowedEmail(email: string, domains: readonly string[] | undefined): void {
  const [local = '', given = ''] = email.split('@')
  const domain = asciiDomain(given)
  // Accounts are compared in NFKC, so a mailbox that is spelled otherwise would take another's name.
  if (domain === undefined || routing.test(local) || email.normalize('NFKC') !== email) {
    throw invalidField('email', 'must be an email address', 'email_invalid')
  }
  if (domains && !domains.some((each) => asciiDomain(each) === domain)) {
    throw invalidField('email', 'must be at a domain that is allowed to sign up', 'email_domain')
  }
}

/** A username signs in as an email address does, so it could otherwise reserve someone else's. */
export function requireOwnUsername(username: string | undefined, email: string): void {
  const key = foldName(username ?? email)
  if (key.includes('@') && key !== foldName(email)) {
    throw invalidField('username', 'must not contain @', 'username_at')
  }
}
