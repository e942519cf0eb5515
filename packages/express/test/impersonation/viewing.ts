import { startApp } from '@hallpass/test-support/app'
import { member } from '@hallpass/test-support/members'
import express from 'express'

export const roles = { support: ['users:impersonate', 'reports:read'], reader: ['reports:read'], billing: [] }

export const startSite = (options = {}) =>
  startApp(
    { impersonation: true, leaseMs: 0, roles, ...options },
    {
      routes(site, auth) {
        const done = (_req, res) => void res.json({})
        const answering = (work) => (req, res, next) =>
          work(req, res).then((answer) => res.json(answer ?? {}), next)
        site.get('/in-person', auth.require({ impersonation: false }), done)
        site.get('/recent', auth.require({ recentAuth: 1e12 }), done)
        site.get(
          '/verified',
          answering((req) => auth.verify(req, { impersonation: !req.query.strict })),
        )
        site.post(
          '/tokens',
          auth.require(),
          answering((req) => auth.issueTokens(req, auth.get(req).user.id)),
        )
        site.post(
          '/confirm',
          answering((req) => auth.markReauthenticated(req)),
        )
        site.post(
          '/block',
          auth.require(),
          express.json(),
          answering((req) => auth.users.block(req.body.id, { actor: auth.get(req) })),
        )
      },
    },
  )

export const viewAs = (admin, id: string) =>
  admin.post(`/v2/admin/users/${id}/impersonate`, { reason: 'Ticket 7' })

export const end = (browser) => browser.post('/v2/auth/impersonation/end')

export const whoIs = async (browser) => {
  const { body, outcome } = await browser.get('/private')
  return body.user?.id ?? outcome
}

/** An admin's browser that is viewing as a new user. `own` is a copy of it from before. */
export async function viewing(app, userFields = {}, adminFields = {}) {
  const user = await member(app, userFields)
  const admin = await member(app, { roles: ['support'], ...adminFields }, { 'user-agent': 'curl/8.0' })
  const own = admin.copy()
  const { body, text, status } = await viewAs(admin, user.id)
  if (status !== 200) throw new Error(text)
  return { user, admin, own, sessionId: body.session.id, session: body.session }
}
