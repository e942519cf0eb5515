import { HallpassError, invalidField, type NewPasskey } from '@hallpass/contract'
import { type Actor, sessionOf } from '../access/actor.ts'
import { newId } from '../base/ids.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { endSessions } from '../sessions/end.ts'
import { defaultTenantName } from '../tenants/find.ts'
import { auditFactor, type ChangeNeeds, type ChangeOptions, changeOwnFactors } from './change.ts'
import type { Factor, FactorList } from './factor.ts'
import { factorColumns } from './list.ts'
import { newNonce, spendNonce } from './nonces.ts'
import { passkeysOf } from './passkeys.ts'
import { issueRecoveryCodes } from './recovery-codes.ts'
import type { Site } from './site.ts'
import { asAppCode, newSeed, seedContext, stepOfCode } from './totp.ts'
import { creationOptions, readNewPasskey } from './webauthn.ts'

const seedWaitsSeconds = 900
const mostPasskeys = 20

export interface Enrolled {
  factor: Factor
  /** With an account's first factor. */
  recoveryCodes: string[] | null
}

/** Refuses an account that may not enrol. Gives its name, as an app or a passkey is to show it. */
async function requireEnrollable(db: Queryable, actor: Actor): Promise<string> {
  const { user } = sessionOf(actor)
  const { hasPassword, mustChange, tenant } = await queryOne<{
    hasPassword: boolean
    mustChange: boolean
    tenant: string
  }>(
    db,
    sql`
      select u.password_hash is not null as "hasPassword", u.must_change_password as "mustChange", t.name as tenant
      from hallpass.users u join hallpass.tenants t on t.id = u.tenant_id
      where u.id = ${user.id}`,
  )
  // A passkey would be a way in that outlasts the user's removal at the provider.
  if (!hasPassword) {
    throw new HallpassError(
      'forbidden',
      'This account has no password. Set up a second factor at its provider.',
    )
  }
  // And it would be a way round the change of a temporary password.
  if (mustChange) throw new HallpassError('password_change_required')
  const name = user.username ?? user.email ?? user.id
  return tenant === defaultTenantName ? name : `${name} (${tenant})`
}

function addFactor(
  core: ChangeNeeds,
  actor: Actor,
  options: ChangeOptions,
  insert: (tx: Transaction, before: FactorList) => Promise<Factor>,
): Promise<Enrolled> {
  return changeOwnFactors(core, actor, options, async (tx, actor, owner, before) => {
    await requireEnrollable(tx, actor)
    const factor = await insert(tx, before)
    const replaced = before.factors.find(({ kind }) => kind === 'totp' && factor.kind === 'totp')
    if (replaced) auditFactor(tx, 'remove', actor, owner, replaced)
    auditFactor(tx, 'add', actor, owner, factor)
    if (before.factors.length > 0) return { factor, recoveryCodes: null }

    if (before.required) {
      // These were held back for want of a factor, and would now be let in without having shown one.
      const where = sql`
        s.user_id = ${owner.id} and s.id <> ${sessionOf(actor).session.id}
        and s.method <> 'host' and not s.provider_mfa`
      await endSessions(core, tx, { where, reason: 'factor_change', actor })
    }
    return { factor, recoveryCodes: await issueRecoveryCodes(tx, actor, owner) }
  })
}

/** The seed waits with the session that asked for it. */
export async function beginTotp(core: ChangeNeeds, actor: Actor, site: Site) {
  const { user, session } = sessionOf(actor)
  const { secret, uri } = await newSeed(
    core.config.brand.name ?? site.domain ?? 'Hallpass',
    await requireEnrollable(core.db, actor),
  )
  await core.writeAs(actor, (tx) =>
    tx.query(sql`
    insert into hallpass.totp_enrollments (session_id, seed, expires_at)
    values (
      ${session.id}, ${core.secrets.seal(secret, seedContext(user.id))},
      clock_timestamp() + ${seconds(seedWaitsSeconds)}
    )
    on conflict (session_id) do update set seed = excluded.seed, expires_at = excluded.expires_at`),
  )
  const { default: qrcode } = await import('qrcode')
  // A screen is not torn or stained, and the lowest correction leaves room for the longest name.
  const svg = await qrcode.toString(uri, { type: 'svg', errorCorrectionLevel: 'L' })
  return { secret, uri, qrCode: `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}` }
}

