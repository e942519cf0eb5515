import * as z from 'zod'
import { idParams, line, nextCursor, pageQuery, text } from './fields.ts'
import { policy, policyChanges, policySource } from './policy.ts'
import { defineRoutes } from './route.ts'

export const tenant = z.object({
  id: z.string(),
  name: z.string(),
  user_count: z.int(),
  created_at: z.iso.datetime(),
})

export type TenantJson = z.output<typeof tenant>

/** A tenant can be given by id or by name, in a path too, so a name must pass for nothing else. */
export const tenantFields = z.strictObject({
  name: line(100)
    .refine((name) => !/^ten_/i.test(name.normalize('NFKC')), 'must not start with ten_, as ids do')
    .refine((name) => !/^\.+$/.test(name), 'must be more than dots'),
})

export const tenantQuery = z.object({
  ...pageQuery,
  /** Part of a name, or a whole id. */
  q: text(200).optional(),
})

const tenantConfig = policy.extend({
  sources: z.record(policy.keyof(), policySource),
  /** What each key would be if it were reset. */
  inherited: policy,
  /** The security settings that the operator turned on, which a tenant can only make stricter. */
  floors: policy.partial(),
})

export type TenantConfigJson = z.output<typeof tenantConfig>

const ignored = z.unknown().optional()

export const tenantRoutes = defineRoutes({
  'GET /v2/admin/tenants': {
    summary: 'List the tenants in your scope, newest first',
    access: 'tenants:read',
    query: tenantQuery,
    response: z.object({ tenants: z.array(tenant), next_cursor: nextCursor }),
  },
  'POST /v2/admin/tenants': {
    summary: 'Create a tenant',
    access: 'tenants:write',
    allTenants: true,
    body: tenantFields,
    status: 201,
    response: z.object({ tenant }),
  },
  'GET /v2/admin/tenants/{id}': {
    summary: 'Get a tenant',
    access: 'tenants:read',
    params: idParams,
    response: z.object({ tenant }),
  },
  'PATCH /v2/admin/tenants/{id}': {
    summary: 'Rename a tenant',
    access: 'tenants:write',
    allTenants: true,
    params: idParams,
    body: tenantFields,
    response: z.object({ tenant }),
  },
  'DELETE /v2/admin/tenants/{id}': {
    summary: 'Delete a tenant that has no users, active API keys or providers',
    access: 'tenants:write',
    allTenants: true,
    params: idParams,
  },
  'GET /v2/admin/tenants/{id}/auth/config': {
    summary: "Get a tenant's session policy, with each value's source",
    access: 'tenants:read',
    params: idParams,
    response: tenantConfig,
  },
  'PATCH /v2/admin/tenants/{id}/auth/config': {
    summary: "Change a tenant's session policy. Null resets a value",
    access: 'tenants:write',
    /** Otherwise a stale session could turn `reauth_to_revoke` off, or end sessions with a timeout. */
    recentAuth: 'to_revoke',
    params: idParams,
    /** What was read can be edited and sent back whole. */
    body: policyChanges.extend({ sources: ignored, inherited: ignored, floors: ignored }),
    response: tenantConfig,
  },
})
