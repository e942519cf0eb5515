import { type Queryable, queryOne } from './database/database.ts'
import { lockSetUp } from './database/migrate.ts'
import { jsonb, sql } from './database/sql.ts'
import type { Config } from './options.ts'
import type { Commit } from './revocation/commit.ts'
import { expireTimedOut } from './sessions/expire.ts'
import { createDefaultTenant, findTenantId } from './tenants/find.ts'

type Recorded = Pick<Config, 'users' | 'roles' | 'policy' | 'retention' | 'personalKeys'>

interface Node {
  config: Config
  internals: { passive?: boolean; printsSetupLink?: boolean }
  db: Queryable
  write: Commit
}

/**
 * Records what other processes must know of this node, and gives the installation's id.
 * A passive process records nothing, and takes on the options of the node that started last.
 */
export async function register({ config, internals, db, write }: Node): Promise<string> {
  const { users, roles, policy, retention, personalKeys } = config
  // Only the server prints the link. `doctor` can read its settings, and not those of an app.
  const startedBy = internals.printsSetupLink ? 'server' : 'library'
  const options = jsonb({ users, roles, policy, retention, personalKeys, startedBy })
  const read = (from: Queryable) =>
    queryOne<{ id: string; before: Recorded | null; isCurrent: boolean | null }>(
      from,
      sql`
        select id, options - 'startedBy' as before,
          options = ${options} and lease_ceiling_ms >= ${config.leaseMs} as "isCurrent"
        from hallpass.installation`,
    )

  if ((await findTenantId(db)) === undefined) await write(createDefaultTenant)
  const found = await read(db)
  if (internals.passive) Object.assign(config, found.before)
  if (internals.passive || found.isCurrent) return found.id

  await write(
    async (tx) => {
      await lockSetUp(tx)
      const { before } = await read(tx)
      const timeouts = ({ policy }: Recorded) => `${policy.idle_timeout} ${policy.absolute_timeout}`
      // What timed out under the old options must not come back under looser ones.
      if (before && timeouts(before) !== timeouts(config)) await expireTimedOut(before, tx, sql`true`)
      await tx.query(sql`
        update hallpass.installation
        set options = ${options}, lease_ceiling_ms = greatest(lease_ceiling_ms, ${config.leaseMs})`)
    },
    { timeoutMs: 120_000 },
  )
  return found.id
}
