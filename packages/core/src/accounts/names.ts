import { HallpassError } from '@hallpass/contract'
import { foldName } from '../base/fold-name.ts'
import type { Queryable } from '../database/database.ts'
import { violatedUnique } from '../database/failures.ts'
import { type Sql, sql } from '../database/sql.ts'
import type { User } from '../users/user.ts'
import type { AccountsCore } from './feature.ts'

export const nameKey = (name: string | null | undefined) => (name ? foldName(name) : null)

function taken(path: 'username' | 'email'): HallpassError {
  const message = `Another user already has this ${path}`
  return new HallpassError('conflict', message, { fields: [{ path, message }] })
}

/** No constraint spans two columns, so writers of a tenant's names take turns. */
export async function lockNames(tx: Queryable, tenantIds: Iterable<string>): Promise<void> {
  await tx.query(sql`
    select pg_advisory_xact_lock(hashtext('hallpass.names'), hashtext(id))
    from unnest(${[...new Set(tenantIds)].sort()}::text[]) as id`)
}

/**
 * Waits out an import before a change begins. Waiting inside it would hold the caller's own rows, and so keep them
 * from revoking anything, and from being revoked.
 */
export function awaitNames({ write }: Pick<AccountsCore, 'write'>, tenantId: string): Promise<void> {
  return write((tx) => lockNames(tx, [tenantId]))
}

/**
 * Runs a statement that stores a user's names. Constraints keep usernames and emails unique. Since either
 * signs in, one user's username must not be another's email either.
 */
export async function writeNames(
  tx: Queryable,
  user: Pick<User, 'id' | 'tenantId'> & Partial<Pick<User, 'username' | 'email'>>,
  statement: Sql,
): Promise<void> {
  await lockNames(tx, [user.tenantId])
  const [crossed] = await tx.query<{ byUsername: boolean | null }>(sql`
    select email_key = ${nameKey(user.username)} as "byUsername"
    from hallpass.users
    where not mirrored and tenant_id = ${user.tenantId} and id <> ${user.id}
      and (email_key = ${nameKey(user.username)} or username_key = ${nameKey(user.email)})`)
  if (crossed) throw taken(crossed.byUsername ? 'username' : 'email')
  try {
    await tx.query(statement)
  } catch (error) {
    const constraint = violatedUnique(error)
    if (constraint === 'users_username') throw taken('username')
    if (constraint === 'users_email') throw taken('email')
    throw error
  }
}
