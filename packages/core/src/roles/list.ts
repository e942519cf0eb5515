import { invalidField, type RoleJson } from '@hallpass/contract'
import type { ModelCore } from '../access/model.ts'
import { builtinRoles, hasCustomRoles } from '../access/permissions.ts'
import type { PageRequest } from '../database/paging.ts'
import { sql } from '../database/sql.ts'

export type Role = RoleJson

/** Selects a `Role` from `hallpass.roles`. */
export const roleColumns = sql`id, id as name, description, permissions, 'custom' as source`

const builtinDescriptions: Record<string, string> = {
  admin: 'Has every permission.',
  auditor: 'Reads the console, and changes nothing.',
  user: 'Manages their own account.',
}

/** The roles that come from code. One in the `roles` option replaces a built-in one of its name. */
export function fixedRoles({ config }: Pick<ModelCore, 'config'>): Role[] {
  const builtin = hasCustomRoles(config) ? builtinRoles : {}
  return Object.entries({ ...builtin, ...config.roles }).map(([name, permissions]) => {
    const source = Object.hasOwn(config.roles, name) ? 'option' : 'builtin'
    const description = source === 'builtin' ? (builtinDescriptions[name] ?? null) : null
    return { id: name, name, description, permissions: [...permissions], source }
  })
}

/** Every role in force: the fixed ones, then the custom ones by name. */
async function allRoles(core: Pick<ModelCore, 'config' | 'db'>): Promise<Role[]> {
  const fixed = fixedRoles(core)
  if (!hasCustomRoles(core.config)) return fixed
  const custom = await core.db.query<Role>(sql`
    select ${roleColumns} from hallpass.roles
    where id <> all(${fixed.map(({ id }) => id)}::text[])
    order by id`)
  return [...fixed, ...custom]
}

export async function listRoles(
  core: Pick<ModelCore, 'config' | 'db'>,
  { limit, cursor = '0' }: PageRequest,
) {
  if (!/^\d{1,6}$/.test(cursor)) throw invalidField('cursor', 'is not one that this list returned')
  const all = await allRoles(core)
  const end = Number(cursor) + (limit ?? all.length)
  return { roles: all.slice(Number(cursor), end), nextCursor: end < all.length ? String(end) : null }
}
