import { grants, HallpassError, invalidField, type LinkPurpose } from '@hallpass/contract'
import { type Actor, type Checked, covers, system, visitor, type Waiting } from '../access/actor.ts'
import { newSecret } from '../base/ids.ts'
import { requestLocale } from '../branding/language.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'
import type { AuditEvent } from '../events/event.ts'
import type { Transaction } from '../revocation/commit.ts'
import { assertMethodAllowed } from '../tenants/method-allowed.ts'
import { getUser } from '../users/find.ts'
import type { User } from '../users/user.ts'
import { hasIdentity, requireBuiltinUsers } from './account.ts'
import { requireAllRightsOf, rightsOf } from './authority.ts'
import { hashNewPassword } from './create.ts'
import type { AccountsCore } from './feature.ts'
import { linkHash, mailedToken, requireSafeNext, wasMailed } from './link-tokens.ts'
import { applyReset } from './reset-password.ts'

const hour = 3600
const lifetimes: Record<LinkPurpose, number> = { invite: 7 * 24 * hour, reset: hour, verify: 24 * hour }

const tokenContext = (userId: string) => `link:${userId}`

/** A link that its user asked for is stored as `reset <request id>`, so that it replaces no other. */
const purposeColumn = sql`split_part(purpose, ' ', 1) as purpose`

/** Among the mail subscription's actions, it says that links of this purpose are sent. */
export const mailedLink = (purpose: string) => `link.create:${purpose}`

/** The CLI asks the database, since it does not have the options of the node that sends. */
function isMailed({ internals, outbox }: Pick<AccountsCore, 'internals' | 'outbox'>, purpose: LinkPurpose) {
  const action = mailedLink(purpose)
  if (!internals.passive) return sql`${outbox.actionsOf('mail')?.includes(action) ?? false}::boolean`
  return sql`exists (select from hallpass.subscriptions where id = 'mail' and ${action} = any(actions))`
}

export interface NewLink {
  purpose: LinkPurpose
  /** Seconds. By default 7 days for `invite`, an hour for `reset` and a day for `verify`. */
  expiresIn?: number
  /** Where the user lands afterwards, in place of `brand.homeUrl`: a path, or a URL at `publicUrl` or a trusted origin. */
  next?: string
  /** The mail's language, for a user who has no preference yet: a tag such as `de`, or an `Accept-Language` header. */
  locale?: string
}

type Needs = Pick<AccountsCore, 'config' | 'internals' | 'outbox' | 'secrets' | 'writeAs'>

export async function createLink(core: Needs, actor: Actor, userId: string, link: NewLink) {
  requireBuiltinUsers(core)
  requireSafeNext(core, link.next)
  return core.writeAs(actor, async (tx, actor) => {
    const user = await getUser(tx, actor, userId, { lock: true })
    await requireAllRightsOf(core, tx, actor, user)
    if (!user.active) throw new HallpassError('conflict', 'This user is blocked. Unblock them first.')
    return storeLink(core, tx, actor, user, link)
  })
}

/** Replaces the user's earlier link of this purpose. Only the token's hash is kept, and until it is mailed an encrypted copy. */
export async function storeLink(
  core: Needs,
  tx: Transaction,
  actor: Checked,
  user: User,
  { purpose, expiresIn = lifetimes[purpose], next, locale }: NewLink,
): Promise<{ purpose: LinkPurpose; token: string; expiresAt: Date; mailed: boolean }> {
  const token = newSecret()
  const sealed = core.secrets.seal(token, tokenContext(user.id))
  if (purpose === 'verify' && user.email === null) {
    throw new HallpassError('conflict', 'This user has no email to verify')
  }
  const { expiresAt, mailed } = await queryOne<{ expiresAt: Date; mailed: boolean }>(
    tx,
    sql`
      insert into hallpass.links (user_id, purpose, token_hash, created_by, expires_at, next, sealed_token)
      values (
        ${user.id}, ${purpose}, ${linkHash(token)}, ${actor.auth?.user?.id ?? null},
        statement_timestamp() + ${seconds(expiresIn)}, ${next ?? null},
        case when ${user.email !== null} and ${isMailed(core, purpose)} then ${sealed} end
      )
      on conflict (user_id, purpose) do update
      set token_hash = excluded.token_hash, created_by = excluded.created_by, next = excluded.next,
        created_at = excluded.created_at, expires_at = excluded.expires_at, sealed_token = excluded.sealed_token
      returning expires_at as "expiresAt", sealed_token is not null as mailed`,
  )
  tx.audit({
    action: 'link.create',
    actor,
    tenantId: user.tenantId,
    targetUserId: user.id,
    details: {
      purpose,
      expires_at: expiresAt.toISOString(),
      ...(locale && { request_locale: requestLocale(core.config, locale) }),
    },
  })
  return { purpose, token, expiresAt, mailed }
}

