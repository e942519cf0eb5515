import { HallpassError } from '@hallpass/contract'
import { sql } from '../database/sql.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { isImpersonation, isOpen } from '../sessions/state.ts'

export function createImpersonation(core: Pick<SessionCore, 'db' | 'config' | 'sessionLookup'>): Feature {
  /** A lookup writes down the end of one that has lost its footing, which lists would otherwise show as active. */
  async function lookUpOpenOnes() {
    const open = await core.db.query<{ id: string }>(sql`
      select s.id from hallpass.sessions s where ${isImpersonation} and ${isOpen}`)
    for (const { id } of open) {
      await core.sessionLookup.byId(id).catch((error) => {
        if (!(error instanceof HallpassError) || error.status >= 500) throw error
      })
    }
    return false
  }

  return {
    chores: core.config.impersonation ? [lookUpOpenOnes] : [],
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
