import { HallpassError, type PasskeyAssertion } from '@hallpass/contract'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { FactorsCore } from './feature.ts'
import { newNonce, type Purpose, spendNonce } from './nonces.ts'
import { passkeyDomain, type Site } from './site.ts'
import { type Credential, readAssertion, requestOptions } from './webauthn.ts'

/** One use of a passkey, from the options to the answer. */
export interface Ceremony {
  site: Site
  purpose: Purpose
  /** Demands the passkey's PIN or fingerprint, as wherever it stands in for the password too. */
  verifiesUser: boolean
}

/** Only those made for this domain. */
export function passkeysOf(db: Queryable, userId: string, site: Site): Promise<Credential[]> {
  return db.query<Credential>(sql`
    select credential_id as id, public_key as "publicKey", sign_count::float8 as "signCount", transports,
      user_verified as "userVerified"
    from hallpass.factors
    where user_id = ${userId} and domain = ${passkeyDomain(site)}
    order by created_at`)
}

export async function ownerOfPasskey(db: Queryable, credentialId: string): Promise<string | undefined> {
  const [found] = await db.query<{ userId: string }>(sql`
    select user_id as "userId" from hallpass.factors where credential_id = ${credentialId}`)
  return found?.userId
}

/** With no user, the browser offers whichever passkeys it has for the site. */
export async function askForPasskey(
  core: Pick<FactorsCore, 'db' | 'secrets'>,
  { site, purpose, verifiesUser }: Ceremony,
  userId?: string,
) {
  const allowed = userId === undefined ? [] : await passkeysOf(core.db, userId, site)
  if (userId !== undefined && allowed.length === 0) {
    throw new HallpassError('conflict', `This account has no passkey for ${site.domain}`, {
      reason: 'no_passkey',
    })
  }
  return requestOptions(site, await newNonce(core, core.db, purpose), allowed, verifiesUser)
}

/** The caller has locked the user. */
export async function usePasskey(
  core: Pick<FactorsCore, 'secrets'>,
  tx: Queryable,
  userId: string,
  passkey: PasskeyAssertion,
  { site, purpose, verifiesUser }: Ceremony,
): Promise<boolean> {
  const credential = (await passkeysOf(tx, userId, site)).find(({ id }) => id === passkey.id)
  const { userHandle } = passkey.response
  if (!credential || (userHandle && Buffer.from(userHandle, 'base64url').toString() !== userId)) return false
  // Whoever finds a key that has no PIN can give it one.
  if (verifiesUser && !credential.userVerified) return false
  const signed = await readAssertion(site, passkey, credential, verifiesUser)
  if (!signed || !(await spendNonce(core, tx, signed.nonce, purpose))) return false
  await tx.query(sql`
    update hallpass.factors
    set sign_count = ${signed.signCount}, user_verified = user_verified or ${signed.userVerified},
      last_used_at = clock_timestamp()
    where credential_id = ${credential.id}`)
  return true
}
