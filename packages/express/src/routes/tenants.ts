import type { TenantConfigJson, tenantRoutes } from '@hallpass/contract'
import {
  createTenant,
  type DescribedPolicy,
  deleteTenant,
  getPolicy,
  getTenant,
  listTenants,
  renameTenant,
  updatePolicy,
} from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'
import { toWire } from '../wire.ts'

const configJson = ({ policy, ...about }: DescribedPolicy): TenantConfigJson => ({ ...policy, ...about })

export const tenantHandlers: Handlers<typeof tenantRoutes> = {
  async 'GET /v2/admin/tenants'({ core, viewer, query }) {
    const { tenants, nextCursor } = await listTenants(core.db, viewer, query)
    return { tenants: tenants.map(toWire), next_cursor: nextCursor }
  },

  'POST /v2/admin/tenants': async ({ core, actor, body }) => ({
    tenant: toWire(await createTenant(core, actor, body.name)),
  }),

  'GET /v2/admin/tenants/{id}': async ({ core, viewer, params }) => ({
    tenant: toWire(await getTenant(core.db, viewer, params.id)),
  }),

  'PATCH /v2/admin/tenants/{id}': async ({ core, actor, params, body }) => ({
    tenant: toWire(await renameTenant(core, actor, params.id, body.name)),
  }),

  'DELETE /v2/admin/tenants/{id}': ({ core, actor, params }) => deleteTenant(core, actor, params.id),

  'GET /v2/admin/tenants/{id}/auth/config': async ({ core, viewer, params }) =>
    configJson(await getPolicy(core, viewer, params.id)),

  'PATCH /v2/admin/tenants/{id}/auth/config': async ({ core, actor, params, body }) =>
    configJson(await updatePolicy(core, actor, params.id, body)),
}
