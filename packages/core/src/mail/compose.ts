import type { AuditAction } from '@hallpass/contract'
import { linkUrl } from '@hallpass/contract/page-paths'
import { translatorFor } from '../branding/language.ts'
import type { BrandingConfig } from '../branding/options.ts'
import type { AuditEvent } from '../events/event.ts'
import type { User } from '../users/user.ts'
import { appName, layOut, oneLine } from './layout.ts'
import type { Mail } from './options.ts'
import { type EventKind, texts } from './texts.ts'

interface Occasion {
  kind: EventKind
  event: AuditEvent
  user: User & { email: string }
  routerUrl: string
  link?: { token: string; next: string | null; expiresAt: Date }
}

export async function compose(
  config: BrandingConfig,
  { kind, event, user, routerUrl, link }: Occasion,
): Promise<Mail> {
  const { brand } = config
  const t = await translatorFor(config, user.preferences.locale, oneLine(event.details.request_locale))
  const isOwn = event.actorId === null || event.actorId === user.id
  const wording = texts[kind]({
    t,
    action: event.action as AuditAction,
    name: oneLine(user.username ?? user.email) ?? '',
    app: appName(brand, routerUrl),
    url: link ? linkUrl(routerUrl, link.token, link.next) : `${routerUrl}/account`,
    at: event.at,
    timezone: user.preferences.timezone ?? undefined,
    // An admin's address is not the user's to know.
    address: (isOwn && event.ipAddress) || undefined,
    browser: oneLine(event.details.browser),
    os: oneLine(event.details.os),
    expiresAt: link?.expiresAt,
  })
  return { kind, to: user.email, ...layOut(wording, { brand, t, routerUrl }) }
}
