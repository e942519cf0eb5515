import type { Visitor } from '../access/actor.ts'
import { hashSecret, newId, newSecret } from '../base/ids.ts'
import type { Queryable } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { countUse, type Limit, limitAttempts, networkLimits } from './attempt-limits.ts'
import type { AccountsCore } from './feature.ts'
import { commonKey } from './names.ts'

const kinds = {
  forgot_password: { action: 'password.forgot', lifetime: 3600 },
  sign_up: { action: 'sign_up.request', lifetime: 86_400 },
} as const

export type RequestKind = keyof typeof kinds

export interface NewRequest {
  kind: RequestKind
  email: string
  next?: string
  tenantId?: string
  username?: string
  passwordHash?: string
}

export interface MailRequest {
  id: string
  email: string
  token: string
  next: string | null
  locale: string | null
  expiresAt: Date
}

/** A requested link outlasts this window, so whoever finds the limit used up has a working one in their mailbox. */
export const recipientLimit = (kind: string, email: string, max = 5): Limit => ({
  key: `mail ${kind} ${commonKey(email)}`,
  max,
  seconds: 3600,
})

/** Every request counts, apart from the sign-ins of that IP address. Past the limit it throws `rate_limited`. */
export async function limitRequests({ config, db }: Pick<AccountsCore, 'config' | 'db'>, ip: string | null) {
  await limitAttempts(db, networkLimits(config, ip, 'requests'), async () => false)
}

/**
 * Queues the mail, unless the recipient has had enough. It looks up no account, so neither the answer nor its timing
 * can depend on one: that is left to whichever node sends the mail.
 */
export async function queueRequest(
  core: Pick<AccountsCore, 'secrets' | 'write'>,
  actor: Visitor,
  { kind, email, next, tenantId, username, passwordHash }: NewRequest,
  moreLimits: Limit[] = [],
): Promise<void> {
  const { action, lifetime } = kinds[kind]
  const id = newId('req')
  const token = newSecret()
  await core.write(async (tx) => {
    if (!(await countUse(tx, id, [recipientLimit(kind, email), ...moreLimits]))) return
    await tx.query(sql`
      insert into hallpass.mail_requests
        (id, kind, email, email_key, token_hash, sealed_token, next, locale, username, password_hash, expires_at)
      values (
        ${id}, ${kind}, ${email}, ${commonKey(email)}, ${hashSecret(token)}, ${core.secrets.seal(token, id)},
        ${next ?? null}, ${actor.locale ?? null}, ${username ?? null}, ${passwordHash ?? null},
        clock_timestamp() + ${seconds(lifetime)}
      )`)
    tx.audit({ action, actor, tenantId: tenantId ?? null, details: { request_id: id } })
  })
}

/** Undefined once it has been mailed or erased, or has expired. */
export async function unsealRequest(
  { db, secrets }: Pick<AccountsCore, 'db' | 'secrets'>,
  id: string,
): Promise<MailRequest | undefined> {
  const [request] = await db.query<MailRequest>(sql`
    select id, email, sealed_token as token, next, locale, expires_at as "expiresAt"
    from hallpass.mail_requests
    where id = ${id} and sealed_token is not null and expires_at > now()`)
  return request && { ...request, token: secrets.unseal(request.token, id) }
}

/** Once the mail has gone. Only a sign-up that can still be finished is kept. */
export async function settleRequest(db: Queryable, id: string, { keep }: { keep: boolean }): Promise<void> {
  await db.query(
    keep
      ? sql`update hallpass.mail_requests set sealed_token = null where id = ${id}`
      : sql`delete from hallpass.mail_requests where id = ${id}`,
  )
}

/** For an erasure. The email address of a user who was deleted earlier is in the audit log. */
export async function eraseRequests(tx: Transaction, userId: string, email?: string | null): Promise<void> {
  const deleted = await tx.query<{ email: string | null }>(sql`
    select details ->> 'email' as email from hallpass.audit_events
    where target_user_id = ${userId} and action = 'user.delete'`)
  const keys = [email, ...deleted.map((row) => row.email)].flatMap((each) => (each ? commonKey(each) : []))
  await tx.query(sql`delete from hallpass.mail_requests where email_key = any(${keys}::text[])`)
}

export async function pruneRequests(db: Queryable): Promise<boolean> {
  const batch = 5000
  const deleted = await db.query(sql`
    delete from hallpass.mail_requests
    where id = any(array(select id from hallpass.mail_requests where expires_at < now() limit ${batch}))
    returning true`)
  return deleted.length === batch
}
