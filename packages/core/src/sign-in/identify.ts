import { HallpassError } from '@hallpass/contract'
import { visitor, type Waiting } from '../access/actor.ts'
import { type Account, findAccountByName, findAccountsByEmail } from '../accounts/account.ts'
import { limitAttempts, signInLimits } from '../accounts/attempt-limits.ts'
import { passwordMatches } from '../accounts/check-password.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import { sql } from '../database/sql.ts'
import { defaultTenantName, findTenantId } from '../tenants/find.ts'

type Needs = Pick<AccountsCore, 'config' | 'internals' | 'db' | 'write'>

export interface Credentials extends Waiting {
  /** A username or an email. */
  identifier: string
  password: string
  /** An id or a name. */
  tenant?: string
}

/** A search of all tenants always costs this many hashes, so its time does not tell how many accounts there are. */
const accountsSearched = 4

interface Check {
  account: Account | undefined
  /** Undefined where the password signs in to this account. */
  failure: string | undefined
}

/** The one account that these credentials sign in to, found under the sign-in limits. */
export async function identify(core: Needs, credentials: Credentials, ip: string | null): Promise<Account> {
  let matched: Account[] = []
  await limitAttempts(core.db, signInLimits(core.config, ip, credentials.identifier), async () => {
    const checks: Check[] = []
    for (const account of await candidates(core, credentials))
      checks.push(await check(core, account, credentials))
    matched = checks.flatMap(({ account, failure }) => (account && !failure ? account : []))
    if (matched.length === 0) await recordFailure(core, checks, credentials, ip)
    // A wrong guess at any account counts. Otherwise whoever can create an account with someone else's email
    // address could set its password to each guess in turn, and never fail.
    return matched.length > 0 && !checks.some(({ failure }) => failure === 'wrong_password')
  })
  const [account, ...others] = matched
  if (!account) throw new HallpassError('invalid_credentials')
  if (others.length === 0) return account

  const tenants = await core.db.query<{ id: string; name: string }>(sql`
    select id, name from hallpass.tenants
    where id = any(${matched.map(({ tenantId }) => tenantId)}::text[])
    order by name_key`)
  throw new HallpassError(
    'conflict',
    'Several accounts have this password. Sign in again with one of the tenants.',
    {
      reason: 'tenant_required',
      tenants,
    },
  )
}

async function candidates({ config, db }: Needs, { identifier, tenant }: Credentials) {
  if (!config.findTenant || tenant !== undefined || !identifier.includes('@')) {
    return [await findAccountByName(db, identifier, tenant ?? defaultTenantName)]
  }
  const found = await findAccountsByEmail(db, identifier, accountsSearched)
  return Array.from({ length: accountsSearched }, (_, index) => found[index])
}

async function check(core: Needs, account: Account | undefined, credentials: Credentials): Promise<Check> {
  const matches = await passwordMatches(core, account, credentials.password, credentials)
  if (!account) return { account, failure: 'unknown_user' }
  if (!matches) return { account, failure: account.active ? 'wrong_password' : 'blocked' }
  const expired =
    (account.temporaryFor ?? 0) > (core.config.passwords.temporaryTtl ?? Number.POSITIVE_INFINITY)
  return { account, failure: expired ? 'password_expired' : undefined }
}

/** One event for each account that was tried. What was typed as the name is left out, since it is often a password. */
function recordFailure(core: Needs, checks: Check[], { tenant }: Credentials, ip: string | null) {
  return core.write(async (tx) => {
    const named = (await findTenantId(tx, tenant)) ?? null
    for (const { account, failure = '' } of checks.filter(({ account }, index) => account || index === 0)) {
      tx.audit({
        action: 'login.failure',
        actor: visitor(ip),
        tenantId: account?.tenantId ?? named,
        targetUserId: account?.id,
        details: { method: 'password', reason: failure },
      })
    }
  })
}
