import { domainToASCII, domainToUnicode } from 'node:url'
import { HallpassError } from '@hallpass/contract'
import { foldName } from '../base/fold-name.ts'
import type { Queryable } from '../database/database.ts'
import { violatedUnique } from '../database/failures.ts'
import { type Sql, sql } from '../database/sql.ts'
import type { User } from '../users/user.ts'
import type { AccountsCore } from './feature.ts'

export const nameKey = (name: string | null | undefined) => (name ? foldName(name) : null)

/**
 * The keys under which a name may be stored, its own first. A browser's email field sends `a@bücher.example`
 * as `a@xn--bcher-kva.example`, and other fields do not.
 */
export function nameKeys(name: string | null | undefined): string[] {
  if (!name) return []
  const key = foldName(name)
  const [, local, domain = ''] = /^([^@]*@)([^@]+)$/.exec(key) ?? []
  if (!/xn--|\P{ASCII}/u.test(domain)) return [key]
  const forms = [domainToASCII(domain), domainToUnicode(domain)]
  // The conversion drops some characters. Each such spelling would get a count of attempts of its own.
  return forms.includes(domain) ? [...new Set([key, ...forms.map((form) => local + form)])] : [key]
}

/** One key for all spellings of a name. */
export const commonKey = (name: string) => nameKeys(name).toSorted()[0] ?? ''

/** The keys that someone who types `name` may mean, the likeliest first. Phones curl an apostrophe. */
export function typedNameKeys(name: string): string[] {
  const curled = name.includes("'") && !name.includes('’') ? name.replaceAll("'", '’') : name
  const straight = name.includes("'") ? name : name.replaceAll('’', "'")
  return [...new Set([name, straight, curled].flatMap(nameKeys))]
}

function taken(path: 'username' | 'email'): HallpassError {
  const message = `Another user already has this ${path}`
  return new HallpassError('conflict', message, { fields: [{ path, message }], reason: 'taken' })
}

/** No constraint spans two columns, so writers of a tenant's names take turns. */
export async function lockNames(tx: Queryable, tenantIds: Iterable<string>): Promise<void> {
  await tx.query(sql`
    select pg_advisory_xact_lock(hashtext('hallpass.names'), hashtext(id))
    from unnest(${[...new Set(tenantIds)].sort()}::text[]) as id`)
}

/**
 * Waits out an import before a change begins. Waiting inside it would hold the caller's own rows, and so keep them
 * from revoking anything, and from being revoked.
 */
export function awaitNames({ write }: Pick<AccountsCore, 'write'>, tenantId: string): Promise<void> {
  return write((tx) => lockNames(tx, [tenantId]))
}

/**
 * Runs a statement that stores a user's names. A username and an email both sign in, so neither may be
 * another user's username or email, in any spelling.
 */
export async function writeNames(
  tx: Queryable,
  user: Pick<User, 'id' | 'tenantId'> & Partial<Pick<User, 'username' | 'email'>>,
  statement: Sql,
): Promise<void> {
  await lockNames(tx, [user.tenantId])
  const keys = { username: nameKeys(user.username), email: nameKeys(user.email) }
  // Stored users may hold two spellings of one name, and each may keep their own.
  const [clash] = await tx.query<{ path: 'username' | 'email' }>(sql`
    select wanted.path
    from (
      select 'username' as path, ${keys.username}::text[] as keys
      union all select 'email', ${keys.email}::text[]
    ) as wanted
    join hallpass.users u on not u.mirrored and u.tenant_id = ${user.tenantId} and u.id <> ${user.id}
      and (u.username_key = any(wanted.keys) or u.email_key = any(wanted.keys))
    where not exists (
      select from hallpass.users where id = ${user.id} and wanted.keys[1] in (username_key, email_key)
    )
    order by wanted.path desc limit 1`)
  if (clash) throw taken(clash.path)
  try {
    await tx.query(statement)
  } catch (error) {
    const constraint = violatedUnique(error)
    if (constraint === 'users_username') throw taken('username')
    if (constraint === 'users_email') throw taken('email')
    throw error
  }
}
