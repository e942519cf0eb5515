import { HallpassError } from '@hallpass/contract'
import type { AuthKey } from '../access/auth.ts'
import { hashSecret } from '../base/ids.ts'
import { shared } from '../base/shared-text.ts'
import { Grant } from '../credentials/grant.ts'
import {
  describeHolder,
  type HolderRow,
  holderColumns,
  type Origin,
  pendingStep,
} from '../credentials/holder.ts'
import type { Queryable } from '../database/database.ts'
import { epochMs, raw, sql } from '../database/sql.ts'
import { batched } from '../revocation/batch.ts'
import type { Transaction } from '../revocation/commit.ts'
import { effectivePolicy } from '../tenants/effective-policy.ts'
import type { KeysCore } from './feature.ts'
import { isLiveKey } from './filter.ts'
import type { KeyKind, KeyScope } from './key.ts'
import type { KeysConfig } from './options.ts'
import { kindOfToken } from './token.ts'

interface KeyRow {
  id: string
  token_hash: string
  key_tenant_id: string
  name: string | null
  scope: KeyScope
  subject: string | null
  now: number
}

type PersonalRow = KeyRow & HolderRow & Origin & { kind: 'personal'; expires_at: number }
type MachineRow = KeyRow & { kind: 'agent' | 'collector'; permissions: string[]; policy: string }
type Row = PersonalRow | MachineRow

type Needs = Pick<KeysCore, 'db' | 'config'>
type Column = 'id' | 'token_hash'
type Read = (key: string) => Promise<Row | undefined>

const advice: Record<KeyKind, string> = {
  personal: 'Send a personal API key as "Authorization: Bearer"',
  agent: 'Send an agent API key as X-Agent-Token',
  collector: 'Send a collector API key as X-API-Key',
}

/** Measured: what an entry holds besides its names, with its trail in `Usage`. */
const entryBytes = 950

function readRows(db: Queryable, column: Column, keys: string[]): Promise<Row[]> {
  // A replica lags, so it could show a revoked key as live. It refuses to read the unlogged table.
  return db.query<Row>(sql`
      select k.id, k.token_hash, k.kind, k.name, k.scope, k.subject, k.permissions, k.method, t.id as key_tenant_id,
        k.provider_mfa, ${epochMs(sql`k.expires_at`)} as expires_at,
        ${epochMs(sql`clock_timestamp()`)} as now,
        (select only_row from hallpass.epoch) as on_primary,
        ${holderColumns}
      from hallpass.keys k
      left join hallpass.users u on u.id = k.user_id
      join hallpass.tenants t on t.id = coalesce(u.tenant_id, k.tenant_id)
      where k.${raw(column)} = any(${keys}::text[]) and ${isLiveKey}`)
}

function readerBy({ db }: Needs, column: Column): Read {
  return batched(async (keys) => new Map((await readRows(db, column, keys)).map((row) => [row[column], row])))
}

function authKey({ id, kind, name, scope, subject }: Row, tenantId: string): AuthKey {
  return Object.freeze({ id, kind: shared(kind), name, scope: shared(scope), subject, tenantId })
}

function personalGrant(config: KeysConfig, row: PersonalRow): Grant {
  const { user, tenantId, keyScope: tenantScope, permissions, policy, weight } = describeHolder(config, row)
  const via = 'personal_key'
  return new Grant({
    auth: Object.freeze({
      via,
      user,
      session: null,
      key: authKey(row, tenantId),
      tenantId,
      tenantScope,
      permissions,
    }),
    policy,
    pending: pendingStep(row, policy),
    session: null,
    asOf: row.now,
    validUntil: row.expires_at,
    weight: entryBytes + weight + (row.name?.length ?? 0),
  })
}

function machineGrant(config: KeysConfig, row: MachineRow): Grant {
  const tenantId = row.key_tenant_id
  return new Grant({
    auth: Object.freeze({
      via: row.kind === 'agent' ? 'agent_key' : 'collector_key',
      user: null,
      session: null,
      key: authKey(row, tenantId),
      tenantId,
      tenantScope: Object.freeze([tenantId]),
      permissions: Object.freeze(row.permissions),
    }),
    policy: effectivePolicy(config.policy, JSON.parse(row.policy)),
    pending: null,
    session: null,
    asOf: row.now,
    validUntil: Number.POSITIVE_INFINITY,
    weight: entryBytes + JSON.stringify([row.subject, row.permissions]).length * 2,
  })
}

/** Reads a key afresh, batched with concurrent reads. A dead key is refused exactly as an unknown one. */
export class KeyLookup {
  private readonly readByHash: Read
  private readonly readById: Read

  constructor(private readonly core: Needs) {
    this.readByHash = readerBy(core, 'token_hash')
    this.readById = readerBy(core, 'id')
  }

  async byToken(expected: KeyKind, token: string): Promise<Grant> {
    const kind = kindOfToken(token)
    if (kind === undefined) throw new HallpassError('invalid_token')
    if (kind !== expected) throw new HallpassError('invalid_token', advice[kind])
    return this.judge(await this.readByHash(hashSecret(token)))
  }

  async byId(id: string): Promise<Grant> {
    return this.judge(await this.readById(id))
  }

  async hold(tx: Transaction, id: string): Promise<Grant> {
    await tx.query(sql`select from hallpass.keys where id = ${id} for no key update`)
    return this.judge((await readRows(tx, 'id', [id]))[0])
  }

  private judge(row: Row | undefined): Grant {
    const { config } = this.core
    if (row === undefined) throw new HallpassError('invalid_token')
    if (row.kind !== 'personal') return machineGrant(config, row)
    if (!row.active || !config.personalKeys) throw new HallpassError('invalid_token')
    return personalGrant(config, row)
  }
}
