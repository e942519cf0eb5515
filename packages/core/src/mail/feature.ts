import { type AuditAction, hasCode } from '@hallpass/contract'
import { system } from '../access/actor.ts'
import { countUse } from '../accounts/attempt-limits.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import { forgetSealedToken, mailedLink, unsealLink } from '../accounts/links.ts'
import { type RequestKind, recipientLimit, settleRequest, unsealRequest } from '../accounts/mail-requests.ts'
import type { AuditEvent } from '../events/event.ts'
import type { Feature } from '../sessions/feature.ts'
import { getUser } from '../users/find.ts'
import { compose } from './compose.ts'
import { type Mail, type MailConfig, type MailKind, mailKinds } from './options.ts'
import { answers } from './requested.ts'

const occasions: Record<MailKind, AuditAction[]> = {
  invite: ['link.create'],
  reset: ['link.create'],
  verify: ['link.create'],
  forgot_password: ['password.forgot'],
  sign_up: ['sign_up.request'],
  new_device: ['session.new_device'],
  password_changed: ['password.change', 'password.reset', 'admin.reset'],
  factor_changed: ['factor.add', 'factor.remove', 'factor.reset'],
  theft: ['session.theft_detected', 'refresh_token.reuse'],
}

function isOccasion(kind: MailKind, { action, details }: AuditEvent): boolean {
  if (action === 'link.create') return details.purpose === kind
  // A user's first device, and the password that they choose when invited, are no news to them.
  if (details.first === true || details.purpose === 'invite') return false
  return occasions[kind].some((each) => each === action)
}

/** One that holds a line break, a comma or a bracket could name a second recipient. */
const isOneAddress = (email: string | null): email is string =>
  /^[^\s\p{Cc}@,;<>"()]+@[^\s\p{Cc}@,;<>"()]+$/u.test(email ?? '')

/** A sender's error is logged and stored, and may quote the mail, with its link cut or wrapped. */
function withoutTokens(error: unknown, tokens: string[]): Error {
  const pieces = tokens.flatMap((token) =>
    Array.from({ length: token.length - 5 }, (_, at) => token.slice(at, at + 6)),
  )
  const message = error instanceof Error ? error.message : 'It failed'
  return new Error(
    message.replace(/[\w-]+/g, (word) => (pieces.some((piece) => word.includes(piece)) ? '[token]' : word)),
  )
}

export interface Mailer extends Feature {
  /** Where links lead. Whoever mounts the router knows better than `publicUrl` alone. */
  routerUrl: () => string
}

export function createMail(core: AccountsCore & { config: MailConfig }): Mailer {
  const { mail: options, publicUrl = '' } = core.config
  const mailer = { routerUrl: () => publicUrl }
  if (options === undefined) return mailer
  const { url = '', from, send, disable } = options
  const kinds = mailKinds.filter((kind) => !disable.includes(kind))
  let smtp: ((mail: Mail, id: string) => Promise<void>) | undefined

  async function transmit(mail: Mail, id: string, tokens: string[]): Promise<void> {
    try {
      if (send) return void (await send(mail))
      smtp ??= (await import('./smtp.ts')).smtpSender(url, from)
      await smtp(mail, `${id}@${new URL(publicUrl).hostname}`)
    } catch (error) {
      throw tokens.length > 0 ? withoutTokens(error, tokens) : error
    }
  }

  /** The request has been counted against its recipient's limit already. */
  async function answerRequest(kind: RequestKind, event: AuditEvent): Promise<void> {
    const request = await unsealRequest(core, String(event.details.request_id))
    if (request === undefined) return
    const { mails, keep } = await answers[kind](core, { request, event, routerUrl: mailer.routerUrl() })
    for (const [index, { mail, tokens }] of mails.entries()) {
      if (isOneAddress(mail.to)) await transmit(mail, `${event.id}.${index}`, tokens)
    }
    await settleRequest(core.db, request.id, { keep })
  }

  async function mailAbout(event: AuditEvent): Promise<void> {
    // A link has a token to send only if its maker was told that it would be mailed.
    const kind = (event.action === 'link.create' ? mailKinds : kinds).find((each) => isOccasion(each, event))
    if (kind === 'forgot_password' || kind === 'sign_up') return answerRequest(kind, event)
    if (kind === undefined || event.targetUserId === null) return
    const user = await getUser(core.db, system, event.targetUserId)
    const { email } = user
    if (!isOneAddress(email)) return
    // After the address was read: a change of address ends the link, so it never goes to a later one.
    const link = event.action === 'link.create' ? await unsealLink(core, event) : undefined
    if (link === null) return
    const mail = await compose(core.config, {
      kind,
      event,
      user: { ...user, email },
      routerUrl: mailer.routerUrl(),
      link,
    })
    // Each kind is counted apart, so that a flood of one cannot hide another.
    const limit = recipientLimit(kind, email)
    if (!(await core.db.transaction((tx) => countUse(tx, event.id, [limit])))) {
      const why = `This email address has had ${limit.max} mails of this kind within an hour`
      // Only a user's newest link is ever sent, so it can wait without a flood building up.
      if (link) throw new Error(why)
      return core.logger.warn({ event: event.id, kind }, `Dropped a notice. ${why}`)
    }
    await transmit(mail, event.id, link ? [link.token] : [])
    if (link) await forgetSealedToken(core.db, link.token)
  }

  if (kinds.length === 0) return mailer
  const links = kinds.filter((kind) => occasions[kind].includes('link.create'))
  core.outbox.subscribe({
    id: 'mail',
    kind: 'mail',
    actions: [...new Set(kinds.flatMap((kind) => occasions[kind])), ...links.map(mailedLink)],
    async send({ event, attempt }) {
      await mailAbout(event).catch((err) => {
        // The user has been deleted since.
        if (hasCode(err, 'not_found')) return
        core.logger.warn({ err, event: event.id, attempt }, 'A mail could not be sent')
        throw err
      })
    },
  })
  return mailer
}
