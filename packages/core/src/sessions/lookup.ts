import { HallpassError } from '@hallpass/contract'
import { system } from '../access/actor.ts'
import type { Auth, AuthSession, SessionKind } from '../access/auth.ts'
import { hashSecret } from '../base/ids.ts'
import { shared } from '../base/shared-text.ts'
import { Grant } from '../credentials/grant.ts'
import { describeHolder, type HolderRow, holderColumns, pendingStep } from '../credentials/holder.ts'
import type { ProtectionRow } from '../credentials/protection.ts'
import type { Queryable } from '../database/database.ts'
import { epochMs, raw, sql } from '../database/sql.ts'
import { batched } from '../revocation/batch.ts'
import type { Transaction } from '../revocation/commit.ts'
import { normalizeAddress } from './address.ts'
import { type Ending, endSessions } from './end.ts'
import { expireTimedOut } from './expire.ts'
import type { SessionCore } from './feature.ts'
import { impersonatorIn, mayViewAs, policyForBoth } from './impersonator.ts'
import { lockHolder } from './lock-holder.ts'
import { protectorOf } from './start.ts'
import { deadline, impersonationMethod, isImpersonation, isLive, lifetimeEnd } from './state.ts'

interface Row extends HolderRow, ProtectionRow {
  id: string
  sid_hash: string
  kind: SessionKind
  method: string
  provider_mfa: boolean
  secret_id: string
  impersonator_id: string | null
  impersonator_session_id: string | null
  revoked: boolean
  expired: boolean
  end_reason: string | null
  ip: string | null
  user_agent: string | null
  authenticated_at: number
  last_active_at: number
  expires_at: number
  deadline: number
}

type Needs = Pick<SessionCore, 'db' | 'config' | 'secrets' | 'write' | 'features'>
type Column = 'id' | 'sid_hash'
type Read = (key: string) => Promise<Row | undefined>

function readRows({ config }: Needs, db: Queryable, column: Column, keys: string[]): Promise<Row[]> {
  // A replica lags, so it could show a revoked session as live. It refuses to read the unlogged table.
  return db.query<Row>(sql`
      select s.id, s.sid_hash, s.kind, s.method, s.secret_id, s.end_reason, host(s.ip_address) as ip, s.user_agent,
        s.provider_mfa, s.revoked_at is not null as revoked, s.expired_at is not null as expired,
        s.impersonator_id, s.impersonator_session_id,
        s.rotation, s.device_id, s.device_asked, ${epochMs(sql`s.device_bound_at`)} as device_bound_at,
        ${epochMs(sql`s.created_at`)} as created_at,
        ${epochMs(sql`s.authenticated_at`)} as authenticated_at,
        ${epochMs(sql`s.last_active_at`)} as last_active_at,
        ${epochMs(lifetimeEnd(config))} as expires_at,
        ${epochMs(deadline(config))} as deadline,
        ${epochMs(sql`clock_timestamp()`)} as now,
        (select only_row from hallpass.epoch) as on_primary,
        ${holderColumns}
      from hallpass.sessions s
      join hallpass.users u on u.id = s.user_id
      join hallpass.tenants t on t.id = s.tenant_id
      where s.${raw(column)} = any(${keys}::text[])`)
}

function readerBy(core: Needs, column: Column): Read {
  return batched(async (keys) => {
    const rows = await readRows(core, core.db, column, keys)
    return new Map(rows.map((row) => [row[column], row]))
  })
}

/** Freezing does not protect a `Date`, so each read gets its own. */
class FrozenSession implements AuthSession {
  readonly id: string
  readonly kind: SessionKind
  readonly method: string
  declare readonly createdAt: Date
  declare readonly expiresAt: Date
  declare readonly authenticatedAt: Date
  readonly #times: [number, number, number]

