import { HallpassError, type Policy } from '@hallpass/contract'
import type { JWK } from 'jose'
import type { SessionCookie } from '../credentials/cookie.ts'
import type { Queryable } from '../database/database.ts'
import { epochMs, jsonb, sql } from '../database/sql.ts'
import type { Secrets } from '../secrets/secrets.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { isLive } from '../sessions/state.ts'
import { effectivePolicy } from '../tenants/effective-policy.ts'
import { badProof, challengeIn, signerOf } from './device-signature.ts'
import { isSame, sign, stamp, unstamp } from './signing.ts'

type Needs = Pick<SessionCore, 'db' | 'config' | 'secrets' | 'write' | 'lease' | 'clock'>

/** Where a session's cookie goes, and so where its device's proof must go. */
export interface CookieReach {
  domain?: string
  sameSite: 'lax' | 'strict' | 'none'
}

export interface DeviceProof extends SessionCookie {
  deviceId: string
  reach: CookieReach
}

interface Challenge {
  id: string
  /** On the database's clock. */
  at: number
}

export const registrationMs = 300_000
const refreshMs = 60_000

const ended = () => new HallpassError('session_revoked', undefined, { reason: 'revoked' })

/** `end` counts from the binding, in milliseconds. */
function deviceProof(secrets: Secrets, deviceId: string, end: number): string {
  return `${end}.${sign(secrets, 'device', deviceId, end)}`
}

export function deviceProofEnd(secrets: Secrets, deviceId: string, value: string): number | undefined {
  const end = Number.parseInt(value, 10)
  return isSame(value, deviceProof(secrets, deviceId, end)) ? end : undefined
}

interface Device {
  id: string
  public_key: JWK
  cookie_reach: CookieReach
  policy: Partial<Policy>
  bound_at: number
  now: number
}

async function readDevice(core: Needs, db: Queryable, id: string): Promise<Device | undefined> {
  // Between the two halves of a regenerate, the browser must not be told to drop its key.
  const [device] = await db.query<Device>(sql`
    select k.id, k.public_key, k.cookie_reach, t.policy, ${epochMs(sql`s.device_bound_at`)} as bound_at,
      ${epochMs(sql`clock_timestamp()`)} as now
    from hallpass.device_keys k
    join hallpass.sessions s on s.id = k.session_id
    join hallpass.tenants t on t.id = s.tenant_id
    where k.id = ${id} and (${isLive(core)}
      or s.kind = 'store' and s.end_reason = 'replaced' and s.revoked_at > now() - interval '1 minute')`)
  return device
}

function proofFor({ config, secrets }: Needs, device: Device): DeviceProof {
  const ttl = effectivePolicy(config.policy, device.policy).device_proof_ttl
  return {
    deviceId: device.id,
    reach: device.cookie_reach,
    value: deviceProof(secrets, device.id, Math.floor(device.now - device.bound_at) + ttl * 1000),
    // The browser drops it early, so that a request which leaves with it also arrives in time.
    maxAge: Math.max(1, Math.floor(ttl - Math.min(30, ttl / 4))),
  }
}

/** Whoever holds it can bind the session, so it goes only to someone who has just proved who they are. */
export function registrationChallenge(core: Needs, sessionId: string, reach: CookieReach): string {
  return stamp(core.secrets, 'register', { id: sessionId, at: core.lease.databaseTime(core.clock()), reach })
}

/** The challenge names the session. After single sign-on, the browser sends no cookie with this request. */
export async function registerDevice(core: Needs, proof: string): Promise<DeviceProof> {
  const challenge = unstamp<Challenge & { reach: CookieReach }>(
    core.secrets,
    'register',
    await challengeIn(proof),
  )
  if (challenge === undefined) throw badProof('is not for a challenge that Hallpass issued')
  const { id, at, reach } = challenge
  const key = await signerOf(proof)
  return core.write(async (tx) => {
    const [session] = await tx.query<{ bound: boolean; now: number }>(sql`
      select s.device_id is not null as bound, ${epochMs(sql`clock_timestamp()`)} as now
      from hallpass.sessions s join hallpass.tenants t on t.id = s.tenant_id
      where s.id = ${id} and ${isLive(core)}
      for no key update of s`)
    if (!session) throw ended()
    if (session.bound) throw new HallpassError('conflict', 'This session is already bound to a device')
    if (session.now - at > registrationMs) throw badProof('is for a challenge that has expired')
    await tx.query(sql`
      with bound as (
        update hallpass.sessions set device_id = id, device_bound_at = clock_timestamp() where id = ${id} returning id
      )
      insert into hallpass.device_keys (id, session_id, public_key, cookie_reach)
      select id, id, ${jsonb(key)}, ${jsonb(reach)} from bound`)
    const device = await readDevice(core, tx, id)
    if (!device) throw ended()
    return proofFor(core, device)
  })
}

/**
 * Gives a new proof, or a challenge to sign first, or undefined where the session is over. It works while the policy
 * has binding off too, so that the browser still has its key when it comes back on.
 */
export async function refreshDevice(
  core: Needs,
  id: string,
  proof: string | undefined,
): Promise<DeviceProof | { challenge: string } | undefined> {
  const device = await readDevice(core, core.db, id)
  if (device === undefined) return undefined
  if (proof !== undefined) {
    await signerOf(proof, device.public_key)
    const signed = unstamp<Challenge>(core.secrets, 'refresh', await challengeIn(proof))
    if (signed?.id === id && device.now - signed.at < refreshMs && (await spend(core, signed))) {
      return proofFor(core, device)
    }
  }
  // Not stored, so asking for one, which anybody can do, does not spoil the one that the browser is signing.
  return { challenge: stamp(core.secrets, 'refresh', { id, at: device.now }) }
}

async function spend({ db }: Needs, { id, at }: Challenge): Promise<boolean> {
  const spent = await db.query(sql`
    update hallpass.device_keys set answered = ${at} where id = ${id} and answered < ${at} returning true`)
  return spent.length > 0
}

/** A new id for the same owner is no sign-in. It must not free a copy from the device, or give more time to bind one. */
export async function carryBinding(tx: Queryable, from: string, to: string): Promise<void> {
  await tx.query(sql`
    update hallpass.sessions s
    set device_id = old.device_id, device_asked = old.device_asked,
      device_bound_at = coalesce(old.device_bound_at, least(old.created_at, old.authenticated_at))
    from hallpass.sessions old
    where s.id = ${to} and old.id = ${from}`)
  await tx.query(sql`update hallpass.device_keys set session_id = ${to} where session_id = ${from}`)
}
