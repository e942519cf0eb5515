import { covers } from '../access/actor.ts'
import { rightsOf } from '../accounts/authority.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { userColumns } from '../users/find.ts'
import type { User } from '../users/user.ts'
import { meansOurWebhooks } from './permission.ts'
import type { Webhook } from './table.ts'

/** Whether the admin who chose its URL could still add this webhook. They may be the one who reads what it gets. */
export async function hasOwner(
  core: Pick<AccountsCore, 'config'>,
  db: Queryable,
  { settings, tenant_id: tenantId }: Pick<Webhook, 'settings' | 'tenant_id'>,
): Promise<boolean> {
  if (settings.owner_id === undefined) return true
  const [owner] = await db.query<User>(
    sql`select ${userColumns} from hallpass.users u where u.id = ${settings.owner_id} and u.active`,
  )
  if (owner === undefined) return false
  const rights = await rightsOf(core, db, owner)
  if (!(await meansOurWebhooks(db, rights))) return false
  return covers(rights, {
    permissions: ['webhooks:write', 'audit:read'],
    tenantScope: settings.private_origin || tenantId === null ? 'all' : [tenantId],
  })
}
