import { createTransport } from 'nodemailer'
import type { Mail } from './options.ts'

/** `id` stays the same across retries, so a mailbox can drop a duplicate. */
export function smtpSender(url: string, from: string | undefined) {
  const timeouts = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 }
  const target = new URL(url)
  // nodemailer reads no other option beside a URL.
  for (const [name, ms] of Object.entries(timeouts)) {
    if (!target.searchParams.has(name)) target.searchParams.set(name, String(ms))
  }
  const transport = createTransport(target.href)

  return async ({ to, subject, text, html }: Mail, id: string): Promise<void> => {
    // As text, the address would be read as a list.
    const recipient = { name: '', address: to }
    const headers = { 'Auto-Submitted': 'auto-generated' }
    await transport.sendMail({ from, to: recipient, subject, text, html, headers, messageId: `<${id}>` })
  }
}
