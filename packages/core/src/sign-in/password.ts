import { HallpassError } from '@hallpass/contract'
import { type Account, findAccount } from '../accounts/account.ts'
import { issueChallenge } from '../factors/challenge.ts'
import type { Transaction } from '../revocation/commit.ts'
import { type SignedIn, type SignInRequest, startSession } from '../sessions/start.ts'
import type { SsoCore } from '../sso/feature.ts'
import { type Credentials, identify } from './identify.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'internals' | 'db' | 'write' | 'features'>

/** Which password was found to be right. */
type CheckedPassword = Pick<Account, 'id' | 'passwordVersion'>

export async function logIn(
  core: Needs,
  credentials: Credentials,
  request: SignInRequest,
): Promise<SignedIn> {
  const account = await identify(core, credentials, request.ip)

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
