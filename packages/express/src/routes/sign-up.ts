import type { signUpRoutes } from '@hallpass/contract'
import { findSignUp, finishSignUp, requestSignUp } from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'
import { visitorOf } from '../sign-in.ts'
import { toWire } from '../wire.ts'

export const signUpHandlers: Handlers<typeof signUpRoutes> = {
  async 'POST /v2/auth/sign-up'({ core, body, ...call }) {
    await requestSignUp(core, visitorOf(call), body)
    return {}
  },

  async 'POST /v2/auth/sign-up/inspect'({ core, body }) {
    const { email, username, tenantName, expiresAt } = await findSignUp(core, core.db, body.token)
    return toWire({ email, username, tenant: tenantName, expiresAt })
  },

  'POST /v2/auth/sign-up/finish': ({ core, body, ...call }) =>
    finishSignUp(core, visitorOf(call), { ...body, newPassword: body.new_password }),
}
