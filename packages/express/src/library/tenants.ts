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
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import type { ChangeOptions } from '../options.ts'
import { toWire } from '../wire.ts'
import { libraryActor, parseArguments, unlessNotFound, whenReady } from './arguments.ts'

type PolicyValues = Required<NonNullable<HallpassOptions['policy']>>

/** The values in force, under the names that the `policy` option has. */
export interface TenantPolicy extends PolicyValues {
  sources: Record<keyof PolicyValues, PolicySource>
}

export type TenantPolicyChanges = { [Key in keyof PolicyValues]?: PolicyValues[Key] | null }

/** A tenant is given by its id or its name. */
export interface TenantsLibrary {
  /** Newest first. `q` is part of a name. */
  list(options?: {
    q?: string
    limit?: number
    cursor?: string | null
  }): Promise<{ tenants: Tenant[]; nextCursor: string | null }>
  get(tenant: GivenId): Promise<Tenant | null>
  create(fields: { name: string }, options?: ChangeOptions): Promise<Tenant>
  update(tenant: GivenId, fields: { name: string }, options?: ChangeOptions): Promise<Tenant>
  /** Refused while it has users, live keys or identity providers. */
  delete(tenant: GivenId, options?: ChangeOptions): Promise<void>
  getPolicy(tenant: GivenId): Promise<TenantPolicy>
  /** An omitted key keeps its value, and null resets it. */
  updatePolicy(tenant: GivenId, changes: TenantPolicyChanges, options?: ChangeOptions): Promise<TenantPolicy>
}

const camelCase = (key: string) => key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase())
const camelKeys = (value: object) =>
  Object.fromEntries(Object.entries(value).map(([key, part]) => [camelCase(key), part]))

const any = z.unknown().optional()
const listKeys = z.strictObject({ q: any, limit: any, cursor: any })
const changeKeys = z.strictObject({ actor: any, reason: any })
const nameKeys = z.strictObject({ name: any })
const policyKeys = z.strictObject({
  ...Object.fromEntries(Object.keys(defaultPolicy).map((key) => [camelCase(key), any])),
  sources: any,
})

function tenantPolicy({ policy, sources }: DescribedPolicy): TenantPolicy {
  return { ...camelKeys(policy), sources: camelKeys(sources) } as TenantPolicy
}

function actorIn(options: ChangeOptions | undefined, call: string) {
  parseArguments(changeKeys, options ?? {}, call)
  return libraryActor(options)
}

function nameIn(fields: unknown, call: string): string {
  return parseInput(tenantFields, parseArguments(nameKeys, fields, call)).name
}

export function tenantsLibrary({ core }: Instance): TenantsLibrary {
  return whenReady<TenantsLibrary>(core, {
    list(options = {}) {
      parseArguments(listKeys, options, 'tenants.list')
      const query = parseInput(tenantQuery, { ...options, cursor: options.cursor ?? undefined })
      return listTenants(core.db, system, query)
    },

    get: (tenant) => getTenant(core.db, system, givenId(tenant, 'tenant')).catch(unlessNotFound(null)),

    create: (fields, options) =>
      createTenant(core, actorIn(options, 'tenants.create'), nameIn(fields, 'tenants.create')),

    update(tenant, fields, options) {
      const actor = actorIn(options, 'tenants.update')
      return renameTenant(core, actor, givenId(tenant, 'tenant'), nameIn(fields, 'tenants.update'))
    },

    delete: (tenant, options) =>
      deleteTenant(core, actorIn(options, 'tenants.delete'), givenId(tenant, 'tenant')),

    getPolicy: (tenant) => getPolicy(core, system, givenId(tenant, 'tenant')).then(tenantPolicy),

    updatePolicy(tenant, given, options) {
      parseArguments(policyKeys, given, 'tenants.updatePolicy')
      const changes = parseInput(policyChanges.strip(), toWire(given))
      const actor = actorIn(options, 'tenants.updatePolicy')
      return updatePolicy(core, actor, givenId(tenant, 'tenant'), changes).then(tenantPolicy)
    },
  })
}
