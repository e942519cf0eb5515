import type { ProviderJson, providerRoutes } from '@hallpass/contract'
import {
  approveProvider,
  createProvider,
  deleteProvider,
  getProvider,
  getRequirement,
  listProviders,
  type Provider,
  providerUrls,
  setRequirement,
  testProvider,
  updateProvider,
} from '@hallpass/core'
import type { Call, Handlers } from '../routing/call.ts'
import { mountUrl } from '../sso/browser-flow.ts'

type Context = Pick<Call<{ access: 'public' }>, 'core' | 'instance' | 'req'>

function providerJson(call: Context, provider: Provider): ProviderJson {
  const { private_origin: _origin, base_url: _base, ...shown } = provider
  const added = {
    urls: providerUrls(call.core.config, provider, mountUrl(call)),
    created_at: provider.created_at.toISOString(),
  }
  if (shown.type === 'saml') return { ...shown, ...added }
  const { client_secret, ...rest } = shown
  return { ...rest, ...added, has_client_secret: client_secret !== null }
}

const one = async (call: Context, found: Promise<Provider>) => ({ provider: providerJson(call, await found) })

export const providerHandlers: Handlers<typeof providerRoutes> = {
  async 'GET /v2/admin/providers'(call) {
    const { core, viewer, query } = call
    const { rows, nextCursor } = await listProviders(core, viewer, { ...query, tenantId: query.tenant_id })
    return { providers: rows.map((provider) => providerJson(call, provider)), next_cursor: nextCursor }
  },

  'POST /v2/admin/providers': (call) =>
    one(call, createProvider(call.core, call.actor, call.body, mountUrl(call))),

  'GET /v2/admin/providers/{id}': (call) =>
    one(call, getProvider(call.core, call.core.db, call.viewer, call.params.id)),

  'PATCH /v2/admin/providers/{id}': (call) =>
    one(call, updateProvider(call.core, call.actor, call.params.id, call.body)),

  'DELETE /v2/admin/providers/{id}': ({ core, actor, params }) => deleteProvider(core, actor, params.id),

  'POST /v2/admin/providers/{id}/approve': (call) =>
    one(call, approveProvider(call.core, call.actor, call.params.id)),

  'POST /v2/admin/providers/{id}/test': (call) =>
    testProvider(call.core, call.viewer, call.params.id, mountUrl(call)),

  async 'GET /v2/admin/tenants/{id}/sso'({ core, viewer, params }) {
    return { required: (await getRequirement(core.db, viewer, params.id)).required }
  },

  async 'PUT /v2/admin/tenants/{id}/sso'({ core, actor, params, body }) {
    await setRequirement(core, actor, params.id, body.required)
    return body
  },
}
