import type { roleRoutes } from '@hallpass/contract'
import { createRole, deleteRole, listRoles, updateRole } from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'
import { toWire } from '../wire.ts'

export const roleHandlers: Handlers<typeof roleRoutes> = {
  'GET /v2/admin/roles': async ({ core, query }) => toWire(await listRoles(core, query)),

  'POST /v2/admin/roles': async ({ core, actor, body }) => ({ role: await createRole(core, actor, body) }),

  'PATCH /v2/admin/roles/{id}': async ({ core, actor, params, body }) => ({
    role: await updateRole(core, actor, params.id, body),
  }),

  'DELETE /v2/admin/roles/{id}': ({ core, actor, params }) => deleteRole(core, actor, params.id),
}
