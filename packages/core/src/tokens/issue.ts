import type { Policy, TokenFields } from '@hallpass/contract'
import { hashSecret } from '../base/ids.ts'
import { describeHolder, type HolderRow, holderColumns, pendingStep } from '../credentials/holder.ts'
import { seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { NewSession } from '../sessions/start.ts'
import { absoluteEnd, isLive } from '../sessions/state.ts'
import { type Bearer, signAccessToken } from './access-token.ts'
import type { TokensCore } from './feature.ts'
import { newRefreshToken } from './refresh-token.ts'

type Needs = Pick<TokensCore, 'config' | 'secrets' | 'tokens'>
type AccessFields = Omit<TokenFields, 'refresh_token'>

interface Terms {
  policy: Policy
  now: Date
  sessionEnd: Date
}

async function accessFields(
  core: Needs,
  tx: Transaction,
  bearer: Bearer,
  terms: Terms,
): Promise<AccessFields> {
  const now = terms.now.getTime()
  // A service that only checks signatures should not accept a token past its session's end.
  const lifetime = Math.min(
    terms.policy.access_token_ttl,
    Math.ceil((terms.sessionEnd.getTime() - now) / 1000),
  )
  const key = await core.tokens.signer.keyFor(tx, now + lifetime * 1000)
  const token = await signAccessToken(core.config, key, bearer, now, lifetime)
  return { access_token: token, token_type: 'Bearer', expires_in: lifetime }
}

export async function issueFirstTokens(
  core: Needs,
  tx: Transaction,
  started: NewSession,
): Promise<TokenFields> {
  const { user, session, sid, policy, permissions } = started
  const refreshToken = newRefreshToken(core.secrets, sid, 0)
  await tx.query(sql`
    insert into hallpass.refresh_tokens (session_id, token_hash)
    values (${session.id}, ${hashSecret(refreshToken)})`)
  const bearer: Bearer = {
    sid,
    sessionId: session.id,
    clientId: session.clientId,
    user,
    tenantId: user.tenantId,
    tenantScope: user.tenantScope,
    permissions,
    pending: started.pending !== null,
  }
  const terms = { policy, now: session.createdAt, sessionEnd: session.expiresAt }
  return { ...(await accessFields(core, tx, bearer, terms)), refresh_token: refreshToken }
}

interface RenewedRow extends HolderRow {
  id: string
  method: string
  provider_mfa: boolean
  client_id: string | null
  expires_at: Date
  now: Date
}

/**
 * Renews a session and signs an access token with the user's rights of now. Undefined if the session has ended.
 * Unlike Extend, this can bring the end closer, after a lifetime was lowered, and is not itself activity.
 */
export async function renewAccess(core: Needs, tx: Transaction, sid: string, lifetime: number) {
  const [row] = await tx.query<RenewedRow>(sql`
    update hallpass.sessions s
    set expires_at = least(clock_timestamp() + ${seconds(lifetime)}, ${absoluteEnd(core.config)}),
      secret_id = ${core.secrets.cookie[0].id}
    from hallpass.users u, hallpass.tenants t
    where u.id = s.user_id and t.id = s.tenant_id and s.sid_hash = ${hashSecret(sid)} and ${isLive(core)}
    returning s.id, s.method, s.provider_mfa, s.client_id, s.expires_at, ${holderColumns},
      clock_timestamp()::timestamptz(3) as now`)
  if (!row) return undefined
  const { user, policy, tenantId, tenantScope, permissions } = describeHolder(core.config, row)
  const bearer: Bearer = {
    sid,
    sessionId: row.id,
    clientId: row.client_id,
    user,
    tenantId,
    tenantScope,
    permissions,
    pending: pendingStep(row, policy) !== null,
  }
  return accessFields(core, tx, bearer, { policy, now: row.now, sessionEnd: row.expires_at })
}

/** For a session that has been given a new `sid`, which no earlier token carries. Undefined if it has ended. */
export async function reissueTokens(
  core: Needs,
  tx: Transaction,
  { id, sid }: { id: string; sid: string },
  lifetime: number,
): Promise<TokenFields | undefined> {
  const refreshToken = newRefreshToken(core.secrets, sid, 0)
  await tx.query(sql`
    update hallpass.refresh_tokens set generation = 0, token_hash = ${hashSecret(refreshToken)}, successor = null
    where session_id = ${id}`)
  const access = await renewAccess(core, tx, sid, lifetime)
  return access && { ...access, refresh_token: refreshToken }
}
