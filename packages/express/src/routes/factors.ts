import type { factorRoutes } from '@hallpass/contract'
import {
  addPasskey,
  addTotp,
  answerChallenge,
  beginPasskey,
  beginTotp,
  challengeOptions,
  type Enrolled,
  type FactorList,
  findChallenge,
  listFactors,
  logInWithPasskey,
  passkeyLoginOptions,
  reauthenticateWithPasskey,
  reauthenticationOptions,
  removeFactor,
  replaceRecoveryCodes,
  resetFactors,
  type Site,
  siteAt,
} from '@hallpass/core'
import type { Request } from 'express'
import type { Instance } from '../instance.ts'
import type { Handlers } from '../routing/call.ts'
import { answerRotation, answerSignIn, signInRequest } from '../sign-in.ts'
import { toWire } from '../wire.ts'

function siteOf(instance: Instance, req: Request): Site {
  return siteAt(instance.core.config, instance.mount.urlFor(req, instance.connection(req)))
}

function optionsOf(sent: { revoke_other_sessions?: boolean }) {
  return { revokeOtherSessions: sent.revoke_other_sessions }
}

const listJson = (list: FactorList) => ({ ...toWire(list), factors: list.factors.map(toWire) })
const enrolledJson = (enrolled: Enrolled) => ({ ...toWire(enrolled), factor: toWire(enrolled.factor) })

export const factorHandlers: Handlers<typeof factorRoutes> = {
  async 'POST /v2/auth/login/mfa'({ core, instance, req, res, body }) {
    const challenge = await findChallenge(core.db, body.challenge)
    const request = signInRequest(instance, req, {
      mode: body.mode ?? (challenge.kind === 'token' ? 'token' : 'cookie'),
      client_id: body.client_id ?? challenge.clientId ?? undefined,
      device_name: body.device_name ?? challenge.deviceName ?? undefined,
    })
    const answer = { ...body, site: siteOf(instance, req) }
    return answerSignIn(instance, req, res, await answerChallenge(core, challenge, answer, request))
  },

  async 'POST /v2/auth/login/mfa/options'({ core, instance, req, body }) {
    const challenge = await findChallenge(core.db, body.challenge)
    return { options: await challengeOptions(core, challenge, siteOf(instance, req)) }
  },

  async 'POST /v2/auth/login/passkey/options'({ core, instance, req }) {
    return { options: await passkeyLoginOptions(core, siteOf(instance, req)) }
  },

  async 'POST /v2/auth/login/passkey'({ core, instance, req, res, body }) {
    const request = signInRequest(instance, req, body)
    const signedIn = await logInWithPasskey(core, body.passkey, siteOf(instance, req), request)
    return answerSignIn(instance, req, res, signedIn)
  },

  async 'POST /v2/auth/reauthenticate/passkey/options'({ core, instance, req, actor }) {
    return { options: await reauthenticationOptions(core, actor, siteOf(instance, req)) }
  },

  async 'POST /v2/auth/reauthenticate/passkey'({ core, instance, req, res, actor, body }) {
    const rotated = await reauthenticateWithPasskey(core, actor, body.passkey, siteOf(instance, req))
    return answerRotation({ instance, req, res }, rotated)
  },

  async 'GET /v2/auth/factors'({ core, viewer, auth }) {
    return listJson(await listFactors(core, viewer, auth.user.id))
  },

  async 'POST /v2/auth/factors/totp/options'({ core, instance, req, actor }) {
    return toWire(await beginTotp(core, actor, siteOf(instance, req)))
  },

  async 'POST /v2/auth/factors/totp'({ core, actor, body }) {
    return enrolledJson(await addTotp(core, actor, body.code, optionsOf(body)))
  },

  async 'POST /v2/auth/factors/passkeys/options'({ core, instance, req, actor }) {
    return { options: await beginPasskey(core, actor, siteOf(instance, req)) }
  },

  async 'POST /v2/auth/factors/passkeys'({ core, instance, req, actor, body }) {
    return enrolledJson(
      await addPasskey(core, actor, { ...body, site: siteOf(instance, req) }, optionsOf(body)),
    )
  },

  async 'POST /v2/auth/factors/recovery-codes'({ core, actor, body }) {
    return { recovery_codes: await replaceRecoveryCodes(core, actor, optionsOf(body)) }
  },

  'DELETE /v2/auth/factors/{id}': ({ core, actor, params, query }) =>
    removeFactor(core, actor, params.id, optionsOf(query)),

  async 'GET /v2/admin/users/{id}/factors'({ core, viewer, params }) {
    return listJson(await listFactors(core, viewer, params.id))
  },

  'DELETE /v2/admin/users/{id}/factors': ({ core, actor, params }) => resetFactors(core, actor, params.id),
}
