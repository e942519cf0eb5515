import type { AuditAction } from '@hallpass/contract'
import type { Translate } from '@hallpass/contract/messages/catalogue'
import type { RequestKind } from '../accounts/mail-requests.ts'
import type { Wording } from './layout.ts'
import type { MailKind } from './options.ts'

/** Each is one line of plain text. */
export interface Facts {
  t: Translate
  action: AuditAction
  name: string
  /** The brand's name, or else the host of `publicUrl`. */
  app: string
  url: string
  at: Date
  timezone: string | undefined
  address: string | undefined
  browser: string | undefined
  os: string | undefined
  expiresAt: Date | undefined
}

/** The kinds that an event about a user gives rise to. The others answer a visitor's request. */
export type EventKind = Exclude<MailKind, RequestKind>

interface Reader {
  t: Translate
  timezone?: string | null
}

function time(at: Date, { t, timezone }: Reader): string {
  const locale = t.locale === 'en' ? 'en-GB' : t.locale
  return at.toLocaleString(locale, { dateStyle: 'long', timeStyle: 'long', timeZone: timezone ?? 'UTC' })
}

export const expiry = (at: Date, reader: Reader) => reader.t('mail.linkExpires', { time: time(at, reader) })

function link(kind: 'invite' | 'reset' | 'verify', facts: Facts): Wording {
  const { t, name, app, url, expiresAt } = facts
  const blocks = [
    t('mail.greeting', { name }),
    t(`mail.${kind}.body`, { app }),
    { label: t(`mail.${kind}.link`), url },
    ...(expiresAt ? [expiry(expiresAt, facts)] : []),
  ]
  return { subject: t(`mail.${kind}.subject`, { app }), blocks }
}

function notice(facts: Facts, subject: string, what: string, advice = facts.t('mail.ifNotYou')): Wording {
  const { t, name, address, url } = facts
  const blocks = [
    t('mail.greeting', { name }),
    what,
    t('mail.time', { time: time(facts.at, facts) }),
    ...(address ? [t('mail.ipAddress', { address })] : []),
    { label: t('mail.review'), url },
    advice,
  ]
  return { subject, blocks }
}

function device({ t, browser, os }: Facts): string {
  if (browser && os) return t('devices.browserOnSystem', { browser, os })
  return browser ?? os ?? t('mail.new_device.unknown')
}

function factorChange({ action }: Facts) {
  if (action === 'factor.add') return 'added'
  return action === 'factor.remove' ? 'removed' : 'reset'
}

/** Which of the catalogue's texts each kind of mail has. */
export const texts: Record<EventKind, (facts: Facts) => Wording> = {
  invite: (facts) => link('invite', facts),
  reset: (facts) => link('reset', facts),
  verify: (facts) => link('verify', facts),
  new_device(facts) {
    const { t, app } = facts
    const what = t('mail.new_device.body', { app, device: device(facts) })
    return notice(facts, t('mail.new_device.subject', { app }), what)
  },
  password_changed(facts) {
    const { t, app } = facts
    return notice(
      facts,
      t('mail.password_changed.subject', { app }),
      t('mail.password_changed.body', { app }),
    )
  },
  factor_changed(facts) {
    const { t, app } = facts
    const what = t(`mail.factor_changed.${factorChange(facts)}`, { app })
    return notice(facts, t('mail.factor_changed.subject', { app }), what)
  },
  theft(facts) {
    const { t, app } = facts
    return notice(
      facts,
      t('mail.theft.subject', { app }),
      t('mail.theft.body', { app }),
      t('mail.theft.advice'),
    )
  },
}
