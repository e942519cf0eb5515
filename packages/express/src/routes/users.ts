import type { userRoutes } from '@hallpass/contract'
import { linkUrl } from '@hallpass/contract/page-paths'
import {
  createLink,
  createUser,
  deleteUser,
  eraseUser,
  exportUser,
  getManagedUser,
  listUsers,
  resetPassword,
  updateUser,
} from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'
import { toWire } from '../wire.ts'
import { userExportJson } from './user-export.ts'

export const userHandlers: Handlers<typeof userRoutes> = {
  async 'GET /v2/admin/users'({ core, viewer, query }) {
    const { users, nextCursor, whole } = await listUsers(core, viewer, {
      ...query,
      tenantId: query.tenant_id,
      preferWhole: query.prefer_whole,
    })
    return { users: users.map(toWire), next_cursor: nextCursor, whole }
  },

  async 'POST /v2/admin/users'({ core, actor, body }) {
    const { user, password } = await createUser(core, actor, {
      username: body.username,
      email: body.email,
      emailVerified: body.email_verified,
      password: body.password,
      mustChangePassword: body.must_change_password,
      roles: body.roles,
      tenantId: body.tenant_id,
      tenantScope: body.tenant_scope,
    })
    return { user: toWire(user), password }
  },

  async 'GET /v2/admin/users/{id}'({ core, viewer, params }) {
    return { user: toWire(await getManagedUser(core.db, viewer, params.id)) }
  },

  async 'PATCH /v2/admin/users/{id}'({ core, actor, params, body }) {
    const { reason, email_verified: emailVerified, tenant_scope: tenantScope, ...rest } = body
    const changes = { ...rest, emailVerified, tenantScope }
    return { user: toWire(await updateUser(core, { ...actor, reason }, params.id, changes)) }
  },

  'DELETE /v2/admin/users/{id}': ({ core, actor, params }) => deleteUser(core, actor, params.id),

  'POST /v2/admin/users/{id}/erase': ({ core, actor, params }) => eraseUser(core, actor, params.id),

  async 'GET /v2/admin/users/{id}/export'({ core, actor, params }) {
    return userExportJson(await exportUser(core, actor, params.id))
  },

  async 'POST /v2/admin/users/{id}/password-reset'({ core, actor, params }) {
    return { password: await resetPassword(core, actor, params.id) }
  },

  async 'POST /v2/admin/users/{id}/links'({ core, instance, req, actor, params, body }) {
    const link = await createLink(core, actor, params.id, { ...body, expiresIn: body.expires_in })
    const url = linkUrl(instance.mount.urlFor(req, instance.connection(req)), link.token, body.next)
    return { link: toWire({ ...link, url }) }
  },
}
