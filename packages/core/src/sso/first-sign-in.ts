import { randomBytes } from 'node:crypto'
import { username as usernameRule } from '@hallpass/contract'
import type { Checked } from '../access/actor.ts'
import { type Account, findAccountByName } from '../accounts/account.ts'
import { insertUser } from '../accounts/create.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { Assertion } from './claims.ts'
import { refused } from './failures.ts'
import type { Provider } from './provider.ts'

/** Names are folded further than this, which makes one address of two that a mail server tells apart. */
const lowerAscii = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

async function mayLink(tx: Queryable, provider: Provider, assertion: Assertion, account: Account) {
  const { email, emailVerified, issuer } = assertion
  if (!provider.trust_email || !emailVerified) return false
  if (lowerAscii(account.email ?? '') !== lowerAscii(email ?? '')) return false
  // The account is another subject's at this provider, or another provider gave it an address that nobody
  // verified, which may have been claimed in wait for its owner.
  const rivals = await tx.query(sql`
    select from hallpass.identities i join hallpass.users u on u.id = i.user_id
    where u.id = ${account.id}
      and (not u.email_verified or (i.provider_id = ${provider.id} and i.issuer = ${issuer}))`)
  return rivals.length === 0
}

function isAllowed({ allowed_domains: domains, allowed_groups: groups }: Provider, assertion: Assertion) {
  if (domains.length + groups.length === 0) return true
  const domain = assertion.emailVerified ? lowerAscii(assertion.email?.split('@').at(-1) ?? '') : ''
  return domains.includes(domain) || groups.some((group) => assertion.groups.includes(group))
}

async function freeUsername(tx: Queryable, tenantId: string, { username, email, subject }: Assertion) {
  const wanted = username ?? email ?? usernameRule.safeParse(subject).data ?? 'user'
  const isTaken = await findAccountByName(tx, wanted, tenantId)
  return isTaken ? `${[...wanted].slice(0, 100).join('')}-${randomBytes(3).toString('hex')}` : wanted
}

/** The account for someone whom the provider has not sent before: one with their email, or a new one. */
export async function accountForNewIdentity(
  tx: Transaction,
  actor: Checked,
  provider: Provider,
  assertion: Assertion,
  roles: string[],
): Promise<{ userId: string; grantedRoles: string[] }> {
  const { tenant_id: tenantId } = provider
  const { email, emailVerified, unanswered } = assertion
  const holder = email === null ? undefined : await findAccountByName(tx, email, tenantId)
  // Userinfo might have shown that an account here is theirs.
  if (unanswered && provider.trust_email && !emailVerified && (holder || email === null))
    throw unanswered.error
  if (holder && (await mayLink(tx, provider, assertion, holder))) {
    // Its email was an admin's word until now.
    await tx.query(sql`update hallpass.users set email_verified = true where id = ${holder.id}`)
    // What the provider gave under an earlier issuer is still its own to take back.
    const earlier = await tx.query<{ roles: string[] }>(sql`
      delete from hallpass.identities where provider_id = ${provider.id} and user_id = ${holder.id}
      returning granted_roles as roles`)
    return { userId: holder.id, grantedRoles: earlier.flatMap(({ roles }) => roles) }
  }

  // These two come first, so that someone who could not come in anyway does not learn who has an account.
  if (!provider.create_users)
    throw refused('no_account', 'You have no account here yet. Ask an admin for one.')
  if (!isAllowed(provider, assertion)) {
    throw (
      unanswered?.error ??
      refused('not_allowed', 'You have no verified email in an allowed domain, and are in no allowed group.')
    )
  }
  if (holder) {
    throw refused('email_taken', 'An account here has your email, and this sign-in cannot be linked to it.')
  }
  // An account keeps the name that it starts with, so a short wait is better than none.
  if (unanswered?.isTemporary && assertion.username === null && email === null) throw unanswered.error
  const username = await freeUsername(tx, tenantId, assertion)
  const userId = await insertUser(tx, actor, { tenantId, username, email, emailVerified, roles })
  return { userId, grantedRoles: roles }
}
