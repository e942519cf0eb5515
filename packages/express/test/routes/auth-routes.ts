import {
  changes,
  changesOwn,
  changesOwners,
  type Expectation,
  forbidden,
  keysToo,
  notFound,
  nothing,
  open,
  readsOwn,
} from './expectation.ts'
import { codeFor, nextMonth, type World } from './world.ts'

const sending = (body: unknown) => () => ({ body })
const aProvider = (body?: unknown) => async (world: World) => ({
  params: { provider: await world.provider() },
  body,
})
const aPersonalKey = async (world: World) => {
  const { owner, params } = await world.personalKey()
  return { owner, params, target: owner.id }
}

const invalid = '400 invalid_request'
const wrongCredentials = '401 invalid_credentials'
const passkey = {
  id: 'AA',
  rawId: 'AA',
  type: 'public-key',
  response: { clientDataJSON: 'AA', authenticatorData: 'AA', signature: 'AA', attestationObject: 'AA' },
}
const s3Keys = { access_key: 'AKIA', secret_key: 'not a secret' }

/** Being signed in, even as an admin, makes up for no missing proof. */
export const openRoutes: Record<string, Expectation> = {
  'GET /openapi.json': open('ok'),
  'GET /.well-known/jwks.json': open('ok'),
  'GET /v2/auth/config': open('ok'),
  'GET /v2/auth/messages': open('ok'),
  // With no method named, the proxied request is judged as a write.
  'GET /v2/auth/verify': { ...open('ok'), nobody: '401 unauthenticated', readKey: '403 read_only_key' },
  'POST /v2/auth/setup': open('409 conflict', ({ password }) => ({
    body: { token: 'x', username: 'x', password },
  })),
  'POST /v2/auth/login': open(wrongCredentials, async (world) => ({
    body: { ...(await world.user()).credentials, password: 'a guess' },
  })),
  'POST /v2/auth/login/mfa': open('401 invalid_token', sending({ challenge: 'x', code: '123456' })),
  'POST /v2/auth/login/mfa/options': open('401 invalid_token', sending({ challenge: 'x' })),
  'POST /v2/auth/login/passkey/options': open('ok'),
  'POST /v2/auth/login/passkey': open(wrongCredentials, sending({ passkey })),
  'POST /v2/auth/login/s3': open(notFound, sending(s3Keys)),
  'POST /v2/auth/refresh': open('401 invalid_token', sending({ refresh_token: 'x' })),
  'POST /v2/auth/logout': open('ok'),
  'POST /v2/auth/impersonation/end': open('409 conflict'),
  'POST /v2/auth/device/register': open(invalid),
  'POST /v2/auth/device/refresh': open(invalid),
  'GET /v2/auth/device/required': open('ok'),
  'POST /v2/auth/links/inspect': open('401 invalid_token', sending({ token: 'x' })),
  'POST /v2/auth/links/redeem': open('401 invalid_token', ({ password }) => ({
    body: { token: 'x', password },
  })),
  // This app has neither mail nor sign-up.
  'POST /v2/auth/password/forgot': open(notFound, sending({ email: 'a@example.com' })),
  'POST /v2/auth/sign-up': open(notFound, sending({ email: 'a@example.com', password: 'x' })),
  'POST /v2/auth/sign-up/inspect': open(notFound, sending({ token: 'x' })),
  'POST /v2/auth/sign-up/finish': open(notFound, sending({ token: 'x', password: 'x' })),
  'GET /v2/auth/sso': open('ok'),
  'POST /v2/auth/sso/challenge': open(invalid),
  'POST /v2/auth/sso/logout': open('ok'),
  // Nothing answers at this provider's address.
  'GET /v2/auth/sso/{provider}/start': open('503', aProvider()),
  'GET /v2/auth/sso/{provider}/callback': open('400', aProvider()),
  'POST /v2/auth/sso/{provider}/callback': open('400', aProvider({})),
  'GET /v2/auth/sso/{provider}/logout': open('400', aProvider()),
  'POST /v2/auth/sso/{provider}/logout': open(invalid, aProvider({})),
  'POST /v2/auth/sso/{provider}/events': open(invalid, aProvider({})),
  'GET /v2/auth/sso/{provider}/metadata': open(notFound, aProvider()),
}