/** The link that a `link.create` event tells of. Null once it is sent, used, replaced or past its time. */
export async function unsealLink({ db, secrets }: Pick<AccountsCore, 'db' | 'secrets'>, event: AuditEvent) {
  const { purpose = null, expires_at: expiry = null } = event.details
  const [link] = await db.query<{
    userId: string
    sealed: string
    hash: string
    next: string | null
    expiresAt: Date
  }>(sql`
    select user_id as "userId", sealed_token as sealed, token_hash as hash, next, expires_at as "expiresAt"
    from hallpass.links
    where user_id = ${event.targetUserId} and purpose = ${purpose} and expires_at = ${expiry}::timestamptz
      and expires_at > now() and sealed_token is not null`)
  if (link === undefined) return null
  const token = secrets.unseal(link.sealed, tokenContext(link.userId))
  // A node of the first release replaces a link, and leaves the encrypted copy of the one before.
  if (linkHash(token) !== link.hash) return null
  const { next, expiresAt } = link
  return { token: purpose === 'verify' ? token : mailedToken({ secrets }, token), next, expiresAt }
}

export async function forgetSealedToken(db: Queryable, token: string): Promise<void> {
  await db.query(sql`update hallpass.links set sealed_token = null where token_hash = ${linkHash(token)}`)
}

export const deadLink = () =>
  new HallpassError('invalid_token', 'This link has been used, or is no longer valid. Ask for a new one.')

interface LinkRow {
  userId: string
  purpose: LinkPurpose
  createdBy: string | null
  expiresAt: Date
  tenantName: string
}

/** Reads a link that can be used now, with its user. */
export async function findLink(core: Pick<AccountsCore, 'config'>, db: Queryable, token: string) {
  const [link] = await db.query<LinkRow>(sql`
    select l.user_id as "userId", ${purposeColumn}, l.created_by as "createdBy", l.expires_at as "expiresAt",
      t.name as "tenantName"
    from hallpass.links l
    join hallpass.users u on u.id = l.user_id
    join hallpass.tenants t on t.id = u.tenant_id
    where l.token_hash = ${linkHash(token)} and l.expires_at > clock_timestamp()`)
  if (link === undefined) throw deadLink()
  const user = await getUser(db, system, link.userId)
  if (link.createdBy === null) return { ...link, user, needsSignIn: false }

  // Its maker may have kept a copy, and since then they may have been demoted, or its user promoted.
  const held = await rightsOf(core, db, await getUser(db, system, link.createdBy))
  const mayReach =
    grants(held.permissions, 'users:write') && covers(held, { permissions: [], tenantScope: [user.tenantId] })
  if (mayReach && covers(held, await rightsOf(core, db, user))) return { ...link, user, needsSignIn: false }
  if (link.purpose !== 'verify' || link.createdBy !== user.id) throw deadLink()
  // Someone may have given another's address as their own, whose owner must not verify it for them with a click.
  return { ...link, user, needsSignIn: true }
}

interface Redemption extends Waiting {
  token: string
  password?: string
  locale?: string
  /** The id of the user whose session the request has, if any. */
  signedInAs(): Promise<string | undefined>
}

/** It starts no session: the user signs in afterwards, so a link gets nobody past a second factor. */
export async function redeemLink(
  core: Pick<AccountsCore, 'config' | 'internals' | 'db' | 'features' | 'revoke' | 'secrets'>,
  { token, password, hasLeft, locale, signedInAs }: Redemption,
  ip: string | null,
): Promise<{ userId: string; purpose: LinkPurpose }> {
  requireBuiltinUsers(core)
  const { userId, purpose, user, createdBy, needsSignIn } = await findLink(core, core.db, token)
  if (needsSignIn && (await signedInAs()) !== userId) {
    throw new HallpassError('forbidden', 'Sign in to this account to verify its email address.', {
      reason: 'sign_in_to_verify',
    })
  }
  let hash: string | undefined
  if (purpose !== 'verify') {
    if (password === undefined) throw invalidField('password', 'is needed for this link')
    hash = await hashNewPassword(core, password, user, { hasLeft })
  }

  const actor = { ...visitor(ip, userId), locale }
  await core.revoke(async (tx) => {
    // Its maker's rights count too, so they must not change meanwhile.
    await tx.query(sql`select from hallpass.users where id = ${createdBy} for no key update`)
    await getUser(tx, system, userId, { lock: true })
    await findLink(core, tx, token)
    if (hash !== undefined) await assertMethodAllowed(tx, userId, 'password')
    await tx.query(sql`delete from hallpass.links where token_hash = ${linkHash(token)}`)

    const event = { actor, tenantId: user.tenantId, targetUserId: userId, details: { purpose } }
    tx.audit({ ...event, action: 'link.redeem' })
    if (purpose === 'verify' || wasMailed(core, token)) {
      // A passkey or a provider outlasts a reset, and whoever signs in with it may not own the mailbox.
      await tx.query(sql`
        update hallpass.users u set email_verified = true
        where id = ${userId} and not (${purpose === 'reset'} and (has_factor or ${hasIdentity}))`)
    }
    if (hash !== undefined) {
      await applyReset(core, tx, actor, { userId, hash, mustChange: false })
      tx.audit({ ...event, action: 'password.reset' })
    }
  })
  return { userId, purpose }
}

export function linksOf(db: Queryable, userId: string) {
  return db.query<{ purpose: string; createdAt: Date; expiresAt: Date }>(sql`
    select ${purposeColumn}, created_at as "createdAt", expires_at as "expiresAt"
    from hallpass.links where user_id = ${userId} order by created_at`)
}

export async function pruneLinks(db: Queryable): Promise<boolean> {
  const batch = 5000
  const deleted = await db.query(sql`
    delete from hallpass.links
    where token_hash = any(array(select token_hash from hallpass.links where expires_at < now() limit ${batch}))
    returning true`)
  return deleted.length === batch
}
