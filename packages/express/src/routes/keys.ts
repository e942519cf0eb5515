import type { keyRoutes } from '@hallpass/contract'
import {
  type Core,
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

async function listJson(core: Core, { keys, nextCursor }: { keys: Key[]; nextCursor: string | null }) {
  const places = await core.places.of(keys.map((key) => key.lastIp))
  return {
    keys: keys.map((key) => ({ ...keyJson(key), last_location: places.get(key.lastIp) })),
    next_cursor: nextCursor,
  }
}

export const keyHandlers: Handlers<typeof keyRoutes> = {
  async 'GET /v2/auth/keys'({ core, viewer, auth, query }) {
    requirePersonalKeys(core.config)
    const { limit, cursor, include_ended: includeEnded } = query
    return listJson(core, await listKeys(core, viewer, { userId: auth.user.id, limit, cursor, includeEnded }))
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
    const {
      user_id: userId,
      tenant_id: tenantId,
      include_ended: includeEnded,
      q,
      prefer_whole,
      ...rest
    } = query
    const filter = { ...rest, userId, tenantId, includeEnded, q: q?.trim() || undefined }
    const list = await listKeys(core, viewer, { ...filter, preferWhole: prefer_whole })
    return { ...(await listJson(core, list)), whole: list.whole }
  },

  async 'POST /v2/admin/keys'({ core, actor, body: { tenant_id: tenantId, ...wanted } }) {
    return issuedJson(await createKey(core, actor, { ...wanted, tenantId }))
  },

  async 'GET /v2/admin/keys/{id}'({ core, viewer, params }) {
    const key = await getKey(core.db, viewer, params.id)
    const places = await core.places.of([key.lastIp])
    return { key: { ...keyJson(key), last_location: places.get(key.lastIp) } }
  },

  'DELETE /v2/admin/keys/{id}': ({ core, actor, params, query }) =>
    (query.if_active ? revokeLiveKey : revokeKey)(core, actor, params.id),

  async 'POST /v2/admin/keys/{id}/rotate'({ core, actor, params }) {
    return issuedJson(await rotateKey(core, actor, params.id))
  },

  'DELETE /v2/admin/keys/{id}/flags/{flag_id}': ({ core, actor, params }) =>
    dismissFlag(core, actor, { keyId: params.id, flagId: params.flag_id }),
}
