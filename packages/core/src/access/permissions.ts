import { countsByName } from '@hallpass/contract'
import type { Queryable } from '../database/database.ts'
import { type Sql, sql } from '../database/sql.ts'
import type { ModelConfig } from './options.ts'

type RoleTable = Readonly<Record<string, readonly string[]>>
type RoleOptions = Pick<ModelConfig, 'users' | 'roles'>

export const builtinRoles: RoleTable = {
  admin: ['*'],
  auditor: ['sessions:read', 'users:read', 'keys:read', 'tenants:read', 'audit:read'],
  user: [],
}

/** An app with users of its own has only the roles in its `roles` option, and gives them out itself. */
export const hasCustomRoles = (config: RoleOptions) => config.users === 'builtin'

/** A subquery for the stored roles among `names`, as a `RoleTable` or null. */
export function storedRoles(names: Sql): Sql {
  return sql`(select json_object_agg(r.id, r.permissions) from hallpass.roles r where r.id = any(${names}))`
}

/** Undefined for a role that does not exist. */
export function permissionsOfRole(config: RoleOptions, role: string, stored: RoleTable | null) {
  const tables = hasCustomRoles(config) ? [config.roles, builtinRoles, stored ?? {}] : [config.roles]
  return tables.find((table) => Object.hasOwn(table, role))?.[role]
}

export function permissionsOf(
  config: RoleOptions,
  roles: readonly string[],
  stored: RoleTable | null,
): string[] {
  return [...new Set(roles.flatMap((role) => permissionsOfRole(config, role, stored) ?? []))]
}

/** What these roles grant, and which of them do not exist. In a transaction they cannot change meanwhile. */
export async function resolveRoles(config: RoleOptions, db: Queryable, roles: readonly string[]) {
  const rows = await db.query<{ id: string; permissions: string[] }>(sql`
    select id, permissions from hallpass.roles where id = any(${[...roles]}::text[]) for share`)
  const stored = Object.fromEntries(rows.map((row) => [row.id, row.permissions]))
  const isNamed = (role: string) => countsByName(role, permissionsOfRole(config, role, stored) ?? [])
  return {
    permissions: permissionsOf(config, roles, stored),
    namedRoles: hasCustomRoles(config) ? roles.filter(isNamed) : [],
    unknown: roles.filter((role) => permissionsOfRole(config, role, stored) === undefined),
  }
}
