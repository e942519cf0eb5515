import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { FactorsCore } from './feature.ts'

// RFC 6238 with SHA-1, six digits and 30 seconds: several authenticator apps ignore any other choice.
const period = 30

export const seedContext = (userId: string) => `totp:${userId}`

/** Undefined unless it is six digits, which apps show, and people paste, with a space between. */
export function asAppCode(typed: string): string | undefined {
  const digits = typed.normalize('NFKC').replace(/[\s\p{Pd}\p{Cf}]/gu, '')
  return /^\d{6}$/.test(digits) ? digits : undefined
}

/** A new seed of 160 bits in base32, and the URI that gives it to an app. */
export async function newSeed(issuer: string, label: string): Promise<{ secret: string; uri: string }> {
  const { Secret, TOTP } = await import('otpauth')
  const secret = new Secret({ size: 20 })
  // Apps split the label at a colon, even an escaped one.
  const app = new TOTP({
    issuer: issuer.replaceAll(':', ' '),
    label: label.replaceAll(':', ' '),
    secret,
    period,
  })
  return { secret: secret.base32, uri: app.toString() }
}

/** The time step whose code this is: that of `now`, or within `window` of it for a slow hand or a drifting clock. */
export async function stepOfCode(
  seed: string,
  code: string,
  now: Date,
  window: number,
): Promise<number | undefined> {
  const { Secret, TOTP } = await import('otpauth')
  const timestamp = now.getTime()
  const drift = TOTP.validate({ token: code, secret: Secret.fromBase32(seed), period, timestamp, window })
  return drift === null ? undefined : TOTP.counter({ period, timestamp }) + drift
}

/** Accepts a step once, and no earlier one after it. */
export async function useAppCode(
  { config, secrets }: Pick<FactorsCore, 'config' | 'secrets'>,
  tx: Queryable,
  userId: string,
  code: string,
): Promise<boolean> {
  const [app] = await tx.query<{ id: string; seed: string; now: Date }>(sql`
    select id, seed, clock_timestamp() as now from hallpass.factors where user_id = ${userId} and kind = 'totp'`)
  if (app === undefined) return false
  const step = await stepOfCode(
    secrets.unseal(app.seed, seedContext(userId)),
    code,
    app.now,
    config.totpWindow,
  )
  if (step === undefined) return false
  const accepted = await tx.query(sql`
    update hallpass.factors set last_step = ${step}, last_used_at = clock_timestamp()
    where id = ${app.id} and last_step < ${step}
    returning true`)
  return accepted.length > 0
}
