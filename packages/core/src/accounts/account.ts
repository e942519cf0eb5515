import { HallpassError } from '@hallpass/contract'
import type { Queryable } from '../database/database.ts'
import { empty, type Sql, sql } from '../database/sql.ts'
import { defaultTenantName, tenantIdOf } from '../tenants/find.ts'
import { needsSso } from '../tenants/method-allowed.ts'
import type { AccountsCore } from './feature.ts'
import { typedNameKeys } from './names.ts'

/** What signing in needs to know of a built-in account. It holds the hash, so it never leaves core. */
export interface Account {
  id: string
  tenantId: string
  username: string | null
  email: string | null
  active: boolean
  hasFactor: boolean
  passwordHash: string | null
  passwordVersion: number
  /** Seconds since a password that must be changed was set. Null for any other. */
  temporaryFor: number | null
}

/** SQL over `u`: a provider can sign this user in. */
export const hasIdentity = sql`exists (select from hallpass.identities where user_id = u.id)`

function selectAccounts(db: Queryable, where: Sql, { lock = false, first = empty, limit = 1 }) {
  return db.query<Account>(sql`
    select id, tenant_id as "tenantId", username, email, active, has_factor as "hasFactor",
      password_hash as "passwordHash", password_version as "passwordVersion",
      case when must_change_password then extract(epoch from now() - password_set_at)::float8 end as "temporaryFor"
    from hallpass.users u
    where not mirrored and ${where}
    order by ${first} created_at, id limit ${limit}
    ${lock ? sql`for no key update` : empty}`)
}

export async function findAccount(db: Queryable, id: string, { lock = false } = {}) {
  return (await selectAccounts(db, sql`id = ${id}`, { lock })).at(0)
}

/** By username or email, in a tenant given by id or name. */
export async function findAccountByName(db: Queryable, identifier: string, tenant: string) {
  const keys = sql`${typedNameKeys(identifier)}::text[]`
  const [account] = await selectAccounts(
    db,
    sql`tenant_id = ${tenantIdOf(tenant)} and (username_key = any(${keys}) or email_key = any(${keys}))`,
    { first: sql`least(array_position(${keys}, username_key), array_position(${keys}, email_key)),` },
  )
  return account
}

/**
 * The accounts in any tenant that could sign in with this email address and a password. The default tenant's comes
 * first and then the oldest, so that nobody can push an account off the list by creating others.
 */
export function findAccountsByEmail(db: Queryable, email: string, limit: number) {
  const keys = sql`${typedNameKeys(email)}::text[]`
  const isDefault = sql`tenant_id = ${tenantIdOf(defaultTenantName)}`
  return selectAccounts(
    db,
    sql`(email_key = any(${keys}) or (username_key = any(${keys}) and ${isDefault}))
      and password_hash is not null
      and not (select ${needsSso} from hallpass.tenants t where t.id = u.tenant_id)`,
    { first: sql`active desc, ${isDefault} desc,`, limit },
  )
}

export function requireBuiltinUsers({ config }: Pick<AccountsCore, 'config'>): void {
  if (config.users === 'builtin') return
  throw new HallpassError('not_found', "There are no built-in accounts with users: 'host'. Use users.sync.")
}

export function passwordCost({ internals }: Pick<AccountsCore, 'internals'>): number {
  return internals.passwordCost ?? 12
}