export const accountRoutes: Record<string, Expectation> = {
  'GET /v2/auth/me': readsOwn(),
  'GET /v2/auth/sessions': readsOwn(),
  'GET /v2/auth/keys': readsOwn(),
  'GET /v2/auth/activity': readsOwn(),
  'GET /v2/auth/events': readsOwn(forbidden),
  'GET /v2/auth/export': { ...readsOwn(forbidden), audited: 'user.export' },
  'GET /v2/auth/factors': readsOwn(forbidden),
  'GET /v2/auth/sso/identities': readsOwn(forbidden),

  'POST /v2/auth/introspect': {
    ...keysToo(changes(null, async (world) => ({ body: { token: (await world.personalKey()).token } }))),
    outsider: 'ok',
    outsiderGets: { active: false },
    showsAcme: true,
  },

  'POST /v2/auth/extend': changesOwn('session.extend'),
  'DELETE /v2/auth/sessions': keysToo(changesOwn('session.revoke')),
  'DELETE /v2/auth/sessions/{id}': keysToo(
    changesOwners('session.revoke', async (world) => {
      const owner = await world.user()
      return { owner, params: { id: owner.sessionId }, target: owner.id }
    }),
  ),

  'PATCH /v2/auth/preferences': changesOwn('user.preferences', sending({ theme: 'dark' })),
  'PUT /v2/auth/password': changesOwn('password.change', ({ password }) => ({
    body: { current_password: password, new_password: `${password} anew` },
  })),
  'POST /v2/auth/email/verify': changesOwn(null, sending({}), notFound),
  'POST /v2/auth/reauthenticate': changesOwn('session.reauthenticate', ({ password }) => ({
    body: { password },
  })),
  'POST /v2/auth/reauthenticate/passkey/options': changesOwn(null, nothing, '409 conflict'),
  'POST /v2/auth/reauthenticate/passkey': changesOwn(null, sending({ passkey }), '403 wrong_password'),
  'POST /v2/auth/reauthenticate/s3': changesOwn(null, sending(s3Keys), notFound),

  'POST /v2/auth/factors/totp/options': changesOwn(null),
  'POST /v2/auth/factors/totp': changesOwn('factor.add', async (_world, caller) => {
    const { body } = await caller.post('/v2/auth/factors/totp/options')
    return { body: { code: codeFor(body.secret) } }
  }),
  'POST /v2/auth/factors/passkeys/options': changesOwn(null),
  'POST /v2/auth/factors/passkeys': changesOwn(null, sending({ passkey }), invalid),
  'POST /v2/auth/factors/recovery-codes': changesOwn('recovery_code.create', async (_world, caller) => {
    const { body } = await caller.post('/v2/auth/factors/totp/options')
    await caller.post('/v2/auth/factors/totp', { code: codeFor(body.secret) })
    return {}
  }),
  'DELETE /v2/auth/factors/{id}': changesOwners('factor.remove', async (world) => {
    const { owner, id } = await world.factor()
    return { owner, params: { id }, target: owner.id }
  }),

  'POST /v2/auth/keys': changesOwn('api_key.create', sending({ name: 'mine', expires_at: nextMonth() })),
  'DELETE /v2/auth/keys/{id}': keysToo(changesOwners('api_key.revoke', aPersonalKey)),
  'POST /v2/auth/keys/{id}/rotate': changesOwners('api_key.create', aPersonalKey),
  'DELETE /v2/auth/keys/{id}/flags/{flag_id}': changesOwners('key.dismiss_flag', aPersonalKey),
}
