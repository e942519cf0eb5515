import { HallpassError } from '@hallpass/contract'
import { visitor, type Waiting } from '../access/actor.ts'
import { type Account, findAccount, findAccountByName } from '../accounts/account.ts'
import { limitAttempts, signInLimits } from '../accounts/attempt-limits.ts'
import { passwordMatches } from '../accounts/check-password.ts'
import { issueChallenge } from '../factors/challenge.ts'
import type { Transaction } from '../revocation/commit.ts'
import { type SignedIn, type SignInRequest, startSession } from '../sessions/start.ts'
import type { SsoCore } from '../sso/feature.ts'
import { defaultTenantName, findTenantId } from '../tenants/find.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'internals' | 'db' | 'write' | 'features'>

export interface Credentials extends Waiting {
  /** A username or an email. */
  identifier: string
  password: string
  /** An id or a name. */
  tenant?: string
}

/** Which password was found to be right. */
type CheckedPassword = Pick<Account, 'id' | 'passwordVersion'>

export async function logIn(
  core: Needs,
  credentials: Credentials,
  request: SignInRequest,
): Promise<SignedIn> {
  const limits = signInLimits(core.config, request.ip, credentials.identifier)
  const account = await limitAttempts(core.db, limits, () => identify(core, credentials, request.ip))

  // The password is right, and no session exists yet.
  const outcome = await core.write(async (tx) => {
    const current = await lockCheckedAccount(tx, account)
    if (current.hasFactor) return issueChallenge(tx, current, request)
    return startSession(core, tx, { userId: account.id, method: 'password', request })
  })
  if (outcome instanceof HallpassError) throw outcome
  return outcome
}

/** Hashing is slow, and a reset or block may have returned meanwhile. One that comes later waits for `tx`. */
async function lockCheckedAccount(tx: Transaction, checked: CheckedPassword): Promise<Account> {
  const account = await findAccount(tx, checked.id, { lock: true })
  if (!account?.active || account.passwordVersion !== checked.passwordVersion) {
    throw new HallpassError('invalid_credentials')
  }
  return account
}

async function identify(core: Needs, credentials: Credentials, ip: string | null): Promise<Account> {
  const { identifier, password, tenant = defaultTenantName } = credentials
  const account = await findAccountByName(core.db, identifier, tenant)
  const matches = await passwordMatches(core, account, password, credentials)
  const expired =
    (account?.temporaryFor ?? 0) > (core.config.passwords.temporaryTtl ?? Number.POSITIVE_INFINITY)
  if (matches && account && !expired) return account

  // What was typed as the name is left out, since it is often a password.
  await core.write(async (tx) => {
    tx.audit({
      action: 'login.failure',
      actor: visitor(ip),
      tenantId: (await findTenantId(tx, tenant)) ?? null,
      targetUserId: account?.id,
      details: { method: 'password', reason: matches ? 'password_expired' : failureReason(account) },
    })
  })
  throw new HallpassError('invalid_credentials')
}

function failureReason(account: Account | undefined): string {
  if (account === undefined) return 'unknown_user'
  return account.active ? 'wrong_password' : 'blocked'
}