  // Own and enumerable, so that they survive JSON and a spread.
  static readonly #dates = Object.fromEntries(
    (['createdAt', 'expiresAt', 'authenticatedAt'] as const).map((name, index) => {
      function get(this: FrozenSession) {
        return new Date(this.#times[index] ?? Number.NaN)
      }
      return [name, { get, enumerable: true }]
    }),
  )

  constructor(row: Row) {
    this.id = row.id
    this.kind = shared(row.kind)
    this.method = shared(row.method)
    this.#times = [row.created_at, row.expires_at, row.authenticated_at]
    Object.freeze(Object.defineProperties(this, FrozenSession.#dates))
  }
}

/** Measured: what an entry holds besides its user's names. */
const entryBytes = 798
/** Estimated: what a session's protection adds, besides the user agent of its holder. */
const protectionBytes = 600

/** `admin` is the session of whoever views as the user in this one. */
function grantOf(core: Needs, row: Row, admin?: Grant<Auth>): Grant<Auth> {
  const { user, tenantId, tenantScope, permissions, policy: usual, weight } = describeHolder(core.config, row)
  const policy = admin ? policyForBoth(admin.policy, usual) : usual
  const via = row.kind === 'token' ? 'token' : 'cookie'
  const session = new FrozenSession(row)
  const boundIp = policy.session_bind_ip ? normalizeAddress(row.ip) : undefined
  const boundAgent = policy.session_bind_user_agent ? row.user_agent : undefined
  const own: Auth = { via, user, session, key: null, tenantId, tenantScope, permissions }
  const auth = Object.freeze(admin ? { ...own, impersonator: impersonatorIn(admin.auth) } : own)
  const protection = protectorOf(core).protect(auth, policy, row)
  const protectionWeight = protection ? protectionBytes + (row.rotation?.holder.userAgent?.length ?? 0) : 0
  const state = { id: row.id, boundIp, boundAgent, protection, lastActiveAt: row.last_active_at }
  return new Grant({
    auth,
    policy,
    // A step that the user has yet to take is not the admin's to take.
    pending: admin ? null : pendingStep(row, policy),
    session: admin ? { ...state, behind: admin } : state,
    asOf: row.now,
    validUntil: admin ? Math.min(row.deadline, admin.validUntil) : row.deadline,
    weight:
      entryBytes + weight + protectionWeight + (boundAgent?.length ?? 0) + (admin ? 2 * admin.weight : 0),
  })
}

const revoked = (reason: string) => new HallpassError('session_revoked', undefined, { reason })

const impersonationEnded = 'impersonation_ended'

function lapseOf(ids: string[]): Ending {
  return { where: sql`s.id = any(${ids}::text[])`, reason: impersonationEnded, actor: system }
}

/** Reads a session afresh, batched with concurrent reads. One that is not live is refused with its reason. */
export class SessionLookup {
  private readonly readBySidHash: Read
  private readonly readById: Read

  constructor(private readonly core: Needs) {
    this.readBySidHash = readerBy(core, 'sid_hash')
    this.readById = readerBy(core, 'id')
  }

  /** A session is presented in one way only, so the sid of an access token makes no cookie. */
  async bySid(sid: string, kind: SessionKind): Promise<Grant<Auth>> {
    const row = await this.readBySidHash(hashSecret(sid))
    return this.judge(row?.kind === kind ? row : undefined)
  }

  /** An id opens nothing: this is for a session that was already shown by its credential. */
  async byId(id: string): Promise<Grant<Auth>> {
    return this.judge(await this.readById(id))
  }

  /** Locks the session, and counts the change as activity: a short idle timeout must not end whoever sets it. */
  async hold(tx: Transaction, id: string): Promise<Grant<Auth>> {
    const { core } = this
    const held = await tx.query(sql`
      update hallpass.sessions s set last_active_at = greatest(s.last_active_at, clock_timestamp())
      from hallpass.tenants t
      where t.id = s.tenant_id and s.id = ${id} and ${isLive(core)}
      returning true`)
    const [row] = await readRows(core, tx, 'id', [id])
    if (row === undefined) throw revoked('revoked')
    this.refuseIfEnded(row)
    if (held.length === 0) throw new HallpassError('session_expired')
    if (row.method !== impersonationMethod) return grantOf(core, row)

    await lockHolder(tx, row.impersonator_id)
    const grant = await this.withAdmin(row, (id) => this.hold(tx, id))
    if (grant === undefined) throw revoked(impersonationEnded)
    return grant
  }

  /**
   * Ends each impersonation that a lookup would refuse, so that undoing the cause does not bring it back. Few are
   * live at a time, so all are judged, whatever has changed. Answers whether it ended any.
   */
  async endLapsedImpersonations(tx: Transaction): Promise<boolean> {
    const { core } = this
    const pairs = await tx.query<{ ids: string[] }>(sql`
      select array[s.id, s.impersonator_session_id] as ids
      from hallpass.sessions s join hallpass.tenants t on t.id = s.tenant_id
      where ${isImpersonation} and ${isLive(core)}`)
    if (pairs.length === 0) return false
    const ids = pairs.flatMap((pair) => pair.ids)
    const rows = await readRows(core, tx, 'id', ids)
    const readAdmin = async (id: string) => {
      const row = rows.find((each) => each.id === id)
      if (row === undefined || row.now >= row.deadline) throw revoked(impersonationEnded)
      this.refuseIfEnded(row)
      return grantOf(core, row)
    }
    const lapsed: string[] = []
    for (const row of rows.filter(({ method }) => method === impersonationMethod)) {
      if (!row.active || !(await this.withAdmin(row, readAdmin))) lapsed.push(row.id)
    }
    if (lapsed.length > 0) await endSessions(core, tx, lapseOf(lapsed))
    return lapsed.length > 0
  }

  /** An impersonation rests on the admin's session as well as its own. Undefined where that no longer carries it. */
  private async withAdmin(row: Row, read: (id: string) => Promise<Grant<Auth>>) {
    const { core } = this
    // Refused but not ended, since other nodes may have the option on already.
    if (!core.config.impersonation) throw revoked(impersonationEnded)
    const admin = await read(row.impersonator_session_id ?? '').catch((error) => {
      if (!(error instanceof HallpassError) || error.status >= 500) throw error
    })
    return admin && mayViewAs(core.config, admin, row) ? grantOf(core, row, admin) : undefined
  }

  /** Time, SQL or another node may have ended it without writing that down. */
  private async judgeImpersonation(row: Row): Promise<Grant<Auth>> {
    const grant = await this.withAdmin(row, (id) => this.byId(id))
    if (grant) return grant
    await this.core.write((tx) => endSessions(this.core, tx, lapseOf([row.id])))
    throw revoked(impersonationEnded)
  }

  private refuseIfEnded(row: Row): void {
    // However an impersonation ended, its browser needs to know that there is a session to return to.
    const why = (reason: string) => (row.method === impersonationMethod ? impersonationEnded : reason)
    if (row.expired)
      throw new HallpassError('session_expired', undefined, { reason: why(row.end_reason ?? 'lifetime') })
    if (row.revoked) throw revoked(why(row.end_reason ?? 'revoked'))
    if (!row.active) throw revoked(why('blocked'))
    if (!this.core.secrets.cookie.some(({ id }) => id === row.secret_id)) throw revoked(why('secret_rotated'))
  }

  private async judge(row: Row | undefined): Promise<Grant<Auth>> {
    const { config, write } = this.core
    if (row === undefined) throw new HallpassError('invalid_token')
    this.refuseIfEnded(row)
    if (row.now < row.deadline) {
      return row.method === impersonationMethod ? this.judgeImpersonation(row) : grantOf(this.core, row)
    }

    await write((tx) => expireTimedOut(config, tx, sql`s.id = ${row.id}`))
    return this.byId(row.id)
  }
}
