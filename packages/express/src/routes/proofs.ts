import { HallpassError, type proofRoutes } from '@hallpass/contract'
import { type DeviceProof, deviceMark, refreshDevice, registerDevice } from '@hallpass/core'
import { serialize } from 'cookie'
import { remedy } from '../guard.ts'
import { header } from '../http/connection.ts'
import { appendCookie } from '../http/cookies.ts'
import { link, paragraph, sendPage } from '../http/plain-page.ts'
import { sendJson } from '../http/refusal.ts'
import type { Call, Handlers } from '../routing/call.ts'

type Exchange = Pick<Call<{ access: 'public' }>, 'instance' | 'req' | 'res'>

/** The draft has these in quotes, and Chromium sends them bare. */
function sent({ instance, req }: Exchange, name: string): string | undefined {
  // The browser comes here for want of a proof, and must not leave with another express-session cookie.
  instance.store.keepCookie(req)
  return header(req, name)?.replace(/^"([^"]*)".*$/, '$1') || undefined
}

function missing(name: string): never {
  throw new HallpassError('invalid_request', `The header ${name} is missing or malformed`)
}

function answerWith({ instance, res }: Exchange, { deviceId, reach, value, maxAge }: DeviceProof): void {
  // Each session's has a name of its own, so a late refresh of an earlier one replaces nothing.
  const name = `${reach.domain ? '__Secure-' : '__Host-'}${instance.core.config.cookie.name}${deviceMark}${deviceId}`
  const attributes = { ...reach, path: '/', secure: true, httpOnly: true }
  appendCookie(res, name, value, { ...attributes, maxAge })
  sendJson(res, 200, {
    session_identifier: deviceId,
    refresh_url: 'refresh',
    scope: { include_site: false },
    credentials: [{ type: 'cookie', name, attributes: serialize('x', '', attributes).slice('x=; '.length) }],
    // Otherwise a link from another site would arrive with no proof.
    allowed_refresh_initiators: ['*'],
  })
}

export const proofHandlers: Handlers<typeof proofRoutes> = {
  async 'POST /v2/auth/device/register'(call) {
    const proof = sent(call, 'secure-session-response') ?? missing('Secure-Session-Response')
    answerWith(call, await registerDevice(call.core, proof))
  },

  // Chromium drops its key at any 4xx but a 403 with a challenge. So an honest browser meets no other here.
  async 'POST /v2/auth/device/refresh'(call) {
    const id =
      sent(call, 'sec-secure-session-id')?.match(/^\w{1,64}$/)?.[0] ?? missing('Sec-Secure-Session-Id')
    const outcome = await refreshDevice(call.core, id, sent(call, 'secure-session-response'))
    if (outcome === undefined) return sendJson(call.res, 200, { session_identifier: id, continue: false })
    if ('value' in outcome) return answerWith(call, outcome)
    call.res.setHeader('Secure-Session-Challenge', `"${outcome.challenge}";id="${id}"`)
    sendJson(
      call.res,
      403,
      new HallpassError('forbidden', 'Sign the new challenge. Each works once, for a minute.'),
    )
  },

  async 'GET /v2/auth/device/required'({ core, instance, res }) {
    const signIn = remedy(instance, new HallpassError('unauthenticated'), '/')
    await sendPage(core.config, res, (t) => ({
      title: t('unbound.title'),
      body: paragraph(t('unbound.description')) + (signIn ? link(signIn, t('unbound.signIn')) : ''),
    }))
  },
}
