import { inScope, type Viewer } from '../access/actor.ts'
import { foldName } from '../base/fold-name.ts'
import { anyRow, type Queryable } from '../database/database.ts'
import { allOf, containing, type Sql, sql } from '../database/sql.ts'
import { normalizeRange } from '../sessions/address.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { userIsNamed } from '../users/named.ts'
import { userMentions } from '../users/search.ts'
import type { KeyKind } from './key.ts'

export interface KeyFilter {
  id?: string
  kind?: KeyKind
  subject?: string
  userId?: string
  /** An id or a name. */
  tenantId?: string
  /** Part of a name, a subject, an owner's name or the last address; or an id, or a token's last four. */
  q?: string
  flagged?: boolean
}

/** SQL over `hallpass.keys k`. */
export const isLiveKey = sql`(k.revoked_at is null and (k.expires_at is null or k.expires_at > clock_timestamp()))`

const isFlagged = sql`exists (select from hallpass.key_usage where key_id = k.id and flags <> '[]')`

function mentions(text: string): Sql {
  const exact = text.trim()
  const name = containing(foldName(text))
  return sql`
    k.name ilike ${containing(exact)} or k.subject_key like ${name} or ${exact} in (k.id, k.last_four)
    or exists (select from hallpass.users u where u.id = k.user_id and ${userMentions(exact)})
    or exists (select from hallpass.key_usage where key_id = k.id and host(last_ip) ilike ${containing(exact)})`
}

/** SQL over `hallpass.keys k`, where the text is a whole address, or a whole name of a key or a user. */
export async function wholeMatch(db: Queryable, actor: Viewer, text: string): Promise<Sql | undefined> {
  const range = normalizeRange(text)
  if (range !== null) {
    return sql`k.subject_key = ${foldName(text)}
      or exists (select from hallpass.key_usage where key_id = k.id and last_ip <<= ${range}::inet)`
  }
  const owners = sql`hallpass.users u where ${userIsNamed(text)} and ${inScope(actor, sql`u.tenant_id`)}`
  const named = sql`(lower(k.name) = lower(${text}) or k.subject_key = ${foldName(text)})`
  const isWhole =
    (await anyRow(db, owners)) ||
    (await anyRow(db, sql`hallpass.keys k where ${named} and ${inScope(actor, sql`k.tenant_id`)}`))
  return isWhole ? sql`${named} or k.user_id = any(array(select u.id from ${owners}))` : undefined
}

/** SQL over `hallpass.keys k`, within the actor's tenants. */
export function matchingKeys(actor: Viewer, filter: KeyFilter): Sql {
  const { id, kind, subject, userId, tenantId, q, flagged } = filter
  // A user's own tenant need not be among those that they administer.
  const own = userId !== undefined && userId === actor.auth?.user?.id
  return allOf(
    !own && inScope(actor, sql`k.tenant_id`),
    id !== undefined && sql`k.id = ${id}`,
    kind !== undefined && sql`k.kind = ${kind}`,
    subject !== undefined && sql`k.subject_key = ${foldName(subject)}`,
    userId !== undefined && sql`k.user_id = ${userId}`,
    tenantId !== undefined && sql`k.tenant_id = ${tenantIdOf(tenantId)}`,
    q !== undefined && mentions(q),
    flagged !== undefined && sql`${isFlagged} = ${flagged}`,
  )
}
