import type { keyRoutes } from '@hallpass/contract'
import {
  createKey,
  dismissFlag,
  getKey,
  type IssuedKey,
  type Key,
  keyJson,
  listKeys,
  requirePersonalKeys,
  revokeKey,
  revokeLiveKey,
  rotateKey,
} from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'

function issuedJson({ key, token }: IssuedKey) {
  return { key: keyJson(key), token }
}

function listJson({ keys, nextCursor }: { keys: Key[]; nextCursor: string | null }) {
  return { keys: keys.map(keyJson), next_cursor: nextCursor }
}

export const keyHandlers: Handlers<typeof keyRoutes> = {
  async 'GET /v2/auth/keys'({ core, viewer, auth, query }) {
    requirePersonalKeys(core.config)
    const { limit, cursor, include_ended: includeEnded } = query
    return listJson(await listKeys(core, viewer, { userId: auth.user.id, limit, cursor, includeEnded }))
  },

  async 'POST /v2/auth/keys'({ core, actor, auth, body: { name, scope, expires_at } }) {
    const expiresAt = new Date(expires_at)
    return issuedJson(
      await createKey(core, actor, { kind: 'personal', userId: auth.user.id, name, scope, expiresAt }),
    )
  },

  'DELETE /v2/auth/keys/{id}': ({ core, actor, auth, params, query }) =>
    (query.if_active ? revokeLiveKey : revokeKey)(core, actor, params.id, auth.user.id),

  async 'POST /v2/auth/keys/{id}/rotate'({ core, actor, auth, params, body }) {
    const expiresAt = body.expires_at === undefined ? undefined : new Date(body.expires_at)
    return issuedJson(await rotateKey(core, actor, params.id, { userId: auth.user.id, expiresAt }))
  },

  'DELETE /v2/auth/keys/{id}/flags/{flag_id}': ({ core, actor, auth, params }) =>
    dismissFlag(core, actor, { keyId: params.id, flagId: params.flag_id, userId: auth.user.id }),

  async 'GET /v2/admin/keys'({ core, viewer, query }) {
    const { user_id: userId, tenant_id: tenantId, include_ended: includeEnded, q, ...rest } = query
    const filter = { ...rest, userId, tenantId, includeEnded, q: q?.trim() || undefined }
    return listJson(await listKeys(core, viewer, filter))
  },

  async 'POST /v2/admin/keys'({ core, actor, body: { tenant_id: tenantId, ...wanted } }) {
    return issuedJson(await createKey(core, actor, { ...wanted, tenantId }))
  },

  async 'GET /v2/admin/keys/{id}'({ core, viewer, params }) {
    return { key: keyJson(await getKey(core.db, viewer, params.id)) }
  },

  'DELETE /v2/admin/keys/{id}': ({ core, actor, params, query }) =>
    (query.if_active ? revokeLiveKey : revokeKey)(core, actor, params.id),

  async 'POST /v2/admin/keys/{id}/rotate'({ core, actor, params }) {
    return issuedJson(await rotateKey(core, actor, params.id))
  },

  'DELETE /v2/admin/keys/{id}/flags/{flag_id}': ({ core, actor, params }) =>
    dismissFlag(core, actor, { keyId: params.id, flagId: params.flag_id }),
}
