import type { accountRoutes } from '@hallpass/contract'
import {
  changePassword,
  completeSetup,
  exportUser,
  findLink,
  forgotPassword,
  logIn,
  reauthenticate,
  redeemLink,
  requestVerification,
  setPreferences,
} from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'
import { answerRotation, answerSignIn, signInRequest, visitorOf } from '../sign-in.ts'
import { heldSession } from '../sso/browser-flow.ts'
import { toWire } from '../wire.ts'
import { userExportJson } from './user-export.ts'

export const accountHandlers: Handlers<typeof accountRoutes> = {
  async 'POST /v2/auth/login'({ core, instance, req, res, body }) {
    const credentials = { ...body, hasLeft: () => req.socket.destroyed }
    return answerSignIn(
      instance,
      req,
      res,
      await logIn(core, credentials, signInRequest(instance, req, body)),
    )
  },

  async 'POST /v2/auth/setup'({ core, instance, req, res, body }) {
    const signedIn = await completeSetup(core, body, signInRequest(instance, req, body))
    return answerSignIn(instance, req, res, signedIn)
  },

  async 'PUT /v2/auth/password'({ core, instance, req, res, actor, auth, body }) {
    const passwords = { current: body.current_password, next: body.new_password }
    const request = signInRequest(instance, req, { mode: auth.session.kind === 'token' ? 'token' : 'cookie' })
    return answerSignIn(instance, req, res, await changePassword(core, actor, passwords, request))
  },

  async 'POST /v2/auth/password/forgot'({ core, body, ...call }) {
    await forgotPassword(core, visitorOf(call), body)
    return {}
  },

  async 'POST /v2/auth/email/verify'({ core, actor, body }) {
    await requestVerification(core, actor, body)
    return {}
  },

  'POST /v2/auth/reauthenticate': async (call) =>
    answerRotation(call, await reauthenticate(call.core, call.actor, call.body)),

  async 'PATCH /v2/auth/preferences'({ core, actor, auth, body }) {
    return { user: toWire(await setPreferences(core, actor, auth.user.id, body)) }
  },

  async 'GET /v2/auth/export'({ core, actor, auth }) {
    return userExportJson(await exportUser(core, actor, auth.user.id))
  },

  async 'POST /v2/auth/links/inspect'({ core, body }) {
    const { purpose, user, tenantName, expiresAt } = await findLink(core, core.db, body.token)
    return toWire({ purpose, username: user.username, email: user.email, tenant: tenantName, expiresAt })
  },

  'POST /v2/auth/links/redeem'(call) {
    const { core, req, body, ip, locale } = call
    const signedInAs = async () => (await heldSession(call))?.auth.user?.id
    return redeemLink(core, { ...body, locale, signedInAs, hasLeft: () => req.socket.destroyed }, ip)
  },
}
