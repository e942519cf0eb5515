import { grants } from '@hallpass/contract'
import type { Rights } from '../access/actor.ts'
import { anyRow, type Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'

export const confirmingPermission = 'hallpass:webhooks'

/** A new database gets every migration in one transaction. The first release had ten. */
const laterMigration = sql`
  hallpass.migrations
  where version = 11 and applied_at <> (select applied_at from hallpass.migrations where version = 10)`

/**
 * Whether `webhooks:read` and `webhooks:write` in these rights mean our webhooks. Under the first release an app could
 * use those names for its own, and a role does not say which it means. So on its databases, a role has to confirm it.
 */
export async function meansOurWebhooks(db: Queryable, { permissions }: Rights): Promise<boolean> {
  return grants(permissions, confirmingPermission) || !(await anyRow(db, laterMigration))
}
