import { grants, HallpassError, permissionsInUse } from '@hallpass/contract'
import { system, type Visitor, visitor } from '../access/actor.ts'
import { hashSecret } from '../base/ids.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { needsSso } from '../tenants/method-allowed.ts'
import { hasIdentity } from './account.ts'
import { rightsOf } from './authority.ts'
import type { AccountsCore } from './feature.ts'
import { linkHash, mailedToken, requireSafeNext } from './link-tokens.ts'
import { getManagedUser, type ManagedUser } from './list.ts'
import { limitRequests, type MailRequest, queueRequest } from './mail-requests.ts'
import { typedNameKeys } from './names.ts'

const mostAccounts = 20

export function offersRecovery({ config, outbox }: Pick<AccountsCore, 'config' | 'outbox'>): boolean {
  return config.users === 'builtin' && (outbox.actionsOf('mail')?.includes('password.forgot') ?? false)
}

export async function forgotPassword(
  core: Pick<AccountsCore, 'config' | 'db' | 'outbox' | 'secrets' | 'write'>,
  actor: Visitor,
  { email, next }: { email: string; next?: string },
): Promise<void> {
  if (!offersRecovery(core)) {
    throw new HallpassError('not_found', 'Password recovery is off. It needs the option mail.')
  }
  requireSafeNext(core, next)
  await limitRequests(core, actor.ip)
  await queueRequest(core, actor, { kind: 'forgot_password', email, next })
}

/** What the mail says of one account: its link, or why it gets none. */
export type Recovery = { user: ManagedUser } & ({ token: string } | { refusal: 'sso' | 'unverified' })

async function refusalFor(core: Pick<AccountsCore, 'config'>, tx: Transaction, user: ManagedUser) {
  const { usesSso, hasProvider } = await queryOne<{ usesSso: boolean; hasProvider: boolean }>(
    tx,
    sql`
      select ${needsSso} or (u.password_hash is null and ${hasIdentity}) as "usesSso", ${hasIdentity} as "hasProvider"
      from hallpass.users u join hallpass.tenants t on t.id = u.tenant_id
      where u.id = ${user.id}`,
  )
  // A first password would outlive the user's removal at their provider.
  if (usesSso) return 'sso'
  if (user.emailVerified || user.invited) return undefined
  // An unverified address is trusted, except where a mistyped one would hand a stranger the console, or where
  // someone who claimed it at a provider would share the account with its owner.
  const { permissions } = await rightsOf(core, tx, user)
  const isAdmin = permissionsInUse(core.config).some((each) => grants(permissions, each))
  return isAdmin || hasProvider ? 'unverified' : undefined
}

/**
 * Creates a link for each account that may have one. Each request's link is stored beside the user's others, so a
 * stranger cancels none. A retry gives the same tokens, and none once the password has changed.
 */
export function recoverAccounts(
  core: Pick<AccountsCore, 'config' | 'secrets' | 'write'>,
  request: MailRequest,
  ip: string | null,
): Promise<Recovery[]> {
  const { id: requestId, email, expiresAt } = request
  return core.write(async (tx) => {
    const accounts = await tx.query<{ id: string }>(sql`
      select id from hallpass.users
      where not mirrored and active and email_key = any(${typedNameKeys(email)}::text[])
        and password_set_at <= (select created_at from hallpass.mail_requests where id = ${requestId})
      order by created_at, id limit ${mostAccounts}
      for no key update`)
    const recoveries: Recovery[] = []
    for (const { id } of accounts) {
      const user = await getManagedUser(tx, system, id)
      const refusal = await refusalFor(core, tx, user)
      if (refusal) {
        recoveries.push({ user, refusal })
        continue
      }
      const token = mailedToken(core, hashSecret(`${request.token} ${id}`))
      const created = await tx.query(sql`
        insert into hallpass.links (user_id, purpose, token_hash, expires_at)
        values (${id}, ${`reset ${requestId}`}, ${linkHash(token)}, ${expiresAt})
        on conflict do nothing
        returning true`)
      if (created.length > 0) {
        const details = { purpose: 'reset', expires_at: expiresAt }
        tx.audit({
          action: 'link.create',
          actor: visitor(ip),
          tenantId: user.tenantId,
          targetUserId: id,
          details,
        })
      }
      recoveries.push({ user, token })
    }
    return recoveries
  })
}