export function addTotp(core: ChangeNeeds, actor: Actor, typed: string, options: ChangeOptions) {
  const { user, session } = sessionOf(actor)
  return addFactor(core, actor, options, async (tx) => {
    const [shown] = await tx.query<{ seed: string; now: Date }>(sql`
      delete from hallpass.totp_enrollments
      where session_id = ${session.id} and expires_at > clock_timestamp()
      returning seed, clock_timestamp() as now`)
    if (shown === undefined)
      throw new HallpassError('conflict', 'This setup has expired. Start it again.', {
        reason: 'enrollment_expired',
      })
    const code = asAppCode(typed)
    const seed = core.secrets.unseal(shown.seed, seedContext(user.id))
    const step =
      code === undefined ? undefined : await stepOfCode(seed, code, shown.now, core.config.totpWindow)
    if (step === undefined)
      throw invalidField('code', "this code is wrong. Check the time on the app's device.", 'wrong_code')

    // Replaced in place: with no factor for a moment, the user would lose their recovery codes.
    return queryOne<Factor>(
      tx,
      sql`
        insert into hallpass.factors (id, user_id, kind, seed, last_step)
        values (${newId('fac')}, ${user.id}, 'totp', ${shown.seed}, ${step})
        on conflict (user_id) where kind = 'totp' do update
        set id = excluded.id, seed = excluded.seed, last_step = excluded.last_step,
          created_at = excluded.created_at, last_used_at = null
        returning ${factorColumns}`,
    )
  })
}

function requireRoom(passkeys: readonly unknown[]): void {
  if (passkeys.length < mostPasskeys) return
  throw new HallpassError('conflict', `An account can have ${mostPasskeys} passkeys. Remove one first.`, {
    reason: 'too_many_passkeys',
  })
}

export async function beginPasskey(core: ChangeNeeds, actor: Actor, site: Site) {
  const { user, session } = sessionOf(actor)
  const name = await requireEnrollable(core.db, actor)
  const existing = await passkeysOf(core.db, user.id, site)
  requireRoom(existing)
  const nonce = await newNonce(core, core.db, `enroll ${session.id}`)
  return creationOptions({ ...site, name: core.config.brand.name }, nonce, { id: user.id, name }, existing)
}

export async function addPasskey(
  core: ChangeNeeds,
  actor: Actor,
  { passkey, name, site }: { passkey: NewPasskey; name: string; site: Site },
  options: ChangeOptions,
): Promise<Enrolled> {
  const { user, session } = sessionOf(actor)
  const made = await readNewPasskey(site, passkey)
  return addFactor(core, actor, options, async (tx, before) => {
    if (!made || !(await spendNonce(core, tx, made.nonce, `enroll ${session.id}`))) {
      throw invalidField(
        'passkey',
        'was not accepted. It came too late, or was created for another site.',
        'wrong_passkey',
      )
    }
    requireRoom(before.factors.filter(({ kind }) => kind === 'passkey'))
    const { id, publicKey, signCount, transports, userVerified } = made.credential
    const [factor] = await tx.query<Factor>(sql`
      insert into hallpass.factors (
        id, user_id, kind, name, domain, credential_id, public_key, sign_count, transports, user_verified
      ) values (
        ${newId('fac')}, ${user.id}, 'passkey', ${name}, ${site.domain},
        ${id}, ${publicKey}, ${signCount}, ${transports}::text[], ${userVerified}
      )
      on conflict (credential_id) do nothing
      returning ${factorColumns}`)
    if (factor === undefined)
      throw new HallpassError('conflict', 'This passkey has been added already', { reason: 'passkey_exists' })
    return factor
  })
}

export function replaceRecoveryCodes(core: ChangeNeeds, actor: Actor, options: ChangeOptions) {
  return changeOwnFactors(core, actor, options, async (tx, actor, owner, { factors }) => {
    if (factors.length === 0)
      throw new HallpassError('conflict', 'Set up an authenticator app or a passkey first')
    return issueRecoveryCodes(tx, actor, owner)
  })
}
