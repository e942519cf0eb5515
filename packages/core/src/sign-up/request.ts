import { HallpassError } from '@hallpass/contract'
import type { Visitor } from '../access/actor.ts'
import { hashNewPassword } from '../accounts/create.ts'
import { requireSafeNext } from '../accounts/link-tokens.ts'
import { limitRequests, queueRequest, recipientLimit } from '../accounts/mail-requests.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { tenantIdOf } from '../tenants/find.ts'
import { ssoRequired } from '../tenants/method-allowed.ts'
import type { SignUpCore } from './feature.ts'
import { requireAllowedEmail, requireOwnUsername } from './names.ts'

/** The rules for a sign-up, with its tenant's id. Or else the refusal, which is the same for everyone. */
export async function signUpRules({ config: { signUp } }: Pick<SignUpCore, 'config'>, db: Queryable) {
  if (!signUp?.enabled) return new HallpassError('not_found', 'Sign-up is off. It needs the option signUp.')
  const [tenant] = await db.query<{ tenantId: string; tenantName: string; requiresSso: boolean }>(sql`
    select id as "tenantId", name as "tenantName", require_sso as "requiresSso"
    from hallpass.tenants where id = ${tenantIdOf(signUp.tenant)}`)
  if (!tenant) return new HallpassError('not_found', 'The tenant that signUp.tenant names does not exist.')
  return tenant.requiresSso ? ssoRequired() : { ...signUp, ...tenant }
}

export async function requireSignUp(core: Pick<SignUpCore, 'config'>, db: Queryable) {
  const rules = await signUpRules(core, db)
  if (rules instanceof HallpassError) throw rules
  return rules
}

export async function offersSignUp(core: Pick<SignUpCore, 'config' | 'db'>): Promise<boolean> {
  return !((await signUpRules(core, core.db)) instanceof HallpassError)
}

interface SignUp {
  email: string
  password: string
  username?: string
  next?: string
}

/** It creates no user and reserves no name. That waits for `finishSignUp`. */
export async function requestSignUp(
  core: Pick<SignUpCore, 'config' | 'db' | 'internals' | 'secrets' | 'write'>,
  actor: Visitor,
  { email, password, username, next }: SignUp,
): Promise<void> {
  const { domains, tenantId } = await requireSignUp(core, core.db)
  requireAllowedEmail(email, domains)
  requireOwnUsername(username, email)
  requireSafeNext(core, next)
  await limitRequests(core, actor.ip)
  const passwordHash = await hashNewPassword(core, password, { username, email }, actor)

  // ada+1@, ada+2@ and so on reach one mailbox. They do not count against ada@, whose links they cannot stand in for.
  const anyTag = email.replace(/\+.*@/, '+@')
  const tagLimits = email.includes('+') ? [recipientLimit('tagged sign_up', anyTag, 20)] : []
  await queueRequest(
    core,
    actor,
    { kind: 'sign_up', email, username, passwordHash, next, tenantId },
    tagLimits,
  )
}
