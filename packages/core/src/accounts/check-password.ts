import { HallpassError } from '@hallpass/contract'
import { type Actor, sessionOf, visitor, type Waiting } from '../access/actor.ts'
import { sql } from '../database/sql.ts'
import { type Account, findAccount, passwordCost } from './account.ts'
import { limitAttempts, signInLimits } from './attempt-limits.ts'
import type { AccountsCore } from './feature.ts'
import { checkPassword } from './password-hashes.ts'

type Needs = Pick<AccountsCore, 'config' | 'internals' | 'db' | 'write'>

/** Checks a password at one cost, whether or not there is an account, and upgrades an older hash. */
export async function passwordMatches(
  core: Pick<AccountsCore, 'db' | 'internals'>,
  account: Account | undefined,
  password: string,
  client: Waiting,
): Promise<boolean> {
  const stored = account?.active ? account.passwordHash : null
  const { matches, upgradedHash } = await checkPassword(password, stored, passwordCost(core), client)
  if (account && upgradedHash) {
    await core.db.query(sql`
      update hallpass.users set password_hash = ${upgradedHash}
      where id = ${account.id} and password_hash = ${stored}`)
  }
  return matches
}

/** Checks the password of someone who is signed in, under the sign-in limits. */
export function confirmPassword(core: Needs, actor: Actor, password: string): Promise<Account> {
  const { user, session, tenantId } = sessionOf(actor)
  const { maxAttempts, windowSeconds } = core.config.loginLimits
  const limits = [
    ...signInLimits(core.config, actor.ip, user.username ?? user.id),
    // A stolen session gains no guesses by moving between addresses, and locks no other session out.
    { key: `session ${session.id}`, max: maxAttempts, seconds: windowSeconds },
  ]
  return limitAttempts(core.db, limits, async () => {
    const account = await findAccount(core.db, user.id)
    if ((await passwordMatches(core, account, password, actor)) && account) return account
    const details = { method: 'password', reason: 'wrong_password', session_id: session.id }
    await core.write(async (tx) =>
      tx.audit({
        action: 'login.failure',
        actor: visitor(actor.ip, user.id),
        tenantId,
        targetUserId: user.id,
        details,
      }),
    )
    throw new HallpassError('wrong_password')
  })
}
