import { startSmtp } from '@hallpass/test-support/smtp'
import { afterAll, beforeAll, expect } from 'vitest'
import { startAccountsApp } from './accounts-app.ts'

export const publicUrl = 'http://app.example.com'

export const tokensIn = ({ text }) => [...text.matchAll(/#token=(\S+)/g)].map(([, token]) => token)

/** One app for the calling file, which sends its mail to a real SMTP server. */
export function useMailingApp(options = {}, setup = {}) {
  const app = {} as Awaited<ReturnType<typeof startAccountsApp>>
  let server: Awaited<ReturnType<typeof startSmtp>>

  beforeAll(async () => {
    server = await startSmtp()
    const mail = {
      url: server.url,
      from: 'no-reply@example.com',
      disable: ['password_changed', 'new_device'],
    }
    Object.assign(app, await startAccountsApp({ publicUrl, leaseMs: 0, mail, ...options }, setup))
  })
  afterAll(() => app.close().then(server.close))

  return Object.assign(app, {
    smtp: () => server,
    post: (path, body, client = app.client()) => client.post(`/v2/auth/${path}`, body),

    /** What has been mailed since the last call, once the queue is empty. */
    async mails() {
      const queued = () => app.sql('select from hallpass.deliveries')
      await expect.poll(queued, { timeout: 15_000, interval: 20 }).toEqual([])
      return server.mails.splice(0)
    },
  })
}
