import { HallpassError, type KeyFlagJson } from '@hallpass/contract'
import type { Viewer } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { newestFirst, type PageRequest } from '../database/paging.ts'
import { allOf, sql } from '../database/sql.ts'
import type { KeysCore } from './feature.ts'
import { isLiveKey, type KeyFilter, matchingKeys, wholeMatch } from './filter.ts'
import { flagOf } from './json.ts'
import type { Key } from './key.ts'

type Row = Omit<Key, 'flags'> & { flags: KeyFlagJson[] }

const selectKeys = sql`
  select k.id, k.tenant_id as "tenantId", k.kind, k.name, k.scope, k.subject, k.permissions, k.prefix,
    k.last_four as "lastFour", k.created_at as "createdAt", k.expires_at as "expiresAt",
    (
      select json_build_object('id', id, 'username', username, 'email', email)
      from hallpass.users where id = k.user_id
    ) as "user",
    usage.last_used_at as "lastUsedAt", host(usage.last_ip) as "lastIp", usage.flags,
    case when ${isLiveKey} then 'active' when k.revoked_at is null then 'expired' else 'revoked' end as status,
    case when not ${isLiveKey} then coalesce(k.revoked_at, k.expires_at) end as "endedAt",
    case
      when k.revoked_at is not null then coalesce(k.end_reason, 'revoked')
      when not ${isLiveKey} then 'expired'
    end as "endReason"
  from hallpass.keys k
  join hallpass.key_usage usage on usage.key_id = k.id`

function keyOf(row: Row): Key {
  return { ...row, flags: row.flags.map(flagOf) }
}

/** One that is not the actor's to see, or not `userId`'s, is `not_found`. */
export async function getKey(db: Queryable, actor: Viewer, id: string, userId?: string): Promise<Key> {
  const [row] = await db.query<Row>(sql`${selectKeys} where ${matchingKeys(actor, { id, userId })}`)
  if (row === undefined) throw new HallpassError('not_found', 'No such API key')
  return keyOf(row)
}

export interface KeyQuery extends KeyFilter, PageRequest {
  includeEnded?: boolean
  /** Where `q` is a whole name or address, lists only its keys. */
  preferWhole?: boolean
}

export async function listKeys({ db }: Pick<KeysCore, 'db'>, actor: Viewer, query: KeyQuery) {
  const paging = newestFirst(query, sql`k.created_at`, sql`k.id`)
  const { q, preferWhole } = query
  const whole = q && preferWhole ? await wholeMatch(db, actor, q) : undefined
  const matching = matchingKeys(actor, { ...query, q: whole ? undefined : q })
  const fetched = await db.query<Row>(sql`
    ${selectKeys}
    where ${allOf(matching, whole, paging.where, !query.includeEnded && isLiveKey)}
    ${paging.orderAndLimit}`)
  const { rows, nextCursor } = paging.page(fetched, (key) => key.createdAt)
  return { keys: rows.map(keyOf), nextCursor, ...(preferWhole && { whole: whole !== undefined }) }
}
