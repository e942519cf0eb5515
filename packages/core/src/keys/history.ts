import { HallpassError, type KeyFlagJson } from '@hallpass/contract'
import { type Actor, system } from '../access/actor.ts'
import { epochMs, jsonb, type Sql, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { type AuditedKey, auditedColumns, keyEvent } from './audit.ts'
import type { KeysCore } from './feature.ts'
import { matchingKeys } from './filter.ts'
import { type History, noteAddresses, noteRoutes, type Sightings } from './theft.ts'

interface Row extends AuditedKey, History {
  last_used_at: Date | null
  last_ip: string | null
}

/** Nodes take turns at a key, so each judges by what the others wrote, and only one raises a flag. */
function lockHistories(tx: Transaction, where: Sql): Promise<Row[]> {
  return tx.query<Row>(sql`
    select ${auditedColumns}, ${epochMs(sql`k.created_at`)} as created_at,
      usage.last_used_at, host(usage.last_ip) as last_ip, usage.addresses, usage.routes, usage.flags,
      ${epochMs(sql`usage.addresses_since`)} as addresses_since
    from hallpass.keys k join hallpass.key_usage usage on usage.key_id = k.id
    where ${where}
    order by k.id
    for no key update of usage`)
}

function flagDetails({ id, kind, evidence }: KeyFlagJson) {
  return { flag_id: id, flag: kind, evidence }
}

export function recordSightings(core: Pick<KeysCore, 'write'>, batch: readonly Sightings[]): Promise<void> {
  return core.write(async (tx) => {
    const rows = await lockHistories(tx, sql`k.id = any(${batch.map(({ keyId }) => keyId)}::text[])`)
    const byId = new Map(rows.map((row) => [row.id, row]))
    for (const seen of batch) {
      const row = byId.get(seen.keyId)
      if (row === undefined) continue
      if (seen.last.at >= (row.last_used_at?.getTime() ?? 0)) {
        row.last_used_at = new Date(seen.last.at)
        row.last_ip = seen.last.ip
      }
      // A user on two devices is normal.
      const raised = [...(row.kind === 'personal' ? [] : noteAddresses(row, seen)), ...noteRoutes(row, seen)]
      for (const flag of raised) tx.audit(keyEvent('flag', row, system, flagDetails(flag)))
    }
    await tx.query(sql`
      update hallpass.key_usage usage
      set last_used_at = seen.last_used_at, last_ip = seen.last_ip,
        addresses = seen.addresses, routes = seen.routes, flags = seen.flags
      from jsonb_to_recordset(${jsonb(rows)})
        as seen (id text, last_used_at timestamptz, last_ip inet, addresses jsonb, routes jsonb, flags jsonb)
      where usage.key_id = seen.id`)
  })
}

export interface Dismissal {
  keyId: string
  flagId: string
  /** Makes another user's key, or a machine's, `not_found`. */
  userId?: string
}

/** Answers whether the flag was there. The audit log keeps its evidence. */
export function dismissFlag(
  core: Pick<KeysCore, 'writeAs'>,
  actor: Actor,
  { keyId, flagId, userId }: Dismissal,
) {
  return core.writeAs(actor, async (tx, actor) => {
    const [row] = await lockHistories(tx, matchingKeys(actor, { id: keyId, userId }))
    if (row === undefined) throw new HallpassError('not_found', 'No such API key')
    const flag = row.flags.find(({ id }) => id === flagId)
    if (flag === undefined) return false

    await tx.query(sql`
      update hallpass.key_usage set flags = ${jsonb(row.flags.filter((other) => other !== flag))}
      where key_id = ${keyId}`)
    if (flag.kind === 'two_addresses') {
      // Only later uses count now, so a machine that has moved is not flagged again for its old address.
      await tx.query(sql`
        update hallpass.key_usage set addresses = '[]', addresses_since = clock_timestamp()
        where key_id = ${keyId}`)
    }
    tx.audit(keyEvent('dismiss_flag', row, actor, flagDetails(flag)))
    return true
  })
}
