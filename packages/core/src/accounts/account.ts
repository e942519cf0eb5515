import { HallpassError } from '@hallpass/contract'
import type { Queryable } from '../database/database.ts'
import { empty, type Sql, sql } from '../database/sql.ts'
import { tenantIdOf } from '../tenants/find.ts'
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

async function selectAccount(
  db: Queryable,
  where: Sql,
  { lock = false, first = empty },
): Promise<Account | undefined> {
  const [account] = await db.query<Account>(sql`
    select id, tenant_id as "tenantId", username, email, active, has_factor as "hasFactor",
      password_hash as "passwordHash", password_version as "passwordVersion",
      case when must_change_password then extract(epoch from now() - password_set_at)::float8 end as "temporaryFor"
    from hallpass.users
    where not mirrored and ${where}
    order by ${first} created_at, id limit 1
    ${lock ? sql`for no key update` : empty}`)
  return account
}

export function findAccount(db: Queryable, id: string, { lock = false } = {}) {
  return selectAccount(db, sql`id = ${id}`, { lock })
}

/** By username or email, in a tenant given by id or name. */
export function findAccountByName(db: Queryable, identifier: string, tenant: string) {
  const keys = sql`${typedNameKeys(identifier)}::text[]`
  return selectAccount(
    db,
    sql`tenant_id = ${tenantIdOf(tenant)} and (username_key = any(${keys}) or email_key = any(${keys}))`,
    { first: sql`least(array_position(${keys}, username_key), array_position(${keys}, email_key)),` },
  )
}

export function requireBuiltinUsers({ config }: Pick<AccountsCore, 'config'>): void {
  if (config.users === 'builtin') return
  throw new HallpassError('not_found', "There are no built-in accounts with users: 'host'. Use users.sync.")
}

export function passwordCost({ internals }: Pick<AccountsCore, 'internals'>): number {
  return internals.passwordCost ?? 12
}
