import { grants, HallpassError, invalidField } from '@hallpass/contract'
import { type Checked, system } from '../access/actor.ts'
import { findAccount } from '../accounts/account.ts'
import { foldName } from '../base/fold-name.ts'
import { hashSecret, newId } from '../base/ids.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { getUser } from '../users/find.ts'
import type { User } from '../users/user.ts'
import { type AuditedKey, auditedColumns, keyEvent } from './audit.ts'
import type { IssuedKey, Key } from './key.ts'
import { getKey } from './list.ts'
import type { KeysConfig } from './options.ts'
import { newToken } from './token.ts'

export interface KeyPlan
  extends Pick<
    Key,
    'kind' | 'tenantId' | 'name' | 'scope' | 'subject' | 'permissions' | 'prefix' | 'expiresAt'
  > {
  userId: string | null
  /** The key that it is rotated from. */
  replaces?: string
}

export function requirePersonalKeys(config: Pick<KeysConfig, 'personalKeys'>): void {
  if (!config.personalKeys) {
    throw new HallpassError('not_found', 'Personal API keys are off. The personalKeys option turns them on.')
  }
}

/** The lock makes a block, a reset or a revoke-all either come first, or wait and take the new key too. */
export async function lockOwner(tx: Transaction, actor: Checked, userId: string): Promise<User> {
  if (actor.kind !== 'operator' && actor.auth?.user?.id !== userId) {
    throw new HallpassError(
      'forbidden',
      'Only its owner can create or rotate a personal API key. You can revoke it.',
    )
  }
  const owner = await getUser(tx, system, userId, { lock: true })
  if (!owner.active) throw new HallpassError('conflict', 'This user is blocked. Unblock them first.')
  return owner
}

/** Judged on the database's clock. A caller's "a year from now" may run a little ahead of it, and is cut back. */
export async function checkedExpiry(db: Queryable, wanted: Date): Promise<Date> {
  const { now, latest } = await queryOne<{ now: Date; latest: Date }>(
    db,
    sql`select statement_timestamp() as now, statement_timestamp() + interval '1 year' as latest`,
  )
  const toleranceMs = 300_000
  if (wanted <= now) throw invalidField('expires_at', 'must be in the future')
  if (wanted.getTime() > latest.getTime() + toleranceMs) {
    throw invalidField('expires_at', 'must be at most a year from now')
  }
  return wanted > latest ? latest : wanted
}

/** Whoever sees a token can use it, so they must hold its permissions already. */
function requireHeld({ rights }: Checked, permissions: readonly string[]): void {
  const lacking = permissions.filter((wanted) => !grants(rights.permissions, wanted))
  if (lacking.length > 0) {
    throw new HallpassError(
      'forbidden',
      `The API key would have permissions that you lack: ${lacking.join(', ')}`,
    )
  }
}

/** A key that the library or the CLI makes for an account with a password is under `require_mfa` too. */
async function methodWithoutSession(db: Queryable, userId: string): Promise<string> {
  return (await findAccount(db, userId))?.passwordHash ? 'operator' : 'host'
}

/** Makes every key, new or rotated. The caller has locked a personal key's owner. */
export async function issueKey(tx: Transaction, actor: Checked, plan: KeyPlan): Promise<IssuedKey> {
  const { kind, tenantId, name, scope, userId, subject, permissions, prefix, expiresAt } = plan
  requireHeld(actor, permissions ?? [])
  const token = newToken(prefix)
  const method =
    userId === null ? null : (actor.auth?.session?.method ?? (await methodWithoutSession(tx, userId)))
  const [made] = await tx.query<AuditedKey>(sql`
    insert into hallpass.keys as k (
      id, token_hash, prefix, last_four, kind, tenant_id, name, scope,
      user_id, method, expires_at, subject, subject_key, permissions, provider_mfa
    )
    values (
      ${newId('key')}, ${hashSecret(token)}, ${prefix}, ${token.slice(-4)}, ${kind}, ${tenantId}, ${name}, ${scope},
      ${userId}, ${method}, ${expiresAt}::timestamptz, ${subject}, ${subject && foldName(subject)}, ${permissions}::text[],
      exists (select from hallpass.sessions where id = ${actor.auth?.session?.id ?? null} and provider_mfa)
    )
    on conflict (tenant_id, kind, subject_key) where revoked_at is null do nothing
    returning ${auditedColumns}`)
  if (made === undefined) {
    const holder = kind === 'agent' ? 'machine' : 'collector'
    throw new HallpassError(
      'conflict',
      `This ${holder} already has an active API key. Rotate or revoke that one.`,
    )
  }
  await tx.query(sql`insert into hallpass.key_usage (key_id) values (${made.id})`)
  tx.audit(
    keyEvent('create', made, actor, {
      scope,
      permissions: permissions ?? undefined,
      expires_at: expiresAt?.toISOString(),
      replaces: plan.replaces,
    }),
  )
  return { key: await getKey(tx, system, made.id), token }
}
