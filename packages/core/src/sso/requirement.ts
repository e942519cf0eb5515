import { HallpassError } from '@hallpass/contract'
import { type Actor, type Checked, inScope, type Viewer } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { empty, sql } from '../database/sql.ts'
import { endSessions } from '../sessions/end.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { methodsWithSso } from '../tenants/method-allowed.ts'
import type { SsoCore } from './feature.ts'
import { bulk } from './providers/changes.ts'

export async function getRequirement(db: Queryable, actor: Viewer, tenant: string, { lock = false } = {}) {
  const [row] = await db.query<{ tenantId: string; required: boolean }>(sql`
    select t.id as "tenantId", t.require_sso as required
    from hallpass.tenants t
    where t.id = ${tenantIdOf(tenant)} and ${inScope(actor, sql`t.id`)}
    ${lock ? sql`for no key update` : empty}`)
  if (row === undefined) throw new HallpassError('not_found', 'No such tenant')
  return row
}

async function checkCanRequire(tx: Queryable, { rights }: Checked, tenantId: string): Promise<void> {
  const providers = await tx.query<{ admits: boolean }>(sql`
    select p.settings @> '{"create_users": true}' or p.settings @> '{"trust_email": true}' or exists (
      select from hallpass.identities i join hallpass.users u on u.id = i.user_id
      where i.provider_id = p.id and u.active
    ) as admits
    from hallpass.providers p where p.tenant_id = ${tenantId} and p.enabled`)
  if (providers.length === 0) {
    throw new HallpassError('conflict', 'Nobody could sign in: this tenant has no provider that is enabled.')
  }
  if (!providers.some(({ admits }) => admits)) {
    throw new HallpassError(
      'conflict',
      'Nobody could sign in: no enabled provider has a linked user, or has create_users or trust_email on.',
    )
  }
  if (rights.tenantScope === 'all') return
  const wider = await tx.query(
    sql`select from hallpass.users where tenant_id = ${tenantId} and all_tenants limit 1`,
  )
  if (wider.length > 0) {
    throw new HallpassError(
      'forbidden',
      'This would lock out an admin of all tenants, so only one of them can do it',
    )
  }
}

/** Requiring single sign-on ends the tenant's sessions that began in another way, the actor's own among them. */
export function setRequirement(
  core: Pick<SsoCore, 'config' | 'revokeAs'>,
  actor: Actor,
  tenant: string,
  required: boolean,
): Promise<void> {
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      const { tenantId, required: before } = await getRequirement(tx, actor, tenant, { lock: true })
      if (required === before) return
      if (required) await checkCanRequire(tx, actor, tenantId)
      await tx.query(sql`update hallpass.tenants set require_sso = ${required} where id = ${tenantId}`)
      tx.audit({ action: 'tenant.require_sso', actor, tenantId, details: { required } })
      if (!required) return
      // Whoever mended the provider after break-glass is back under the rule.
      await tx.query(sql`
      update hallpass.users set sso_exempt_until = null
      where tenant_id = ${tenantId} and sso_exempt_until is not null`)
      const where = sql`s.tenant_id = ${tenantId} and s.method <> all(${methodsWithSso}::text[])`
      await endSessions(core, tx, { where, reason: 'sso_required', actor })
    },
    bulk,
  )
}
