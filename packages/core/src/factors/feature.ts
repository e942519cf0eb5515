import type { Queryable } from '../database/database.ts'
import { raw, sql } from '../database/sql.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { factorsOf } from './list.ts'
import type { FactorsConfig } from './options.ts'

const expiring = ['challenges', 'totp_enrollments', 'spent_nonces'] as const

async function pruneExpired(db: Queryable, name: (typeof expiring)[number]): Promise<boolean> {
  const table = raw(`hallpass.${name}`)
  const batch = 5000
  // The minute keeps a nonce on record while a transaction that found it in time is still open.
  const deleted = await db.query(sql`
    delete from ${table}
    where ctid = any(array(select ctid from ${table} where expires_at < now() - interval '1 minute' limit ${batch}))
    returning true`)
  return deleted.length === batch
}

export interface FactorsCore extends SessionCore {
  readonly config: FactorsConfig
}

export function createFactors({ db }: Pick<FactorsCore, 'db'>): Feature {
  return {
    personalData: {
      tables: ['factors', 'recovery_codes', 'challenges', 'totp_enrollments'],
      export: async (_viewer, userId) => ({ factors: await factorsOf(db, userId) }),
    },
    onAccessLost: (tx, { users }) =>
      tx.query(
        sql`delete from hallpass.challenges c using hallpass.users u where u.id = c.user_id and ${users}`,
      ),
    chores: expiring.map((name) => () => pruneExpired(db, name)),
  }
}
