import { HallpassError } from '@hallpass/contract'
import { visitor } from '../access/actor.ts'
import type { SessionKind } from '../access/auth.ts'
import type { Account } from '../accounts/account.ts'
import { hashSecret, newSecret } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { SignInRequest } from '../sessions/start.ts'
import { assertMethodAllowed } from '../tenants/method-allowed.ts'
import type { FactorMethod } from './factor.ts'
import type { FactorsCore } from './feature.ts'
import { askForPasskey, type Ceremony } from './passkeys.ts'
import type { Site } from './site.ts'

const tries = 5
const lifetimeSeconds = 300

/** A sign-in whose first factor was right. It is deleted with a new password, a block or a revoke-all. */
export interface Challenge {
  tokenHash: string
  userId: string
  kind: SessionKind
  clientId: string | null
  deviceName: string | null
  /** A provider's answer, sealed, where that was the first factor. */
  vouched: string | null
}

/** Gives the `mfa_required` to throw once `tx` has committed. The caller has locked the user. */
export async function issueChallenge(
  tx: Transaction,
  { id: userId, tenantId }: Pick<Account, 'id' | 'tenantId'>,
  { kind, ip, clientId, deviceName }: SignInRequest,
  vouched: string | null = null,
): Promise<HallpassError> {
  if (vouched === null) await assertMethodAllowed(tx, userId, 'password')
  const challenge = newSecret()
  await tx.query(sql`
    insert into hallpass.challenges (token_hash, user_id, kind, client_id, device_name, vouched, tries_left, expires_at)
    values (
      ${hashSecret(challenge)}, ${userId}, ${kind}, ${clientId ?? null}, ${deviceName ?? null}, ${vouched}, ${tries},
      clock_timestamp() + ${seconds(lifetimeSeconds)}
    )`)
  const held = await tx.query<{ method: FactorMethod }>(sql`
    select kind as method from hallpass.factors where user_id = ${userId}
    union select 'recovery_code' from hallpass.recovery_codes where user_id = ${userId}
    order by method`)
  tx.audit({ action: 'login.challenge', actor: visitor(ip), tenantId, targetUserId: userId })
  return new HallpassError('mfa_required', undefined, {
    challenge,
    methods: held.map(({ method }) => method),
  })
}

export const challengeEnded = () =>
  new HallpassError('invalid_token', 'This sign-in has run out of time or tries. Start again.')

export async function liveChallenge(db: Queryable, tokenHash: string): Promise<Challenge> {
  const [challenge] = await db.query<Challenge>(sql`
    select token_hash as "tokenHash", user_id as "userId", kind, client_id as "clientId", device_name as "deviceName",
      vouched
    from hallpass.challenges
    where token_hash = ${tokenHash} and tries_left > 0 and expires_at > clock_timestamp()
    for update`)
  if (challenge === undefined) throw challengeEnded()
  return challenge
}

export function findChallenge(db: Queryable, token: string): Promise<Challenge> {
  return liveChallenge(db, hashSecret(token))
}

export function ceremonyOf({ tokenHash }: Challenge, site: Site): Ceremony {
  return { site, purpose: `challenge ${tokenHash}`, verifiesUser: false }
}

export function challengeOptions(
  core: Pick<FactorsCore, 'db' | 'secrets'>,
  challenge: Challenge,
  site: Site,
) {
  return askForPasskey(core, ceremonyOf(challenge, site), challenge.userId)
}
