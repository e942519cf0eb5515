import { HallpassError, type Policy, type TokenFields } from '@hallpass/contract'
import { type Checked, system, visitor } from '../access/actor.ts'
import type { Impersonator, Pending, SessionKind } from '../access/auth.ts'
import { hashSecret, newId, newSecret } from '../base/ids.ts'
import { type SessionCookie, signCookie } from '../credentials/cookie.ts'
import { describeHolder, type HolderRow, holderColumns, pendingStep } from '../credentials/holder.ts'
import type { Proof, Protector } from '../credentials/protection.ts'
import { jsonb, type Sql, seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { assertMethodAllowed } from '../tenants/method-allowed.ts'
import { getUser } from '../users/find.ts'
import type { User } from '../users/user.ts'
import { endSessions } from './end.ts'
import type { SessionCore } from './feature.ts'
import { getSession } from './list.ts'
import { type Held, heldSessions } from './revoke.ts'
import type { Session } from './session.ts'
import { isImpersonation, isLive } from './state.ts'
import { clipUserAgent, describeClient, isSameAgent } from './user-agent.ts'

/** The request that is signing in. */
export interface SignInRequest {
  kind: SessionKind
  ip: string | null
  userAgent: string | undefined
  /** For mail about this sign-in. */
  locale?: string
  clientId?: string
  deviceName?: string
  /** What the browser held before, which ends. */
  held?: Held
  /** Its answer can set a proof beside the cookie. Otherwise the session gets one later. */
  takesProof?: boolean
}

export interface SignIn {
  userId: string
  /** `password`, `passkey`, `link`, `host`, `oidc`, `saml` or `s3`. */
  method: string
  request: SignInRequest
  /** When the user proved who they are, if that was not just now. */
  authenticatedAt?: Date
  /** The identity provider is trusted to have asked for a second factor. */
  providerMfa?: boolean
  /** It ends by then, however it is renewed. */
  notAfter?: Date
  /** Seconds, in place of the policy's. */
  lifetime?: number
  /** For the audit event. */
  details?: Record<string, unknown>
}

export interface NewSession {
  user: User
  session: Session
  /** The secret. It is stored nowhere. */
  sid: string
  policy: Readonly<Policy>
  permissions: readonly string[]
  pending: Pending | null
}

export interface SignedIn extends NewSession {
  cookie?: SessionCookie
  proof?: Proof
  tokens?: TokenFields
}

/** Gives a token session its tokens, in the transaction that starts it or replaces its secret. */
export interface TokenIssuer {
  issue(tx: Transaction, started: NewSession): Promise<TokenFields>
  /** Undefined if the session has ended. */
  reissue(
    tx: Transaction,
    session: { id: string; sid: string },
    lifetime: number,
  ): Promise<TokenFields | undefined>
}

type Needs = Pick<SessionCore, 'config' | 'secrets' | 'features'>

export function tokenIssuer({ features }: Pick<SessionCore, 'features'>): TokenIssuer {
  const issuer = features.find((feature) => feature.issuer)?.issuer
  if (!issuer) throw new Error('No feature issues tokens')
  return issuer
}

export function protectorOf({ features }: Pick<SessionCore, 'features'>): Protector {
  const protector = features.find((feature) => feature.protector)?.protector
  if (!protector) throw new Error('No feature protects cookies')
  return protector
}

/** Ends the least recently active sessions, until there is room for one more. */
async function makeRoom(core: Needs, tx: Transaction, userId: string, most: number, actor: Checked) {
  const where = sql`s.id = any(array(
    select s.id from hallpass.sessions s join hallpass.tenants t on t.id = s.tenant_id
    where s.user_id = ${userId} and ${isLive(core)} and not ${isImpersonation}
    order by s.last_active_at desc, s.id desc offset ${most - 1}))`
  await endSessions(core, tx, { where, reason: 'evicted', actor })
}

/** Another user who had this browser, perhaps of another tenant, is not told who came next or from where. */
async function endReplaced(core: Needs, tx: Transaction, held: Sql, actor: Checked) {
  await endSessions(core, tx, { where: sql`${held} and s.user_id = ${actor.id}`, reason: 'replaced', actor })
  await endSessions(core, tx, { where: held, reason: 'replaced', actor: system })
}

async function earlierAgents(tx: Transaction, userId: string): Promise<(string | null)[]> {
  const rows = await tx.query<{ user_agent: string | null }>(sql`
    select distinct user_agent from (
      select user_agent from hallpass.sessions s where user_id = ${userId} and not ${isImpersonation}
      order by created_at desc limit 500
    ) recent`)
  return rows.map((row) => row.user_agent)
}

interface NewRow extends Omit<SignIn, 'details'> {
  tenantId: string
  sid: string
  lifetime: number
  impersonator?: Pick<Impersonator, 'id' | 'sessionId'>
}

/** Only the row and its first proof: the caller has decided that it may exist, and records that. */
export async function insertSession(core: Needs, tx: Transaction, row: NewRow, policy: Policy) {
  const { request, impersonator, notAfter = null } = row
  const id = newId('ses')
  const userAgent = clipUserAgent(request.userAgent)
  const client = describeClient(userAgent)
  const first =
    request.takesProof && policy.cookie_rotation > 0 ? protectorOf(core).first(id, request) : undefined
  const end = sql`least(statement_timestamp() + ${seconds(row.lifetime)}, ${notAfter}::timestamptz)`
  // No renewal takes an impersonation past its first end.
  await tx.query(sql`
    insert into hallpass.sessions (
      id, sid_hash, user_id, tenant_id, kind, method, secret_id, authenticated_at, expires_at, not_after,
      ip_address, user_agent, browser, browser_version, os, device, client_id, device_name, provider_mfa, rotation,
      impersonator_id, impersonator_session_id
    ) values (
      ${id}, ${hashSecret(row.sid)}, ${row.userId}, ${row.tenantId}, ${request.kind}, ${row.method},
      ${core.secrets.cookie[0].id}, least(statement_timestamp(), ${row.authenticatedAt ?? null}::timestamptz),
      ${end}, ${impersonator ? end : notAfter},
      ${request.ip}::inet, ${userAgent}, ${client.browser}, ${client.browserVersion}, ${client.os}, ${client.device},
      ${request.clientId ?? null}, ${request.deviceName ?? null}, ${row.providerMfa ?? false},
      ${first ? jsonb(first.rotation) : null}, ${impersonator?.id ?? null}, ${impersonator?.sessionId ?? null}
    )`)
  return { session: await getSession(core, tx, id), proof: first?.proof }
}

/**
 * Every way of signing in ends here. The user's row stays locked until the commit, so a caller that checked
 * a password or factor earlier must check in `tx`, under `getUser(…, { lock: true })`, that it still stands.
 */
export async function startSession(core: Needs, tx: Transaction, signIn: SignIn): Promise<SignedIn> {
  const { userId, method, request, providerMfa = false } = signIn
  const user = await getUser(tx, system, userId, { lock: true })
  const [row] = await tx.query<HolderRow>(sql`
    select ${holderColumns} from hallpass.users u join hallpass.tenants t on t.id = u.tenant_id
    where u.id = ${userId}`)
  if (!row?.active) throw new HallpassError('forbidden', 'This user is blocked', { reason: 'blocked' })
  const { policy, permissions, tenantId } = describeHolder(core.config, row)
  await assertMethodAllowed(tx, userId, method)
  const actor = { ...visitor(request.ip, userId), locale: request.locale }

  const replaced = request.held && (await heldSessions(core, request.held))
  if (replaced) await endReplaced(core, tx, replaced, actor)
  if (policy.max_sessions > 0) await makeRoom(core, tx, userId, policy.max_sessions, actor)

  const sid = newSecret()
  const userAgent = clipUserAgent(request.userAgent)
  const agents = await earlierAgents(tx, userId)
  const wanted = signIn.lifetime ?? (request.kind === 'token' ? policy.refresh_token_ttl : policy.session_ttl)
  const lifetime = Math.min(wanted, policy.absolute_timeout || wanted)
  const { session, proof } = await insertSession(core, tx, { ...signIn, tenantId, sid, lifetime }, policy)

  const { browser, os } = describeClient(userAgent)
  const details = { ...signIn.details, session_id: session.id, method, kind: request.kind, browser, os }
  const event = { actor, tenantId, targetUserId: userId }
  tx.audit({ ...event, action: 'session.create', details })
  if (!agents.some((agent) => isSameAgent(agent, userAgent))) {
    tx.audit({ ...event, action: 'session.new_device', details: { ...details, first: agents.length === 0 } })
  }

  const pending = pendingStep({ ...row, method, provider_mfa: providerMfa }, policy)
  const started = { user, session, sid, policy, permissions, pending }
  if (request.kind === 'token') return { ...started, tokens: await tokenIssuer(core).issue(tx, started) }
  if (request.kind === 'store') return started
  const cookie = await signCookie(core.secrets, sid, session.expiresAt, session.createdAt)
  return { ...started, cookie, proof }
}
