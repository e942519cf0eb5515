import {
  defaultPolicy,
  type PolicySource,
  parseInput,
  policyChanges,
  tenantFields,
  tenantQuery,
} from '@hallpass/contract'
import {
  createTenant,
  type DescribedPolicy,
  deleteTenant,
  type GivenId,
  getPolicy,
  getTenant,
  givenId,
  type HallpassOptions,
  listTenants,
  renameTenant,
  system,
  type Tenant,
  updatePolicy,
} from '@hallpass/core'
import type { Instance } from '../instance.ts'
import type { ChangeOptions } from '../options.ts'
import { camelCase, toWire } from '../wire.ts'
import { actorFor, fieldsOf, keysOnly, parseArguments, unlessNotFound, whenReady } from './arguments.ts'

type PolicyValues = Required<NonNullable<HallpassOptions['policy']>>

/** A tenant's effective policy, with the same property names as the `policy` option. */
export interface TenantPolicy extends PolicyValues {
  sources: Record<keyof PolicyValues, PolicySource>
}

export type TenantPolicyChanges = { [Key in keyof PolicyValues]?: PolicyValues[Key] | null }

/** Refer to a tenant by its id or its name. */
export interface TenantsLibrary {
  /** Newest first. `q` is part of a name. */
  list(options?: {
    q?: string
    limit?: number
    cursor?: string | null
  }): Promise<{ tenants: Tenant[]; nextCursor: string | null }>
  get(tenant: GivenId): Promise<Tenant | null>
  /** A name is unique in any letter case, and cannot start with `ten_`. */
  create(fields: { name: string }, options?: ChangeOptions): Promise<Tenant>
  /** Renaming signs nobody out, but links and code that use the old name stop working. `default` cannot be renamed. */
  update(tenant: GivenId, fields: { name: string }, options?: ChangeOptions): Promise<Tenant>
  /** Refused for `default`, and while the tenant has users, active API keys or identity providers. Its audit events stay. */
  delete(tenant: GivenId, options?: ChangeOptions): Promise<void>
  getPolicy(tenant: GivenId): Promise<TenantPolicy>
  /** An omitted property keeps its value, and null resets it. */
  updatePolicy(tenant: GivenId, changes: TenantPolicyChanges, options?: ChangeOptions): Promise<TenantPolicy>
}

const camelKeys = (value: object) =>
  Object.fromEntries(Object.entries(value).map(([key, part]) => [camelCase(key), part]))

const listFields = fieldsOf(tenantQuery, 'tenants.list')
const newFields = fieldsOf(tenantFields, 'tenants.create')
const changedFields = fieldsOf(tenantFields, 'tenants.update')
const policyKeys = keysOnly(...Object.keys(defaultPolicy).map(camelCase), 'sources')

function tenantPolicy({ policy, sources }: DescribedPolicy): TenantPolicy {
  return { ...camelKeys(policy), sources: camelKeys(sources) } as TenantPolicy
}

export function tenantsLibrary({ core }: Instance): TenantsLibrary {
  return whenReady<TenantsLibrary>(core, {
    list: (options = {}) => listTenants(core.db, system, listFields(options)),

    get: (tenant) => getTenant(core.db, system, givenId(tenant, 'tenant')).catch(unlessNotFound(null)),

    create: (fields, options) =>
      createTenant(core, actorFor('tenants.create', options), newFields(fields).name),

    update(tenant, fields, options) {
      const actor = actorFor('tenants.update', options)
      return renameTenant(core, actor, givenId(tenant, 'tenant'), changedFields(fields).name)
    },

    delete: (tenant, options) =>
      deleteTenant(core, actorFor('tenants.delete', options), givenId(tenant, 'tenant')),

    getPolicy: (tenant) => getPolicy(core, system, givenId(tenant, 'tenant')).then(tenantPolicy),

    updatePolicy(tenant, given, options) {
      parseArguments(policyKeys, given, 'tenants.updatePolicy')
      const changes = parseInput(policyChanges.strip(), toWire(given))
      const actor = actorFor('tenants.updatePolicy', options)
      return updatePolicy(core, actor, givenId(tenant, 'tenant'), changes).then(tenantPolicy)
    },
  })
}
