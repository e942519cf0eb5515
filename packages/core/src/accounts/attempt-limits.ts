import { setTimeout as sleep } from 'node:timers/promises'
import { HallpassError, hasCode } from '@hallpass/contract'
import ipaddr from 'ipaddr.js'
import { hashSecret, newId } from '../base/ids.ts'
import { type Database, type Queryable, queryOne } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'
import { typedNameKeys } from './names.ts'
import type { AccountsConfig } from './options.ts'

/** At most `max` failures under `key` in any `seconds`. Limits may share a key. */
export interface Limit {
  key: string
  max: number
  seconds: number
}

/** An attempt that has given no outcome for this long is taken to have failed: its node may be gone. */
const abandonedAfterSeconds = 30
const pollMs = 40
const maxInLine = 1000

/** One subscriber has a whole IPv6 /64. Clients whose address is unknown count as one. */
function network(address: string | null): string {
  if (address === null || !ipaddr.isValid(address)) return 'unknown'
  const parsed = ipaddr.process(address)
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString()
}

/** The limits on one IP address. Each `counted` thing has a count of its own. */
export function networkLimits(
  { loginLimits }: Pick<AccountsConfig, 'loginLimits'>,
  address: string | null,
  counted: string,
): [Limit, Limit] {
  const key = `${counted} ${network(address)}`
  return [
    { key, max: loginLimits.addressPerMinute, seconds: 60 },
    { key, max: loginLimits.addressMaxAttempts, seconds: loginLimits.windowSeconds },
  ]
}

/** The limits on guessing the secret of `name` from `address`. None is on the name alone, to lock nobody out. */
export function signInLimits(
  config: Pick<AccountsConfig, 'loginLimits'>,
  address: string | null,
  name: string,
): Limit[] {
  const { maxAttempts, windowSeconds } = config.loginLimits
  const limits = networkLimits(config, address, 'address')
  const key = `${limits[0].key} ${typedNameKeys(name).toSorted()[0] ?? ''}`
  return [...limits, { key, max: maxAttempts, seconds: windowSeconds }]
}

// People type their password into the name field, so a key is not stored as it is.
const withHashedKeys = (limits: Limit[]) => limits.map((limit) => ({ ...limit, key: hashSecret(limit.key) }))

/** For what always counts, such as a mail. False if a limit is used up. A repeat of `id` keeps its place. */
export async function countUse(tx: Queryable, id: string, limits: Limit[]): Promise<boolean> {
  return (await takePlace(tx, id, withHashedKeys(limits))).taken
}

/**
 * Runs `attempt` if the limits have room for it, and otherwise throws `rate_limited`.
 * It counts as a failure if it gives `false` or `null`, or throws for any reason but an outage or overload.
 * Call it outside any transaction.
 *
 * An attempt holds its place while it runs, so parallel guesses cannot exceed a limit. One that finds all
 * places held waits for their outcome, so parallel correct ones all succeed.
 */
export async function limitAttempts<T>(db: Database, limits: Limit[], attempt: () => Promise<T>): Promise<T> {
  const id = newId('try')
  const hashed = withHashedKeys(limits)
  await inLine(db, hashed[0]?.key ?? '', async () => {
    for (;;) {
      const { taken, retryAfter } = await db.transaction((tx) => takePlace(tx, id, hashed))
      if (retryAfter !== null) throw tooMany(retryAfter)
      if (taken) return
      await sleep(pollMs)
    }
  })

  const settle = (failed: boolean) =>
    db.query(
      failed
        ? sql`update hallpass.attempts set failed = true, at = clock_timestamp() where id = ${id}`
        : sql`delete from hallpass.attempts where id = ${id}`,
    )
  let result: T
  try {
    result = await attempt()
  } catch (error) {
    if (!hasCode(error, 'store_unavailable', 'rate_limited')) await settle(true)
    // Not awaited: where the database is what failed, the answer must not wait for it twice.
    else settle(false).catch(() => {})
    throw error
  }
  await settle(result === false || result === null)
  return result
}

/** `retryAfter` is null while attempts that are under way may yet free a place. */
async function takePlace(tx: Queryable, id: string, limits: Limit[]) {
  const keys = limits.map((limit) => limit.key)
  const given = sql`
    unnest(${keys}::text[], ${limits.map((limit) => limit.max)}::int[], ${limits.map((limit) => limit.seconds)}::int[])
    as limits (key_hash, max, seconds)`
  // In one order on every node, so that two attempts cannot deadlock.
  await tx.query(sql`
    select pg_advisory_xact_lock(hashtext('hallpass.attempts'), hashtext(key_hash))
    from unnest(${keys.toSorted()}::text[]) as key_hash`)

  const counted = sql`
    from hallpass.attempts
    where key_hash = limits.key_hash and id <> ${id} and at > statement_timestamp() - ${seconds(sql`limits.seconds`)}`
  const { full, retryAfter } = await queryOne<{ full: boolean; retryAfter: number | null }>(
    tx,
    sql`
      select bool_or((select count(*) ${counted}) >= limits.max) as full,
        max((
          select ceil(limits.seconds + extract(epoch from at - statement_timestamp()))::int
          ${counted} and (failed or at < statement_timestamp() - ${seconds(abandonedAfterSeconds)})
          order by at desc offset limits.max - 1 limit 1
        )) as "retryAfter"
      from ${given}`,
  )
  if (full) return { taken: false, retryAfter }
  await tx.query(sql`
    insert into hallpass.attempts (id, key_hash, keep_for)
    select ${id}::text, key_hash, ${seconds(sql`max(seconds)`)}
    from ${given}
    group by key_hash
    on conflict (id, key_hash) do update set at = excluded.at`)
  return { taken: true, retryAfter }
}

function tooMany(retryAfter: number): HallpassError {
  const [count, unit] = retryAfter > 90 ? [Math.ceil(retryAfter / 60), 'minute'] : [retryAfter, 'second']
  const message = `Too many attempts. Try again in ${count} ${unit}${count === 1 ? '' : 's'}.`
  return new HallpassError('rate_limited', message, { retryAfter })
}

interface Line {
  last: Promise<void>
  length: number
}

const lines = new WeakMap<Database, Map<string, Line>>()

/** One client asks the database one attempt at a time, so its flood holds a single connection. */
async function inLine(db: Database, key: string, admit: () => Promise<void>): Promise<void> {
  const byKey = lines.get(db) ?? new Map<string, Line>()
  const line = byKey.get(key) ?? { last: Promise.resolve(), length: 0 }
  lines.set(db, byKey.set(key, line))
  if (line.length >= maxInLine) throw tooMany(5)

  // An outage is passed down the line, or each would wait out a deadline of its own in turn.
  const turn = line.last.then(admit, (error: unknown) =>
    hasCode(error, 'store_unavailable') ? Promise.reject(error) : admit(),
  )
  line.last = turn
  line.length++
  try {
    await turn
  } finally {
    if (--line.length === 0) byKey.delete(key)
  }
}

export async function pruneAttempts(db: Queryable): Promise<boolean> {
  const batch = 10_000
  const deleted = await db.query(sql`
    delete from hallpass.attempts
    where ctid = any(array(select ctid from hallpass.attempts where at + keep_for < now() limit ${batch}))
    returning true`)
  return deleted.length === batch
}
