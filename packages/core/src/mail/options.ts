import { line } from '@hallpass/contract'
import * as z from 'zod'
import type { ConfigOf } from '../kernel/options.ts'
import type { SessionConfig } from '../sessions/options.ts'

export const mailKinds = [
  'invite',
  'reset',
  'verify',
  'forgot_password',
  'sign_up',
  'new_device',
  'password_changed',
  'factor_changed',
  'theft',
] as const

export type MailKind = (typeof mailKinds)[number]

export interface Mail {
  kind: MailKind
  to: string
  subject: string
  text: string
  html: string
}

const mail = z
  .strictObject({
    /** The SMTP server's URL. It needs `mail.from` and `publicUrl`. @see docs/mail.md */
    url: z.url({ protocol: /^smtps?$/, error: 'must be an smtp:// or smtps:// URL' }).optional(),
    /** The sender, such as `Example <no-reply@example.com>`. */
    from: line(320)
      .regex(/\S@\S/, 'must be an email address, such as "Acme <no-reply@example.com>"')
      .optional(),
    /**
     * Your own function that sends mail, in place of SMTP.
     *
     * If it rejects, the mail is tried again.
     */
    send: z
      .custom<(mail: Mail) => unknown>((value) => typeof value === 'function', 'must be a function')
      .optional(),
    /** The kinds of mail not to send. */
    disable: z.array(z.enum(mailKinds)).default([]),
  })
  .refine(({ url, send }) => !url !== !send, {
    path: ['url'],
    error: 'give an SMTP URL, or in code a send function',
  })
  .refine(({ url, from }) => !url || from, { path: ['from'], error: 'must be set to send mail by SMTP' })

export const mailOptions = { mail: mail.optional() }

export type MailConfig = SessionConfig & ConfigOf<typeof mailOptions>

export function checkMailOptions(given: Pick<MailConfig, 'mail' | 'publicUrl'>): void {
  if (given.mail && !given.publicUrl) {
    throw new TypeError('Invalid Hallpass option mail: its links need publicUrl (PUBLIC_URL)')
  }
}
