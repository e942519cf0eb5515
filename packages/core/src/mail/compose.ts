import type { AuditAction } from '@hallpass/contract'
import { linkUrl } from '@hallpass/contract/page-paths'
import { translatorFor } from '../branding/language.ts'
import type { BrandingConfig } from '../branding/options.ts'
import type { AuditEvent } from '../events/event.ts'
import type { User } from '../users/user.ts'
import { layOut } from './layout.ts'
import type { Mail, MailKind } from './options.ts'
import { texts } from './texts.ts'

/** A name cannot start a line of its own, or turn the text after it around. */
function oneLine(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  return value.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ')
}

interface Occasion {
  kind: MailKind
  event: AuditEvent
  user: User & { email: string }
  routerUrl: string
  link?: { token: string; expiresAt: Date }
}

export async function compose(
  config: BrandingConfig,
  { kind, event, user, routerUrl, link }: Occasion,
): Promise<Mail> {
  const { brand } = config
  const t = await translatorFor(config, user.preferences.locale, oneLine(event.details.request_locale))
  const app = brand.name ?? new URL(routerUrl).host
  const isOwn = event.actorId === null || event.actorId === user.id
  const wording = texts[kind]({
    t,
    action: event.action as AuditAction,
    name: oneLine(user.username ?? user.email) ?? '',
    app,
    at: event.at,
    timezone: user.preferences.timezone ?? undefined,
    // An admin's address is not the user's to know.
    address: (isOwn && event.ipAddress) || undefined,
    browser: oneLine(event.details.browser),
    os: oneLine(event.details.os),
    expiresAt: link?.expiresAt,
  })
  const url = link ? linkUrl(routerUrl, link.token) : `${routerUrl}/account`
  const body = layOut(wording, { brand, locale: t.locale, app, url })
  return { kind, to: user.email, subject: wording.subject, ...body }
}
