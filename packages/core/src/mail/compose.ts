import type { AuditAction } from '@hallpass/contract'
import { linkUrl } from '@hallpass/contract/page-paths'
import escapeHtml from 'escape-html'
import type { AuditEvent } from '../events/event.ts'
import type { User } from '../users/user.ts'
import type { Mail, MailKind } from './options.ts'
import { texts, type Wording } from './texts.ts'

/** A name cannot start a line of its own, or turn the text after it around. */
function oneLine(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  return value.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ')
}

function asHtml({ subject, opening, linkLabel, closing }: Wording, url: string): string {
  const paragraph = (text: string) => `<p>${escapeHtml(text)}</p>`
  return [
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${escapeHtml(subject)}</title></head>`,
    '<body style="font-family: system-ui, sans-serif; line-height: 1.5; max-width: 36em">',
    ...opening.map(paragraph),
    `<p><a href="${escapeHtml(url)}">${escapeHtml(linkLabel)}</a></p>`,
    ...closing.map(paragraph),
    '</body></html>',
  ].join('\n')
}

interface Occasion {
  kind: MailKind
  event: AuditEvent
  user: User & { email: string }
  routerUrl: string
  link?: { token: string; expiresAt: Date }
}

export function compose({ kind, event, user, routerUrl, link }: Occasion): Mail {
  const isOwn = event.actorId === null || event.actorId === user.id
  const wording = texts[kind]({
    action: event.action as AuditAction,
    name: oneLine(user.username ?? user.email) ?? '',
    site: new URL(routerUrl).host,
    at: event.at,
    timezone: user.preferences.timezone ?? undefined,
    // An admin's address is not the user's to know.
    address: (isOwn && event.ipAddress) || undefined,
    browser: oneLine(event.details.browser),
    os: oneLine(event.details.os),
    expiresAt: link?.expiresAt,
  })
  const { subject, opening, linkLabel, closing } = wording
  const url = link ? linkUrl(routerUrl, link.token) : `${routerUrl}/account`
  const text = `${[...opening, `${linkLabel}:\n${url}`, ...closing].join('\n\n')}\n`
  return { kind, to: user.email, subject, text, html: asHtml(wording, url) }
}
