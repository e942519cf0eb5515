import { HallpassError } from '@hallpass/contract'
import { system, type Visitor } from '../access/actor.ts'
import { findAccountByName, passwordCost } from '../accounts/account.ts'
import { limitAttempts, signInLimits } from '../accounts/attempt-limits.ts'
import { resolveGrant } from '../accounts/authority.ts'
import { hashNewPassword, insertUser } from '../accounts/create.ts'
import { deadLink } from '../accounts/links.ts'
import { commonKey, lockNames } from '../accounts/names.ts'
import { checkPassword } from '../accounts/password-hashes.ts'
import { requireStrongPassword } from '../accounts/password-rules.ts'
import { hashSecret } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { assertMethodAllowed } from '../tenants/method-allowed.ts'
import type { SignUpCore } from './feature.ts'
import { requireAllowedEmail, requireOwnUsername } from './names.ts'
import { requireSignUp } from './request.ts'

type Needs = Pick<SignUpCore, 'config' | 'db' | 'internals' | 'write'>

interface Pending {
  email: string
  username: string | null
  passwordHash: string
  expiresAt: Date
}

/** Reads a sign-up that can be finished now, under today's rules. */
export async function findSignUp(core: Pick<Needs, 'config'>, db: Queryable, token: string) {
  const rules = await requireSignUp(core, db)
  const [pending] = await db.query<Pending>(sql`
    select email, username, password_hash as "passwordHash", expires_at as "expiresAt"
    from hallpass.mail_requests
    where kind = 'sign_up' and token_hash = ${hashSecret(token)} and expires_at > clock_timestamp()`)
  if (!pending || (await findAccountByName(db, pending.email, rules.tenantId))) throw deadLink()
  requireAllowedEmail(pending.email, rules.domains)
  return { ...rules, ...pending }
}

interface Finish {
  token: string
  /** The one that was given at sign-up. */
  password?: string
  newPassword?: string
  username?: string
}

/**
 * A stranger may have asked for this link. So the account only ever gets a password that the link's holder types:
 * the same one again, or a new one.
 */
async function chooseCredentials(core: Needs, actor: Visitor, pending: Pending, given: Finish) {
  const { email, passwordHash } = pending
  const { password = '', newPassword } = given
  if (newPassword !== undefined) {
    const owner = { email, username: given.username ?? email }
    const hash = await hashNewPassword(core, newPassword, owner, { ...actor, field: 'new_password' })
    return { ...owner, passwordHash: hash }
  }
  const { matches } = await checkPassword(password, passwordHash, passwordCost(core), actor)
  if (!matches) throw new HallpassError('wrong_password')
  const owner = { email, username: given.username ?? pending.username ?? email }
  if (given.username !== undefined) await requireStrongPassword(core.config, password, owner)
  return { ...owner, passwordHash }
}

/** Creates the account. It starts no session, so every rule for signing in applies afterwards. */
export async function finishSignUp(core: Needs, actor: Visitor, given: Finish): Promise<void> {
  const pending = await findSignUp(core, core.db, given.token)
  requireOwnUsername(given.username, pending.email)
  // A taken username counts too, so that one link cannot try a list of them.
  await limitAttempts(core.db, signInLimits(core.config, actor.ip, pending.email), async () => {
    const credentials = await chooseCredentials(core, actor, pending, given)
    await core.write(async (tx) => {
      const { tenantId, roles } = pending
      await lockNames(tx, [tenantId])
      await findSignUp(core, tx, given.token)
      await tx.query(
        sql`delete from hallpass.mail_requests where kind = 'sign_up' and email_key = ${commonKey(pending.email)}`,
      )
      const grant = await resolveGrant(core, tx, system, { roles, tenantScope: [tenantId] })
      const row = { ...credentials, ...grant, tenantId, emailVerified: true, method: 'sign_up' }
      await assertMethodAllowed(tx, await insertUser(tx, actor, row), 'password')
    })
  })
}
