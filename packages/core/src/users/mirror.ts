import { HallpassError, invalidField, line, parseInput, text } from '@hallpass/contract'
import * as z from 'zod'
import { type Checked, type Operator, visitor } from '../access/actor.ts'
import type { HostUser } from '../access/host-user.ts'
import type { ModelCore } from '../access/model.ts'
import type { ModelConfig } from '../access/options.ts'
import { foldName } from '../base/fold-name.ts'
import { givenId } from '../base/given-id.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { defaultTenantName, findTenantId, hasSeveralTenants, tenantIdOf } from '../tenants/find.ts'
import { changedSince } from './changed-since.ts'
import { userColumns } from './find.ts'
import type { User } from './user.ts'

type Needs = Pick<ModelCore, 'config' | 'logger'>

const hostFields = z.object({
  username: text(320).nullish(),
  email: text(320).nullish(),
  roles: z.array(line(100)).max(200).nullish(),
})

/** Answers whether the row is new. */
async function ensureMirror(tx: Transaction, id: string): Promise<boolean> {
  const inserted = await tx.query(sql`
    insert into hallpass.users (id, tenant_id, mirrored, all_tenants)
    values (${id}, ${tenantIdOf(defaultTenantName)}, true, true)
    on conflict (id) do nothing
    returning true`)
  return inserted.length > 0
}

/** The app may block or sign out a user who has yet to sign in, so they need a row to carry the mark. */
export async function reserveUser(
  { config }: Pick<Needs, 'config'>,
  tx: Transaction,
  actor: Checked,
  id: string,
) {
  if (config.users === 'host' && actor.kind === 'operator') await ensureMirror(tx, id)
}

async function placement(tx: Transaction, tenant: string | number | null) {
  const given = tenant === null ? undefined : givenId(tenant, 'tenantId')
  const tenantId = await findTenantId(tx, given)
  if (tenantId === undefined) {
    throw invalidField('tenantId', `no tenant has the id or name "${given}". Create it with tenants.create.`)
  }
  return { tenantId, tenantScope: given === undefined ? ('all' as const) : [tenantId] }
}

const warned = new WeakSet<ModelConfig>()

async function warnOfScope({ config, logger }: Needs, tx: Transaction): Promise<void> {
  if (warned.has(config) || !(await hasSeveralTenants(tx)) || warned.has(config)) return
  warned.add(config)
  logger.warn(
    {},
    "A user with no tenantId acts in every tenant. Give each user a tenantId, or tenantScope: 'all' where you mean that.",
  )
}

/** Apps pass their own models, which keep this as a flag, a number or a time. */
function isVerified({ emailVerified: said }: HostUser, email: string | null, before: User): boolean {
  if (!email) return false
  if (said === undefined) return before.emailVerified && foldName(email) === foldName(before.email ?? '')
  return said === true || said === 1 || said instanceof Date
}

/** Writes what the host says of its user. An omitted field keeps its value. */
export async function writeMirror(
  core: Needs,
  tx: Transaction,
  hostUser: HostUser,
  actor: Checked,
): Promise<User> {
  const id = givenId(hostUser.id, 'user.id')
  const given = parseInput(hostFields, hostUser)
  const isNew = await ensureMirror(tx, id)
  const before = await queryOne<User>(
    tx,
    sql`select ${userColumns} from hallpass.users u where id = ${id} for no key update`,
  )
  const { username = before.username, email = before.email } = given
  const roles = given.roles === undefined ? before.roles : [...new Set(given.roles)]
  const asksForAll = hostUser.tenantScope === 'all'
  const tenant = asksForAll ? (hostUser.tenantId ?? null) : hostUser.tenantId
  const { tenantId, tenantScope } = tenant === undefined ? before : await placement(tx, tenant)
  const isDescribed = isNew || tenant === null || given.roles !== undefined
  if (tenantScope === 'all' && !asksForAll && isDescribed) await warnOfScope(core, tx)
  const emailVerified = isVerified(hostUser, email, before)
  const after = { ...before, username, email, emailVerified, roles, tenantId, tenantScope }
  if (JSON.stringify(after) === JSON.stringify(before)) return before

  await tx.query(sql`
    update hallpass.users
    set username = ${username}, username_key = ${username && foldName(username)},
      email = ${email}, email_key = ${email && foldName(email)}, roles = ${roles}::text[],
      email_verified = ${emailVerified},
      -- So that an older answer of loadUser cannot bring it back.
      access_changed_at = case when email_verified and not ${emailVerified} then clock_timestamp() else access_changed_at end,
      tenant_id = ${tenantId}, all_tenants = ${tenantScope === 'all'},
      tenant_scope = ${tenantScope === 'all' ? [] : tenantScope}::text[]
    where id = ${id}`)
  // Describing a user for the first time is no change of their access.
  if (isNew) await tx.query(sql`update hallpass.users set access_changed_at = null where id = ${id}`)
  tx.audit({ action: 'user.sync', actor, tenantId, targetUserId: id, details: { roles } })
  return after
}

export interface LoadedUser extends HostUser {
  id: string
  /** When `loadUser` was asked, if that is where this came from. */
  describedAt: number | undefined
}

/** Rights that were set while `loadUser` ran are newer than its answer, so they stay. */
export async function mirrorLoaded(
  core: Needs,
  tx: Transaction,
  user: LoadedUser,
  ip: string | null,
  actor: Checked = visitor(ip, user.id),
) {
  if (core.config.users !== 'host') return
  const { id, username, email, describedAt } = user
  const isStale = describedAt !== undefined && (await changedSince(tx, id, 'access_changed_at', describedAt))
  await writeMirror(core, tx, isStale ? { id, username, email } : user, actor)
}

export function syncHostUser(
  core: Needs & Pick<ModelCore, 'revoke'>,
  hostUser: HostUser,
  actor: Operator,
): Promise<User> {
  if (core.config.users !== 'host') {
    throw new HallpassError(
      'invalid_request',
      "users.sync is for users: 'host'. Use users.update for an account.",
    )
  }
  return core.revoke((tx) => writeMirror(core, tx, hostUser, actor))
}
