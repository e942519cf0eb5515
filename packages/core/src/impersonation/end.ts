import { visitor } from '../access/actor.ts'
import { sql } from '../database/sql.ts'
import { endSessions } from '../sessions/end.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { heldSessions } from '../sessions/revoke.ts'
import { isImpersonation } from '../sessions/state.ts'

/** Ends the impersonations that these cookies belong to, whatever state they are in. It ends no other session. */
export async function endImpersonation(
  core: Pick<SessionCore, 'config' | 'secrets' | 'revoke'>,
  cookies: readonly string[],
  ip: string | null,
): Promise<void> {
  const held = await heldSessions(core, { cookies, sessionIds: [] })
  if (held === undefined) return
  await core.revoke(async (tx) => {
    const rows = await tx.query<{ id: string; impersonator_id: string }>(sql`
      select s.id, s.impersonator_id from hallpass.sessions s where ${held} and ${isImpersonation}`)
    for (const { id, impersonator_id } of rows) {
      const actor = visitor(ip, impersonator_id)
      await endSessions(core, tx, { where: sql`s.id = ${id}`, reason: 'impersonation_ended', actor })
    }
  })
}
