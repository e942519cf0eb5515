import { inScope, type Viewer } from '../access/actor.ts'
import { anyRow, type Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { userIsNamed } from '../users/named.ts'
import { normalizeRange } from './address.ts'
import { matching } from './filter.ts'

/**
 * The filter that a search stands for: a whole address, name or session id means that one. A revocation takes this
 * filter and never the search, whose meaning would widen if the user were deleted in between.
 */
export async function readSearch(
  db: Queryable,
  actor: Viewer,
  text: string,
): Promise<Partial<Record<'ip' | 'user' | 'id' | 'q', string>>> {
  if (normalizeRange(text) !== null) return { ip: text }
  if (await anyRow(db, sql`hallpass.sessions s where ${matching(actor, { id: text })}`)) return { id: text }
  const named = sql`hallpass.users u where ${userIsNamed(text)} and ${inScope(actor, sql`u.tenant_id`)}`
  return (await anyRow(db, named)) ? { user: text } : { q: text }
}
