import * as z from 'zod'
import { idParams, line, nextCursor, pageQuery, text } from './fields.ts'
import { defineRoutes } from './route.ts'

export const role = z.object({
  /** The same as its name, which never changes: users and guards refer to it. */
  id: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  permissions: z.array(z.string()),
  /** Only a `custom` one can be changed. `option` is the `roles` option. */
  source: z.enum(['builtin', 'option', 'custom']),
})

export type RoleJson = z.output<typeof role>

const permission = line(100).regex(
  /^(\*|[^\s*,]+)$/,
  'must be * or one name, with no space, comma or wildcard in it',
)

const newRole = z.strictObject({
  name: line(64).regex(
    /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _.:-]*$/u,
    'must start with a letter or digit, and have only those, spaces and _ . : -',
  ),
  description: text(300).trim().nullish(),
  permissions: z.array(permission).max(200),
})

const writing = { access: 'roles:write', allTenants: true, sessionOnly: true } as const

export const roleRoutes = defineRoutes({
  'GET /v2/admin/roles': {
    summary: 'List all roles, unless you give a limit',
    access: 'users:read',
    query: z.object(pageQuery),
    response: z.object({ roles: z.array(role), next_cursor: nextCursor }),
  },
  'POST /v2/admin/roles': {
    summary: 'Create a role',
    ...writing,
    body: newRole,
    status: 201,
    response: z.object({ role }),
  },
  'PATCH /v2/admin/roles/{id}': {
    summary: "Change a custom role's permissions or description",
    ...writing,
    params: idParams,
    body: newRole.omit({ name: true }).partial(),
    response: z.object({ role }),
  },
  'DELETE /v2/admin/roles/{id}': {
    summary: 'Delete a custom role, removing it from every user',
    ...writing,
    params: idParams,
  },
})
