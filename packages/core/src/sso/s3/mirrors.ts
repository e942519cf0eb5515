import { type Checked, operator } from '../../access/actor.ts'
import { updateUser } from '../../accounts/update.ts'
import { foldName } from '../../base/fold-name.ts'
import { newId } from '../../base/ids.ts'
import { type Queryable, queryOne } from '../../database/database.ts'
import { sql } from '../../database/sql.ts'
import type { Transaction } from '../../revocation/commit.ts'
import { defaultTenantName, tenantIdOf } from '../../tenants/find.ts'
import type { SsoCore } from '../feature.ts'

export async function findMirror(db: Queryable, accessKey: string): Promise<string | undefined> {
  const [row] = await db.query<{ user_id: string }>(sql`
    select user_id from hallpass.s3_users where access_key = ${accessKey}`)
  return row?.user_id
}

/** The one user who stands for an access key, made an admin of all tenants at its first sign-in. */
export async function ensureKeyMirror(tx: Transaction, actor: Checked, accessKey: string): Promise<string> {
  await tx.query(sql`select pg_advisory_xact_lock(hashtext('hallpass.s3_users'), hashtext(${accessKey}))`)
  const known = await findMirror(tx, accessKey)
  if (known) return known
  const id = newId('usr')
  const { tenantId } = await queryOne<{ tenantId: string }>(
    tx,
    sql`
      insert into hallpass.users (id, tenant_id, mirrored, username, username_key, roles, all_tenants)
      values (${id}, ${tenantIdOf(defaultTenantName)}, true, ${accessKey}, ${foldName(accessKey)}, '{admin}', true)
      returning tenant_id as "tenantId"`,
  )
  await tx.query(sql`insert into hallpass.s3_users (access_key, user_id) values (${accessKey}, ${id})`)
  const details = { username: accessKey, roles: ['admin'], tenant_scope: 'all', method: 's3' }
  tx.audit({ action: 'user.create', actor, tenantId, targetUserId: id, details })
  return id
}

/**
 * Blocks the users whose keys have left the list, which ends their sessions and personal keys, and unblocks
 * those whose keys are back. The flag is set first and cleared last, so an interrupted start is made good.
 */
export async function applyAllowList(
  core: Pick<SsoCore, 'config' | 'db' | 'features' | 'write' | 'revokeAs'>,
) {
  const allowed = core.config.s3?.allowedKeys ?? []
  const isListed = sql`(${allowed.includes('*')} or k.access_key = any(${allowed}::text[]))`
  const actor = operator(null, 'The list of allowed S3 keys changed')

  const removed = await core.db.query<{ id: string }>(sql`
    update hallpass.s3_users k set unlisted = true
    from hallpass.users u
    where u.id = k.user_id and u.active and not ${isListed}
    returning u.id`)
  for (const { id } of removed) await updateUser(core, actor, id, { active: false })

  const restored = await core.db.query<{ id: string }>(sql`
    select user_id as id from hallpass.s3_users k where unlisted and ${isListed}`)
  for (const { id } of restored) {
    await updateUser(core, actor, id, { active: true })
    await core.db.query(sql`update hallpass.s3_users set unlisted = false where user_id = ${id}`)
  }
}
