import { sql } from '../database/sql.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { isImpersonation } from '../sessions/state.ts'

export function createImpersonation(core: Pick<SessionCore, 'write' | 'config' | 'sessionLookup'>): Feature {
  // An admin's session can expire with no change to any row, and lists would go on showing what rests on it.
  const endLapsed = () => core.write((tx) => core.sessionLookup.endLapsedImpersonations(tx))

  return {
    chores: core.config.impersonation ? [endLapsed] : [],
    personalData: {
      tables: [],
      // These rows are another user's sessions, but hold the admin's IP address and browser.
      async erase(tx, userId) {
        await tx.query(
          sql`delete from hallpass.sessions s where ${isImpersonation} and s.impersonator_id = ${userId}`,
        )
      },
    },
  }
}
