import { HallpassError, type impersonationRoutes } from '@hallpass/contract'
import { endImpersonation, getSession, startImpersonation } from '@hallpass/core'
import { setProof } from '../http/cookies.ts'
import {
  dropWayBack,
  forImpersonationProofs,
  impersonationCookies,
  keepWayBack,
  wayBack,
} from '../impersonation/way-back.ts'
import { askForKey } from '../proofs/answer.ts'
import type { Handlers } from '../routing/call.ts'
import { assertTls } from '../sign-in.ts'
import { sessionJson, toWire } from '../wire.ts'

export const impersonationHandlers: Handlers<typeof impersonationRoutes> = {
  async 'POST /v2/admin/users/{id}/impersonate'({
    core,
    instance,
    req,
    res,
    actor,
    credential,
    params,
    body,
  }) {
    const connection = instance.connection(req)
    const started = await startImpersonation(core, { ...actor, reason: body.reason }, params.id, connection)
    const { user, session, policy, cookie, proof } = started
    instance.cookies.set(res, connection, cookie)
    keepWayBack(instance, req, res, credential, cookie)
    if (proof) setProof(res, forImpersonationProofs(instance.cookies.placement(connection)), proof)
    if (policy.session_bind_device !== 'off') askForKey(instance, req, res, session)
    return { user: toWire(user), session: sessionJson(session, session.id) }
  },

  async 'POST /v2/auth/impersonation/end'({ core, instance, req, res, ip }) {
    const cookies = impersonationCookies(instance, req)
    if (cookies.length === 0) throw new HallpassError('conflict', 'You are not viewing as another user.')
    assertTls(instance, req)
    await endImpersonation(core, cookies, ip)

    // The admin's session is judged as on any request of its own, with its bindings and its proofs.
    const connection = instance.connection(req)
    const own = await instance.identities.judge(req, undefined, {
      channel: 'cookie',
      values: wayBack(instance, req),
    })
    if (!own.grant) {
      const { refusal } = own
      // After an outage, or once the browser has refreshed its proof, a second try may succeed.
      if (refusal.status === 401 && refusal.details.reason !== 'device_proof_missing') {
        instance.cookies.clear(res, connection)
        dropWayBack(instance, req, res)
      }
      throw refusal
    }
    const session = await getSession(core, core.db, own.grant.session?.id ?? '')
    instance.cookies.setUntil(res, connection, own.credential, session.expiresAt)
    dropWayBack(instance, req, res)
    return { session: sessionJson(session, session.id) }
  },
}
