import { anyRow, type Queryable } from '../database/database.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { identitiesOf } from './identities.ts'
import { dropIdTokens } from './logout.ts'
import { pruneMarks } from './marks.ts'
import type { SsoConfig } from './options.ts'
import { applyConfiguredProviders } from './providers/configured.ts'
import { applyAllowList } from './s3/mirrors.ts'
import { applyMfaFloor } from './second-factor.ts'

/** A provider would go on granting the name, and so whichever role took it next. */
async function keepsRole(db: Queryable, name: string): Promise<string | undefined> {
  const [provider] = await db.query<{ id: string }>(sql`
    select id from hallpass.providers
    where settings @> ${jsonb({ default_roles: [name] })}
      or settings @> ${jsonb({ group_roles: [{ roles: [name] }] })}
    limit 1`)
  return provider && `The identity provider ${provider.id} grants this role. Change it first.`
}

export interface SsoCore extends SessionCore {
  readonly config: SsoConfig
}

export function createSso(core: SsoCore): Feature {
  return {
    builtinOnly: true,
    personalData: {
      tables: ['identities', 'provider_sessions', 's3_users'],
      export: async (_viewer, userId) => ({ identities: await identitiesOf(core.db, userId) }),
    },
    keepsTenant: async (db, id) =>
      (await anyRow(db, sql`hallpass.providers where tenant_id = ${id}`)) && 'identity providers',
    keepsRole,
    chores: [() => pruneMarks(core.db), () => dropIdTokens(core.db)],

    async start() {
      await applyConfiguredProviders(core)
      await applyMfaFloor(core)
      await applyAllowList(core)
    },
  }
}
