import type { PasskeyAssertion } from '@hallpass/contract'
import { HallpassError } from '@hallpass/contract'
import type { Checked } from '../access/actor.ts'
import type { Account } from '../accounts/account.ts'
import { type Limit, limitAttempts, signInLimits } from '../accounts/attempt-limits.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { FactorMethod } from './factor.ts'
import type { FactorsCore } from './feature.ts'
import { type Ceremony, usePasskey } from './passkeys.ts'
import { useRecoveryCode } from './recovery-codes.ts'
import { asAppCode, useAppCode } from './totp.ts'
import { loadWebAuthn } from './webauthn.ts'

/** An app's code or a recovery code, told apart by their form; or a passkey's answer. */
export type Proof = { code: string } | { passkey: PasskeyAssertion; ceremony: Ceremony }

type Owner = Pick<Account, 'id' | 'tenantId'>

export function methodOf(proof: Proof): FactorMethod {
  if ('passkey' in proof) return 'passkey'
  return asAppCode(proof.code) ? 'totp' : 'recovery_code'
}

export function refusalOf(proof: Proof, code: 'invalid_credentials' | 'wrong_password'): HallpassError {
  return 'passkey' in proof
    ? new HallpassError(code, 'This passkey was not accepted', { reason: 'wrong_passkey' })
    : new HallpassError(code, 'This code is wrong, or has been used already', { reason: 'wrong_code' })
}

/** Six digits can be guessed from many addresses, so the user has a limit too. A passkey still works then. */
function codeLimits({ config }: Pick<FactorsCore, 'config'>, userId: string): Limit[] {
  const { maxAttempts, windowSeconds } = config.loginLimits
  const key = `codes ${userId}`
  return [
    { key, max: maxAttempts, seconds: windowSeconds },
    { key, max: 3 * maxAttempts, seconds: 3600 },
  ]
}

/** Runs a transaction under the sign-in limits. It gives null for a wrong proof, so that the failure commits. */
export async function attemptProof<T>(
  core: Pick<FactorsCore, 'config' | 'db'>,
  { userId, ip, proof }: { userId: string; ip: string | null; proof: Proof },
  transaction: () => Promise<T | null>,
): Promise<T | null> {
  // The first load is slow, and must not happen under the user's lock.
  if ('passkey' in proof) await loadWebAuthn()
  const limits = [
    ...signInLimits(core.config, ip, userId),
    ...('code' in proof ? codeLimits(core, userId) : []),
  ]
  return limitAttempts(core.db, limits, transaction)
}

function spend(
  core: Pick<FactorsCore, 'config' | 'secrets'>,
  tx: Transaction,
  actor: Checked,
  owner: Owner,
  proof: Proof,
) {
  if ('passkey' in proof) return usePasskey(core, tx, owner.id, proof.passkey, proof.ceremony)
  const appCode = asAppCode(proof.code)
  if (appCode) return useAppCode(core, tx, owner.id, appCode)
  return useRecoveryCode(tx, { ...actor, id: owner.id }, owner, proof.code)
}

/** Uses a proof up, or audits that it was wrong. The caller has locked the user. */
export async function useProof(
  core: Pick<FactorsCore, 'config' | 'secrets'>,
  tx: Transaction,
  actor: Checked,
  owner: Owner,
  proof: Proof,
): Promise<boolean> {
  if (await spend(core, tx, actor, owner, proof)) return true
  const reason = 'passkey' in proof ? 'wrong_passkey' : 'wrong_code'
  const details = { method: methodOf(proof), reason, session_id: actor.auth?.session?.id }
  tx.audit({ action: 'login.failure', actor, tenantId: owner.tenantId, targetUserId: owner.id, details })
  return false
}
