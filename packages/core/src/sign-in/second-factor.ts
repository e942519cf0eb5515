import type { PasskeyAssertion } from '@hallpass/contract'
import { visitor } from '../access/actor.ts'
import { findAccount } from '../accounts/account.ts'
import { sql } from '../database/sql.ts'
import { type Challenge, ceremonyOf, challengeEnded, liveChallenge } from '../factors/challenge.ts'
import { attemptProof, methodOf, type Proof, refusalOf, useProof } from '../factors/proof.ts'
import type { Site } from '../factors/site.ts'
import { type SignedIn, type SignInRequest, startSession } from '../sessions/start.ts'
import type { SsoCore } from '../sso/feature.ts'
import { resumeProviderSignIn } from '../sso/sessions.ts'

export async function answerChallenge(
  core: Pick<SsoCore, 'config' | 'secrets' | 'db' | 'write' | 'features'>,
  challenge: Challenge,
  { code = '', passkey, site }: { code?: string; passkey?: PasskeyAssertion; site: Site },
  request: SignInRequest,
): Promise<SignedIn> {
  const { userId, tokenHash } = challenge
  const { ip } = request
  const proof: Proof = passkey ? { passkey, ceremony: ceremonyOf(challenge, site) } : { code }
  const signedIn = await attemptProof(core, { userId, ip, proof }, () =>
    core.write(async (tx) => {
      // Under the lock, answers take turns, and a reset or block has either deleted the challenge or must wait.
      const account = await findAccount(tx, userId, { lock: true })
      if (!account?.active) throw challengeEnded()
      await liveChallenge(tx, tokenHash)
      if (!(await useProof(core, tx, visitor(ip), account, proof))) {
        await tx.query(sql`
        update hallpass.challenges set tries_left = tries_left - 1 where token_hash = ${tokenHash}`)
        return null
      }
      await tx.query(sql`delete from hallpass.challenges where token_hash = ${tokenHash}`)
      const signIn = { userId, request, details: { factor: methodOf(proof) } }
      if (challenge.vouched) return resumeProviderSignIn(core, tx, challenge.vouched, signIn)
      return startSession(core, tx, { ...signIn, method: 'password' })
    }),
  )
  if (signedIn === null) throw refusalOf(proof, 'invalid_credentials')
  return signedIn
}
