import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'

/** Keeps a user's rights as they are until the transaction ends. Call it before locking their session or key. */
export async function lockHolder(tx: Transaction, userId: string | null): Promise<void> {
  const [user] = await tx.query<{ roles: string[] }>(sql`
    select roles from hallpass.users where id = ${userId} for no key update`)
  if (user) await tx.query(sql`select from hallpass.roles where id = any(${user.roles}::text[]) for share`)
}
