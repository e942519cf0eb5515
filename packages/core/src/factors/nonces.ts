import { hashSecret } from '../base/ids.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { seconds, sql } from '../database/sql.ts'
import { seal, unseal } from '../secrets/sealing.ts'
import type { FactorsCore } from './feature.ts'

type Needs = Pick<FactorsCore, 'secrets'>

/** What a nonce is good for, and for whom: a signature made for one purpose serves no other. */
export type Purpose = 'sign_in' | `${'challenge' | 'reauthenticate' | 'enroll'} ${string}`

export const nonceSeconds = 300

const keyOf = ({ secrets }: Needs) => secrets.keyFor('passkey nonce')

/** What a passkey is to sign. Anyone can ask for one, so it carries its own expiry and nothing is stored. */
export async function newNonce(core: Needs, db: Queryable, purpose: Purpose): Promise<string> {
  const { expiresAt } = await queryOne<{ expiresAt: Date }>(
    db,
    sql`select clock_timestamp() + ${seconds(nonceSeconds)} as "expiresAt"`,
  )
  return seal(keyOf(core), expiresAt.toISOString(), purpose)
}

function expiryOf(core: Needs, nonce: string, purpose: Purpose): string | undefined {
  try {
    return unseal(keyOf(core), nonce, purpose)
  } catch {
    return undefined
  }
}

/** Whether the nonce, in base64url as a browser reports it, was ours, in time and not yet spent. */
export async function spendNonce(core: Needs, tx: Queryable, signed: string, purpose: Purpose) {
  const nonce = Buffer.from(signed, 'base64url').toString()
  const expiresAt = expiryOf(core, nonce, purpose)
  if (expiresAt === undefined) return false
  const spent = await tx.query(sql`
    insert into hallpass.spent_nonces (nonce_hash, expires_at)
    select ${hashSecret(nonce)}::text, expiry
    from (select ${expiresAt}::text::timestamptz as expiry) given
    where expiry > clock_timestamp()
    on conflict do nothing
    returning true`)
  return spent.length > 0
}
