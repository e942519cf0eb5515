import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, inScope } from '../access/actor.ts'
import type { ModelCore } from '../access/model.ts'
import { foldName } from '../base/fold-name.ts'
import { newId } from '../base/ids.ts'
import { anyRow } from '../database/database.ts'
import { violatedUnique } from '../database/failures.ts'
import { type Sql, sql } from '../database/sql.ts'
import { deletionsOf } from '../events/deletions.ts'
import type { Transaction } from '../revocation/commit.ts'
import { defaultTenantName } from './find.ts'
import { getTenant, isTenant, noSuchTenant } from './list.ts'
import type { Tenant } from './tenant.ts'

async function writeName(tx: Transaction, statement: Sql): Promise<void> {
  await tx.query(statement).catch((error) => {
    if (violatedUnique(error) !== 'tenants_name') throw error
    const message = 'A tenant already has this name'
    throw new HallpassError('conflict', message, { fields: [{ path: 'name', message }] })
  })
}

/** The lock also holds back whatever is being added to the tenant. */
async function lockTenant(tx: Transaction, actor: Checked, idOrName: string) {
  const [tenant] = await tx.query<{ id: string; name: string }>(sql`
    select t.id, t.name from hallpass.tenants t where ${isTenant(actor, idOrName)} for update`)
  if (tenant?.name === defaultTenantName) {
    throw new HallpassError('conflict', 'The default tenant cannot be renamed or deleted')
  }
  return tenant
}

export function createTenant(core: Pick<ModelCore, 'writeAs'>, actor: Actor, name: string): Promise<Tenant> {
  return core.writeAs(actor, async (tx, actor) => {
    const id = newId('ten')
    await writeName(
      tx,
      sql`insert into hallpass.tenants (id, name, name_key) values (${id}, ${name}, ${foldName(name)})`,
    )
    tx.audit({ action: 'tenant.create', actor, tenantId: id, details: { name } })
    return getTenant(tx, actor, id)
  })
}

export function renameTenant(core: Pick<ModelCore, 'writeAs'>, actor: Actor, idOrName: string, name: string) {
  return core.writeAs(actor, async (tx, actor): Promise<Tenant> => {
    const tenant = await lockTenant(tx, actor, idOrName)
    if (tenant === undefined) throw noSuchTenant()
    if (tenant.name !== name) {
      await writeName(
        tx,
        sql`update hallpass.tenants set name = ${name}, name_key = ${foldName(name)} where id = ${tenant.id}`,
      )
      const details = { changes: { name: { from: tenant.name, to: name } } }
      tx.audit({ action: 'tenant.update', actor, tenantId: tenant.id, details })
    }
    return getTenant(tx, actor, tenant.id)
  })
}

async function requireEmpty({ features }: Pick<ModelCore, 'features'>, tx: Transaction, id: string) {
  const kept = [(await anyRow(tx, sql`hallpass.users where tenant_id = ${id}`)) && 'users']
  for (const feature of features) kept.push((await feature.keepsTenant?.(tx, id)) ?? false)
  const left = kept.filter((what) => what !== false)
  if (left.length === 0) return
  const listed = new Intl.ListFormat('en-GB').format(left)
  throw new HallpassError('conflict', `This tenant still has ${listed}. Remove them first.`)
}

/** So that a repeated call succeeds. */
async function requireDeleted(tx: Transaction, actor: Checked, idOrName: string): Promise<void> {
  const deleted = sql`${deletionsOf('tenant', idOrName)} and ${inScope(actor, sql`tenant_id`)}`
  if (!(await anyRow(tx, deleted))) throw noSuchTenant()
}

/** Its audit events stay. */
export function deleteTenant(
  core: Pick<ModelCore, 'revokeAs' | 'features'>,
  actor: Actor,
  idOrName: string,
): Promise<void> {
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      const tenant = await lockTenant(tx, actor, idOrName)
      if (tenant === undefined) return requireDeleted(tx, actor, idOrName)
      const { id, name } = tenant
      await requireEmpty(core, tx, id)
      await tx.query(sql`
        update hallpass.users set tenant_scope = array_remove(tenant_scope, ${id})
        where ${id} = any(tenant_scope)`)
      for (const feature of core.features) await feature.onTenantDeleted?.(tx, id)
      await tx.query(sql`delete from hallpass.tenants where id = ${id}`)
      tx.audit({ action: 'tenant.delete', actor, tenantId: id, details: { name } })
    },
    { timeoutMs: 120_000 },
  )
}
