import type { AuditAction } from '@hallpass/contract'
import type { MailKind } from './options.ts'

/** Each is one line of plain text. */
export interface Facts {
  action: AuditAction
  name: string
  /** The host of `publicUrl`. */
  site: string
  at: Date
  timezone: string | undefined
  address: string | undefined
  browser: string | undefined
  os: string | undefined
  expiresAt: Date | undefined
}

export interface Wording {
  subject: string
  /** Before the link. */
  opening: string[]
  linkLabel: string
  closing: string[]
}

function time(at: Date, { timezone = 'UTC' }: Facts): string {
  return at.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'long', timeZone: timezone })
}

function link(facts: Facts, subject: string, opening: string, linkLabel: string): Wording {
  const until = facts.expiresAt ? `, until ${time(facts.expiresAt, facts)}` : ''
  const closing = `The link works once${until}. If you did not expect this mail, you can ignore it.`
  return { subject, opening: [`Hello ${facts.name},`, opening], linkLabel, closing: [closing] }
}

const ifNotYou =
  'If you did not expect this, sign out your other devices, change your password and tell your admin.'

function notice(facts: Facts, subject: string, what: string, advice = ifNotYou): Wording {
  const when = `Time: ${time(facts.at, facts)}`
  const opening = [
    `Hello ${facts.name},`,
    what,
    when,
    ...(facts.address ? [`IP address: ${facts.address}`] : []),
  ]
  return { subject, opening, linkLabel: 'Review your account', closing: [advice] }
}

function device({ browser, os }: Facts): string {
  return browser && os ? `${browser} on ${os}` : (browser ?? os ?? 'an unknown device')
}

function factorChange({ action }: Facts): string {
  if (action === 'factor.add') return 'A second factor was added to'
  return action === 'factor.remove'
    ? 'A second factor was removed from'
    : 'All second factors were removed from'
}

/** Every word that is mailed. */
export const texts: Record<MailKind, (facts: Facts) => Wording> = {
  invite: (facts) =>
    link(
      facts,
      `You are invited to ${facts.site}`,
      `An account is waiting for you at ${facts.site}.`,
      'Choose a password',
    ),
  reset: (facts) =>
    link(
      facts,
      `Reset your password for ${facts.site}`,
      `Use this link to set a new password for your account at ${facts.site}.`,
      'Set a new password',
    ),
  verify: (facts) =>
    link(
      facts,
      `Verify your email for ${facts.site}`,
      `Confirm that this address belongs to your account at ${facts.site}.`,
      'Verify your email',
    ),
  new_device: (facts) =>
    notice(
      facts,
      `New sign-in to ${facts.site}`,
      `Your account at ${facts.site} was signed in to from ${device(facts)}.`,
    ),
  password_changed: (facts) =>
    notice(
      facts,
      `Your password for ${facts.site} was changed`,
      `The password of your account at ${facts.site} was changed.`,
    ),
  factor_changed: (facts) =>
    notice(
      facts,
      `Your second factors for ${facts.site} were changed`,
      `${factorChange(facts)} your account at ${facts.site}.`,
    ),
  theft: (facts) =>
    notice(
      facts,
      `A session at ${facts.site} may have been stolen`,
      `One of your sessions at ${facts.site} was used from two places, so it has been ended.`,
      'Check your devices for malware, sign out any that you do not know, and change your password.',
    ),
}
