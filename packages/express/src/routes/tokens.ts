import type { tokenRoutes } from '@hallpass/contract'
import {
  introspect,
  listSigningKeys,
  refreshTokens,
  rotateSigningKey,
  withdrawSigningKey,
} from '@hallpass/core'
import { answerProxy } from '../forward-auth.ts'
import { forbidCaching } from '../http/no-store.ts'
import type { Handlers } from '../routing/call.ts'
import { toWire } from '../wire.ts'

export const tokenHandlers: Handlers<typeof tokenRoutes> = {
  'POST /v2/auth/refresh'({ core, instance, req, res, body }) {
    forbidCaching(res)
    return refreshTokens(core, body.refresh_token, instance.connection(req))
  },

  'POST /v2/auth/introspect': ({ core, viewer, body }) => introspect(core, viewer, body.token),

  'GET /v2/auth/verify': ({ instance, req, res, query }) => answerProxy(instance, req, res, query),

  async 'GET /.well-known/jwks.json'({ core, res }) {
    const jwks = await core.tokens.keyring.jwks()
    res.setHeader('Cache-Control', 'public, max-age=60')
    return jwks
  },

  async 'GET /v2/admin/signing-keys'({ core }) {
    return { signing_keys: (await listSigningKeys(core)).map((key) => toWire(key)) }
  },

  async 'POST /v2/admin/signing-keys/rotate'({ core, actor, body }) {
    return { signing_key: toWire(await rotateSigningKey(core, actor, { publishFor: body.publish_for })) }
  },

  'DELETE /v2/admin/signing-keys/{id}': ({ core, actor, params }) =>
    withdrawSigningKey(core, actor, params.id),
}
