import type { Grant } from '../credentials/grant.ts'
import { sql } from '../database/sql.ts'
import { verifyAccessToken } from './access-token.ts'
import type { TokensCore } from './feature.ts'
import { renewAccess } from './issue.ts'

type Needs = Pick<TokensCore, 'config' | 'secrets' | 'tokens' | 'write' | 'lease' | 'clock' | 'logger'>

export function createSlider(core: Needs) {
  // A client that ignores the header asks again with every request, and gets the same answer for free.
  const successors = new WeakMap<Grant, Promise<string | undefined>>()

  async function successorOf(token: string, lifetime: number): Promise<string | undefined> {
    const { claims, kid } = await verifyAccessToken(core.config, core.tokens.keyring, token)
    return core.write(async (tx) => {
      const standing = await tx.query(sql`
        select from hallpass.signing_keys where id = ${kid} and withdrawn_at is null for key share`)
      if (standing.length === 0) return undefined
      return (await renewAccess(core, tx, claims.sid, lifetime))?.access_token
    })
  }

  /** Never rejects: the request was let in, and the next one will try again. */
  return function slide(grant: Grant, token: string): Promise<string | undefined> | undefined {
    if (!grant.policy.sliding_tokens || !grant.token) return undefined
    const halfway = (grant.token.issuedAt + grant.token.expiresAt) / 2
    if (core.lease.databaseTime(core.clock()) < halfway) return undefined

    const successor =
      successors.get(grant) ??
      successorOf(token, grant.policy.refresh_token_ttl).catch((err) => {
        core.logger.info({ err }, 'Could not renew a sliding token')
        successors.delete(grant)
        return undefined
      })
    successors.set(grant, successor)
    return successor
  }
}
