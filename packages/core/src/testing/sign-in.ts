import { system } from '../access/actor.ts'
import type { HostUser } from '../access/host-user.ts'
import { foldName } from '../base/fold-name.ts'
import { type GivenId, givenId } from '../base/given-id.ts'
import { newId } from '../base/ids.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { hostSignIn } from '../sessions/host-sign-in.ts'
import type { SignedIn, SignInRequest } from '../sessions/start.ts'
import type { StoreCore } from '../store/feature.ts'
import { defaultTenantName, tenantIdOf } from '../tenants/find.ts'
import { writeMirror } from '../users/mirror.ts'

/** With no id, the username or email tells one user from another. */
export type TestUser = Partial<HostUser>

async function idFor(tx: Transaction, { id, username, email }: TestUser): Promise<string> {
  if (id !== undefined || !(username || email)) return givenId(id, 'user.id')
  const named = username
    ? sql`username_key = ${foldName(username)}`
    : sql`email_key = ${foldName(email ?? '')}`
  const [found] = await tx.query<{ id: string }>(
    sql`select id from hallpass.users where ${named} order by id`,
  )
  return found?.id ?? newId('usr')
}

/** Makes the user, or brings them up to date, and starts a session with nothing checked. */
export async function signInUnchecked(
  core: StoreCore,
  user: TestUser | GivenId,
  request: SignInRequest,
): Promise<SignedIn> {
  if (typeof user !== 'object' || user === null) return hostSignIn(core, user, request)
  const id = await core.write(async (tx) => {
    const id = await idFor(tx, user)
    const { username, email, emailVerified, roles, tenantId, tenantScope } = user
    if (core.config.users !== 'host') {
      await tx.query(sql`
        insert into hallpass.users (id, tenant_id, username, username_key, roles, all_tenants)
        select ${id}, ${tenantIdOf(defaultTenantName)}, ${id}, ${foldName(id)}, '{user}', true
        where not exists (select from hallpass.users where id = ${id})`)
    }
    await writeMirror(core, tx, { id, username, email, emailVerified, roles, tenantId, tenantScope }, system)
    return id
  })
  return hostSignIn(core, { id }, request)
}
