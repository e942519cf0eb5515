import type { PasskeyAssertion } from '@hallpass/contract'
import { visitor } from '../access/actor.ts'
import { findAccount } from '../accounts/account.ts'
import { type SignedIn, type SignInRequest, startSession } from '../sessions/start.ts'
import type { FactorsCore } from './feature.ts'
import { askForPasskey, type Ceremony, ownerOfPasskey } from './passkeys.ts'
import { attemptProof, refusalOf, useProof } from './proof.ts'
import type { Site } from './site.ts'

const ceremonyAt = (site: Site): Ceremony => ({ site, purpose: 'sign_in', verifiesUser: true })

export function passkeyLoginOptions(core: Pick<FactorsCore, 'db' | 'secrets'>, site: Site) {
  return askForPasskey(core, ceremonyAt(site))
}

/** With its PIN or fingerprint, a passkey is two factors by itself. */
export async function logInWithPasskey(
  core: Pick<FactorsCore, 'config' | 'secrets' | 'db' | 'write' | 'features'>,
  passkey: PasskeyAssertion,
  site: Site,
  request: SignInRequest,
): Promise<SignedIn> {
  const { ip } = request
  const actor = visitor(ip)
  const proof = { passkey, ceremony: ceremonyAt(site) }
  const userId = (await ownerOfPasskey(core.db, passkey.id)) ?? ''
  const signedIn = await attemptProof(core, { userId, ip, proof }, () =>
    core.write(async (tx) => {
      const account = await findAccount(tx, userId, { lock: true })
      if (!account?.active) {
        const details = { method: 'passkey', reason: account ? 'blocked' : 'unknown_passkey' }
        const tenantId = account?.tenantId ?? null
        tx.audit({ action: 'login.failure', actor, tenantId, targetUserId: account?.id, details })
        return null
      }
      if (!(await useProof(core, tx, actor, account, proof))) return null
      return startSession(core, tx, { userId, method: 'passkey', request })
    }),
  )
  if (signedIn === null) throw refusalOf(proof, 'invalid_credentials')
  return signedIn
}
