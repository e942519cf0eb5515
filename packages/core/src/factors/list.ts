import { system, type Viewer } from '../access/actor.ts'
import { requireBuiltinUsers } from '../accounts/account.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { effectivePolicy } from '../tenants/effective-policy.ts'
import { getUser } from '../users/find.ts'
import type { Factor, FactorList } from './factor.ts'
import type { FactorsCore } from './feature.ts'

/** Selects a `Factor` from `hallpass.factors`. */
export const factorColumns = sql`id, kind, name, domain, created_at as "createdAt", last_used_at as "lastUsedAt"`

export function factorsOf(db: Queryable, userId: string): Promise<Factor[]> {
  return db.query<Factor>(sql`
    select ${factorColumns} from hallpass.factors where user_id = ${userId} order by created_at, id`)
}

export async function factorListOf(
  { config }: Pick<FactorsCore, 'config'>,
  db: Queryable,
  userId: string,
): Promise<FactorList> {
  const { policy, ...rest } = await queryOne<{
    policy: string
    recoveryCodesLeft: number
    canEnroll: boolean
  }>(
    db,
    sql`
      select t.policy::text,
        (select count(*)::int from hallpass.recovery_codes where user_id = u.id) as "recoveryCodesLeft",
        u.password_hash is not null and not u.mirrored as "canEnroll"
      from hallpass.users u join hallpass.tenants t on t.id = u.tenant_id
      where u.id = ${userId}`,
  )
  const required = effectivePolicy(config.policy, JSON.parse(policy)).require_mfa
  return { factors: await factorsOf(db, userId), required, ...rest }
}

export async function listFactors(core: Pick<FactorsCore, 'config' | 'db'>, actor: Viewer, userId: string) {
  requireBuiltinUsers(core)
  // A user's own tenant need not be among those that they administer.
  await getUser(core.db, actor.auth?.session && actor.auth.user.id === userId ? system : actor, userId)
  return factorListOf(core, core.db, userId)
}
