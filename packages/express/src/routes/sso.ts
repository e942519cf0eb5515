import { invalidField, type ssoRoutes } from '@hallpass/contract'
import {
  flowExpired,
  type LogoutMessage,
  logInWithS3,
  logOutByRequest,
  logOutByToken,
  metadataFor,
  providerLogoutUrl,
  reauthenticateWithS3,
  waysToReauthenticate,
  waysToSignIn,
} from '@hallpass/core'
import { redirect } from '../http/navigation.ts'
import type { Call, Handlers } from '../routing/call.ts'
import { answerRotation, answerSignIn, signInRequest, signOut } from '../sign-in.ts'
import { asPage, callback, heldSession, mountUrl, rawQuery, start } from '../sso/browser-flow.ts'
import { FlowCookies } from '../sso/flow-cookies.ts'
import { postTo } from '../sso/pages.ts'
import { answerSignal } from '../sso/signals.ts'

const keysOf = (body: { access_key: string; secret_key: string }) => ({
  accessKey: body.access_key,
  secretKey: body.secret_key,
})

function samlLogout(
  call: Omit<Call<(typeof ssoRoutes)['GET /v2/auth/sso/{provider}/logout']>, 'body'>,
  message: LogoutMessage,
) {
  const { core, instance, req, res, ip, params } = call
  const work = async () => {
    const onward = await logOutByRequest(core, params.provider, message, { mountUrl: mountUrl(call), ip })
    if (onward?.form) return postTo(call, onward.url, onward.form)
    redirect(res, onward?.url ?? `${instance.mount.pathFor(req)}/login?reason=provider_logout`, 303)
  }
  return asPage(call, work, 'sso.notSignedOut')
}

export const ssoHandlers: Handlers<typeof ssoRoutes> = {
  'GET /v2/auth/sso': ({ core, query }) => waysToSignIn(core, query.tenant),

  'GET /v2/auth/sso/identities': ({ core, auth }) => waysToReauthenticate(core, auth.user.id),

  'GET /v2/auth/sso/{provider}/start': (call) => start(call, call.params.provider, call.query),

  'GET /v2/auth/sso/{provider}/callback': (call) =>
    callback(call, call.params.provider, 'oidc', new URLSearchParams(rawQuery(call.req.url))),

  'POST /v2/auth/sso/{provider}/callback': (call) =>
    callback(call, call.params.provider, 'saml', new URLSearchParams(call.body)),

  async 'POST /v2/auth/sso/challenge'({ instance, req, res }) {
    const waiting = new FlowCookies(instance, req, res).takeChallenge()
    if (waiting === undefined) throw flowExpired()
    return waiting
  },

  async 'POST /v2/auth/sso/logout'(call) {
    const { core, instance, req, res } = call
    const sessionId = (await heldSession(call))?.auth.session?.id
    await signOut(instance, req, res)
    return { redirect_url: sessionId ? await providerLogoutUrl(core, sessionId, mountUrl(call)) : null }
  },

  'GET /v2/auth/sso/{provider}/logout': (call) =>
    samlLogout(call, { binding: 'redirect', encoded: rawQuery(call.req.url) }),

  async 'POST /v2/auth/sso/{provider}/logout'(call) {
    const { core, res, ip, params, body } = call
    if (body.SAMLRequest)
      return samlLogout(call, { binding: 'post', encoded: String(new URLSearchParams(body)) })
    if (!body.logout_token) throw invalidField('logout_token', 'is missing')
    await logOutByToken(core, params.provider, body.logout_token, ip)
    res.status(200).type('text/plain').end()
  },

  'POST /v2/auth/sso/{provider}/events': answerSignal,

  async 'GET /v2/auth/sso/{provider}/metadata'(call) {
    const xml = await metadataFor(call.core, call.params.provider, mountUrl(call))
    call.res.type('application/samlmetadata+xml').end(xml)
  },

  async 'POST /v2/auth/login/s3'({ core, instance, req, res, body }) {
    const signedIn = await logInWithS3(core, keysOf(body), signInRequest(instance, req, body))
    return answerSignIn(instance, req, res, signedIn)
  },

  'POST /v2/auth/reauthenticate/s3': async (call) =>
    answerRotation(call, await reauthenticateWithS3(call.core, call.actor, keysOf(call.body))),
}
