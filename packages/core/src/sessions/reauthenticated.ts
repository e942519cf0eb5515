import { HallpassError } from '@hallpass/contract'
import { type Checked, sessionOf } from '../access/actor.ts'
import { hashSecret, newSecret } from '../base/ids.ts'
import { signCookie } from '../credentials/cookie.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { effectivePolicy } from '../tenants/effective-policy.ts'
import type { SessionCore } from './feature.ts'
import { type SignedIn, tokenIssuer } from './start.ts'
import { isLive, lifetimeEnd } from './state.ts'

type Needs = Pick<SessionCore, 'config' | 'secrets' | 'features'>

/** Under `reauth.rotate`, what the client must hold from now on. */
export type Rotated = Pick<SignedIn, 'cookie' | 'tokens'>

const ended = () => new HallpassError('session_revoked', undefined, { reason: 'revoked' })

/**
 * Records that the actor has just proved who they are again.
 * `complete` says that the proof would have been enough to sign in a user who has a second factor.
 */
export async function markReauthenticated(
  core: Needs,
  tx: Transaction,
  actor: Checked,
  method: string,
  { complete = false } = {},
): Promise<Rotated> {
  const auth = sessionOf(actor)
  const { id, kind } = auth.session
  const [marked] = await tx.query<{ hasFactor: boolean }>(sql`
    update hallpass.sessions s set authenticated_at = clock_timestamp()
    from hallpass.users u, hallpass.tenants t
    where u.id = s.user_id and t.id = s.tenant_id and s.id = ${id} and ${isLive(core)}
    returning u.has_factor as "hasFactor"`)
  if (!marked) throw ended()
  if (core.config.reauth.full && marked.hasFactor && !complete) {
    throw new HallpassError(
      'forbidden',
      'Confirm with your password and a code together, or with a passkey.',
      {
        reason: 'both_factors_needed',
      },
    )
  }
  tx.audit({
    action: 'session.reauthenticate',
    actor,
    tenantId: auth.tenantId,
    targetUserId: auth.user.id,
    details: { session_id: id, method },
  })
  // express-session's cookie is not ours to replace.
  return core.config.reauth.rotate && kind !== 'store' ? rotate(core, tx, id, kind) : {}
}

/** Only the secret changes. The session keeps its id, and so its age, its watchers and its place in lists. */
async function rotate(core: Needs, tx: Transaction, id: string, kind: 'cookie' | 'token'): Promise<Rotated> {
  const sid = newSecret()
  const { policy, expiresAt, now } = await queryOne<{ policy: string; expiresAt: Date; now: Date }>(
    tx,
    sql`
      update hallpass.sessions s set sid_hash = ${hashSecret(sid)}, secret_id = ${core.secrets.cookie[0].id}
      from hallpass.tenants t
      where t.id = s.tenant_id and s.id = ${id}
      returning t.policy::text, ${lifetimeEnd(core.config)} as "expiresAt", clock_timestamp() as now`,
  )
  if (kind === 'cookie') return { cookie: await signCookie(core.secrets, sid, expiresAt, now) }
  const lifetime = effectivePolicy(core.config.policy, JSON.parse(policy)).refresh_token_ttl
  const tokens = await tokenIssuer(core).reissue(tx, { id, sid }, lifetime)
  if (!tokens) throw ended()
  return { tokens }
}
