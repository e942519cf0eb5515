import { isDeepStrictEqual } from 'node:util'
import { hasCode } from '@hallpass/contract'
import { type Checked, system } from '../access/actor.ts'
import { resolveRoles } from '../access/permissions.ts'
import { requireAnotherAdmin, rightsOf } from '../accounts/authority.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { getUser } from '../users/find.ts'
import type { User } from '../users/user.ts'
import type { Assertion } from './claims.ts'
import { refused } from './failures.ts'
import type { SsoCore } from './feature.ts'
import { accountForNewIdentity } from './first-sign-in.ts'
import type { Provider } from './provider.ts'
import { isWithin } from './providers/authority.ts'

type Needs = Pick<SsoCore, 'config'>

interface Identity {
  userId: string
  grantedRoles: string[]
}

const identityOf = ({ id }: Provider, { issuer, subject }: Assertion) =>
  sql`provider_id = ${id} and issuer = ${issuer} and subject = ${subject}`

export async function findIdentity(db: Queryable, provider: Provider, assertion: Assertion) {
  const [identity] = await db.query<Identity>(sql`
    select user_id as "userId", granted_roles as "grantedRoles"
    from hallpass.identities
    where ${identityOf(provider, assertion)}`)
  return identity
}

export function identitiesOf(db: Queryable, userId: string) {
  return db.query<{ providerId: string; issuer: string; subject: string; createdAt: Date }>(sql`
    select provider_id as "providerId", issuer, subject, created_at as "createdAt"
    from hallpass.identities where user_id = ${userId} order by created_at`)
}

async function rolesFor({ config }: Needs, tx: Queryable, provider: Provider, groups: string[]) {
  const matched = provider.group_roles.filter((rule) => groups.includes(rule.group))
  const roles = [...new Set([...provider.default_roles, ...matched.flatMap((rule) => rule.roles)])]
  const { unknown } = await resolveRoles(config, tx, roles)
  return roles.filter((role) => !unknown.includes(role))
}

async function setRoles(
  tx: Transaction,
  actor: Checked,
  user: User,
  roles: string[],
  why: { provider: string; warning?: string },
) {
  if (isDeepStrictEqual(roles.toSorted(), user.roles.toSorted())) return
  if (user.roles.includes('admin') && !roles.includes('admin')) {
    await requireAnotherAdmin(tx, user.id).catch((error) => {
      if (!hasCode(error, 'conflict')) throw error
      throw refused('last_admin', 'Signing in this way would demote the last admin. Use your password.')
    })
  }
  await tx.query(sql`update hallpass.users set roles = ${roles}::text[] where id = ${user.id}`)
  const details = { changes: { roles: { from: user.roles, to: roles } }, ...why }
  tx.audit({ action: 'user.update', actor, tenantId: user.tenantId, targetUserId: user.id, details })
}

/** Whether the provider may speak for this user. */
export async function requireAdmissible(core: Needs, tx: Queryable, provider: Provider, user: User) {
  if (!user.active) throw refused('blocked', 'Your account here is blocked.')
  if (user.tenantId !== provider.tenant_id) {
    throw refused('no_account', 'Your account does not belong with this provider.')
  }
  if (!isWithin(provider.ceiling, await rightsOf(core, tx, user))) {
    throw refused(
      'above_ceiling',
      'Your account has more permissions than those who set up this provider. An admin who has them can approve it.',
    )
  }
}

/** Finds, links or creates the user, locks them, and brings their roles into line with their groups. */
export async function admitUser(
  core: Needs,
  tx: Transaction,
  actor: Checked,
  provider: Provider,
  assertion: Assertion,
): Promise<string> {
  const { issuer, subject } = assertion
  // Two first sign-ins of one person must make one account.
  await tx.query(sql`select pg_advisory_xact_lock(hashtext('hallpass.identities'), hashtext(${subject}))`)
  const mapped = await rolesFor(core, tx, provider, assertion.groups)
  const known = await findIdentity(tx, provider, assertion)
  const { userId, grantedRoles } =
    known ?? (await accountForNewIdentity(tx, actor, provider, assertion, mapped))
  const user = await getUser(tx, system, userId, { lock: true })

  // A role that an admin gave is not the provider's to take away.
  const own = user.roles.filter((role) => !grantedRoles.includes(role))
  const granted = mapped.filter((role) => !own.includes(role))
  const roles = [...own, ...granted]
  await requireAdmissible(core, tx, provider, { ...user, roles })
  await setRoles(tx, actor, user, roles, { provider: provider.id, warning: assertion.warning })
  await tx.query(sql`
    insert into hallpass.identities (provider_id, issuer, subject, user_id, granted_roles)
    values (${provider.id}, ${issuer}, ${subject}, ${userId}, ${granted}::text[])
    on conflict (provider_id, issuer, subject) do update set granted_roles = excluded.granted_roles`)
  if (!known) {
    const details = { provider: provider.id, issuer, subject }
    tx.audit({ action: 'identity.link', actor, tenantId: user.tenantId, targetUserId: userId, details })
  }
  return userId
}
