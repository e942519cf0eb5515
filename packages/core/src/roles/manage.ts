import { isDeepStrictEqual } from 'node:util'
import { countsByName, HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, holds } from '../access/actor.ts'
import type { ModelCore } from '../access/model.ts'
import { hasCustomRoles } from '../access/permissions.ts'
import { foldName } from '../base/fold-name.ts'
import { anyRow, queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { deletionsOf } from '../events/deletions.ts'
import type { Transaction } from '../revocation/commit.ts'
import { fixedRoles, type Role, roleColumns } from './list.ts'
import { takeRoles } from './take.ts'

type Needs = Pick<ModelCore, 'config' | 'features' | 'writeAs' | 'revokeAs'>

export interface RoleFields {
  description?: string | null
  permissions: string[]
}

const noSuchRole = () => new HallpassError('not_found', 'No such role')

const slow = { timeoutMs: 120_000 }

function requireCustomRoles({ config }: Needs): void {
  if (hasCustomRoles(config)) return
  throw new HallpassError('forbidden', 'Your app defines the roles. Change them in the roles option.')
}

async function change<T>(core: Needs, actor: Actor, work: (tx: Transaction, actor: Checked) => Promise<T>) {
  requireCustomRoles(core)
  return core.revokeAs(actor, work, slow)
}

/** A role reaches every tenant. */
function requireGrantable(actor: Checked, permissions: readonly string[]): void {
  if (holds(actor, { permissions, tenantScope: 'all' })) return
  throw new HallpassError('forbidden', 'You cannot grant a permission that you lack')
}

function requireHeld(actor: Checked, { name, permissions }: Role): void {
  const namedRoles = countsByName(name, permissions) ? [name] : []
  if (holds(actor, { permissions, namedRoles, tenantScope: 'all' })) return
  throw new HallpassError('forbidden', 'This role grants access that you lack')
}

async function lockRole(
  core: Needs,
  tx: Transaction,
  actor: Checked,
  name: string,
  { withHolders = false } = {},
): Promise<Role | undefined> {
  if (fixedRoles(core).some((role) => role.name === name)) {
    throw new HallpassError(
      'conflict',
      'This role is built in or comes from the roles option, so it cannot be changed here',
    )
  }
  // `writeAs` locks a user and then their roles, so the other order would deadlock with a holder's write.
  if (withHolders) {
    await tx.query(sql`
      select count(*) from (select from hallpass.users where ${name} = any(roles) order by id for no key update) held`)
  }
  const [role] = await tx.query<Role>(
    sql`select ${roleColumns} from hallpass.roles where id = ${name} for update`,
  )
  if (role) requireHeld(actor, role)
  return role
}

export async function createRole(
  core: Needs,
  actor: Actor,
  fields: RoleFields & { name: string },
): Promise<Role> {
  const name = fields.name.normalize('NFC')
  const permissions = [...new Set(fields.permissions)]
  requireCustomRoles(core)
  return core.writeAs(actor, async (tx, actor) => {
    requireGrantable(actor, permissions)
    await tx.query(sql`select pg_advisory_xact_lock(hashtext('hallpass'), hashtext('role names'))`)
    const stored = await tx.query<{ name: string }>(sql`select id as name from hallpass.roles`)
    // "Admin" beside "admin" would mislead whoever assigns it.
    if ([...fixedRoles(core), ...stored].some((role) => foldName(role.name) === foldName(name))) {
      const message = 'A role already has this name'
      throw new HallpassError('conflict', message, { fields: [{ path: 'name', message }] })
    }
    tx.audit({ action: 'role.create', actor, tenantId: null, details: { name, permissions } })
    return queryOne<Role>(
      tx,
      sql`
        insert into hallpass.roles (id, description, permissions)
        values (${name}, ${fields.description || null}, ${permissions}::text[])
        returning ${roleColumns}`,
    )
  })
}

export function updateRole(core: Needs, actor: Actor, name: string, fields: Partial<RoleFields>) {
  return change(core, actor, async (tx, actor): Promise<Role> => {
    const before = await lockRole(core, tx, actor, name)
    if (before === undefined) throw noSuchRole()
    const permissions = [...new Set(fields.permissions ?? before.permissions)]
    const description = fields.description === undefined ? before.description : fields.description || null
    requireGrantable(actor, permissions)

    const after = { ...before, description, permissions }
    const changed = (['description', 'permissions'] as const).filter(
      (key) => !isDeepStrictEqual(before[key], after[key]),
    )
    if (changed.length === 0) return before
    await tx.query(sql`
      update hallpass.roles set description = ${description}, permissions = ${permissions}::text[]
      where id = ${name}`)
    const changes = Object.fromEntries(changed.map((key) => [key, { from: before[key], to: after[key] }]))
    tx.audit({ action: 'role.update', actor, tenantId: null, details: { name, changes } })
    return after
  })
}

function takeFromHolders(tx: Transaction, actor: Checked, name: string): Promise<number> {
  const update = sql`
    update hallpass.users set roles = array_remove(roles, ${name}) where ${name} = any(roles)
    returning id, tenant_id, roles, roles || ${name}::text as before`
  return takeRoles(tx, actor, update)
}

/** Its holders lose it, so a later role of the same name starts with none. */
export function deleteRole(core: Needs, actor: Actor, name: string): Promise<void> {
  return change(core, actor, async (tx, actor) => {
    const role = await lockRole(core, tx, actor, name, { withHolders: true })
    if (role === undefined) {
      if (!(await anyRow(tx, deletionsOf('role', name)))) throw noSuchRole()
      return
    }
    for (const feature of core.features) {
      const why = await feature.keepsRole?.(tx, name)
      if (why) throw new HallpassError('conflict', why)
    }
    await tx.query(sql`delete from hallpass.roles where id = ${name}`)
    const details = { name, permissions: role.permissions, holders: await takeFromHolders(tx, actor, name) }
    tx.audit({ action: 'role.delete', actor, tenantId: null, details })
  })
}
