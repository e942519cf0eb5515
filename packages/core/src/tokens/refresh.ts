import { HallpassError, hasCode, type TokenFields } from '@hallpass/contract'
import { visitor } from '../access/actor.ts'
import type { Auth } from '../access/auth.ts'
import { hashSecret } from '../base/ids.ts'
import type { Grant, Use } from '../credentials/grant.ts'
import { seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { deriveKey, seal, unseal } from '../secrets/sealing.ts'
import { endSessions } from '../sessions/end.ts'
import type { TokensCore } from './feature.ts'
import { renewAccess } from './issue.ts'
import { newRefreshToken, type RefreshToken, readRefreshToken } from './refresh-token.ts'

type Needs = Pick<
  TokensCore,
  'config' | 'secrets' | 'tokens' | 'write' | 'revoke' | 'sessionLookup' | 'authenticator'
>

interface Stored {
  session_id: string
  generation: number
  token_hash: string
  /** Null once the grace is over. */
  successor: string | null
}

const keyUnder = (token: RefreshToken) => deriveKey(token.text, 'successor')

/** Trades a refresh token for its successor and an access token. */
export async function refreshTokens(core: Needs, text: string, use: Use): Promise<TokenFields> {
  const token = readRefreshToken(core.secrets, text)
  if (!token) throw new HallpassError('invalid_token')
  const grant = await liveSession(core, token)
  await core.authenticator.admit(grant, use)

  const outcome = await core.write(async (tx) => {
    const stored = await lockStored(tx, token, grant)
    const successor = await successorOf(core, tx, token, stored, grant.policy.refresh_grace)
    if (successor === undefined) return endForReuse(core, tx, stored.session_id, grant, use)
    const access = await renewAccess(core, tx, token.sid, grant.policy.refresh_token_ttl)
    return access && { ...access, refresh_token: successor }
  })
  if (outcome === 'reused') throw new HallpassError('refresh_token_reused')
  if (outcome) return outcome
  // It ended while this waited for the lock, and the lookup says why.
  await liveSession(core, token)
  throw new HallpassError('session_expired')
}

async function liveSession(core: Needs, token: RefreshToken): Promise<Grant<Auth>> {
  try {
    return await core.sessionLookup.bySid(token.sid, 'token')
  } catch (error) {
    // Another reuse may have just ended it, and still be waiting for the other nodes.
    if (hasCode(error, 'session_revoked') && error.details.reason === 'refresh_token_reused') {
      await core.revoke(async () => {})
    }
    throw error
  }
}

async function lockStored(tx: Transaction, token: RefreshToken, { policy, asOf }: Grant): Promise<Stored> {
  const grace = policy.refresh_grace
  const [session] = await tx.query<{ id: string }>(sql`
    select id from hallpass.sessions where sid_hash = ${hashSecret(token.sid)} for no key update`)
  // Judged by when the request read its session, so that waiting behind other racers does not count as lateness.
  const [stored] = await tx.query<Stored>(sql`
    select session_id, generation, token_hash,
      case when ${grace > 0} and ${new Date(asOf)}::timestamptz < least(grace_ends_at, rotated_at + ${seconds(grace)})
        then successor
      end as successor
    from hallpass.refresh_tokens
    where session_id = ${session?.id ?? null}`)
  if (!stored) throw new HallpassError('invalid_token')
  return stored
}

/** Undefined where the token has been spent, and its grace is over. */
async function successorOf(core: Needs, tx: Transaction, token: RefreshToken, stored: Stored, grace: number) {
  if (token.generation < stored.generation) {
    if (token.generation < stored.generation - 1 || stored.successor === null) return undefined
    try {
      return unseal(keyUnder(token), stored.successor, stored.session_id)
    } catch {
      throw new HallpassError('invalid_token')
    }
  }
  if (hashSecret(token.text) !== stored.token_hash) throw new HallpassError('invalid_token')

  const successor = newRefreshToken(core.secrets, token.sid, stored.generation + 1)
  await tx.query(sql`
    update hallpass.refresh_tokens
    set generation = generation + 1, token_hash = ${hashSecret(successor)},
      rotated_at = clock_timestamp(), grace_ends_at = clock_timestamp() + ${seconds(grace)},
      successor = ${grace > 0 ? seal(keyUnder(token), successor, stored.session_id) : null}
    where session_id = ${stored.session_id}`)
  return successor
}

/** Two parties hold this session's tokens, and nothing tells which is the thief. */
async function endForReuse(core: Needs, tx: Transaction, id: string, { auth }: Grant<Auth>, { ip }: Use) {
  const actor = visitor(ip)
  const ended = await endSessions(core, tx, {
    where: sql`s.id = ${id}`,
    reason: 'refresh_token_reused',
    actor,
  })
  if (ended === 0) return undefined
  const event = { actor, tenantId: auth.tenantId, targetUserId: auth.user.id }
  tx.audit({ ...event, action: 'refresh_token.reuse', details: { session_id: id } })
  return 'reused' as const
}

/** Past the grace, a spent token and a copy of the database together must not give the current one. */
export async function forgetSuccessors({ db }: Pick<TokensCore, 'db'>): Promise<boolean> {
  const batch = 5000
  const cleared = await db.query(sql`
    update hallpass.refresh_tokens set successor = null
    where session_id = any(array(
      select session_id from hallpass.refresh_tokens
      where successor is not null and grace_ends_at < now()
      limit ${batch} for update skip locked
    ))
    returning true`)
  return cleared.length === batch
}
